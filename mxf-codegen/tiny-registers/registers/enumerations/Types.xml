<?xml version="1.0" encoding="UTF-8"?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Symbol>VerdictType</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000001</UL><Kind>LEAF</Kind>
      <TypeKind>Enumeration</TypeKind><BaseType>urn:smpte:ul:060e2b34.01040101.01010200.00000000</BaseType>
      <Facets>
        <Facet><Symbol>Verdict_Good</Symbol><Value>1</Value></Facet>
        <Facet><Symbol>Verdict_Bad</Symbol><Value>258</Value></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Symbol>LightType</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000002</UL><Kind>LEAF</Kind>
      <TypeKind>Enumeration</TypeKind><BaseType>urn:smpte:ul:060e2b34.01040101.01030100.00000000</BaseType>
      <Facets>
        <Facet><Value>urn:smpte:ul:060e2b34.04010101.0f000000.00000001</Value></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Symbol>UnitType</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000003</UL><Kind>LEAF</Kind>
      <TypeKind>Enumeration</TypeKind><BaseType>urn:smpte:ul:060e2b34.01040101.01100400.00000000</BaseType>
      <Facets>
        <Facet><Symbol>Metre</Symbol><Value>m</Value></Facet>
      </Facets>
    </Entry>
  </Entries>
</TypesRegister>
