<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TextBasedObjectStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05022a00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>TextBasedObjectStrongReference</Name>
      <Definition>Owns one text-based set.</Definition>
      <DefiningDocument>SMPTE RP 2057</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010401.04030100</BaseType>
    </Entry>
  </Entries>
</TypesRegister>
