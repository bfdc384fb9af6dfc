<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>WAVEPCMDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01014800</UL>
      <Kind>LEAF</Kind>
      <Name>Wave PCM Descriptor</Name>
      <Definition>Describes PCM sound laid out as in a wave file.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01014200</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020302.01000000</UL><LocalTag>3d0a</LocalTag><IsOptional>false</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020302.02000000</UL><LocalTag>3d0b</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020303.05000000</UL><LocalTag>3d09</LocalTag><IsOptional>false</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010107.04020101.05000000</UL><LocalTag>3d32</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010108.04020301.06000000</UL><LocalTag>3d29</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010108.04020301.07000000</UL><LocalTag>3d2a</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010108.04020301.08000000</UL><LocalTag>3d2b</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010108.04020301.09000000</UL><LocalTag>3d2c</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010108.04020301.0a000000</UL><LocalTag>3d2d</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010108.04020301.0b000000</UL><LocalTag>3d2e</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010108.04020301.0c000000</UL><LocalTag>3d2f</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010108.04020301.0d000000</UL><LocalTag>3d30</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010108.04020301.0e000000</UL><LocalTag>3d31</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>AES3PCMDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01014700</UL>
      <Kind>LEAF</Kind>
      <Name>AES3 PCM Descriptor</Name>
      <Definition>Describes PCM sound from an AES3 interface, with its side data.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01014800</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020501.06000000</UL><LocalTag>3d0d</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020302.03000000</UL><LocalTag>3d0f</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020501.01000000</UL><LocalTag>3d08</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020501.02000000</UL><LocalTag>3d10</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020501.03000000</UL><LocalTag>3d11</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020501.04000000</UL><LocalTag>3d12</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020501.05000000</UL><LocalTag>3d13</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
      </Contents>
    </Entry>
  </Entries>
</GroupsRegister>
