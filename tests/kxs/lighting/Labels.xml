<?xml version="1.0" encoding="UTF-8"?>
<LabelsRegister xmlns="http://www.smpte-ra.org/schemas/400/2012">
  <Entries>
    <Entry>
      <NamespaceName>urn:example:lighting</NamespaceName>
      <Symbol>Amber</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0f020101.00000000</UL>
    </Entry>
  </Entries>
</LabelsRegister>
