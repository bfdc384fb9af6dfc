<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MCALabelDictionaryID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.01030701.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>MCA Label Dictionary ID</Name>
      <Definition>Label that says which channel or group this is.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MCALinkID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.01030701.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>MCA Link ID</Name>
      <Definition>Identifies this channel or group, so that others can point at it.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MCATagSymbol</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.01030701.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>MCA Tag Symbol</Name>
      <Definition>Short code, such as chL or sg51.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MCATagName</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.01030701.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>MCA Tag Name</Name>
      <Definition>Name to show, such as Left.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MCAChannelID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.0103040a.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>MCA Channel ID</Name>
      <Definition>Number of the channel in the essence, from one.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RFC5646SpokenLanguage</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.03010102.03150000</UL>
      <Kind>LEAF</Kind>
      <Name>RFC5646 Spoken Language</Name>
      <Definition>Tag of the main spoken language.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MCATitle</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.01051000.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>MCA Title</Name>
      <Definition>Title of the work that the sound belongs to.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MCATitleVersion</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.01051100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>MCA Title Version</Name>
      <Definition>Version of that work.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MCATitleSubVersion</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.01051200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>MCA Title Sub Version</Name>
      <Definition>Variant within that version.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MCAEpisode</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.01051300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>MCA Episode</Name>
      <Definition>Episode of a series.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MCAPartitionKind</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.01040105.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>MCA Partition Kind</Name>
      <Definition>What the work is split into, such as reels or acts.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MCAPartitionNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.01040106.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>MCA Partition Number</Name>
      <Definition>Which of those parts this is.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MCAAudioContentKind</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.03020102.20000000</UL>
      <Kind>LEAF</Kind>
      <Name>MCA Audio Content Kind</Name>
      <Definition>What is heard, as free text.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MCAAudioElementKind</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.03020102.21000000</UL>
      <Kind>LEAF</Kind>
      <Name>MCA Audio Element Kind</Name>
      <Definition>Role of the sound in a mix, as free text.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MCAContent</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.03020102.22000000</UL>
      <Kind>LEAF</Kind>
      <Name>MCA Content</Name>
      <Definition>What is heard, as a controlled code.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MCAUseClass</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.03020102.23000000</UL>
      <Kind>LEAF</Kind>
      <Name>MCA Use Class</Name>
      <Definition>How the sound is meant to be used, as a controlled code.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MCAContentSubtype</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.03020102.24000000</UL>
      <Kind>LEAF</Kind>
      <Name>MCA Content Subtype</Name>
      <Definition>Narrows the content code.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MCAContentDifferentiator</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.03020102.25000000</UL>
      <Kind>LEAF</Kind>
      <Name>MCA Content Differentiator</Name>
      <Definition>Tells apart sounds whose other labels are the same.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MCASpokenLanguageAttribute</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.03020102.26000000</UL>
      <Kind>LEAF</Kind>
      <Name>MCA Spoken Language Attribute</Name>
      <Definition>Whether the main language is original or dubbed.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RFC5646AdditionalSpokenLanguages</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.03020102.27000000</UL>
      <Kind>LEAF</Kind>
      <Name>RFC5646 Additional Spoken Languages</Name>
      <Definition>Tags of the other spoken languages.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MCAAdditionalLanguageAttributes</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.03020102.28000000</UL>
      <Kind>LEAF</Kind>
      <Name>MCA Additional Language Attributes</Name>
      <Definition>Whether each other language is original or dubbed.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SoundfieldGroupLinkID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.01030701.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>Soundfield Group Link ID</Name>
      <Definition>MCALinkID of the soundfield group that the channel is in.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>GroupOfSoundfieldGroupsLinkID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.01030701.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Group Of Soundfield Groups Link ID</Name>
      <Definition>MCALinkID of each larger group that this one is in.</Definition>
      <DefiningDocument>SMPTE ST 377-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04011500.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
