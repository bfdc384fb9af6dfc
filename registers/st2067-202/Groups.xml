<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/14/9</NamespaceName>
      <Symbol>ISXDDataEssenceDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0105.0e090502.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>ISXD Data Essence Descriptor</Name>
      <Definition>Describes a stream of XML documents, one for each edit unit.</Definition>
      <DefiningDocument>SMPTE ST 2067-202</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01014300</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.0e090400.00000000</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
  </Entries>
</GroupsRegister>
