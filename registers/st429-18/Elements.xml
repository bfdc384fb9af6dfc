<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/14/9</NamespaceName>
      <Symbol>ImmersiveAudioVersion</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.0e090506.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Immersive Audio Version</Name>
      <Definition>Version of the bitstream.</Definition>
      <DefiningDocument>SMPTE ST 429-18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/14/9</NamespaceName>
      <Symbol>MaxChannelCount</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.0e090507.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Max Channel Count</Name>
      <Definition>Most bed channels in any frame.</Definition>
      <DefiningDocument>SMPTE ST 429-18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/14/9</NamespaceName>
      <Symbol>MaxObjectCount</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.0e090508.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Max Object Count</Name>
      <Definition>Most audio objects in any frame.</Definition>
      <DefiningDocument>SMPTE ST 429-18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/14/9</NamespaceName>
      <Symbol>ImmersiveAudioID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.0e090509.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Immersive Audio ID</Name>
      <Definition>Identifies the immersive audio project.</Definition>
      <DefiningDocument>SMPTE ST 429-18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/14/9</NamespaceName>
      <Symbol>FirstFrame</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.0e09050a.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>First Frame</Name>
      <Definition>Edit unit that lines up with the first frame of action.</Definition>
      <DefiningDocument>SMPTE ST 429-18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IABSampleRate</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020301.0f000000</UL>
      <Kind>LEAF</Kind>
      <Name>IAB Sample Rate</Name>
      <Definition>Audio samples a second in the bitstream.</Definition>
      <DefiningDocument>SMPTE ST 429-18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010100.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
