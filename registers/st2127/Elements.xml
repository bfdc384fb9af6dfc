<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MGASoundEssenceBlockAlign</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020304.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>MGA Sound Essence Block Align</Name>
      <Definition>Bytes in one sample of all channels.</Definition>
      <DefiningDocument>SMPTE ST 2127-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MGASoundEssenceAverageBytesPerSecond</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020304.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>MGA Sound Essence Average Bytes Per Second</Name>
      <Definition>Data rate in bytes a second.</Definition>
      <DefiningDocument>SMPTE ST 2127-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MGASoundEssenceSequenceOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020304.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>MGA Sound Essence Sequence Offset</Name>
      <Definition>Place of the first frame in the repeating pattern of samples per frame.</Definition>
      <DefiningDocument>SMPTE ST 2127-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MGALinkID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020305.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>MGA Link ID</Name>
      <Definition>Identifies the section, so that other sub-descriptors can point at it.</Definition>
      <DefiningDocument>SMPTE ST 2127-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MGAAudioMetadataIndex</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020305.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>MGA Audio Metadata Index</Name>
      <Definition>Index of the section in a frame.</Definition>
      <DefiningDocument>SMPTE ST 2127-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MGAAudioMetadataIdentifier</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020305.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>MGA Audio Metadata Identifier</Name>
      <Definition>Code for the kind of section.</Definition>
      <DefiningDocument>SMPTE ST 2127-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MGAAudioMetadataPayloadULArray</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020305.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>MGA Audio Metadata Payload UL Array</Name>
      <Definition>Labels of the payloads in the section.</Definition>
      <DefiningDocument>SMPTE ST 2127-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04010600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MGAMetadataSectionLinkID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020306.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>MGA Metadata Section Link ID</Name>
      <Definition>MGALinkID of the section that defines the soundfield.</Definition>
      <DefiningDocument>SMPTE ST 2127-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ADMAudioProgrammeID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020306.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>ADM Audio Programme ID</Name>
      <Definition>The ADM audioProgramme that is labelled.</Definition>
      <DefiningDocument>SMPTE ST 2127-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ADMAudioContentID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020306.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>ADM Audio Content ID</Name>
      <Definition>The ADM audioContent that is labelled.</Definition>
      <DefiningDocument>SMPTE ST 2127-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ADMAudioObjectID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020306.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>ADM Audio Object ID</Name>
      <Definition>The ADM audioObject that is labelled.</Definition>
      <DefiningDocument>SMPTE ST 2127-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SADMMetadataSectionLinkID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020307.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>SADM Metadata Section Link ID</Name>
      <Definition>MGALinkID of the section that holds the serial ADM.</Definition>
      <DefiningDocument>SMPTE ST 2127-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SADMProfileLevelULBatch</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020307.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>SADM Profile Level UL Batch</Name>
      <Definition>Labels of the profiles and levels that it keeps to.</Definition>
      <DefiningDocument>SMPTE ST 2127-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04030100.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
