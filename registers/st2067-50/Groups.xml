<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ACESPictureSubDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01017900</UL>
      <Kind>LEAF</Kind>
      <Name>ACES Picture Sub-Descriptor</Name>
      <Definition>How ACES pictures were mastered.</Definition>
      <DefiningDocument>SMPTE ST 2067-50</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01015900</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.0401060a.01000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.0401060a.02000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.0401060a.03000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.0401060a.04000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.0401060a.05000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TargetFrameSubDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01017a00</UL>
      <Kind>LEAF</Kind>
      <Name>Target Frame Sub-Descriptor</Name>
      <Definition>A rendered still that shows how one ACES frame should look.</Definition>
      <DefiningDocument>SMPTE ST 2067-50</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01015900</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04010609.01000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04010609.02000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04010609.03000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04010609.04000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04010609.05000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04010609.06000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04010609.07000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04010609.08000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04010609.09000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04010609.0a000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
  </Entries>
</GroupsRegister>
