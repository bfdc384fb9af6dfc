<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>MPEGVideoDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01015100</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG Video Descriptor</Name>
      <Definition>Describes an MPEG-1 or MPEG-2 video stream.</Definition>
      <DefiningDocument>SMPTE ST 381-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01012800</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04010602.01020000</UL><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04010602.01030000</UL><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04010602.01040000</UL><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04010602.01050000</UL><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04010602.01060000</UL><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04010602.01070000</UL><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04010602.01080000</UL><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04010602.01090000</UL><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04010602.010b0000</UL><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04010602.010a0000</UL><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>MPEGAudioDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01015e00</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG Audio Descriptor</Name>
      <Definition>Describes an MPEG audio stream.</Definition>
      <DefiningDocument>SMPTE ST 381-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01014200</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010a.04020403.01020000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020403.01050000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
  </Entries>
</GroupsRegister>
