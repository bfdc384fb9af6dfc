<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DescriptiveFrameworkDefinitions</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060601.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Descriptive Framework Definitions</Name>
      <Definition>One rule for each framework that the profile permits</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.05051400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DescriptiveApplicationURI</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060601.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Descriptive Application URI</Name>
      <Definition>URI naming the application that the profile serves</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TrackAllowedClass</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060601.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Track Allowed Class</Name>
      <Definition>Class of the track on which the framework may sit</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FrameworkAllowedClass</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060601.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Framework Allowed Class</Name>
      <Definition>Class of the framework that this rule admits</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FrameworkIsRequired</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060601.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>Framework Is Required</Name>
      <Definition>True if the profile is not met without this framework</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FrameworkMaxOccurs</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060601.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>Framework Max Occurs</Name>
      <Definition>Upper limit on the number of such frameworks</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ObjectConstraints</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060601.07000000</UL>
      <Kind>LEAF</Kind>
      <Name>Object Constraints</Name>
      <Definition>Rules for the objects inside the framework</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.05051500.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ObjectAllowedClass</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060601.08000000</UL>
      <Kind>LEAF</Kind>
      <Name>Object Allowed Class</Name>
      <Definition>Class of the object that this rule admits</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ObjectIsRequired</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060601.09000000</UL>
      <Kind>LEAF</Kind>
      <Name>Object Is Required</Name>
      <Definition>True if the framework must hold such an object</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ObjectMaxOccurs</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060601.0a000000</UL>
      <Kind>LEAF</Kind>
      <Name>Object Max Occurs</Name>
      <Definition>Upper limit on the number of such objects in the framework</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DescriptiveSchemeDefinitions</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060601.0b000000</UL>
      <Kind>LEAF</Kind>
      <Name>Descriptive Scheme Definitions</Name>
      <Definition>The profiles of descriptive schemes that a file's Dictionary carries</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.05051600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TLCItems</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060602.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Items</Name>
      <Definition>The items that make up the label, in no particular order</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CopiedComponent</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060602.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Copied Component</Name>
      <Definition>Local copy of the segment or sequence that is pointed to</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.05020b00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TLCName</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Name</Name>
      <Definition>What the source is called, such as a reel or clip name</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TLCIdentifier</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Identifier</Name>
      <Definition>Identifier of the source, as text</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TLCIdentifierKind</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Identifier Kind</Name>
      <Definition>System to which the identifier belongs, such as UUID</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TLC_UMID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>TLC UMID</Name>
      <Definition>The material's 32-byte UMID (ST 330)</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01300100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ItemRate</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>Item Rate</Name>
      <Definition>Steps per second of the item, which need not match the track's edit rate</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.03010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ItemDuration</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>Item Duration</Name>
      <Definition>Length of the item, counted in steps of ItemRate</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01012002.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TLCCount</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.07000000</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Count</Name>
      <Definition>Value of the counter where the segment begins</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01012001.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IntervalIncrement</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.08000000</UL>
      <Kind>LEAF</Kind>
      <Name>Interval Increment</Name>
      <Definition>How the value advances; each subclass has its own rule for when this is absent</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.05023700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IntervalTimeScale</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.09000000</UL>
      <Kind>LEAF</Kind>
      <Name>Interval Time Scale</Name>
      <Definition>Time scale of the value; each subclass has its own default</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.05023800.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IntervalTimeZone</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.0a000000</UL>
      <Kind>LEAF</Kind>
      <Name>Interval Time Zone</Name>
      <Definition>Time zone of the value; each subclass has its own default</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.05023900.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IntervalCalendar</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.0b000000</UL>
      <Kind>LEAF</Kind>
      <Name>Interval Calendar</Name>
      <Definition>Calendar of the value; each subclass has its own default</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.05023a00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IncrementProperty</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.0c000000</UL>
      <Kind>LEAF</Kind>
      <Name>Increment Property</Name>
      <Definition>Label of the item's property that advances</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IncrementAmounts</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.0d000000</UL>
      <Kind>LEAF</Kind>
      <Name>Increment Amounts</Name>
      <Definition>What one step adds to each field, most significant field first</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.04010400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IncrementModuli</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.0e000000</UL>
      <Kind>LEAF</Kind>
      <Name>Increment Moduli</Name>
      <Definition>Value at which each field wraps and carries into the one before it</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.04010400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IncrementFlags</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.0f000000</UL>
      <Kind>LEAF</Kind>
      <Name>Increment Flags</Name>
      <Definition>Modifiers of the counting rule; 1 selects drop-frame counting for a timecode</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.04010900.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TimeScaleTag</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.10000000</UL>
      <Kind>LEAF</Kind>
      <Name>Time Scale Tag</Name>
      <Definition>Name of the item's time scale</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.02020208.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TimeScaleOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.11000000</UL>
      <Kind>LEAF</Kind>
      <Name>Time Scale Offset</Name>
      <Definition>Shift from the upstream scale, in edit units; absent if the tag is Unknown or None</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01012001.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TimeScaleUpstream</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.12000000</UL>
      <Kind>LEAF</Kind>
      <Name>Time Scale Upstream</Name>
      <Definition>Time scale to which the offset and the leap seconds are applied</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.02020208.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TimeScaleResolution</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.13000000</UL>
      <Kind>LEAF</Kind>
      <Name>Time Scale Resolution</Name>
      <Definition>Finest difference that the encoder could tell, in edit units</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.03010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TimeScalePrecision</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.14000000</UL>
      <Kind>LEAF</Kind>
      <Name>Time Scale Precision</Name>
      <Definition>Expected timing error as one standard deviation, in edit units</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.03010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TimeScaleLeapSeconds</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.15000000</UL>
      <Kind>LEAF</Kind>
      <Name>Time Scale Leap Seconds</Name>
      <Definition>Further shift from the upstream scale, in whole seconds</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01010500.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TimeZoneTag</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.16000000</UL>
      <Kind>LEAF</Kind>
      <Name>Time Zone Tag</Name>
      <Definition>Name of the item's time zone, which may be any IANA zone name</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.02020209.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TimeZoneOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.17000000</UL>
      <Kind>LEAF</Kind>
      <Name>Time Zone Offset</Name>
      <Definition>Shift from the upstream zone, in minutes; absent if the tag is Unknown or None</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TimeZoneUpstream</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.18000000</UL>
      <Kind>LEAF</Kind>
      <Name>Time Zone Upstream</Name>
      <Definition>Time zone to which the offset is applied</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.02020209.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CalendarTag</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.19000000</UL>
      <Kind>LEAF</Kind>
      <Name>Calendar Tag</Name>
      <Definition>Name of the item's calendar</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.0202020a.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CalendarOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.1a000000</UL>
      <Kind>LEAF</Kind>
      <Name>Calendar Offset</Name>
      <Definition>Shift from the upstream calendar, in days; absent if the tag is Unknown or None</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CalendarUpstream</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.1b000000</UL>
      <Kind>LEAF</Kind>
      <Name>Calendar Upstream</Name>
      <Definition>Calendar to which the offset is applied</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.0202020a.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>BasicTimecodeStart</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.1c000000</UL>
      <Kind>LEAF</Kind>
      <Name>Basic Timecode Start</Name>
      <Definition>First timecode of the segment, in frames since midnight</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.03011100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>BasicTimecodeRoundedBase</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.1d000000</UL>
      <Kind>LEAF</Kind>
      <Name>Basic Timecode Rounded Base</Name>
      <Definition>Whole frames per timecode second, such as 30 for 30000/1001</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>BasicTimecodeDropFrame</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.1e000000</UL>
      <Kind>LEAF</Kind>
      <Name>Basic Timecode Drop Frame</Name>
      <Definition>True if the timecode uses drop-frame counting</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>BasicTimecodeTrackNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.1f000000</UL>
      <Kind>LEAF</Kind>
      <Name>Basic Timecode Track Number</Name>
      <Definition>Tells apart the timecodes of one label; usually the number of the original timecode track</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>BasicTimecodeDisplayFormat</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.20000000</UL>
      <Kind>LEAF</Kind>
      <Name>Basic Timecode Display Format</Name>
      <Definition>How the timecode is best shown as text</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.0202020b.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TLCEdgeStart</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.21000000</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Edge Start</Name>
      <Definition>Edge number where the segment begins</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.01012001.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TLCEdgeFilmKind</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.22000000</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Edge Film Kind</Name>
      <Definition>Gauge of the film</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.0201010d.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TLCEdgeCodeFormat</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.23000000</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Edge Code Format</Name>
      <Definition>Numbering system of the edge code</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.0201010c.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TLCEdgeHeader</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.24000000</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Edge Header</Name>
      <Definition>Fixed prefix of the edge code, as bare bytes without an array header</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.04100100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PTP_Time</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.25000000</UL>
      <Kind>LEAF</Kind>
      <Name>PTP Time</Name>
      <Definition>PTP time where the segment begins</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.03011200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TimeBits</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.26000000</UL>
      <Kind>LEAF</Kind>
      <Name>Time Bits</Name>
      <Definition>The 32 time address bits, one word per frame</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.04010900.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>UserBits</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.27000000</UL>
      <Kind>LEAF</Kind>
      <Name>User Bits</Name>
      <Definition>The 32 user bits, one word per frame</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.04010900.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DBBPairs</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.28000000</UL>
      <Kind>LEAF</Kind>
      <Name>DBB Pairs</Name>
      <Definition>DBB1 and DBB2 of ancillary timecode, one word per frame</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.04011200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>NTP_Time</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060603.29000000</UL>
      <Kind>LEAF</Kind>
      <Name>NTP Time</Name>
      <Definition>NTP time where the segment begins, in whole seconds</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <Type>urn:smpte:ul:060e2b34.01040101.03011300.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
