<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<EssenceRegister xmlns="http://www.smpte-ra.org/schemas/2088/2019">
  <Entries>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>TypeD10Element</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.0501017f</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 picture</Name>
      <Definition>Key of a generic container element: D-10 picture.</Definition>
      <DefiningDocument>SMPTE ST 386</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>_8ChAES3Element</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.0601107f</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 eight-channel AES3 sound</Name>
      <Definition>Key of a generic container element: D-10 eight-channel AES3 sound.</Definition>
      <DefiningDocument>SMPTE ST 386</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>FrameWrappedPictureElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.157f027f</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed picture, frame-wrapped</Name>
      <Definition>Key of a generic container element: Uncompressed picture, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 384</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>ClipWrappedPictureElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.157f037f</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed picture, clip-wrapped</Name>
      <Definition>Key of a generic container element: Uncompressed picture, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 384</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>FrameWrappedMPEGPictureElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.157f057f</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG picture, frame-wrapped</Name>
      <Definition>Key of a generic container element: MPEG picture, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 381</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>ClipWrappedMPEGPictureElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.157f067f</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG picture, clip-wrapped</Name>
      <Definition>Key of a generic container element: MPEG picture, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 381</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>CustomWrappedMPEGPictureElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.157f077f</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG picture, custom-wrapped</Name>
      <Definition>Key of a generic container element: MPEG picture, custom-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 381</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>FrameWrappedJPEG2000PictureElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.157f087f</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 picture, frame-wrapped</Name>
      <Definition>Key of a generic container element: JPEG 2000 picture, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>ClipWrappedJPEG2000PictureElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.157f097f</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 picture, clip-wrapped</Name>
      <Definition>Key of a generic container element: JPEG 2000 picture, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>FrameWrappedVC3PictureElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.157f0c7f</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 picture, frame-wrapped</Name>
      <Definition>Key of a generic container element: VC-3 picture, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>ClipWrappedVC3PictureElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.157f0d7f</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 picture, clip-wrapped</Name>
      <Definition>Key of a generic container element: VC-3 picture, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>FrameWrappedACESPictureElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.157f127f</UL>
      <Kind>LEAF</Kind>
      <Name>ACES picture, frame-wrapped</Name>
      <Definition>Key of a generic container element: ACES picture, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 2065-5</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>ClipWrappedACESPictureElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.157f137f</UL>
      <Kind>LEAF</Kind>
      <Name>ACES picture, clip-wrapped</Name>
      <Definition>Key of a generic container element: ACES picture, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 2065-5</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>FrameWrappedProResPictureElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.157f177f</UL>
      <Kind>LEAF</Kind>
      <Name>ProRes picture, frame-wrapped</Name>
      <Definition>Key of a generic container element: ProRes picture, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE RDD 44</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>WaveFrameWrappedSoundElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.167f017f</UL>
      <Kind>LEAF</Kind>
      <Name>Wave sound, frame-wrapped</Name>
      <Definition>Key of a generic container element: Wave sound, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>WaveClipWrappedSoundElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.167f027f</UL>
      <Kind>LEAF</Kind>
      <Name>Wave sound, clip-wrapped</Name>
      <Definition>Key of a generic container element: Wave sound, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>AES3FrameWrappedSoundElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.167f037f</UL>
      <Kind>LEAF</Kind>
      <Name>AES3 sound, frame-wrapped</Name>
      <Definition>Key of a generic container element: AES3 sound, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>AES3ClipWrappedSoundElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.167f047f</UL>
      <Kind>LEAF</Kind>
      <Name>AES3 sound, clip-wrapped</Name>
      <Definition>Key of a generic container element: AES3 sound, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>FrameWrappedMPEGSoundElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.167f057f</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG sound, frame-wrapped</Name>
      <Definition>Key of a generic container element: MPEG sound, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 381</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>ClipWrappedMPEGSoundElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.167f067f</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG sound, clip-wrapped</Name>
      <Definition>Key of a generic container element: MPEG sound, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 381</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>WaveCustomWrappedSoundElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.167f0b7f</UL>
      <Kind>LEAF</Kind>
      <Name>Wave sound, custom-wrapped</Name>
      <Definition>Key of a generic container element: Wave sound, custom-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>AES3CustomWrappedSoundElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.167f0c7f</UL>
      <Kind>LEAF</Kind>
      <Name>AES3 sound, custom-wrapped</Name>
      <Definition>Key of a generic container element: AES3 sound, custom-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>IMF_IABEssenceClipWrappedElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.167f0d7f</UL>
      <Kind>LEAF</Kind>
      <Name>IAB sound, clip-wrapped</Name>
      <Definition>Key of a generic container element: IAB sound, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 2067-201</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>FrameWrappedMGASoundElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.167f0e7f</UL>
      <Kind>LEAF</Kind>
      <Name>MGA sound, frame-wrapped</Name>
      <Definition>Key of a generic container element: MGA sound, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 2127-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>ClipWrappedMGASoundElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.167f0f7f</UL>
      <Kind>LEAF</Kind>
      <Name>MGA sound, clip-wrapped</Name>
      <Definition>Key of a generic container element: MGA sound, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 2127-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>FrameWrappedVBIDataElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.177f0101</UL>
      <Kind>LEAF</Kind>
      <Name>VBI data, frame-wrapped</Name>
      <Definition>Key of a generic container element: VBI data, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 436-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>FrameWrappedANCDataElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.177f0201</UL>
      <Kind>LEAF</Kind>
      <Name>ANC data, frame-wrapped</Name>
      <Definition>Key of a generic container element: ANC data, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 436-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>TimedTextDataElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.177f0b7f</UL>
      <Kind>LEAF</Kind>
      <Name>Timed text document</Name>
      <Definition>Key of a generic container element: Timed text document.</Definition>
      <DefiningDocument>SMPTE ST 429-5</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>DVDIFFrameWrapped</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.187f017f</UL>
      <Kind>LEAF</Kind>
      <Name>DV picture and sound, frame-wrapped</Name>
      <Definition>Key of a generic container element: DV picture and sound, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>DVDIFClipWrapped</Symbol>
      <UL>urn:smpte:ul:060e2b34.01020101.0d010301.187f027f</UL>
      <Kind>LEAF</Kind>
      <Name>DV picture and sound, clip-wrapped</Name>
      <Definition>Key of a generic container element: DV picture and sound, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>LittleEndianGenericStreamDataElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010c.0d010505.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Generic stream data, little-endian</Name>
      <Definition>Key of a generic stream payload that holds little-endian words.</Definition>
      <DefiningDocument>SMPTE ST 410</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>GenericStreamDataElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010c.0d010509.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Generic stream data</Name>
      <Definition>Key of a generic stream payload that holds bytes or big-endian words.</Definition>
      <DefiningDocument>SMPTE ST 410</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Essence</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2088/2019/13/1/aaf</NamespaceName>
      <Symbol>UnknownEndianGenericStreamDataElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010c.0d01050d.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Generic stream data, byte order unknown</Name>
      <Definition>Key of a generic stream payload that holds data of unknown byte order.</Definition>
      <DefiningDocument>SMPTE ST 410</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
  </Entries>
</EssenceRegister>
