<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ViewingEnvironmentType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02020108.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>ViewingEnvironmentType</Name>
      <Definition>Reference surroundings for looking at pictures.</Definition>
      <DefiningDocument>SMPTE ST 2067-50</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01030100.00000000</BaseType>
      <Facets>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04100101.01010000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04100101.01020000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04100101.01030000</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
  </Entries>
</TypesRegister>
