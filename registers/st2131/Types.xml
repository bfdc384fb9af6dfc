<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ADMChannelMappingStrongReference</Symbol>
      <UL>urn:uuid:3f0c7d52-9b1e-4a86-b7d4-52e86a1c90f3</UL>
      <Kind>LEAF</Kind>
      <Name>ADM Channel Mapping Strong Reference</Name>
      <Definition>Owns one channel mapping. Its label is not published, so the identifier is the project's own.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.0101810f</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ADMChannelMappingStrongReferenceVector</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05061100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>ADM Channel Mapping Strong Reference Vector</Name>
      <Definition>Owns channel mappings, in order.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:uuid:3f0c7d52-9b1e-4a86-b7d4-52e86a1c90f3</BaseType>
    </Entry>
  </Entries>
</TypesRegister>
