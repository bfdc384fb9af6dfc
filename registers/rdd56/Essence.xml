<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<EssenceRegister xmlns="http://www.smpte-ra.org/schemas/2088/2019">
  <Entries>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/14/9</NamespaceName>
      <Symbol>PHDRImageMetadataItem</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020105.0e090607.017f017f</UL>
      <Kind>LEAF</Kind>
      <Name>PHDR metadata</Name>
      <Definition>Key of an element that holds the HDR metadata of one picture.</Definition>
      <DefiningDocument>SMPTE RDD 56</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
  </Entries>
</EssenceRegister>
