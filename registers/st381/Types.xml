<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ContentScanningType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.0201012a.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>ContentScanningType</Name>
      <Definition>How MPEG source pictures were scanned.</Definition>
      <DefiningDocument>SMPTE ST 381-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>ContentScanning_NotKnown</Symbol><Name>ContentScanning_NotKnown</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ContentScanning_Progressive</Symbol><Name>ContentScanning_Progressive</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ContentScanning_Interlace</Symbol><Name>ContentScanning_Interlace</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ContentScanning_Mixed</Symbol><Name>ContentScanning_Mixed</Name><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
  </Entries>
</TypesRegister>
