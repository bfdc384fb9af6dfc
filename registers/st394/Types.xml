<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>S309MArray</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04020400.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>S309M Array</Name>
      <Definition>Ordered timecode words.</Definition>
      <DefiningDocument>SMPTE ST 394</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01012005.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>S309M</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01012005.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>S309M</Name>
      <Definition>A timecode word of eight bytes, the frames first.</Definition>
      <DefiningDocument>SMPTE ST 394</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Rename</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010400.00000000</BaseType>
    </Entry>
  </Entries>
</TypesRegister>
