<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ACESAuthoringInformation</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.0401060a.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>ACES Authoring Information</Name>
      <Definition>Notes on how the pictures were made, such as the output transform.</Definition>
      <DefiningDocument>SMPTE ST 2067-50</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ACESMasteringDisplayPrimaries</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.0401060a.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>ACES Mastering Display Primaries</Name>
      <Definition>Primaries of the mastering display.</Definition>
      <DefiningDocument>SMPTE ST 2067-50</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04020a00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ACESMasteringDisplayWhitePointChromaticity</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.0401060a.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>ACES Mastering Display White Point Chromaticity</Name>
      <Definition>White point of the mastering display.</Definition>
      <DefiningDocument>SMPTE ST 2067-50</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010c00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ACESMasteringDisplayMaximumLuminance</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.0401060a.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>ACES Mastering Display Maximum Luminance</Name>
      <Definition>Brightest level of that display, in 0.0001 cd/m2.</Definition>
      <DefiningDocument>SMPTE ST 2067-50</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ACESMasteringDisplayMinimumLuminance</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.0401060a.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>ACES Mastering Display Minimum Luminance</Name>
      <Definition>Darkest level of that display, in 0.0001 cd/m2.</Definition>
      <DefiningDocument>SMPTE ST 2067-50</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TargetFrameAncillaryResourceID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010609.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Target Frame Ancillary Resource ID</Name>
      <Definition>Identifies the still.</Definition>
      <DefiningDocument>SMPTE ST 2067-50</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MediaType</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010609.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Media Type</Name>
      <Definition>Media type of the still, such as image/tiff.</Definition>
      <DefiningDocument>SMPTE ST 2067-50</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TargetFrameIndex</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010609.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Target Frame Index</Name>
      <Definition>Which frame the still shows.</Definition>
      <DefiningDocument>SMPTE ST 2067-50</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TargetFrameTransferCharacteristic</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010609.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Target Frame Transfer Characteristic</Name>
      <Definition>Transfer function of the still.</Definition>
      <DefiningDocument>SMPTE ST 2067-50</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02020102.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TargetFrameColorPrimaries</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010609.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>Target Frame Color Primaries</Name>
      <Definition>Primaries of the still.</Definition>
      <DefiningDocument>SMPTE ST 2067-50</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02020105.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TargetFrameComponentMaxRef</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010609.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>Target Frame Component Max Ref</Name>
      <Definition>Code value of white in the still.</Definition>
      <DefiningDocument>SMPTE ST 2067-50</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TargetFrameComponentMinRef</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010609.07000000</UL>
      <Kind>LEAF</Kind>
      <Name>Target Frame Component Min Ref</Name>
      <Definition>Code value of black in the still.</Definition>
      <DefiningDocument>SMPTE ST 2067-50</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TargetFrameEssenceStreamID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010609.08000000</UL>
      <Kind>LEAF</Kind>
      <Name>Target Frame Essence Stream ID</Name>
      <Definition>BodySID of the generic stream that holds the still.</Definition>
      <DefiningDocument>SMPTE ST 2067-50</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ACESPictureSubDescriptorInstanceID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010609.09000000</UL>
      <Kind>LEAF</Kind>
      <Name>ACES Picture Sub-Descriptor Instance ID</Name>
      <Definition>InstanceID of the ACES sub-descriptor that the still goes with.</Definition>
      <DefiningDocument>SMPTE ST 2067-50</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TargetFrameViewingEnvironment</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010609.0a000000</UL>
      <Kind>LEAF</Kind>
      <Name>Target Frame Viewing Environment</Name>
      <Definition>Surroundings in which to look at the still.</Definition>
      <DefiningDocument>SMPTE ST 2067-50</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02020108.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
