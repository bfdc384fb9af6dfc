<?xml version="1.0" encoding="UTF-8"?>
<LabelsRegister xmlns="http://www.smpte-ra.org/schemas/400/2012">
  <Entries>
    <Entry>
      <Symbol>Daylight</Symbol><UL>urn:smpte:ul:060e2b34.04010101.0f000000.00000001</UL><Kind>LEAF</Kind>
      <Definition>Light from the sun.</Definition>
    </Entry>
  </Entries>
</LabelsRegister>
