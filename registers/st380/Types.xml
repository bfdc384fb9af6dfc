<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ISO639_Ext</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01200400.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>ISO639 Ext</Name>
      <Definition>A language code, with an optional region after it.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Rename</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01100400.00000000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>LocationGlobalReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05070300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Location Global Reference Set</Name>
      <Definition>Refers to some places.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05090300.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>LocationGlobalReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05090300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Location Global Reference</Name>
      <Definition>Refers to one place.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>WeakReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010401.011a0400</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>NameValueStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05051000.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Name Value Strong Reference Set</Name>
      <Definition>Owns some named values.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05022900.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>NameValueStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05022900.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Name Value Strong Reference</Name>
      <Definition>Owns one named value.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010401.011f0100</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ParticipantGlobalReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05070100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Participant Global Reference Set</Name>
      <Definition>Refers to some participants.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05090100.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ParticipantGlobalReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05090100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Participant Global Reference</Name>
      <Definition>Refers to one participant.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>WeakReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010401.01180100</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>JobFunctionCode</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02020204.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Job Function Code</Name>
      <Definition>A short code for a kind of work.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01100400.00000000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>OrganizationGlobalReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05070200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Organization Global Reference Set</Name>
      <Definition>Refers to some organizations.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05090200.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>OrganizationGlobalReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05090200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Organization Global Reference</Name>
      <Definition>Refers to one organization.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>WeakReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010401.011a0300</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>CueWordsStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05022300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Cue Words Strong Reference</Name>
      <Definition>Owns one pair of cues.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010401.01170800</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>S330M_Spatial</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04010f00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>S330M Spatial</Name>
      <Definition>A place on the globe, in the twelve bytes that an extended UMID uses.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>FixedArray</TypeKind>
      <TypeSize>12</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <TypeQualifiers>isOrdered isCountImplicit isSizeImplicit</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UInt8Array6</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04010c00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>U Int 8 Array 6</Name>
      <Definition>Six bytes.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>FixedArray</TypeKind>
      <TypeSize>6</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <TypeQualifiers>isOrdered isCountImplicit isSizeImplicit</TypeQualifiers>
    </Entry>
  </Entries>
</TypesRegister>
