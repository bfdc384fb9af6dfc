<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TapeCaseType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010104.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>TapeCaseType</Name>
      <Definition>Kinds of cassette and reel.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>TapeCaseNull</Symbol><Name>TapeCaseNull</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ThreeFourthInchVideoTape</Symbol><Name>ThreeFourthInchVideoTape</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>VHSVideoTape</Symbol><Name>VHSVideoTape</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>EightMillimeterVideoTape</Symbol><Name>EightMillimeterVideoTape</Name><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>BetacamVideoTape</Symbol><Name>BetacamVideoTape</Name><Value>4</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompactCassette</Symbol><Name>CompactCassette</Name><Value>5</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>DATCartridge</Symbol><Name>DATCartridge</Name><Value>6</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>NagraAudioTape</Symbol><Name>NagraAudioTape</Name><Value>7</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>VideoSignalType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010103.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>VideoSignalType</Name>
      <Definition>Analogue television systems.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>VideoSignalNull</Symbol><Name>VideoSignalNull</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>NTSCSignal</Symbol><Name>NTSCSignal</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>PALSignal</Symbol><Name>PALSignal</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TapeFormatType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010102.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>TapeFormatType</Name>
      <Definition>Video tape recording formats.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>TapeFormatNull</Symbol><Name>TapeFormatNull</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>BetacamFormat</Symbol><Name>BetacamFormat</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>BetacamSPFormat</Symbol><Name>BetacamSPFormat</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>VHSFormat</Symbol><Name>VHSFormat</Name><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>SVHSFormat</Symbol><Name>SVHSFormat</Name><Value>4</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>EightMillimeterFormat</Symbol><Name>EightMillimeterFormat</Name><Value>5</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Hi8Format</Symbol><Name>Hi8Format</Name><Value>6</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UInt8Array</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04010100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UInt8Array</Name>
      <Definition>A list of 8-bit unsigned integers.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <TypeQualifiers>isOrdered</TypeQualifiers>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UUIDArray</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04011500.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UUIDArray</Name>
      <Definition>A list of UUIDs.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <TypeQualifiers>isOrdered</TypeQualifiers>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01030300.00000000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UTF8Character</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01100500.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UTF8Character</Name>
      <Definition>One byte of UTF-8.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Character</TypeKind>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UTF8String</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01100600.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UTF8String</Name>
      <Definition>Text in UTF-8.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeSize>0</TypeSize>
      <TypeKind>String</TypeKind>
      <TypeQualifiers>isOrdered isCountImplicit isSizeImplicit</TypeQualifiers>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01100500.00000000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>RIFFChunkStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05021e00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>RIFF Chunk Strong Reference</Name>
      <Definition>Owns one chunk.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01014f00</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>RIFFChunkStrongReferenceVector</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05060c00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>RIFF Chunk Strong Reference Vector</Name>
      <Definition>Owns chunks, in order.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05021e00.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>Float</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01020100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Float</Name>
      <Definition>A floating-point number of 4 bytes.</Definition>
      <DefiningDocument>IEEE 754</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Integer</TypeKind>
      <TypeSize>4</TypeSize>
      <TypeQualifiers>isNumeric isSigned</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>Double</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01020200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Double</Name>
      <Definition>A floating-point number of 8 bytes.</Definition>
      <DefiningDocument>IEEE 754</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Integer</TypeKind>
      <TypeSize>8</TypeSize>
      <TypeQualifiers>isNumeric isSigned</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>HalfFloat</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01020300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Half Float</Name>
      <Definition>A floating-point number of 2 bytes.</Definition>
      <DefiningDocument>IEEE 754</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Integer</TypeKind>
      <TypeSize>2</TypeSize>
      <TypeQualifiers>isNumeric isSigned</TypeQualifiers>
    </Entry>
  </Entries>
</TypesRegister>
