<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FilmFormat</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04100103.01080000</UL>
      <Kind>LEAF</Kind>
      <Name>Film Format</Name>
      <Definition>Gauge of the film.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0201010d.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FrameRate</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04010802.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Frame Rate</Name>
      <Definition>Frames a second.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PerforationsPerFrame</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04100103.01030000</UL>
      <Kind>LEAF</Kind>
      <Name>Perforations Per Frame</Name>
      <Definition>Sprocket holes beside each frame.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FilmAspectRatio</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04100103.02030000</UL>
      <Kind>LEAF</Kind>
      <Name>Film Aspect Ratio</Name>
      <Definition>Width of the image over its height.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FilmStockManufacturer</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04100103.01060100</UL>
      <Kind>LEAF</Kind>
      <Name>Film Stock Manufacturer</Name>
      <Definition>Who made the stock.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FilmStockKind</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04100103.01050100</UL>
      <Kind>LEAF</Kind>
      <Name>Film Stock Kind</Name>
      <Definition>The maker's name for the stock.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FilmFormatName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04100103.01040100</UL>
      <Kind>LEAF</Kind>
      <Name>Film Format Name</Name>
      <Definition>Gauge and format, as text.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FilmBatchNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04100103.01070100</UL>
      <Kind>LEAF</Kind>
      <Name>Film Batch Number</Name>
      <Definition>Production batch of the stock.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TapeFormFactor</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04100101.01010000</UL>
      <Kind>LEAF</Kind>
      <Name>Tape Form Factor</Name>
      <Definition>Kind of cassette or reel.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010104.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>VideoSignal</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04010401.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Video Signal</Name>
      <Definition>Television system of the recording.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010103.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/aaf</NamespaceName>
      <Symbol>TapeFormat</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.0d010101.01010100</UL>
      <Kind>LEAF</Kind>
      <Name>Tape Format</Name>
      <Definition>Recording format.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010102.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TapeCapacity</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04100101.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Tape Capacity</Name>
      <Definition>Playing time in minutes.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TapeManufacturer</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04100101.04010000</UL>
      <Kind>LEAF</Kind>
      <Name>Tape Manufacturer</Name>
      <Definition>Who made the tape.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TapeFormulation</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04100101.02010000</UL>
      <Kind>LEAF</Kind>
      <Name>Tape Formulation</Name>
      <Definition>The tape's magnetic coating or model.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TapeBatchNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04100101.06010000</UL>
      <Kind>LEAF</Kind>
      <Name>Tape Batch Number</Name>
      <Definition>Production batch of the tape.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TapeStock</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04100101.05010000</UL>
      <Kind>LEAF</Kind>
      <Name>Tape Stock</Name>
      <Definition>The maker's name for the stock.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MIMEType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.04090201.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>MIME Type</Name>
      <Definition>Media type of the data, such as image/png.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CharSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.04090300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Char Set</Name>
      <Definition>IANA name of the data's character set.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ChunkID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.04060802.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Chunk ID</Name>
      <Definition>The four characters that name the chunk.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ChunkLength</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.04060903.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Chunk Length</Name>
      <Definition>Bytes of data in the chunk.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ChunkData</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.04070400.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Chunk Data</Name>
      <Definition>What the chunk holds.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>QltyFileSecurityReport</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020302.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>Report Security Code</Name>
      <Definition>Check value of the quality report.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>QltyFileSecurityWave</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020302.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>Wave Security Code</Name>
      <Definition>Check value of the audio data.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>BextCodingHistory</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020502.01010000</UL>
      <Kind>LEAF</Kind>
      <Name>Coding History</Name>
      <Definition>The codings that the audio has been through.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>QltyBasicData</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020502.02010000</UL>
      <Kind>LEAF</Kind>
      <Name>Basic Data</Name>
      <Definition>General facts about the transfer.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>QltyStartOfModulation</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020502.03010000</UL>
      <Kind>LEAF</Kind>
      <Name>Start of Modulation</Name>
      <Definition>Where the sound begins.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>QltyQualityEvent</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020502.04010000</UL>
      <Kind>LEAF</Kind>
      <Name>Quality Event</Name>
      <Definition>Faults noticed during the transfer.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>QltyEndOfModulation</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020502.05010000</UL>
      <Kind>LEAF</Kind>
      <Name>End of Modulation</Name>
      <Definition>Where the sound ends.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>QltyQualityParameter</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020502.06010000</UL>
      <Kind>LEAF</Kind>
      <Name>Quality Parameter</Name>
      <Definition>Measurements of the signal.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>QltyOperatorComment</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020502.07010000</UL>
      <Kind>LEAF</Kind>
      <Name>Operator Comment</Name>
      <Definition>Remarks by whoever made the transfer.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>QltyCueSheet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020502.08010000</UL>
      <Kind>LEAF</Kind>
      <Name>Cue Sheet</Name>
      <Definition>Marked points in the recording.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>UnknownBWFChunks</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.06010104.060f0000</UL>
      <Kind>LEAF</Kind>
      <Name>Unknown Chunks</Name>
      <Definition>Chunks that the importer kept without understanding them.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060c00.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
