<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AVCConstantBPictureFlag</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010606.01030000</UL>
      <Kind>LEAF</Kind>
      <Name>AVC Constant B Picture Flag</Name>
      <Definition>True if every run of B pictures has the same length.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AVCCodedContentKind</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010606.01040000</UL>
      <Kind>LEAF</Kind>
      <Name>AVC Coded Content Kind</Name>
      <Definition>How the pictures are scanned and coded.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0201012c.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AVCClosedGOPIndicator</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010606.01060000</UL>
      <Kind>LEAF</Kind>
      <Name>AVC Closed GOP Indicator</Name>
      <Definition>True if every group of pictures opens with an IDR picture.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AVCIdenticalGOPIndicator</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010606.01070000</UL>
      <Kind>LEAF</Kind>
      <Name>AVC Identical GOP Indicator</Name>
      <Definition>True if all groups of pictures have one structure.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AVCMaximumGOPSize</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010606.01080000</UL>
      <Kind>LEAF</Kind>
      <Name>AVC Maximum GOP Size</Name>
      <Definition>Pictures in the longest group.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AVCMaximumBPictureCount</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010606.01090000</UL>
      <Kind>LEAF</Kind>
      <Name>AVC Maximum B Picture Count</Name>
      <Definition>Pictures in the longest run of B pictures.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AVCProfile</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010606.010a0000</UL>
      <Kind>LEAF</Kind>
      <Name>AVC Profile</Name>
      <Definition>The stream's profile_idc.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AVCMaximumBitRate</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010606.010b0000</UL>
      <Kind>LEAF</Kind>
      <Name>AVC Maximum Bit Rate</Name>
      <Definition>Highest rate in bits a second.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AVCProfileConstraint</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010606.010c0000</UL>
      <Kind>LEAF</Kind>
      <Name>AVC Profile Constraint</Name>
      <Definition>The byte that holds the constraint set flags.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AVCLevel</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010606.010d0000</UL>
      <Kind>LEAF</Kind>
      <Name>AVC Level</Name>
      <Definition>The stream's level_idc.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AVCDecodingDelay</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010606.010e0000</UL>
      <Kind>LEAF</Kind>
      <Name>AVC Decoding Delay</Name>
      <Definition>Access units between decoding and display; 255 if unknown.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AVCMaximumRefFrames</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010606.010f0000</UL>
      <Kind>LEAF</Kind>
      <Name>AVC Maximum Ref Frames</Name>
      <Definition>Most reference frames in use at once.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AVCSequenceParameterSetFlag</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010606.01100000</UL>
      <Kind>LEAF</Kind>
      <Name>AVC Sequence Parameter Set Flag</Name>
      <Definition>Where sequence parameter sets occur and whether they change.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AVCPictureParameterSetFlag</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010606.01110000</UL>
      <Kind>LEAF</Kind>
      <Name>AVC Picture Parameter Set Flag</Name>
      <Definition>Where picture parameter sets occur and whether they change.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AVCAverageBitRate</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010606.01140000</UL>
      <Kind>LEAF</Kind>
      <Name>AVC Average Bit Rate</Name>
      <Definition>Mean rate in bits a second.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
