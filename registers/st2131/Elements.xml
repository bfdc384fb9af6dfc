<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RIFFChunkStreamID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020308.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>RIFF Chunk Stream ID</Name>
      <Definition>The generic stream that holds the chunk's body.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RIFFChunkID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020308.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>RIFF Chunk ID</Name>
      <Definition>The chunk's four-character name, such as axml.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RIFFChunkUUID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020308.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>RIFF Chunk UUID</Name>
      <Definition>Identifies the chunk's content across files.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RIFFChunkHashSHA1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020308.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>RIFF Chunk Hash SHA1</Name>
      <Definition>The SHA-1 digest of the chunk's body.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>NumLocalChannels</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020309.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Num Local Channels</Name>
      <Definition>How many channels the mappings cover.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>NumADMAudioTrackUIDs</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020309.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Num ADM Audio Track UI Ds</Name>
      <Definition>How many ADM tracks the mappings name.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ADMChannelMappingsArray</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020309.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>ADM Channel Mappings Array</Name>
      <Definition>The mappings, one for each ADM track.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05061100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LocalChannelID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020309.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Local Channel ID</Name>
      <Definition>The channel's place in the interleave, from 1.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ADMAudioTrackUID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020309.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>ADM Audio Track UID</Name>
      <Definition>The audioTrackUID that the channel carries.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ADMAudioTrackChannelFormatID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020309.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>ADM Audio Track Channel Format ID</Name>
      <Definition>The audioTrackFormat or audioChannelFormat of that track.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ADMAudioPackFormatID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020309.07000000</UL>
      <Kind>LEAF</Kind>
      <Name>ADM Audio Pack Format ID</Name>
      <Definition>The audioPackFormat of that track.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RIFFChunkStreamIDsArray</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020308.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>RIFF Chunk Stream I Ds Array</Name>
      <Definition>The generic streams of those chunks.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04010900.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RIFFChunkStreamID_link1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.0402030a.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>RIFFChunkStreamID link1</Name>
      <Definition>The generic stream of the ADM document.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ADMProfileLevelULBatch</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.0402030a.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>ADM Profile Level UL Batch</Name>
      <Definition>The profiles and levels that the ADM document keeps to.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RIFFChunkStreamID_link2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.0402030b.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>RIFFChunkStreamID link2</Name>
      <Definition>The generic stream of the ADM document that defines the soundfield.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ADMAudioProgrammeID_ST2131</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.0402030b.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>ADMAudioProgrammeID ST2131</Name>
      <Definition>The audioProgramme that the soundfield is.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ADMAudioContentID_ST2131</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.0402030b.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>ADMAudioContentID ST2131</Name>
      <Definition>The audioContent that the soundfield is.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ADMAudioObjectID_ST2131</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.0402030b.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>ADMAudioObjectID ST2131</Name>
      <Definition>The audioObject that the soundfield is.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
