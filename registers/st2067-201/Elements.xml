<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IABBedMetaID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.0402030c.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>IAB Bed Meta ID</Name>
      <Definition>The bed that the channel is in.</Definition>
      <DefiningDocument>SMPTE ST 2067-201</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IABChannelID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.0402030c.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>IAB Channel ID</Name>
      <Definition>The loudspeaker that the channel feeds.</Definition>
      <DefiningDocument>SMPTE ST 2067-201</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IABAudioDescription</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.0402030c.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>IAB Audio Description</Name>
      <Definition>Flags for what the channel carries, such as dialogue or music.</Definition>
      <DefiningDocument>SMPTE ST 2067-201</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IABAudioDescriptionText</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.0402030c.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>IAB Audio Description Text</Name>
      <Definition>Free text on what the channel carries.</Definition>
      <DefiningDocument>SMPTE ST 2067-201</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IABMaxObjectCount</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.0402030c.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>IAB Max Object Count</Name>
      <Definition>The most objects that any frame has.</Definition>
      <DefiningDocument>SMPTE ST 2067-201</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
