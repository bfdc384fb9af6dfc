<?xml version="1.0" encoding="UTF-8"?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Symbol>Point</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000001</UL><Kind>LEAF</Kind>
      <TypeKind>Record</TypeKind>
      <Facets>
        <Facet><Symbol>Across</Symbol><Type>urn:smpte:ul:060e2b34.01040101.01010700.00000000</Type></Facet>
        <Facet><Symbol>Down</Symbol><Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Symbol>NamedPoint</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000002</UL><Kind>LEAF</Kind>
      <TypeKind>Record</TypeKind>
      <Facets>
        <Facet><Symbol>Name</Symbol><Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type></Facet>
        <Facet><Symbol>At</Symbol><Type>urn:smpte:ul:060e2b34.01040101.0f000000.00000001</Type></Facet>
      </Facets>
    </Entry>
  </Entries>
</TypesRegister>
