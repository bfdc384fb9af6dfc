<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<EssenceRegister xmlns="http://www.smpte-ra.org/schemas/2088/2019">
  <Entries>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>SystemMetadataPack</Symbol>
      <UL>urn:smpte:ul:060e2b34.02050101.0d010301.04010100</UL>
      <Kind>LEAF</Kind>
      <Name>System metadata pack</Name>
      <Definition>Key of the pack that opens an SDTI-CP content package, with its rate, count and time stamps.</Definition>
      <DefiningDocument>SMPTE ST 394</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>PackageMetadataSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.02430101.0d010301.0401027f</UL>
      <Kind>LEAF</Kind>
      <Name>Package metadata set</Name>
      <Definition>Key of the blocks that follow the system metadata pack. The last byte counts them.</Definition>
      <DefiningDocument>SMPTE ST 394</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
  </Entries>
</EssenceRegister>
