<?xml version="1.0" encoding="UTF-8"?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Symbol>VerdictType</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000101</UL><Kind>LEAF</Kind>
      <NamespaceName>https://example.com/ns/slate</NamespaceName>
      <Definition>What the director made of a take.</Definition>
      <TypeKind>Enumeration</TypeKind><BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>Verdict_Open</Symbol><Value>0</Value></Facet>
        <Facet><Symbol>Verdict_Circled</Symbol><Value>1</Value></Facet>
        <Facet><Symbol>Verdict_NoGood</Symbol><Value>2</Value></Facet>
      </Facets>
    </Entry>
  </Entries>
</TypesRegister>
