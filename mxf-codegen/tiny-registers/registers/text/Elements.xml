<?xml version="1.0" encoding="UTF-8"?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Symbol>Initial</Symbol><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000001</UL><Kind>LEAF</Kind>
      <Type>urn:smpte:ul:060e2b34.01040101.01100100.00000000</Type>
    </Entry>
    <Entry>
      <Symbol>Wide</Symbol><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000002</UL><Kind>LEAF</Kind>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Symbol>Narrow</Symbol><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000003</UL><Kind>LEAF</Kind>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Symbol>Mixed</Symbol><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000004</UL><Kind>LEAF</Kind>
      <Type>urn:smpte:ul:060e2b34.01040101.0f000000.00000001</Type>
    </Entry>
    <Entry>
      <Symbol>Lines</Symbol><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000005</UL><Kind>LEAF</Kind>
      <Type>urn:smpte:ul:060e2b34.01040101.0f000000.00000002</Type>
    </Entry>
  </Entries>
</ElementsRegister>
