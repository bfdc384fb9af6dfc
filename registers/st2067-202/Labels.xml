<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<LabelsRegister xmlns="http://www.smpte-ra.org/schemas/400/2012">
  <Entries>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/14/9</NamespaceName>
      <Symbol>UTF8TextDataEssenceCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010105.0e090606.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UTF-8 text</Name>
      <Definition>The data is text in UTF-8.</Definition>
      <DefiningDocument>SMPTE ST 2067-202</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/14/9</NamespaceName>
      <Symbol>FrameWrappedISXDContainer</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010105.0e090607.01010103</UL>
      <Kind>LEAF</Kind>
      <Name>ISXD, frame-wrapped</Name>
      <Definition>XML documents, one in each element.</Definition>
      <DefiningDocument>SMPTE ST 2067-202</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
  </Entries>
</LabelsRegister>
