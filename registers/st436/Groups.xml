<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>VBIDataDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01015b00</UL>
      <Kind>LEAF</Kind>
      <Name>VBI Data Descriptor</Name>
      <Definition>The track holds lines from the vertical blanking interval.</Definition>
      <DefiningDocument>SMPTE ST 436-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01014300</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ANCDataDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01015c00</UL>
      <Kind>LEAF</Kind>
      <Name>ANC Data Descriptor</Name>
      <Definition>The track holds ancillary data packets.</Definition>
      <DefiningDocument>SMPTE ST 436-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01014300</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
    </Entry>
  </Entries>
</GroupsRegister>
