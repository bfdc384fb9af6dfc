<?xml version="1.0" encoding="UTF-8"?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Symbol>Pair</Symbol><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000001</UL><Kind>LEAF</Kind>
      <Type>urn:smpte:ul:060e2b34.01040101.0f000000.00000001</Type>
    </Entry>
    <Entry>
      <Symbol>Long</Symbol><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000002</UL><Kind>LEAF</Kind>
      <Type>urn:smpte:ul:060e2b34.01040101.0f000000.00000002</Type>
    </Entry>
    <Entry>
      <Symbol>List</Symbol><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000003</UL><Kind>LEAF</Kind>
      <Type>urn:smpte:ul:060e2b34.01040101.0f000000.00000003</Type>
    </Entry>
    <Entry>
      <Symbol>Bag</Symbol><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000004</UL><Kind>LEAF</Kind>
      <Type>urn:smpte:ul:060e2b34.01040101.0f000000.00000004</Type>
    </Entry>
    <Entry>
      <Symbol>Run</Symbol><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000005</UL><Kind>LEAF</Kind>
      <Type>urn:smpte:ul:060e2b34.01040101.0f000000.00000005</Type>
    </Entry>
  </Entries>
</ElementsRegister>
