<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<LabelsRegister xmlns="http://www.smpte-ra.org/schemas/400/2012">
  <Entries>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/amwa/as10</NamespaceName>
      <Symbol>DMS_AS_10_Core</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010701.0a010000</UL>
      <Kind>LEAF</Kind>
      <Name>DMS AS 10 Core</Name>
      <Definition>The file has AS-10 descriptive metadata.</Definition>
      <DefiningDocument>AMWA AS-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
  </Entries>
</LabelsRegister>
