<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>AVCContentScanningType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.0201012c.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>AVCContentScanningType</Name>
      <Definition>How AVC pictures are scanned and coded.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>AVCContentScanning_NotKnown</Symbol><Name>AVCContentScanning_NotKnown</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>AVCContentScanning_ProgressiveFramePicture</Symbol><Name>AVCContentScanning_ProgressiveFramePicture</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>AVCContentScanning_InterlaceFieldPicture</Symbol><Name>AVCContentScanning_InterlaceFieldPicture</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>AVCContentScanning_InterlaceFramePicture</Symbol><Name>AVCContentScanning_InterlaceFramePicture</Name><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>AVCContentScanning_Interlace_FrameFieldPicture</Symbol><Name>AVCContentScanning_Interlace_FrameFieldPicture</Name><Value>4</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
  </Entries>
</TypesRegister>
