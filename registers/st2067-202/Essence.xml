<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<EssenceRegister xmlns="http://www.smpte-ra.org/schemas/2088/2019">
  <Entries>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/14/9</NamespaceName>
      <Symbol>FrameWrappedISXDData</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020105.0e090502.017f017f</UL>
      <Kind>LEAF</Kind>
      <Name>ISXD document</Name>
      <Definition>Key of an element that holds one XML document of an ISXD stream.</Definition>
      <DefiningDocument>SMPTE ST 2067-202</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
  </Entries>
</EssenceRegister>
