<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UInt8Array16</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04011100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>U Int 8 Array 16</Name>
      <Definition>Sixteen bytes.</Definition>
      <DefiningDocument>SMPTE RDD 56</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>FixedArray</TypeKind>
      <TypeSize>16</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <TypeQualifiers>isOrdered isCountImplicit isSizeImplicit</TypeQualifiers>
    </Entry>
  </Entries>
</TypesRegister>
