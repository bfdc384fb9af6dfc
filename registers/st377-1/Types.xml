<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UInt8</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01010100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UInt8</Name>
      <Definition>Unsigned integer of one byte.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Integer</TypeKind>
      <TypeSize>1</TypeSize>
      <TypeQualifiers>isNumeric</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UInt16</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01010200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UInt16</Name>
      <Definition>Unsigned integer of two bytes.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Integer</TypeKind>
      <TypeSize>2</TypeSize>
      <TypeQualifiers>isNumeric</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UInt32</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01010300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UInt32</Name>
      <Definition>Unsigned integer of four bytes.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Integer</TypeKind>
      <TypeSize>4</TypeSize>
      <TypeQualifiers>isNumeric</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UInt64</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01010400.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UInt64</Name>
      <Definition>Unsigned integer of eight bytes.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Integer</TypeKind>
      <TypeSize>8</TypeSize>
      <TypeQualifiers>isNumeric</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>Int8</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01010500.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Int8</Name>
      <Definition>Signed integer of one byte.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Integer</TypeKind>
      <TypeSize>1</TypeSize>
      <TypeQualifiers>isNumeric isSigned</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>Int16</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01010600.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Int16</Name>
      <Definition>Signed integer of two bytes.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Integer</TypeKind>
      <TypeSize>2</TypeSize>
      <TypeQualifiers>isNumeric isSigned</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>Int32</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01010700.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Int32</Name>
      <Definition>Signed integer of four bytes.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Integer</TypeKind>
      <TypeSize>4</TypeSize>
      <TypeQualifiers>isNumeric isSigned</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>Int64</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01010800.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Int64</Name>
      <Definition>Signed integer of eight bytes.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Integer</TypeKind>
      <TypeSize>8</TypeSize>
      <TypeQualifiers>isNumeric isSigned</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>PositionType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01012001.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Position Type</Name>
      <Definition>A place on a track, in edit units.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Rename</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010800.00000000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>LengthType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01012002.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Length Type</Name>
      <Definition>A duration, in edit units.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Rename</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010800.00000000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>JPEGTableIDType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01012003.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG Table ID Type</Name>
      <Definition>Number of a preset group of JPEG tables.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Rename</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010700.00000000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>LocalTagType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01012004.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Local Tag Type</Name>
      <Definition>Short stand-in for a property's identifier within a local set.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Rename</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010200.00000000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>PhaseFrameType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01012300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Phase Frame Type</Name>
      <Definition>A place within a pulldown cadence.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Rename</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010700.00000000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>AUID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01030100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>AUID</Name>
      <Definition>Sixteen bytes holding a universal label, or a UUID with its halves swapped.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Record</TypeKind>
      <Facets>
        <Facet><Symbol>Data1</Symbol><Name>Data1</Name><Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Data2</Symbol><Name>Data2</Name><Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Data3</Symbol><Name>Data3</Name><Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Data4</Symbol><Name>Data4</Name><Type>urn:smpte:ul:060e2b34.01040101.04010800.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>PackageIDType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01030200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Package ID Type</Name>
      <Definition>A 32-byte basic UMID that names a package.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Record</TypeKind>
      <Facets>
        <Facet><Symbol>SMPTELabel</Symbol><Name>SMPTE Label</Name><Type>urn:smpte:ul:060e2b34.01040101.04010200.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Length</Symbol><Name>Length</Name><Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>InstanceHigh</Symbol><Name>Instance High</Name><Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>InstanceMid</Symbol><Name>Instance Mid</Name><Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>InstanceLow</Symbol><Name>Instance Low</Name><Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Material</Symbol><Name>Material</Name><Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UUID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01030300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UUID</Name>
      <Definition>A 16-byte universally unique identifier.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>FixedArray</TypeKind>
      <TypeSize>16</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <TypeQualifiers>isOrdered isCountImplicit isSizeImplicit</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>Boolean</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01040100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Boolean</Name>
      <Definition>A truth value in one byte.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>False</Symbol><Name>False</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>True</Symbol><Name>True</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>Character</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01100100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Character</Name>
      <Definition>One UTF-16 code unit.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Character</TypeKind>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UTF16String</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01100200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UTF16 String</Name>
      <Definition>Big-endian UTF-16 text, which may end in NUL.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>String</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01100100.00000000</BaseType>
      <TypeQualifiers>isOrdered isCountImplicit isSizeImplicit</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ProductReleaseType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010101.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Product Release Type</Name>
      <Definition>What sort of build a software version is.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>VersionUnknown</Symbol><Name>Version Unknown</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>VersionReleased</Symbol><Name>Version Released</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>VersionDebug</Symbol><Name>Version Debug</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>VersionPatched</Symbol><Name>Version Patched</Name><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>VersionBeta</Symbol><Name>Version Beta</Name><Value>4</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>VersionPrivateBuild</Symbol><Name>Version Private Build</Name><Value>5</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ColorSitingType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010105.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Color Siting Type</Name>
      <Definition>Placement of chroma samples against luma samples.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>CoSiting</Symbol><Name>Co Siting</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>HorizontalMidpoint</Symbol><Name>Horizontal Midpoint</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ThreeTap</Symbol><Name>Three Tap</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Quincunx</Symbol><Name>Quincunx</Name><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Rec601</Symbol><Name>Rec601</Name><Value>4</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>LineAlternating</Symbol><Name>Line Alternating</Name><Value>5</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>VerticalMidpoint</Symbol><Name>Vertical Midpoint</Name><Value>6</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>UnknownSiting</Symbol><Name>Unknown Siting</Name><Value>255</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>EditHintType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010106.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Edit Hint Type</Name>
      <Definition>Ways for a control point to follow a trim.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>NoEditHint</Symbol><Name>No Edit Hint</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Proportional</Symbol><Name>Proportional</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>RelativeLeft</Symbol><Name>Relative Left</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>RelativeRight</Symbol><Name>Relative Right</Name><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>RelativeFixed</Symbol><Name>Relative Fixed</Name><Value>4</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>FadeType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010107.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Fade Type</Name>
      <Definition>Curve of an audio fade.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>FadeNone</Symbol><Name>Fade None</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>FadeLinearAmp</Symbol><Name>Fade Linear Amp</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>FadeLinearPower</Symbol><Name>Fade Linear Power</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>LayoutType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010108.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Layout Type</Name>
      <Definition>Ways to store a picture as frames or fields.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>FullFrame</Symbol><Name>Full Frame</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>SeparateFields</Symbol><Name>Separate Fields</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>OneField</Symbol><Name>One Field</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>MixedFields</Symbol><Name>Mixed Fields</Name><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>SegmentedFrame</Symbol><Name>Segmented Frame</Name><Value>4</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TCSource</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010109.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>TC Source</Name>
      <Definition>Signals that timecode can be read from.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>TimecodeLTC</Symbol><Name>Timecode LTC</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>TimecodeVITC</Symbol><Name>Timecode VITC</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>PulldownDirectionType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.0201010a.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Pulldown Direction Type</Name>
      <Definition>Directions of a pulldown.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>TapeToFilmSpeed</Symbol><Name>Tape To Film Speed</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>FilmToTapeSpeed</Symbol><Name>Film To Tape Speed</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>PulldownKindType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.0201010b.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Pulldown Kind Type</Name>
      <Definition>Cadences of a pulldown.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>TwoThreePD</Symbol><Name>Two Three PD</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>PALPD</Symbol><Name>PALPD</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>OneToOneNTSC</Symbol><Name>One To One NTSC</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>OneToOnePAL</Symbol><Name>One To One PAL</Name><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>VideoTapNTSC</Symbol><Name>Video Tap NTSC</Name><Value>4</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>OneToOneHDSixty</Symbol><Name>One To One HD Sixty</Name><Value>5</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>TwentyFourToSixtyPD</Symbol><Name>Twenty Four To Sixty PD</Name><Value>6</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>TwoToOnePD</Symbol><Name>Two To One PD</Name><Value>7</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>EdgeType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.0201010c.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Edge Type</Name>
      <Definition>Systems of film edge numbering.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>EtNull</Symbol><Name>Et Null</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>EtKeycode</Symbol><Name>Et Keycode</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>EtEdgenum4</Symbol><Name>Et Edgenum4</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>EtEdgenum5</Symbol><Name>Et Edgenum5</Name><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>EtHeaderSize</Symbol><Name>Et Header Size</Name><Value>8</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>FilmType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.0201010d.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Film Type</Name>
      <Definition>Film gauges.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>FtNull</Symbol><Name>Ft Null</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Ft35MM</Symbol><Name>Ft35MM</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Ft16MM</Symbol><Name>Ft16MM</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Ft8MM</Symbol><Name>Ft8MM</Name><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Ft65MM</Symbol><Name>Ft65MM</Name><Value>4</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>RGBAComponentKind</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.0201010e.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>RGBA Component Kind</Name>
      <Definition>What one component of a pixel stands for.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>CompNone</Symbol><Name>None</Name><Value>48</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompAlpha</Symbol><Name>Alpha</Name><Value>65</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompBlue</Symbol><Name>Blue</Name><Value>66</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompFill</Symbol><Name>Fill</Name><Value>70</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompGreen</Symbol><Name>Green</Name><Value>71</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompPalette</Symbol><Name>Palette</Name><Value>80</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompRed</Symbol><Name>Red</Name><Value>82</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompNull</Symbol><Name>Null</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompRedLSBs</Symbol><Name>Red LSBs</Name><Value>114</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompGreenLSBs</Symbol><Name>Green LSBs</Name><Value>103</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompBlueLSBs</Symbol><Name>Blue LSBs</Name><Value>98</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompAlphaLSBs</Symbol><Name>Alpha LSBs</Name><Value>97</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompColorDifferenceU</Symbol><Name>Color Difference U</Name><Value>85</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompColorDifferenceV</Symbol><Name>Color Difference V</Name><Value>86</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompComposite</Symbol><Name>Composite</Name><Value>87</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompNonCoSitedLuma</Symbol><Name>Non Co Sited Luma</Name><Value>88</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompLuma</Symbol><Name>Luma</Name><Value>89</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompDepth</Symbol><Name>Depth</Name><Value>90</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompColorDifferenceULSBs</Symbol><Name>Color Difference ULSBs</Name><Value>117</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompColorDifferenceVLSBs</Symbol><Name>Color Difference VLSBs</Name><Value>118</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompCompositeLSBs</Symbol><Name>Composite LSBs</Name><Value>119</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompNonCoSitedLumaLSBs</Symbol><Name>Non Co Sited Luma LSBs</Name><Value>120</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompLumaLSBs</Symbol><Name>Luma LSBs</Name><Value>121</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompDepthLSBs</Symbol><Name>Depth LSBs</Name><Value>122</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompColorX</Symbol><Name>Color X</Name><Value>216</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompColorY</Symbol><Name>Color Y</Name><Value>217</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>CompColorZ</Symbol><Name>Color Z</Name><Value>218</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>AlphaTransparencyType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010120.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Alpha Transparency Type</Name>
      <Definition>The end of the alpha range that is see-through.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>MinValueTransparent</Symbol><Name>Min Value Transparent</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>MaxValueTransparent</Symbol><Name>Max Value Transparent</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>FieldNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010121.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Field Number</Name>
      <Definition>One of the fields of an interlaced frame.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>UnspecifiedField</Symbol><Name>Unspecified Field</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>FieldOne</Symbol><Name>Field One</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>FieldTwo</Symbol><Name>Field Two</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ElectroSpatialFormulation</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010122.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Electro Spatial Formulation</Name>
      <Definition>Channel modes, numbered as in AES3.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>ElectroSpatialFormulation_Default</Symbol><Name>Default</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ElectroSpatialFormulation_TwoChannelMode</Symbol><Name>Two Channel Mode</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ElectroSpatialFormulation_SingleChannelMode</Symbol><Name>Single Channel Mode</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ElectroSpatialFormulation_PrimarySecondaryMode</Symbol><Name>Primary Secondary Mode</Name><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ElectroSpatialFormulation_StereophonicMode</Symbol><Name>Stereophonic Mode</Name><Value>4</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ElectroSpatialFormulation_SingleChannelDoubleSamplingFrequencyMode</Symbol><Name>Single Channel Double Sampling Frequency Mode</Name><Value>7</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ElectroSpatialFormulation_StereoLeftChannelDoubleSamplingFrequencyMode</Symbol><Name>Stereo Left Channel Double Sampling Frequency Mode</Name><Value>8</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ElectroSpatialFormulation_StereoRightChannelDoubleSamplingFrequencyMode</Symbol><Name>Stereo Right Channel Double Sampling Frequency Mode</Name><Value>9</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ElectroSpatialFormulation_MultiChannelMode</Symbol><Name>Multi Channel Mode</Name><Value>15</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>SignalStandardType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010127.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Signal Standard Type</Name>
      <Definition>Raster standards that a picture may come from.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>SignalStandard_None</Symbol><Name>None</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>SignalStandard_ITU601</Symbol><Name>ITU601</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>SignalStandard_ITU1358</Symbol><Name>ITU1358</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>SignalStandard_SMPTE347M</Symbol><Name>SMPTE347M</Name><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>SignalStandard_SMPTE274M</Symbol><Name>SMPTE274M</Name><Value>4</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>SignalStandard_SMPTE296M</Symbol><Name>SMPTE296M</Name><Value>5</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>SignalStandard_SMPTE349M</Symbol><Name>SMPTE349M</Name><Value>6</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>SignalStandard_SMPTE428_1</Symbol><Name>SMPTE428 1</Name><Value>7</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ScanningDirectionType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010128.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Scanning Direction Type</Name>
      <Definition>Orders in which pixels may be stored.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>ScanningDirection_LeftToRightTopToBottom</Symbol><Name>Left To Right Top To Bottom</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ScanningDirection_RightToLeftTopToBottom</Symbol><Name>Right To Left Top To Bottom</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ScanningDirection_LeftToRightBottomToTop</Symbol><Name>Left To Right Bottom To Top</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ScanningDirection_RightToLeftBottomToTop</Symbol><Name>Right To Left Bottom To Top</Name><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ScanningDirection_TopToBottomLeftToRight</Symbol><Name>Top To Bottom Left To Right</Name><Value>4</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ScanningDirection_TopToBottomRightToLeft</Symbol><Name>Top To Bottom Right To Left</Name><Value>5</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ScanningDirection_BottomToTopLeftToRight</Symbol><Name>Bottom To Top Left To Right</Name><Value>6</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ScanningDirection_BottomToTopRightToLeft</Symbol><Name>Bottom To Top Right To Left</Name><Value>7</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ToleranceModeType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010129.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Tolerance Mode Type</Name>
      <Definition>Degrees of trust in a marker's timing.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>ToleranceMode_Estimated</Symbol><Name>Estimated</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ToleranceMode_Assumed</Symbol><Name>Assumed</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ToleranceMode_Precise</Symbol><Name>Precise</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ToleranceMode_Window</Symbol><Name>Window</Name><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ToleranceMode_Interpolated</Symbol><Name>Interpolated</Name><Value>4</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TransferCharacteristicType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02020102.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Transfer Characteristic Type</Name>
      <Definition>Labels of transfer curves.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01030100.00000000</BaseType>
      <Facets>
        <Facet><Value>urn:smpte:ul:060e2b34.04010101.04010101.01010000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.04010101.04010101.01020000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.04010101.04010101.01030000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.04010101.04010101.01040000</Value><IsDeprecated>true</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.04010106.04010101.01050000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.04010106.04010101.01060000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.04010108.04010101.01070000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.01080000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010e.04010101.01090000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.010a0000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.010b0000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.010c0000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.010d0000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.010e0000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.010f0000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.01100000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.01110000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.01120000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.01130000</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UsageType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02020104.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Usage Type</Name>
      <Definition>Labels of the roles that a package can have in an edit.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01030100.00000000</BaseType>
      <Facets>
        <Facet><Value>urn:smpte:ul:060e2b34.04010101.0d010102.01010500</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.04010101.0d010102.01010600</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.04010101.0d010102.01010700</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.04010101.0d010102.01010800</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.04010101.0d010102.01010900</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ColorPrimariesType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02020105.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Color Primaries Type</Name>
      <Definition>Labels of sets of colour primaries.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01030100.00000000</BaseType>
      <Facets>
        <Facet><Value>urn:smpte:ul:060e2b34.04010106.04010101.03010000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.04010106.04010101.03020000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.04010106.04010101.03030000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.03040000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.03050000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.03060000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.03070000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.03080000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.03090000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.030a0000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.030b0000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.030c0000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.030d0000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.030e0000</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>CodingEquationsType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02020106.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Coding Equations Type</Name>
      <Definition>Labels of luma and colour difference matrices.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01030100.00000000</BaseType>
      <Facets>
        <Facet><Value>urn:smpte:ul:060e2b34.04010101.04010101.02010000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.04010101.04010101.02020000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.04010106.04010101.02030000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.02040000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.02050000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.02060000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010d.04010101.02070000</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>Rational</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.03010100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Rational</Name>
      <Definition>A fraction of two signed integers.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Record</TypeKind>
      <Facets>
        <Facet><Symbol>Numerator</Symbol><Name>Numerator</Name><Type>urn:smpte:ul:060e2b34.01040101.01010700.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Denominator</Symbol><Name>Denominator</Name><Type>urn:smpte:ul:060e2b34.01040101.01010700.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ProductVersionType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.03010200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Product Version Type</Name>
      <Definition>A software version: four numbers and the sort of build.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Record</TypeKind>
      <Facets>
        <Facet><Symbol>Major</Symbol><Name>Major</Name><Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Minor</Symbol><Name>Minor</Name><Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Tertiary</Symbol><Name>Tertiary</Name><Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>PatchLevel</Symbol><Name>Patch Level</Name><Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>BuildType</Symbol><Name>Build Type</Name><Type>urn:smpte:ul:060e2b34.01040101.02010101.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>VersionType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.03010300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Version Type</Name>
      <Definition>A version in two parts.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Record</TypeKind>
      <Facets>
        <Facet><Symbol>VersionMajor</Symbol><Name>Version Major</Name><Type>urn:smpte:ul:060e2b34.01040101.01010500.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>VersionMinor</Symbol><Name>Version Minor</Name><Type>urn:smpte:ul:060e2b34.01040101.01010500.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>RGBAComponent</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.03010400.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>RGBA Component</Name>
      <Definition>One component of a pixel and its width in bits.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Record</TypeKind>
      <Facets>
        <Facet><Symbol>Code</Symbol><Name>Code</Name><Type>urn:smpte:ul:060e2b34.01040101.0201010e.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ComponentSize</Symbol><Name>Component Size</Name><Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>DateStruct</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.03010500.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Date Struct</Name>
      <Definition>A calendar date.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Record</TypeKind>
      <Facets>
        <Facet><Symbol>Year</Symbol><Name>Year</Name><Type>urn:smpte:ul:060e2b34.01040101.01010600.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Month</Symbol><Name>Month</Name><Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Day</Symbol><Name>Day</Name><Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TimeStruct</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.03010600.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Time Struct</Name>
      <Definition>A time of day, with the fraction in steps of 4 ms.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Record</TypeKind>
      <Facets>
        <Facet><Symbol>Hour</Symbol><Name>Hour</Name><Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Minute</Symbol><Name>Minute</Name><Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Second</Symbol><Name>Second</Name><Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Fraction</Symbol><Name>Fraction</Name><Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TimeStamp</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.03010700.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Time Stamp</Name>
      <Definition>A UTC date and time; all zeros when unknown.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Record</TypeKind>
      <Facets>
        <Facet><Symbol>Date</Symbol><Name>Date</Name><Type>urn:smpte:ul:060e2b34.01040101.03010500.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Time</Symbol><Name>Time</Name><Type>urn:smpte:ul:060e2b34.01040101.03010600.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>LocalTagEntry</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.03010800.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Local Tag Entry</Name>
      <Definition>A local tag and the identifier it stands for.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Record</TypeKind>
      <Facets>
        <Facet><Symbol>LocalTag</Symbol><Name>Local Tag</Name><Type>urn:smpte:ul:060e2b34.01040101.01012004.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>UID</Symbol><Name>UID</Name><Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ColorPrimary</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.03010c00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Color Primary</Name>
      <Definition>A CIE 1931 chromaticity, in steps of 0.00002.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Record</TypeKind>
      <Facets>
        <Facet><Symbol>X</Symbol><Name>X</Name><Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Y</Symbol><Name>Y</Name><Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UInt8Array12</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04010200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UInt8 Array12</Name>
      <Definition>Exactly twelve bytes.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>FixedArray</TypeKind>
      <TypeSize>12</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <TypeQualifiers>isOrdered isCountImplicit isSizeImplicit</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>Int32Array</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04010300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Int32 Array</Name>
      <Definition>A list of signed 32-bit integers.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010700.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>Int64Array</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04010400.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Int64 Array</Name>
      <Definition>A list of signed 64-bit integers.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010800.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UTF16StringArray</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04010500.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UTF16 String Array</Name>
      <Definition>UTF-16 strings laid end to end, each closed by NUL.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01100100.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>AUIDArray</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04010600.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>AUID Array</Name>
      <Definition>A list of labels or UUIDs.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01030100.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UInt8Array8</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04010800.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UInt8 Array8</Name>
      <Definition>Exactly eight bytes.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>FixedArray</TypeKind>
      <TypeSize>8</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <TypeQualifiers>isOrdered isCountImplicit isSizeImplicit</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UInt32Array</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04010900.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UInt32 Array</Name>
      <Definition>A list of unsigned 32-bit integers.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010300.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>RGBALayout</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04020100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>RGBA Layout</Name>
      <Definition>Up to eight pixel components, padded with zeros.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>FixedArray</TypeKind>
      <TypeSize>8</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.03010400.00000000</BaseType>
      <TypeQualifiers>isOrdered isCountImplicit isSizeImplicit</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>RationalArray</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04020200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Rational Array</Name>
      <Definition>A list of fractions.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.03010100.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>IndexEntryArray</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04020700.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Index Entry Array</Name>
      <Definition>The index entries of a segment, in edit unit order.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.04100600.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>DeltaEntryArray</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04020800.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Delta Entry Array</Name>
      <Definition>The delta entries of a segment, in element order.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.04100a00.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ThreeColorPrimaries</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04020a00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Three Color Primaries</Name>
      <Definition>The chromaticities of three primaries.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>FixedArray</TypeKind>
      <TypeSize>3</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.03010c00.00000000</BaseType>
      <TypeQualifiers>isOrdered isCountImplicit isSizeImplicit</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>AUIDSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04030100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>AUID Set</Name>
      <Definition>A batch of labels or UUIDs.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01030100.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UInt32Set</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04030200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UInt32 Set</Name>
      <Definition>A batch of unsigned 32-bit integers.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010300.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>LocalTagEntryBatch</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04030300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Local Tag Entry Batch</Name>
      <Definition>The entries of a primer.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.03010800.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>DataValue</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04100100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Data Value</Name>
      <Definition>Raw bytes of any length.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>Stream</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04100200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Stream</Name>
      <Definition>Bytes kept outside the set that names them.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Stream</TypeKind>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>Indirect</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04100300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Indirect</Name>
      <Definition>A value that comes with its byte order and type.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Indirect</TypeKind>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>Opaque</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04100400.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Opaque</Name>
      <Definition>An indirect value whose real type the writer did not know.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Opaque</TypeKind>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>IndexEntry</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04100600.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Index Entry</Name>
      <Definition>The bytes of one index entry, whose size depends on the segment's slice and position counts.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Rename</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.04100100.00000000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>DeltaEntry</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04100a00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Delta Entry</Name>
      <Definition>The bytes of one delta entry: position table index, slice and offset.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Rename</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.04100100.00000000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>InterpolationDefinitionWeakReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05010500.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Interpolation Definition Weak Reference</Name>
      <Definition>Points to one InterpolationDefinition that is owned elsewhere.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>WeakReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01012100</BaseType>
      <Facets>
        <Facet><Value>urn:smpte:ul:060e2b34.027f0101.0d010101.01012f00</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.01010102.06010104.02020000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.01010102.06010104.05090000</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>PackageWeakReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05010600.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Package Weak Reference</Name>
      <Definition>Points to one Package that is owned elsewhere.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>WeakReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01013400</BaseType>
      <Facets>
        <Facet><Value>urn:smpte:ul:060e2b34.027f0101.0d010101.01012f00</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.01010102.06010104.02010000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.01010102.06010104.05010000</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ContentStorageStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05020100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Content Storage Strong Reference</Name>
      <Definition>Owns one ContentStorage.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01011800</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>EssenceDescriptorStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05020300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Essence Descriptor Strong Reference</Name>
      <Definition>Owns one EssenceDescriptor.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01012400</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>NetworkLocatorStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05020400.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Network Locator Strong Reference</Name>
      <Definition>Owns one NetworkLocator.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01013200</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>OperationGroupStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05020500.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Operation Group Strong Reference</Name>
      <Definition>Owns one OperationGroup.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01010a00</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>SegmentStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05020600.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Segment Strong Reference</Name>
      <Definition>Owns one Segment.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01010300</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>SourceReferenceStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05020800.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Source Reference Strong Reference</Name>
      <Definition>Owns one SourceReference.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01011000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ComponentStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05020b00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Component Strong Reference</Name>
      <Definition>Owns one Component.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01010200</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ControlPointStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05020d00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Control Point Strong Reference</Name>
      <Definition>Owns one ControlPoint.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01011900</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>EssenceDataStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05020f00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Essence Data Strong Reference</Name>
      <Definition>Owns one EssenceData.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01012300</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>IdentificationStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05021000.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Identification Strong Reference</Name>
      <Definition>Owns one Identification.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01013000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>LocatorStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05021200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Locator Strong Reference</Name>
      <Definition>Owns one Locator.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01013100</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>PackageStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05021300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Package Strong Reference</Name>
      <Definition>Owns one Package.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01013400</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TrackStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05021400.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Track Strong Reference</Name>
      <Definition>Owns one Track.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01013800</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ParameterStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05021600.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Parameter Strong Reference</Name>
      <Definition>Owns one Parameter.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01013c00</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TaggedValueStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05021a00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Tagged Value Strong Reference</Name>
      <Definition>Owns one TaggedValue.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01013f00</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>KLVDataStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05021c00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>KLV Data Strong Reference</Name>
      <Definition>Owns one KLVData.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01014000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>FileDescriptorStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05021d00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>File Descriptor Strong Reference</Name>
      <Definition>Owns one FileDescriptor.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01012500</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>DescriptiveFrameworkStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05021f00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Descriptive Framework Strong Reference</Name>
      <Definition>Owns one DescriptiveFramework.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010401.00000000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>SubDescriptorStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05022600.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Sub Descriptor Strong Reference</Name>
      <Definition>Owns one SubDescriptor.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01015900</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>PrefaceStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05022800.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Preface Strong Reference</Name>
      <Definition>Owns one Preface.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01012f00</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>PackageMarkerStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05022e00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Package Marker Strong Reference</Name>
      <Definition>Owns one PackageMarker.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01016000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ApplicationPluginObjectStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05022f00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Application Plugin Object Strong Reference</Name>
      <Definition>Owns one ApplicationPlugInObject.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01016100</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>EssenceDataStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05050500.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Essence Data Strong Reference Set</Name>
      <Definition>Owns any number of EssenceData objects, in no order.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05020f00.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>PackageStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05050700.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Package Strong Reference Set</Name>
      <Definition>Owns any number of Package objects, in no order.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05021300.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ApplicationPluginObjectStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05051100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Application Plugin Object Strong Reference Set</Name>
      <Definition>Owns any number of ApplicationPlugInObject objects, in no order.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05022f00.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ComponentStrongReferenceVector</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05060100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Component Strong Reference Vector</Name>
      <Definition>Owns any number of Component objects, in order.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05020b00.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ControlPointStrongReferenceVector</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05060200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Control Point Strong Reference Vector</Name>
      <Definition>Owns any number of ControlPoint objects, in order.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05020d00.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>IdentificationStrongReferenceVector</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05060300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Identification Strong Reference Vector</Name>
      <Definition>Owns any number of Identification objects, in order.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05021000.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>LocatorStrongReferenceVector</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05060400.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Locator Strong Reference Vector</Name>
      <Definition>Owns any number of Locator objects, in order.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05021200.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TrackStrongReferenceVector</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05060500.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Track Strong Reference Vector</Name>
      <Definition>Owns any number of Track objects, in order.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05021400.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>SegmentStrongReferenceVector</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05060600.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Segment Strong Reference Vector</Name>
      <Definition>Owns any number of Segment objects, in order.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05020600.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>SourceReferenceStrongReferenceVector</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05060700.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Source Reference Strong Reference Vector</Name>
      <Definition>Owns any number of SourceReference objects, in order.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05020800.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TaggedValueStrongReferenceVector</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05060800.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Tagged Value Strong Reference Vector</Name>
      <Definition>Owns any number of TaggedValue objects, in order.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05021a00.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>KLVDataStrongReferenceVector</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05060900.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>KLV Data Strong Reference Vector</Name>
      <Definition>Owns any number of KLVData objects, in order.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05021c00.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ParameterStrongReferenceVector</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05060a00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Parameter Strong Reference Vector</Name>
      <Definition>Owns any number of Parameter objects, in order.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05021600.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>FileDescriptorStrongReferenceVector</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05060b00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>File Descriptor Strong Reference Vector</Name>
      <Definition>Owns any number of FileDescriptor objects, in order.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05021d00.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>SubDescriptorStrongReferenceVector</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05060e00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Sub Descriptor Strong Reference Vector</Name>
      <Definition>Owns any number of SubDescriptor objects, in order.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05022600.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ApplicationPluginObjectGlobalReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05090400.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Application Plugin Object Global Reference</Name>
      <Definition>Points to an application plug-in by its lasting identifier.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>WeakReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01016100</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>DescriptiveMarkerGlobalReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05090500.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Descriptive Marker Global Reference</Name>
      <Definition>Points to a descriptive marker by its plug-in identifier.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>WeakReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01014100</BaseType>
    </Entry>
  </Entries>
</TypesRegister>
