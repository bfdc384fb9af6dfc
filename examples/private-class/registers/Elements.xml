<?xml version="1.0" encoding="UTF-8"?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Symbol>SlateScene</Symbol><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000101</UL><Kind>LEAF</Kind>
      <NamespaceName>https://example.com/ns/slate</NamespaceName>
      <Definition>The scene, as on the clapperboard.</Definition>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Symbol>SlateTake</Symbol><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000102</UL><Kind>LEAF</Kind>
      <NamespaceName>https://example.com/ns/slate</NamespaceName>
      <Definition>The take, from 1.</Definition>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Symbol>SlateVerdict</Symbol><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000103</UL><Kind>LEAF</Kind>
      <NamespaceName>https://example.com/ns/slate</NamespaceName>
      <Definition>What the director made of it.</Definition>
      <Type>urn:smpte:ul:060e2b34.01040101.0f000000.00000101</Type>
    </Entry>
  </Entries>
</ElementsRegister>
