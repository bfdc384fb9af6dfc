<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>BlockAlign</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020302.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Block Align</Name>
      <Definition>Bytes in one sample of all channels.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SequenceOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020302.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Sequence Offset</Name>
      <Definition>Place of the first frame in the repeating pattern of samples per frame, from zero.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AverageBytesPerSecond</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020303.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>Average Bytes Per Second</Name>
      <Definition>Data rate in bytes a second.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ChannelAssignment</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.04020101.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>Channel Assignment</Name>
      <Definition>Label of the scheme that says what each channel holds.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PeakEnvelopeVersion</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.04020301.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>Peak Envelope Version</Name>
      <Definition>Version of the peak envelope chunk.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PeakEnvelopeFormat</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.04020301.07000000</UL>
      <Kind>LEAF</Kind>
      <Name>Peak Envelope Format</Name>
      <Definition>Size of a peak point: 1 for 8 bits, 2 for 16.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PointsPerPeakValue</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.04020301.08000000</UL>
      <Kind>LEAF</Kind>
      <Name>Points Per Peak Value</Name>
      <Definition>1 if only positive peaks are kept, 2 if negative ones are too.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PeakEnvelopeBlockSize</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.04020301.09000000</UL>
      <Kind>LEAF</Kind>
      <Name>Peak Envelope Block Size</Name>
      <Definition>Samples that each peak frame sums up.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PeakChannels</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.04020301.0a000000</UL>
      <Kind>LEAF</Kind>
      <Name>Peak Channels</Name>
      <Definition>Channels in the envelope.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PeakFrames</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.04020301.0b000000</UL>
      <Kind>LEAF</Kind>
      <Name>Peak Frames</Name>
      <Definition>Peak frames in the envelope.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PeakOfPeaksPosition</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.04020301.0c000000</UL>
      <Kind>LEAF</Kind>
      <Name>Peak Of Peaks Position</Name>
      <Definition>The first sample that reaches the highest level.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012001.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PeakEnvelopeTimestamp</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.04020301.0d000000</UL>
      <Kind>LEAF</Kind>
      <Name>Peak Envelope Timestamp</Name>
      <Definition>When the envelope was worked out.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PeakEnvelopeData</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.04020301.0e000000</UL>
      <Kind>LEAF</Kind>
      <Name>Peak Envelope Data</Name>
      <Definition>The peak points themselves.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Emphasis</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020501.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>Emphasis</Name>
      <Definition>Pre-emphasis applied to the signal.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010123.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>BlockStartOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020302.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Block Start Offset</Name>
      <Definition>Samples before the first block starts.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AuxBitsMode</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020501.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Aux Bits Mode</Name>
      <Definition>What the four auxiliary bits carry.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010124.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ChannelStatusMode</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020501.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Channel Status Mode</Name>
      <Definition>For each channel, how its status bits are kept.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04010a00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FixedChannelStatusData</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020501.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Fixed Channel Status Data</Name>
      <Definition>Status bytes that do not change, 24 for each channel.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>UserDataMode</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020501.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>User Data Mode</Name>
      <Definition>For each channel, how its user bits are organised.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04010b00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FixedUserData</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020501.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>Fixed User Data</Name>
      <Definition>User bytes that do not change, 24 for each channel.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04010100.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
