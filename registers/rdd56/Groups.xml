<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/14/9</NamespaceName>
      <Symbol>PHDRMetadataTrackSubDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0105.0e090607.01010103</UL>
      <Kind>LEAF</Kind>
      <Name>PHDR Metadata Track Sub Descriptor</Name>
      <Definition>Ties a track of per-frame HDR metadata to the pictures that it is about.</Definition>
      <DefiningDocument>SMPTE RDD 56</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01015900</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.0e090607.01010104</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.0e090607.01010105</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.0e090607.01010106</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
  </Entries>
</GroupsRegister>
