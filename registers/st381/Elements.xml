<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SingleSequence</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04010602.01020000</UL>
      <Kind>LEAF</Kind>
      <Name>Single Sequence</Name>
      <Definition>True if the whole stream is one MPEG sequence.</Definition>
      <DefiningDocument>SMPTE ST 381-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ConstantBPictureCount</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04010602.01030000</UL>
      <Kind>LEAF</Kind>
      <Name>Constant B Picture Count</Name>
      <Definition>True if every run of B pictures has the same length.</Definition>
      <DefiningDocument>SMPTE ST 381-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CodedContentScanning</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04010602.01040000</UL>
      <Kind>LEAF</Kind>
      <Name>Coded Content Scanning</Name>
      <Definition>How the pictures were scanned before coding.</Definition>
      <DefiningDocument>SMPTE ST 381-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0201012a.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LowDelay</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04010602.01050000</UL>
      <Kind>LEAF</Kind>
      <Name>Low Delay</Name>
      <Definition>True if the stream is in low-delay mode and so has no B pictures.</Definition>
      <DefiningDocument>SMPTE ST 381-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ClosedGOP</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04010602.01060000</UL>
      <Kind>LEAF</Kind>
      <Name>Closed GOP</Name>
      <Definition>True if every group of pictures decodes on its own.</Definition>
      <DefiningDocument>SMPTE ST 381-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IdenticalGOP</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04010602.01070000</UL>
      <Kind>LEAF</Kind>
      <Name>Identical GOP</Name>
      <Definition>True if all groups of pictures have one structure.</Definition>
      <DefiningDocument>SMPTE ST 381-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MaxGOP</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04010602.01080000</UL>
      <Kind>LEAF</Kind>
      <Name>Max GOP</Name>
      <Definition>Pictures in the longest group.</Definition>
      <DefiningDocument>SMPTE ST 381-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MaxBPictureCount</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04010602.01090000</UL>
      <Kind>LEAF</Kind>
      <Name>Max B Picture Count</Name>
      <Definition>Pictures in the longest run of B pictures.</Definition>
      <DefiningDocument>SMPTE ST 381-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>BitRate</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04010602.010b0000</UL>
      <Kind>LEAF</Kind>
      <Name>Bit Rate</Name>
      <Definition>Highest rate of the stream in bits a second.</Definition>
      <DefiningDocument>SMPTE ST 381-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ProfileAndLevel</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04010602.010a0000</UL>
      <Kind>LEAF</Kind>
      <Name>Profile And Level</Name>
      <Definition>The stream's profile_and_level_indication byte.</Definition>
      <DefiningDocument>SMPTE ST 381-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MPEGAudioBitRate</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.04020403.01020000</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG Audio Bit Rate</Name>
      <Definition>Rate of the coded sound, in kilobits a second.</Definition>
      <DefiningDocument>SMPTE ST 381-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MPEGAudioChannelAssignment</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020403.01050000</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG Audio Channel Assignment</Name>
      <Definition>Label of the scheme that says what each channel holds.</Definition>
      <DefiningDocument>SMPTE ST 381-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
