<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ContainerConstraintsSubDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01016700</UL>
      <Kind>LEAF</Kind>
      <Name>Container Constraints Sub-Descriptor</Name>
      <Definition>By being present, says that the essence keeps to the constrained generic container.</Definition>
      <DefiningDocument>SMPTE ST 379-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01015900</Parent>
      <KLVSyntax>06 53</KLVSyntax>
    </Entry>
  </Entries>
</GroupsRegister>
