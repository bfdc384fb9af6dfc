<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<LabelsRegister xmlns="http://www.smpte-ra.org/schemas/400/2012">
  <Entries>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/14/9</NamespaceName>
      <Symbol>PHDRImageMetadataWrappingFrame</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010105.0e090607.01010101</UL>
      <Kind>LEAF</Kind>
      <Name>PHDR metadata, frame-wrapped</Name>
      <Definition>HDR metadata, one element for each picture.</Definition>
      <DefiningDocument>SMPTE RDD 56</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
  </Entries>
</LabelsRegister>
