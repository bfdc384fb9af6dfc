<?xml version="1.0" encoding="UTF-8"?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Symbol>Shelf</Symbol><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000001</UL><Kind>LEAF</Kind>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Symbol>Aisle</Symbol><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000002</UL><Kind>LEAF</Kind>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
