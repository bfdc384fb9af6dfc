<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TimecodeArray</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.07020102.08020000</UL>
      <Kind>LEAF</Kind>
      <Name>Timecode Array</Name>
      <Definition>The timecodes of one frame, each an ST 12-1 word with its user bits.</Definition>
      <DefiningDocument>SMPTE ST 394</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04020400.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
