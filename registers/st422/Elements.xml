<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Rsiz</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.04010603.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Rsiz</Name>
      <Definition>Capabilities that a decoder needs.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Xsiz</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.04010603.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Xsiz</Name>
      <Definition>Reference grid width.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Ysiz</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.04010603.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Ysiz</Name>
      <Definition>Reference grid height.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>XOsiz</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.04010603.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>XOsiz</Name>
      <Definition>Left edge of the image on the grid.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>YOsiz</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.04010603.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>YOsiz</Name>
      <Definition>Top edge of the image on the grid.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>XTsiz</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.04010603.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>XTsiz</Name>
      <Definition>Tile width.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>YTsiz</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.04010603.07000000</UL>
      <Kind>LEAF</Kind>
      <Name>YTsiz</Name>
      <Definition>Tile height.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>XTOsiz</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.04010603.08000000</UL>
      <Kind>LEAF</Kind>
      <Name>XTOsiz</Name>
      <Definition>Left edge of the first tile on the grid.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>YTOsiz</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.04010603.09000000</UL>
      <Kind>LEAF</Kind>
      <Name>YTOsiz</Name>
      <Definition>Top edge of the first tile on the grid.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Csiz</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.04010603.0a000000</UL>
      <Kind>LEAF</Kind>
      <Name>Csiz</Name>
      <Definition>How many components the image has.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PictureComponentSizing</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.04010603.0b000000</UL>
      <Kind>LEAF</Kind>
      <Name>Picture Component Sizing</Name>
      <Definition>Depth and subsampling of each component.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04020900.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CodingStyleDefault</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.04010603.0c000000</UL>
      <Kind>LEAF</Kind>
      <Name>Coding Style Default</Name>
      <Definition>Body of the COD marker segment.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>QuantizationDefault</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.04010603.0d000000</UL>
      <Kind>LEAF</Kind>
      <Name>Quantization Default</Name>
      <Definition>Body of the QCD marker segment.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>J2CLayout</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010603.0e000000</UL>
      <Kind>LEAF</Kind>
      <Name>J2C Layout</Name>
      <Definition>What each component is and how deep, in codestream order.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04020100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>J2KExtendedCapabilities</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010603.0f000000</UL>
      <Kind>LEAF</Kind>
      <Name>J2K Extended Capabilities</Name>
      <Definition>Body of the CAP marker segment.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010d00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>J2KProfile</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010603.10000000</UL>
      <Kind>LEAF</Kind>
      <Name>J2K Profile</Name>
      <Definition>Values of the PRF marker segment.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04011200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>J2KCorrespondingProfile</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010603.11000000</UL>
      <Kind>LEAF</Kind>
      <Name>J2K Corresponding Profile</Name>
      <Definition>Values of the CPF marker segment.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04011200.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
