<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/14/9</NamespaceName>
      <Symbol>IADataEssenceDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0105.0e090603.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>IA Data Essence Descriptor</Name>
      <Definition>Describes the immersive audio of a cinema track file.</Definition>
      <DefiningDocument>SMPTE ST 429-18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01014300</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/14/9</NamespaceName>
      <Symbol>IADataEssenceSubDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0105.0e090606.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>IA Data Essence Sub-Descriptor</Name>
      <Definition>Parameters of a cinema immersive audio bitstream.</Definition>
      <DefiningDocument>SMPTE ST 429-18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01015900</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.0e090506.00000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.0e090507.00000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.0e090508.00000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.0e090509.00000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.0e09050a.00000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020301.0f000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
  </Entries>
</GroupsRegister>
