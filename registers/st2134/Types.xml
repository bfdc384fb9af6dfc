<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>Int48</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01010a00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Int48</Name>
      <Definition>Two's complement integer of six bytes</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>Integer</TypeKind>
      <TypeSize>6</TypeSize>
      <TypeQualifiers>isNumeric isSigned</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>Char</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01100300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Char</Name>
      <Definition>One character of 7-bit ASCII</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>Character</TypeKind>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ISO7</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01100400.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>ISO7</Name>
      <Definition>Text in 7-bit ASCII</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>String</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01100300.00000000</BaseType>
      <TypeQualifiers>isOrdered isCountImplicit isSizeImplicit</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UMID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01300100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UMID</Name>
      <Definition>Basic UMID of ST 330, 32 bytes long</Definition>
      <DefiningDocument>SMPTE ST 330</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>Rename</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01030200.00000000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TimeScaleTagType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02020208.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Time Scale Tag Type</Name>
      <Definition>Name of a time scale; names other than those listed are valid</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01100400.00000000</BaseType>
      <Facets>
        <Facet><Symbol>Unknown</Symbol><Name>Unknown</Name><Value>Unknown</Value><Definition>The origin was not recorded</Definition><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>None</Symbol><Name>None</Name><Value>None</Value><Definition>The time has no origin</Definition><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>TAI</Symbol><Name>TAI</Name><Value>TAI</Value><Definition>International Atomic Time</Definition><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TimeZoneTagType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02020209.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Time Zone Tag Type</Name>
      <Definition>Name of a time zone; any IANA zone name is valid besides those listed</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01100400.00000000</BaseType>
      <Facets>
        <Facet><Symbol>Unknown</Symbol><Name>Unknown</Name><Value>Unknown</Value><Definition>The zone was not recorded</Definition><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>None</Symbol><Name>None</Name><Value>None</Value><Definition>The time belongs to no zone</Definition><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>UTC</Symbol><Name>UTC</Name><Value>UTC</Value><Definition>Coordinated Universal Time</Definition><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>CalendarTagType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.0202020a.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Calendar Tag Type</Name>
      <Definition>Name of a calendar; names other than those listed are valid</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01100400.00000000</BaseType>
      <Facets>
        <Facet><Symbol>Unknown</Symbol><Name>Unknown</Name><Value>Unknown</Value><Definition>The calendar was not recorded</Definition><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>None</Symbol><Name>None</Name><Value>None</Value><Definition>The time carries no date</Definition><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Gregorian</Symbol><Name>Gregorian</Name><Value>Gregorian</Value><Definition>The calendar of ISO 8601</Definition><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TimecodeDisplayFormatType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.0202020b.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Timecode Display Format Type</Name>
      <Definition>Name of a way to show timecode; names other than those listed are valid</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01100400.00000000</BaseType>
      <Facets>
        <Facet><Symbol>Unknown</Symbol><Name>Unknown</Name><Value>Unknown</Value><Definition>No preference</Definition><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ST258</Symbol><Name>ST258</Name><Value>ST258</Value><Definition>Hours, minutes, seconds and frames, punctuated as in an ST 258 edit list</Definition><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>BasicTimecode_Count</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.03011100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Basic Timecode Count</Name>
      <Definition>A timecode as a frame count; written in eight bytes, although Table 166 of the standard gives four</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>Record</TypeKind>
      <Facets>
        <Facet><Symbol>Frames</Symbol><Name>Frames</Name><Type>urn:smpte:ul:060e2b34.01040101.01010800.00000000</Type><Definition>Frames since midnight</Definition><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>PTP_Count</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.03011200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>PTP Count</Name>
      <Definition>A PTP time in ten bytes, with signed seconds</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>Record</TypeKind>
      <Facets>
        <Facet><Symbol>Seconds</Symbol><Name>Seconds</Name><Type>urn:smpte:ul:060e2b34.01040101.01010a00.00000000</Type><Definition>Whole seconds since the PTP epoch</Definition><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Nanoseconds</Symbol><Name>Nanoseconds</Name><Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type><Definition>Nanoseconds into the second</Definition><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TLC_time64_t</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.03011300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>TLC time64_t</Name>
      <Definition>An NTP time as a signed count of seconds</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>Record</TypeKind>
      <Facets>
        <Facet><Symbol>Seconds</Symbol><Name>Seconds</Name><Type>urn:smpte:ul:060e2b34.01040101.01010800.00000000</Type><Definition>Whole seconds since the origin of the time scale</Definition><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UInt16Array</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04011200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UInt16Array</Name>
      <Definition>Counted list of unsigned 16-bit integers</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010200.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>DescriptiveObjectStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05022200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>DescriptiveObjectStrongReference</Name>
      <Definition>Owns one DescriptiveObject</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010400.00000000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>DescriptiveFrameworkDefinitionStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05023400.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>DescriptiveFrameworkDefinitionStrongReference</Name>
      <Definition>Owns one DescriptiveFrameworkDefinition</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010401.06010200</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ObjectConstraintDefinitionStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05023500.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>ObjectConstraintDefinitionStrongReference</Name>
      <Definition>Owns one ObjectConstraintDefinition</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010401.06010300</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>DescriptiveSchemeDefinitionStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05023600.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>DescriptiveSchemeDefinitionStrongReference</Name>
      <Definition>Owns one DescriptiveSchemeDefinition</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010401.06010100</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TLCIncrementStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05023700.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>TLCIncrementStrongReference</Name>
      <Definition>Owns one TLCIncrement</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010401.06030d00</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TLCTimeScaleStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05023800.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>TLCTimeScaleStrongReference</Name>
      <Definition>Owns one TLCTimeScale</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010401.06030e00</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TLCTimeZoneStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05023900.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>TLCTimeZoneStrongReference</Name>
      <Definition>Owns one TLCTimeZone</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010401.06030f00</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TLCCalendarStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05023a00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>TLCCalendarStrongReference</Name>
      <Definition>Owns one TLCCalendar</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010401.06031000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>DescriptiveObjectStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>DescriptiveObjectStrongReferenceSet</Name>
      <Definition>Owns an unordered batch of descriptive objects</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05022200.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>DescriptiveFrameworkDefinitionStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05051400.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>DescriptiveFrameworkDefinitionStrongReferenceSet</Name>
      <Definition>Owns an unordered batch of framework definitions</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05023400.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ObjectConstraintDefinitionStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05051500.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>ObjectConstraintDefinitionStrongReferenceSet</Name>
      <Definition>Owns an unordered batch of object constraints</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05023500.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>DescriptiveSchemeDefinitionStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05051600.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>DescriptiveSchemeDefinitionStrongReferenceSet</Name>
      <Definition>Owns an unordered batch of scheme definitions</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <ContextScope>UnknownContext</ContextScope>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05023600.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
  </Entries>
</TypesRegister>
