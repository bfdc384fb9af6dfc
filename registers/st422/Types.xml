<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>J2KComponentSizing</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.03010a00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>J2KComponentSizing</Name>
      <Definition>Depth, sign and subsampling of one JPEG 2000 component.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Record</TypeKind>
      <Facets>
        <Facet><Symbol>Ssiz</Symbol><Name>Ssiz</Name><Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>XRSiz</Symbol><Name>XRSiz</Name><Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>YRSiz</Symbol><Name>YRSiz</Name><Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>J2KComponentSizingArray</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04020900.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>J2KComponentSizingArray</Name>
      <Definition>One sizing for each component.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <TypeQualifiers>isOrdered</TypeQualifiers>
      <BaseType>urn:smpte:ul:060e2b34.01040101.03010a00.00000000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>J2KExtendedCapabilities</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.03010d00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>J2KExtendedCapabilities</Name>
      <Definition>A mask of the JPEG 2000 parts in use, and a value for each bit that is set.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Record</TypeKind>
      <Facets>
        <Facet><Symbol>Pcap</Symbol><Name>Pcap</Name><Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Ccapi</Symbol><Name>Ccapi</Name><Type>urn:smpte:ul:060e2b34.01040101.04011200.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
  </Entries>
</TypesRegister>
