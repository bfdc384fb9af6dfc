<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>DescriptiveSchemeDefinition</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06010100</UL>
      <Kind>LEAF</Kind>
      <Name>Descriptive Scheme Definition</Name>
      <Definition>A profile of a descriptive scheme, against which a file can be checked</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01011a00</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060601.01000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060601.02000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>DescriptiveFrameworkDefinition</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06010200</UL>
      <Kind>LEAF</Kind>
      <Name>Descriptive Framework Definition</Name>
      <Definition>A profile's rule for one framework: its class, its track, how often it occurs and what it holds</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01011a00</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060601.03000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060601.04000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060601.05000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060601.06000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060601.07000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ObjectConstraintDefinition</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06010300</UL>
      <Kind>LEAF</Kind>
      <Name>Object Constraint Definition</Name>
      <Definition>A profile's rule for one class of object inside a framework</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01011a00</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060601.08000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060601.09000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060601.0a000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLCSchemeDefinition</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06010400</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Scheme Definition</Name>
      <Definition>A profile that restricts which time label items a file may use</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.06010100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLCTrack</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06020100</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Track</Name>
      <Definition>Event track whose segments carry time labels, at an edit rate of its own</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01013900</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLCSequence</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06020200</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Sequence</Name>
      <Definition>The segments of a time label track, earliest first and without overlap</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010f00</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>DescriptiveDerivedComponent</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06020300</UL>
      <Kind>LEAF</Kind>
      <Name>Descriptive Derived Component</Name>
      <Definition>Points to the descriptive metadata from which this stretch was taken, and may hold a copy</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01014500</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060602.02000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLCDerivedComponent</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06020400</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Derived Component</Name>
      <Definition>Derived component whose origin is a time label segment or sequence</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.06020300</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLCSegment</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06020500</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Segment</Name>
      <Definition>Stretch of a time label track to which one label applies</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01014100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLCLabel</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06020600</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Label</Name>
      <Definition>Framework that gathers the items which label one segment</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.00000000</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060602.01000000</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLCItem</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06020700</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Item</Name>
      <Definition>Base class of everything that a time label can hold</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010400.00000000</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLCFixedItem</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06030100</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Fixed Item</Name>
      <Definition>Label item with one value for the whole segment</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.06020700</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLCSourceName</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06030200</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Source Name</Name>
      <Definition>Label item that names the source</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.06030100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.01000000</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLCSourceIdentifier</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06030300</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Source Identifier</Name>
      <Definition>Label item that identifies the source in a stated identifier system</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.06030100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.02000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.03000000</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLC_BasicUMID</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06030400</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Basic UMID</Name>
      <Definition>Label item that identifies the material by a UMID</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.06030100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.04000000</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLCDynamicItem</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06030500</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Dynamic Item</Name>
      <Definition>Base class of label items that advance at a steady rate through the segment</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.06020700</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.05000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.06000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLCMediaCount</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06030600</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Media Count</Name>
      <Definition>Label item that is a plain counter</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.06030500</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.07000000</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLCIntervalItem</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06030700</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Interval Item</Name>
      <Definition>Base class of advancing items that can state their step, time scale, time zone and calendar</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.06030500</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.08000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.09000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.0a000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.0b000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLCBasicTimecode</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06030800</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Basic Timecode</Name>
      <Definition>Label item with the same information as an MXF timecode component</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.06030700</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.1c000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.1d000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.1e000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.1f000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.20000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLCEdgeCode</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06030900</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Edge Code</Name>
      <Definition>Label item for the key numbers printed along the edge of film</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.06030700</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.21000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.22000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.23000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.24000000</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLCAugmentedTimecode</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06030a00</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Augmented Timecode</Name>
      <Definition>Timecode item that defaults to TAI, UTC and the Gregorian calendar</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.06030800</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLC_ST2059_1</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06030b00</UL>
      <Kind>LEAF</Kind>
      <Name>TLC ST2059-1</Name>
      <Definition>Timecode item generated by the rules of ST 2059-1</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.06030800</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLC_IEEE1588</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06030c00</UL>
      <Kind>LEAF</Kind>
      <Name>TLC IEEE1588</Name>
      <Definition>Label item that holds a Precision Time Protocol time</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.06030700</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.25000000</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLCIncrement</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06030d00</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Increment</Name>
      <Definition>Rule for advancing the fields of an interval item by one step</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.0c000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.0d000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.0e000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.0f000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLCTimeScale</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06030e00</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Time Scale</Name>
      <Definition>The origin from which an item's time is counted, and how exact that time is</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.10000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.11000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.12000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.13000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.14000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.15000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLCTimeZone</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06030f00</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Time Zone</Name>
      <Definition>The time zone that applied when an item was made</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.16000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.17000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.18000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLCCalendar</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06031000</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Calendar</Name>
      <Definition>The calendar that applied when an item was made</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.19000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.1a000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.1b000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLC_ST12</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06031100</UL>
      <Kind>LEAF</Kind>
      <Name>TLC ST12</Name>
      <Definition>Timecode item that also keeps the raw ST 12 bits of every frame</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.06030b00</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.26000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.27000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.28000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLC_ST2059_2</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06031200</UL>
      <Kind>LEAF</Kind>
      <Name>TLC ST2059-2</Name>
      <Definition>PTP time item under the broadcast profile of ST 2059-2</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.06030c00</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TLC_NTP</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.06031300</UL>
      <Kind>LEAF</Kind>
      <Name>TLC NTP</Name>
      <Definition>Label item that holds a Network Time Protocol time</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.06030700</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060603.29000000</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <!-- Table 59 adds a property to this class of ST 377-2. -->
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>Dictionary</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01012200</UL>
      <Kind>LEAF</Kind>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060601.0b000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
  </Entries>
</GroupsRegister>
