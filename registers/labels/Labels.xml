<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<LabelsRegister xmlns="http://www.smpte-ra.org/schemas/400/2012">
  <Entries>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>IMF_IABTrackFileLevel0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.01010201.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>IMF IAB track file, level 0</Name>
      <Definition>The file keeps to the IMF rules for IAB track files at level 0.</Definition>
      <DefiningDocument>SMPTE ST 2067-201</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTE12MTimecodeTrackInactiveUserBits</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.01030201.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Timecode</Name>
      <Definition>The track carries ST 12 timecode and its user bits are unused.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTE12MTimecodeTrackActiveUserBits</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.01030201.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Timecode with user bits</Name>
      <Definition>The track carries ST 12 timecode and its user bits are in use.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTE309MTimecodeTrackDatecodeUserBits</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.01030201.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Timecode with date</Name>
      <Definition>The track carries timecode with an ST 309 date in its user bits.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>DescriptiveMetadataTrack</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.01030201.10000000</UL>
      <Kind>LEAF</Kind>
      <Name>Descriptive metadata</Name>
      <Definition>The track carries descriptive metadata.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>PictureEssenceTrack</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.01030202.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Picture</Name>
      <Definition>The track carries pictures.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SoundEssenceTrack</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.01030202.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Sound</Name>
      <Definition>The track carries sound.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>DataEssenceTrack</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.01030202.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Data</Name>
      <Definition>The track carries essence that is neither picture nor sound.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>AuxiliaryDataTrack</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010105.01030203.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Auxiliary data</Name>
      <Definition>The track carries auxiliary data.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ParsedTextTrack</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010107.01030203.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Parsed text</Name>
      <Definition>The track carries structured text such as XML.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>AES128CBCIdentifier</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010107.02090201.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>AES-128, CBC</Name>
      <Definition>The cipher is AES with a 128-bit key and chained blocks.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>HMACSHA1128BitIdentifier</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010107.02090202.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>HMAC-SHA1, 128-bit key</Name>
      <Definition>Integrity codes are HMAC-SHA1 under a 128-bit key.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>LeftAudioChannel</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020101.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Left</Name>
      <Definition>Audio channel: Left.</Definition>
      <DefiningDocument>SMPTE ST 428-12</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>RightAudioChannel</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020102.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Right</Name>
      <Definition>Audio channel: Right.</Definition>
      <DefiningDocument>SMPTE ST 428-12</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>CenterAudioChannel</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020103.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Centre</Name>
      <Definition>Audio channel: Centre.</Definition>
      <DefiningDocument>SMPTE ST 428-12</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>LFEAudioChannel</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020104.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>LFE</Name>
      <Definition>Audio channel: LFE.</Definition>
      <DefiningDocument>SMPTE ST 428-12</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>LeftSurroundAudioChannel</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020105.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Left surround</Name>
      <Definition>Audio channel: Left surround.</Definition>
      <DefiningDocument>SMPTE ST 428-12</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>RightSurroundAudioChannel</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020106.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Right surround</Name>
      <Definition>Audio channel: Right surround.</Definition>
      <DefiningDocument>SMPTE ST 428-12</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>LeftSideSurroundAudioChannel</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020107.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Left side surround</Name>
      <Definition>Audio channel: Left side surround.</Definition>
      <DefiningDocument>SMPTE ST 428-12</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>RightSideSurroundAudioChannel</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020108.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Right side surround</Name>
      <Definition>Audio channel: Right side surround.</Definition>
      <DefiningDocument>SMPTE ST 428-12</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>LeftRearSurroundAudioChannel</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020109.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Left rear surround</Name>
      <Definition>Audio channel: Left rear surround.</Definition>
      <DefiningDocument>SMPTE ST 428-12</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>RightRearSurroundAudioChannel</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0302010a.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Right rear surround</Name>
      <Definition>Audio channel: Right rear surround.</Definition>
      <DefiningDocument>SMPTE ST 428-12</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>LeftCenterAudioChannel</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0302010b.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Left centre</Name>
      <Definition>Audio channel: Left centre.</Definition>
      <DefiningDocument>SMPTE ST 428-12</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>RightCenterAudioChannel</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0302010c.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Right centre</Name>
      <Definition>Audio channel: Right centre.</Definition>
      <DefiningDocument>SMPTE ST 428-12</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>CenterSurroundAudioChannel</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0302010d.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Centre surround</Name>
      <Definition>Audio channel: Centre surround.</Definition>
      <DefiningDocument>SMPTE ST 428-12</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>HearingImpairedAudioChannel</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0302010e.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Hearing impaired</Name>
      <Definition>Audio channel mixed so that dialogue is easier to follow.</Definition>
      <DefiningDocument>SMPTE ST 428-12</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>VisuallyImpairedNarrativeAudioChannel</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0302010f.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Narration for the visually impaired</Name>
      <Definition>Audio channel that describes the picture.</Definition>
      <DefiningDocument>SMPTE ST 428-12</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>FSKSyncSignalChannel</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020110.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>FSK sync signal</Name>
      <Definition>Audio channel: FSK sync signal.</Definition>
      <DefiningDocument>SMPTE ST 430-12</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEST20678MonoOne</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020120.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Mono one</Name>
      <Definition>Audio channel: Mono one.</Definition>
      <DefiningDocument>SMPTE ST 2067-8</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEST20678MonoTwo</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020120.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Mono two</Name>
      <Definition>Audio channel: Mono two.</Definition>
      <DefiningDocument>SMPTE ST 2067-8</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEST20678LeftTotal</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020120.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Left total</Name>
      <Definition>Audio channel: Left total.</Definition>
      <DefiningDocument>SMPTE ST 2067-8</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEST20678RightTotal</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020120.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Right total</Name>
      <Definition>Audio channel: Right total.</Definition>
      <DefiningDocument>SMPTE ST 2067-8</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEST20678LeftSurroundTotal</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020120.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>Left surround total</Name>
      <Definition>Audio channel: Left surround total.</Definition>
      <DefiningDocument>SMPTE ST 2067-8</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEST20678RightSurroundTotal</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020120.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>Right surround total</Name>
      <Definition>Audio channel: Right surround total.</Definition>
      <DefiningDocument>SMPTE ST 2067-8</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEST20678Surround</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020120.07000000</UL>
      <Kind>LEAF</Kind>
      <Name>Surround</Name>
      <Definition>Audio channel: Surround.</Definition>
      <DefiningDocument>SMPTE ST 2067-8</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>_51SoundfieldGroup</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020201.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>5.1</Name>
      <Definition>Soundfield group: 5.1.</Definition>
      <DefiningDocument>SMPTE ST 428-12</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>_71DSSoundfieldGroup</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020202.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>7.1 DS</Name>
      <Definition>Soundfield group: 7.1 DS.</Definition>
      <DefiningDocument>SMPTE ST 428-12</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>_71SDSSoundfieldGroup</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020203.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>7.1 SDS</Name>
      <Definition>Soundfield group: 7.1 SDS.</Definition>
      <DefiningDocument>SMPTE ST 428-12</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>_61SoundfieldGroup</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020204.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>6.1</Name>
      <Definition>Soundfield group: 6.1.</Definition>
      <DefiningDocument>SMPTE ST 428-12</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>_10MonauralSoundfieldGroup</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020205.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>1.0 mono</Name>
      <Definition>Soundfield group: 1.0 mono.</Definition>
      <DefiningDocument>SMPTE ST 428-12</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEST20678StandardStereo</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020220.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Stereo</Name>
      <Definition>Soundfield group: Stereo.</Definition>
      <DefiningDocument>SMPTE ST 2067-8</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEST20678DualMono</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020220.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Dual mono</Name>
      <Definition>Soundfield group: Dual mono.</Definition>
      <DefiningDocument>SMPTE ST 2067-8</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEST20678DiscreteNumberedSources</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020220.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Discrete numbered sources</Name>
      <Definition>Soundfield group: Discrete numbered sources.</Definition>
      <DefiningDocument>SMPTE ST 2067-8</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEST2067830</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020220.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>3.0</Name>
      <Definition>Soundfield group: 3.0.</Definition>
      <DefiningDocument>SMPTE ST 2067-8</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEST2067840</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020220.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>4.0</Name>
      <Definition>Soundfield group: 4.0.</Definition>
      <DefiningDocument>SMPTE ST 2067-8</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEST2067850</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020220.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>5.0</Name>
      <Definition>Soundfield group: 5.0.</Definition>
      <DefiningDocument>SMPTE ST 2067-8</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEST2067860</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020220.07000000</UL>
      <Kind>LEAF</Kind>
      <Name>6.0</Name>
      <Definition>Soundfield group: 6.0.</Definition>
      <DefiningDocument>SMPTE ST 2067-8</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEST2067870DS</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020220.08000000</UL>
      <Kind>LEAF</Kind>
      <Name>7.0 DS</Name>
      <Definition>Soundfield group: 7.0 DS.</Definition>
      <DefiningDocument>SMPTE ST 2067-8</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEST20678LtRt</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020220.09000000</UL>
      <Kind>LEAF</Kind>
      <Name>Lt-Rt</Name>
      <Definition>Soundfield group: Lt-Rt.</Definition>
      <DefiningDocument>SMPTE ST 2067-8</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEST2067851EX</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020220.0a000000</UL>
      <Kind>LEAF</Kind>
      <Name>5.1 EX</Name>
      <Definition>Soundfield group: 5.1 EX.</Definition>
      <DefiningDocument>SMPTE ST 2067-8</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEST20678HearingAccessibility</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020220.0b000000</UL>
      <Kind>LEAF</Kind>
      <Name>Hearing accessibility</Name>
      <Definition>Soundfield group: Hearing accessibility.</Definition>
      <DefiningDocument>SMPTE ST 2067-8</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEST20678VisualAccessibility</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020220.0c000000</UL>
      <Kind>LEAF</Kind>
      <Name>Visual accessibility</Name>
      <Definition>Soundfield group: Visual accessibility.</Definition>
      <DefiningDocument>SMPTE ST 2067-8</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>IABSoundfield</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020221.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>IAB soundfield</Name>
      <Definition>Soundfield made by an immersive audio bitstream.</Definition>
      <DefiningDocument>SMPTE ST 2067-201</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>MGASoundfield</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020222.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>MGA soundfield</Name>
      <Definition>Soundfield made by metadata-guided audio.</Definition>
      <DefiningDocument>SMPTE ST 2127-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEST20678MainProgram</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020320.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Main programme</Name>
      <Definition>The soundfield groups that together make the main programme.</Definition>
      <DefiningDocument>SMPTE ST 2067-8</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>TransferCharacteristic_ITU470_PAL</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010101.01010000</UL>
      <Kind>LEAF</Kind>
      <Name>BT.470</Name>
      <Definition>Transfer characteristic: BT.470.</Definition>
      <DefiningDocument>ITU-R BT.470</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>TransferCharacteristic_ITU709</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010101.01020000</UL>
      <Kind>LEAF</Kind>
      <Name>BT.709</Name>
      <Definition>Transfer characteristic: BT.709.</Definition>
      <DefiningDocument>ITU-R BT.709</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>TransferCharacteristic_SMPTE240M</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010101.01030000</UL>
      <Kind>LEAF</Kind>
      <Name>ST 240</Name>
      <Definition>Transfer characteristic: ST 240.</Definition>
      <DefiningDocument>SMPTE ST 240</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>TransferCharacteristic_274M_296M</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010101.01040000</UL>
      <Kind>LEAF</Kind>
      <Name>ST 274 and ST 296</Name>
      <Definition>Transfer characteristic: ST 274 and ST 296.</Definition>
      <DefiningDocument>SMPTE ST 274, SMPTE ST 296</DefiningDocument>
      <IsDeprecated>true</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>TransferCharacteristic_ITU1361</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010106.04010101.01050000</UL>
      <Kind>LEAF</Kind>
      <Name>BT.1361</Name>
      <Definition>Transfer characteristic: BT.1361.</Definition>
      <DefiningDocument>ITU-R BT.1361</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>TransferCharacteristic_linear</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010106.04010101.01060000</UL>
      <Kind>LEAF</Kind>
      <Name>Linear</Name>
      <Definition>Sample values are proportional to light.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>TransferCharacteristic_SMPTE_DCDM</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010108.04010101.01070000</UL>
      <Kind>LEAF</Kind>
      <Name>DCDM</Name>
      <Definition>Transfer characteristic: DCDM.</Definition>
      <DefiningDocument>SMPTE ST 428-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>TransferCharacteristic_IEC6196624_xvYCC</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.01080000</UL>
      <Kind>LEAF</Kind>
      <Name>xvYCC</Name>
      <Definition>Transfer characteristic: xvYCC.</Definition>
      <DefiningDocument>IEC 61966-2-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>TransferCharacteristic_ITU2020</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010e.04010101.01090000</UL>
      <Kind>LEAF</Kind>
      <Name>BT.2020</Name>
      <Definition>Transfer characteristic: BT.2020.</Definition>
      <DefiningDocument>ITU-R BT.2020</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>TransferCharacteristic_SMPTEST2084</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.010a0000</UL>
      <Kind>LEAF</Kind>
      <Name>PQ (ST 2084)</Name>
      <Definition>Transfer characteristic: PQ (ST 2084).</Definition>
      <DefiningDocument>SMPTE ST 2084</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>TransferCharacteristic_HLG_OETF</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.010b0000</UL>
      <Kind>LEAF</Kind>
      <Name>HLG</Name>
      <Definition>Transfer characteristic: HLG.</Definition>
      <DefiningDocument>ITU-R BT.2100</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>TransferCharacteristic_Gamma_2_6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.010c0000</UL>
      <Kind>LEAF</Kind>
      <Name>Gamma 2.6</Name>
      <Definition>Transfer characteristic: Gamma 2.6.</Definition>
      <DefiningDocument>SMPTE ST 2067-50</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>TransferCharacteristic_sRGB</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.010d0000</UL>
      <Kind>LEAF</Kind>
      <Name>sRGB</Name>
      <Definition>Transfer characteristic: sRGB.</Definition>
      <DefiningDocument>IEC 61966-2-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>TransferCharacteristic_ST2115_CameraLogS3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.010e0000</UL>
      <Kind>LEAF</Kind>
      <Name>Camera Log S3</Name>
      <Definition>Transfer characteristic: Camera Log S3.</Definition>
      <DefiningDocument>SMPTE ST 2115</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>TransferCharacteristic_ST2115_CameraLogV</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.010f0000</UL>
      <Kind>LEAF</Kind>
      <Name>Camera Log V</Name>
      <Definition>Transfer characteristic: Camera Log V.</Definition>
      <DefiningDocument>SMPTE ST 2115</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>TransferCharacteristic_ST2115_CameraLogC2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.01100000</UL>
      <Kind>LEAF</Kind>
      <Name>Camera Log C2</Name>
      <Definition>Transfer characteristic: Camera Log C2.</Definition>
      <DefiningDocument>SMPTE ST 2115</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>TransferCharacteristic_ST2115_CameraLogC3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.01110000</UL>
      <Kind>LEAF</Kind>
      <Name>Camera Log C3</Name>
      <Definition>Transfer characteristic: Camera Log C3.</Definition>
      <DefiningDocument>SMPTE ST 2115</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>TransferCharacteristic_CinemaMezzanineLinear</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.01120000</UL>
      <Kind>LEAF</Kind>
      <Name>Cinema mezzanine, linear</Name>
      <Definition>Transfer characteristic: Cinema mezzanine, linear.</Definition>
      <DefiningDocument>SMPTE ST 2067-40</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>TransferCharacteristic_CinemaMezzanineDCDM</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.01130000</UL>
      <Kind>LEAF</Kind>
      <Name>Cinema mezzanine, DCDM</Name>
      <Definition>Transfer characteristic: Cinema mezzanine, DCDM.</Definition>
      <DefiningDocument>SMPTE ST 2067-40</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>CodingEquations_ITU601</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010101.02010000</UL>
      <Kind>LEAF</Kind>
      <Name>BT.601</Name>
      <Definition>Matrix from RGB to the stored components: BT.601.</Definition>
      <DefiningDocument>ITU-R BT.601</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>CodingEquations_ITU709</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010101.02020000</UL>
      <Kind>LEAF</Kind>
      <Name>BT.709</Name>
      <Definition>Matrix from RGB to the stored components: BT.709.</Definition>
      <DefiningDocument>ITU-R BT.709</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>CodingEquations_SMPTE240M</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010106.04010101.02030000</UL>
      <Kind>LEAF</Kind>
      <Name>ST 240</Name>
      <Definition>Matrix from RGB to the stored components: ST 240.</Definition>
      <DefiningDocument>SMPTE ST 240</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>CodingEquations_YCgCo</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.02040000</UL>
      <Kind>LEAF</Kind>
      <Name>YCgCo</Name>
      <Definition>Matrix from RGB to the stored components: YCgCo.</Definition>
      <DefiningDocument>ITU-T H.264</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>CodingEquations_GBR</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.02050000</UL>
      <Kind>LEAF</Kind>
      <Name>GBR</Name>
      <Definition>No matrix: the components are green, blue and red.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>CodingEquations_ITU2020_NCL</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.02060000</UL>
      <Kind>LEAF</Kind>
      <Name>BT.2020, non-constant luminance</Name>
      <Definition>Matrix from RGB to the stored components: BT.2020, non-constant luminance.</Definition>
      <DefiningDocument>ITU-R BT.2020</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>CodingEquations_ITU2100_ICtCp</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.02070000</UL>
      <Kind>LEAF</Kind>
      <Name>ICtCp</Name>
      <Definition>Matrix from RGB to the stored components: ICtCp.</Definition>
      <DefiningDocument>ITU-R BT.2100</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ColorPrimaries_SMPTE170M</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010106.04010101.03010000</UL>
      <Kind>LEAF</Kind>
      <Name>ST 170</Name>
      <Definition>Colour primaries and white point: ST 170.</Definition>
      <DefiningDocument>SMPTE ST 170</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ColorPrimaries_ITU470_PAL</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010106.04010101.03020000</UL>
      <Kind>LEAF</Kind>
      <Name>BT.470 PAL</Name>
      <Definition>Colour primaries and white point: BT.470 PAL.</Definition>
      <DefiningDocument>ITU-R BT.470</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ColorPrimaries_ITU709</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010106.04010101.03030000</UL>
      <Kind>LEAF</Kind>
      <Name>BT.709</Name>
      <Definition>Colour primaries and white point: BT.709.</Definition>
      <DefiningDocument>ITU-R BT.709</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ColorPrimaries_ITU2020</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.03040000</UL>
      <Kind>LEAF</Kind>
      <Name>BT.2020</Name>
      <Definition>Colour primaries and white point: BT.2020.</Definition>
      <DefiningDocument>ITU-R BT.2020</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ColorPrimaries_SMPTE_DCDM</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.03050000</UL>
      <Kind>LEAF</Kind>
      <Name>DCDM XYZ</Name>
      <Definition>Colour primaries and white point: DCDM XYZ.</Definition>
      <DefiningDocument>SMPTE ST 428-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ColorPrimaries_P3D65</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.03060000</UL>
      <Kind>LEAF</Kind>
      <Name>P3 D65</Name>
      <Definition>Colour primaries and white point: P3 D65.</Definition>
      <DefiningDocument>SMPTE ST 2067-21</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ColorPrimaries_ACES</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.03070000</UL>
      <Kind>LEAF</Kind>
      <Name>ACES</Name>
      <Definition>Colour primaries and white point: ACES.</Definition>
      <DefiningDocument>SMPTE ST 2065-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ColorPrimaries_CinemaMezzanine</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.03080000</UL>
      <Kind>LEAF</Kind>
      <Name>Cinema mezzanine</Name>
      <Definition>Colour primaries and white point: Cinema mezzanine.</Definition>
      <DefiningDocument>SMPTE ST 2067-40</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ColorPrimaries_P3D60</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.03090000</UL>
      <Kind>LEAF</Kind>
      <Name>P3 D60</Name>
      <Definition>Colour primaries and white point: P3 D60.</Definition>
      <DefiningDocument>SMPTE ST 2113</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ColorPrimaries_P3DCI</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.030a0000</UL>
      <Kind>LEAF</Kind>
      <Name>P3 DCI</Name>
      <Definition>Colour primaries and white point: P3 DCI.</Definition>
      <DefiningDocument>SMPTE ST 2113</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ColorPrimaries_ST2115_CameraGamutS3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.030b0000</UL>
      <Kind>LEAF</Kind>
      <Name>Camera Gamut S3</Name>
      <Definition>Colour primaries and white point: Camera Gamut S3.</Definition>
      <DefiningDocument>SMPTE ST 2115</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ColorPrimaries_ST2115_CameraGamutSC</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.030c0000</UL>
      <Kind>LEAF</Kind>
      <Name>Camera Gamut SC</Name>
      <Definition>Colour primaries and white point: Camera Gamut SC.</Definition>
      <DefiningDocument>SMPTE ST 2115</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ColorPrimaries_ST2115_CameraGamutV</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.030d0000</UL>
      <Kind>LEAF</Kind>
      <Name>Camera Gamut V</Name>
      <Definition>Colour primaries and white point: Camera Gamut V.</Definition>
      <DefiningDocument>SMPTE ST 2115</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ColorPrimaries_ST2115_CameraGamutC</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.030e0000</UL>
      <Kind>LEAF</Kind>
      <Name>Camera Gamut C</Name>
      <Definition>Colour primaries and white point: Camera Gamut C.</Definition>
      <DefiningDocument>SMPTE ST 2115</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>UncompressedPictureCodingInterleaved444CbYCr8Bit</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010201.01010101</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed 4:4:4 CbYCr, 8-bit</Name>
      <Definition>Picture coding: Uncompressed 4:4:4 CbYCr, 8-bit.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>UncompressedPictureCodingInterleaved422CbYCrY8Bit</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010201.01020101</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed 4:2:2 CbYCrY, 8-bit</Name>
      <Definition>Picture coding: Uncompressed 4:2:2 CbYCrY, 8-bit.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>UncompressedPictureCodingInterleaved422YCbYCr8Bit</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010201.01020102</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed 4:2:2 YCbYCr, 8-bit</Name>
      <Definition>Picture coding: Uncompressed 4:2:2 YCbYCr, 8-bit.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>UncompressedPictureCodingPlanar422YCbCr8Bit</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010201.01020103</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed 4:2:2 planar, 8-bit</Name>
      <Definition>Picture coding: Uncompressed 4:2:2 planar, 8-bit.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>UncompressedPictureCodingInterleaved422CbYCrY10Bit</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010201.01020201</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed 4:2:2 CbYCrY, 10-bit</Name>
      <Definition>Picture coding: Uncompressed 4:2:2 CbYCrY, 10-bit.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>UncompressedPictureCodingPlanar422CbYCrY10Bit</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010201.01020202</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed 4:2:2 planar, 10-bit</Name>
      <Definition>Picture coding: Uncompressed 4:2:2 planar, 10-bit.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>UncompressedPictureCodingInterleaved422CbYCrY12Bit</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010201.01020301</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed 4:2:2 CbYCrY, 12-bit</Name>
      <Definition>Picture coding: Uncompressed 4:2:2 CbYCrY, 12-bit.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>UncompressedPictureCodingInterleaved422CbYCrY16Bit</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010201.01020401</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed 4:2:2 CbYCrY, 16-bit</Name>
      <Definition>Picture coding: Uncompressed 4:2:2 CbYCrY, 16-bit.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>UncompressedPictureCodingPlanar420YCbCr8Bit</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010201.01030102</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed 4:2:0 planar, 8-bit</Name>
      <Definition>Picture coding: Uncompressed 4:2:0 planar, 8-bit.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>UndefinedUncompressedPictureCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010201.7f000000</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed, layout not stated</Name>
      <Definition>Picture coding: Uncompressed, layout not stated.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>MPEG2MPMLIFrame</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010103.04010202.01011000</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG-2 MP@ML, I-frame</Name>
      <Definition>Picture coding: MPEG-2 MP@ML, I-frame.</Definition>
      <DefiningDocument>ISO/IEC 13818-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>MPEG2MPMLLongGOP</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010103.04010202.01011100</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG-2 MP@ML, long GOP</Name>
      <Definition>Picture coding: MPEG-2 MP@ML, long GOP.</Definition>
      <DefiningDocument>ISO/IEC 13818-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTED1050Mbps625x50I</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010202.01020101</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 50 Mb/s, 625/50</Name>
      <Definition>Picture coding: D-10 50 Mb/s, 625/50.</Definition>
      <DefiningDocument>SMPTE ST 356</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTED1050Mbps525x5994I</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010202.01020102</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 50 Mb/s, 525/59.94</Name>
      <Definition>Picture coding: D-10 50 Mb/s, 525/59.94.</Definition>
      <DefiningDocument>SMPTE ST 356</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTED1040Mbps625x50I</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010202.01020103</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 40 Mb/s, 625/50</Name>
      <Definition>Picture coding: D-10 40 Mb/s, 625/50.</Definition>
      <DefiningDocument>SMPTE ST 356</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTED1040Mbps525x5994I</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010202.01020104</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 40 Mb/s, 525/59.94</Name>
      <Definition>Picture coding: D-10 40 Mb/s, 525/59.94.</Definition>
      <DefiningDocument>SMPTE ST 356</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTED1030Mbps625x50I</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010202.01020105</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 30 Mb/s, 625/50</Name>
      <Definition>Picture coding: D-10 30 Mb/s, 625/50.</Definition>
      <DefiningDocument>SMPTE ST 356</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTED1030Mbps525x5994I</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010202.01020106</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 30 Mb/s, 525/59.94</Name>
      <Definition>Picture coding: D-10 30 Mb/s, 525/59.94.</Definition>
      <DefiningDocument>SMPTE ST 356</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>MPEG2422PMLIFrame</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010103.04010202.01020200</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG-2 422P@ML, I-frame</Name>
      <Definition>Picture coding: MPEG-2 422P@ML, I-frame.</Definition>
      <DefiningDocument>ISO/IEC 13818-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>MPEG2422PMLLongGOP</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010103.04010202.01020300</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG-2 422P@ML, long GOP</Name>
      <Definition>Picture coding: MPEG-2 422P@ML, long GOP.</Definition>
      <DefiningDocument>ISO/IEC 13818-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>MPEG2MPHLIFrame</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010103.04010202.01030200</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG-2 MP@HL, I-frame</Name>
      <Definition>Picture coding: MPEG-2 MP@HL, I-frame.</Definition>
      <DefiningDocument>ISO/IEC 13818-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>MPEG2MPHLLongGOP</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010103.04010202.01030300</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG-2 MP@HL, long GOP</Name>
      <Definition>Picture coding: MPEG-2 MP@HL, long GOP.</Definition>
      <DefiningDocument>ISO/IEC 13818-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>MPEG2422PHLIFrame</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010103.04010202.01040200</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG-2 422P@HL, I-frame</Name>
      <Definition>Picture coding: MPEG-2 422P@HL, I-frame.</Definition>
      <DefiningDocument>ISO/IEC 13818-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>MPEG2422PHLLongGOP</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010103.04010202.01040300</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG-2 422P@HL, long GOP</Name>
      <Definition>Picture coding: MPEG-2 422P@HL, long GOP.</Definition>
      <DefiningDocument>ISO/IEC 13818-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>MPEG2MPH14LongGOP</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010108.04010202.01050300</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG-2 MP@H-14, long GOP</Name>
      <Definition>Picture coding: MPEG-2 MP@H-14, long GOP.</Definition>
      <DefiningDocument>ISO/IEC 13818-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCBaselineProfileUnconstrainedCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.01311001</UL>
      <Kind>LEAF</Kind>
      <Name>AVC Baseline</Name>
      <Definition>Picture coding: AVC Baseline.</Definition>
      <DefiningDocument>ISO/IEC 14496-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCConstrainedBaselineProfileUnconstrainedCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.01311101</UL>
      <Kind>LEAF</Kind>
      <Name>AVC Constrained Baseline</Name>
      <Definition>Picture coding: AVC Constrained Baseline.</Definition>
      <DefiningDocument>ISO/IEC 14496-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCMainProfileUnconstrainedCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.01312001</UL>
      <Kind>LEAF</Kind>
      <Name>AVC Main</Name>
      <Definition>Picture coding: AVC Main.</Definition>
      <DefiningDocument>ISO/IEC 14496-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHighProfileUnconstrainedCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.01314001</UL>
      <Kind>LEAF</Kind>
      <Name>AVC High</Name>
      <Definition>Picture coding: AVC High.</Definition>
      <DefiningDocument>ISO/IEC 14496-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh10ProfileUnconstrainedCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.01315001</UL>
      <Kind>LEAF</Kind>
      <Name>AVC High 10</Name>
      <Definition>Picture coding: AVC High 10.</Definition>
      <DefiningDocument>ISO/IEC 14496-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh422ProfileUnconstrainedCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.01316001</UL>
      <Kind>LEAF</Kind>
      <Name>AVC High 4:2:2</Name>
      <Definition>Picture coding: AVC High 4:2:2.</Definition>
      <DefiningDocument>ISO/IEC 14496-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh444PredictiveProfileUnconstrainedCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.01317001</UL>
      <Kind>LEAF</Kind>
      <Name>AVC High 4:4:4 Predictive</Name>
      <Definition>Picture coding: AVC High 4:4:4 Predictive.</Definition>
      <DefiningDocument>ISO/IEC 14496-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh10IntraUnconstrainedCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.01322001</UL>
      <Kind>LEAF</Kind>
      <Name>AVC High 10 Intra</Name>
      <Definition>Picture coding: AVC High 10 Intra.</Definition>
      <DefiningDocument>ISO/IEC 14496-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh10IntraRP2027ConstrainedClass5010805994iCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.01322101</UL>
      <Kind>LEAF</Kind>
      <Name>AVC-Intra 50, 1080/59.94i</Name>
      <Definition>Picture coding: AVC-Intra 50, 1080/59.94i.</Definition>
      <DefiningDocument>SMPTE RP 2027</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh10IntraRP2027ConstrainedClass50108050iCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.01322102</UL>
      <Kind>LEAF</Kind>
      <Name>AVC-Intra 50, 1080/50i</Name>
      <Definition>Picture coding: AVC-Intra 50, 1080/50i.</Definition>
      <DefiningDocument>SMPTE RP 2027</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh10IntraRP2027ConstrainedClass5010802997pCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.01322103</UL>
      <Kind>LEAF</Kind>
      <Name>AVC-Intra 50, 1080/29.97p</Name>
      <Definition>Picture coding: AVC-Intra 50, 1080/29.97p.</Definition>
      <DefiningDocument>SMPTE RP 2027</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh10IntraRP2027ConstrainedClass50108025pCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.01322104</UL>
      <Kind>LEAF</Kind>
      <Name>AVC-Intra 50, 1080/25p</Name>
      <Definition>Picture coding: AVC-Intra 50, 1080/25p.</Definition>
      <DefiningDocument>SMPTE RP 2027</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh10IntraRP2027ConstrainedClass507205994pCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.01322108</UL>
      <Kind>LEAF</Kind>
      <Name>AVC-Intra 50, 720/59.94p</Name>
      <Definition>Picture coding: AVC-Intra 50, 720/59.94p.</Definition>
      <DefiningDocument>SMPTE RP 2027</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh10IntraRP2027ConstrainedClass5072050pCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.01322109</UL>
      <Kind>LEAF</Kind>
      <Name>AVC-Intra 50, 720/50p</Name>
      <Definition>Picture coding: AVC-Intra 50, 720/50p.</Definition>
      <DefiningDocument>SMPTE RP 2027</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh422IntraProfileUnconstrainedCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.01323001</UL>
      <Kind>LEAF</Kind>
      <Name>AVC High 4:2:2 Intra</Name>
      <Definition>Picture coding: AVC High 4:2:2 Intra.</Definition>
      <DefiningDocument>ISO/IEC 14496-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh422IntraRP2027ConstrainedClass10010805994iCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.01323101</UL>
      <Kind>LEAF</Kind>
      <Name>AVC-Intra 100, 1080/59.94i</Name>
      <Definition>Picture coding: AVC-Intra 100, 1080/59.94i.</Definition>
      <DefiningDocument>SMPTE RP 2027</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh422IntraRP2027ConstrainedClass100108050iCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.01323102</UL>
      <Kind>LEAF</Kind>
      <Name>AVC-Intra 100, 1080/50i</Name>
      <Definition>Picture coding: AVC-Intra 100, 1080/50i.</Definition>
      <DefiningDocument>SMPTE RP 2027</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh422IntraRP2027ConstrainedClass10010802997pCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.01323103</UL>
      <Kind>LEAF</Kind>
      <Name>AVC-Intra 100, 1080/29.97p</Name>
      <Definition>Picture coding: AVC-Intra 100, 1080/29.97p.</Definition>
      <DefiningDocument>SMPTE RP 2027</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh422IntraRP2027ConstrainedClass100108025pCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.01323104</UL>
      <Kind>LEAF</Kind>
      <Name>AVC-Intra 100, 1080/25p</Name>
      <Definition>Picture coding: AVC-Intra 100, 1080/25p.</Definition>
      <DefiningDocument>SMPTE RP 2027</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh422IntraRP2027ConstrainedClass1007205994pCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.01323108</UL>
      <Kind>LEAF</Kind>
      <Name>AVC-Intra 100, 720/59.94p</Name>
      <Definition>Picture coding: AVC-Intra 100, 720/59.94p.</Definition>
      <DefiningDocument>SMPTE RP 2027</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh422IntraRP2027ConstrainedClass10072050pCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.01323109</UL>
      <Kind>LEAF</Kind>
      <Name>AVC-Intra 100, 720/50p</Name>
      <Definition>Picture coding: AVC-Intra 100, 720/50p.</Definition>
      <DefiningDocument>SMPTE RP 2027</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh422IntraRP2027ConstrainedClass20010805994iCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.01323201</UL>
      <Kind>LEAF</Kind>
      <Name>AVC-Intra 200, 1080/59.94i</Name>
      <Definition>Picture coding: AVC-Intra 200, 1080/59.94i.</Definition>
      <DefiningDocument>SMPTE RP 2027</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh422IntraRP2027ConstrainedClass200108050iCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.01323202</UL>
      <Kind>LEAF</Kind>
      <Name>AVC-Intra 200, 1080/50i</Name>
      <Definition>Picture coding: AVC-Intra 200, 1080/50i.</Definition>
      <DefiningDocument>SMPTE RP 2027</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh422IntraRP2027ConstrainedClass20010802997pCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.01323203</UL>
      <Kind>LEAF</Kind>
      <Name>AVC-Intra 200, 1080/29.97p</Name>
      <Definition>Picture coding: AVC-Intra 200, 1080/29.97p.</Definition>
      <DefiningDocument>SMPTE RP 2027</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh422IntraRP2027ConstrainedClass200108025pCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.01323204</UL>
      <Kind>LEAF</Kind>
      <Name>AVC-Intra 200, 1080/25p</Name>
      <Definition>Picture coding: AVC-Intra 200, 1080/25p.</Definition>
      <DefiningDocument>SMPTE RP 2027</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh422IntraRP2027ConstrainedClass2007205994pCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.01323208</UL>
      <Kind>LEAF</Kind>
      <Name>AVC-Intra 200, 720/59.94p</Name>
      <Definition>Picture coding: AVC-Intra 200, 720/59.94p.</Definition>
      <DefiningDocument>SMPTE RP 2027</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh422IntraRP2027ConstrainedClass20072050pCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.01323209</UL>
      <Kind>LEAF</Kind>
      <Name>AVC-Intra 200, 720/50p</Name>
      <Definition>Picture coding: AVC-Intra 200, 720/50p.</Definition>
      <DefiningDocument>SMPTE RP 2027</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCHigh444IntraProfileUnconstrainedCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.01324001</UL>
      <Kind>LEAF</Kind>
      <Name>AVC High 4:4:4 Intra</Name>
      <Definition>Picture coding: AVC High 4:4:4 Intra.</Definition>
      <DefiningDocument>ISO/IEC 14496-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H265HEVCMainProfileUnconstrainedCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.01411001</UL>
      <Kind>LEAF</Kind>
      <Name>HEVC Main</Name>
      <Definition>Picture coding: HEVC Main.</Definition>
      <DefiningDocument>ISO/IEC 23008-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H265HEVCMain10ProfileUnconstrainedCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.01412001</UL>
      <Kind>LEAF</Kind>
      <Name>HEVC Main 10</Name>
      <Definition>Picture coding: HEVC Main 10.</Definition>
      <DefiningDocument>ISO/IEC 23008-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H265HEVCMain42210ProfileUnconstrainedCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.01422001</UL>
      <Kind>LEAF</Kind>
      <Name>HEVC Main 4:2:2 10</Name>
      <Definition>Picture coding: HEVC Main 4:2:2 10.</Definition>
      <DefiningDocument>ISO/IEC 23008-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>IECDVVideo25Mbps525x60I</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010202.02010100</UL>
      <Kind>LEAF</Kind>
      <Name>IEC DV 25 Mb/s, 525/60</Name>
      <Definition>Picture coding: IEC DV 25 Mb/s, 525/60.</Definition>
      <DefiningDocument>IEC 61834-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>IECDVVideo25Mbps625x50I</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010202.02010200</UL>
      <Kind>LEAF</Kind>
      <Name>IEC DV 25 Mb/s, 625/50</Name>
      <Definition>Picture coding: IEC DV 25 Mb/s, 625/50.</Definition>
      <DefiningDocument>IEC 61834-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>DVBasedVideo25Mbps525x60I</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010202.02020100</UL>
      <Kind>LEAF</Kind>
      <Name>DV 25 Mb/s, 525/60</Name>
      <Definition>Picture coding: DV 25 Mb/s, 525/60.</Definition>
      <DefiningDocument>SMPTE ST 314</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>DVBasedVideo25Mbps625x50I</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010202.02020200</UL>
      <Kind>LEAF</Kind>
      <Name>DV 25 Mb/s, 625/50</Name>
      <Definition>Picture coding: DV 25 Mb/s, 625/50.</Definition>
      <DefiningDocument>SMPTE ST 314</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>DVBasedVideo50Mbps525x60I</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010202.02020300</UL>
      <Kind>LEAF</Kind>
      <Name>DV 50 Mb/s, 525/60</Name>
      <Definition>Picture coding: DV 50 Mb/s, 525/60.</Definition>
      <DefiningDocument>SMPTE ST 314</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>DVBasedVideo50Mbps625x50I</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010202.02020400</UL>
      <Kind>LEAF</Kind>
      <Name>DV 50 Mb/s, 625/50</Name>
      <Definition>Picture coding: DV 50 Mb/s, 625/50.</Definition>
      <DefiningDocument>SMPTE ST 314</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>DVBasedVideo100Mbps1080x5994I</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010202.02020500</UL>
      <Kind>LEAF</Kind>
      <Name>DV 100 Mb/s, 1080/59.94i</Name>
      <Definition>Picture coding: DV 100 Mb/s, 1080/59.94i.</Definition>
      <DefiningDocument>SMPTE ST 370</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>DVBasedVideo100Mbps1080x50I</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010202.02020600</UL>
      <Kind>LEAF</Kind>
      <Name>DV 100 Mb/s, 1080/50i</Name>
      <Definition>Picture coding: DV 100 Mb/s, 1080/50i.</Definition>
      <DefiningDocument>SMPTE ST 370</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>DVBasedVideo100Mbps720x5994P</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010202.02020700</UL>
      <Kind>LEAF</Kind>
      <Name>DV 100 Mb/s, 720/59.94p</Name>
      <Definition>Picture coding: DV 100 Mb/s, 720/59.94p.</Definition>
      <DefiningDocument>SMPTE ST 370</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>DVBasedVideo100Mbps720x50P</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04010202.02020800</UL>
      <Kind>LEAF</Kind>
      <Name>DV 100 Mb/s, 720/50p</Name>
      <Definition>Picture coding: DV 100 Mb/s, 720/50p.</Definition>
      <DefiningDocument>SMPTE ST 370</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>JPEG2000Amd12KDigitalCinemaProfile</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010109.04010202.03010103</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000, 2K cinema</Name>
      <Definition>Picture coding: JPEG 2000, 2K cinema.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>JPEG2000Amd14KDigitalCinemaProfile</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010109.04010202.03010104</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000, 4K cinema</Name>
      <Definition>Picture coding: JPEG 2000, 4K cinema.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>JPEG2000BroadcastContributionSingleTileProfileLevel1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010111</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 broadcast, single tile, level 1</Name>
      <Definition>Picture coding: JPEG 2000 broadcast, single tile, level 1.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>JPEG2000BroadcastContributionSingleTileProfileLevel2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010112</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 broadcast, single tile, level 2</Name>
      <Definition>Picture coding: JPEG 2000 broadcast, single tile, level 2.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>JPEG2000BroadcastContributionSingleTileProfileLevel3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010113</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 broadcast, single tile, level 3</Name>
      <Definition>Picture coding: JPEG 2000 broadcast, single tile, level 3.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>JPEG2000BroadcastContributionSingleTileProfileLevel4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010114</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 broadcast, single tile, level 4</Name>
      <Definition>Picture coding: JPEG 2000 broadcast, single tile, level 4.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>JPEG2000BroadcastContributionSingleTileProfileLevel5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010115</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 broadcast, single tile, level 5</Name>
      <Definition>Picture coding: JPEG 2000 broadcast, single tile, level 5.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>JPEG2000BroadcastContributionMultiTileReversibleProfileLevel6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010116</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 broadcast, multi-tile reversible, level 6</Name>
      <Definition>Picture coding: JPEG 2000 broadcast, multi-tile reversible, level 6.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>JPEG2000BroadcastContributionMultiTileReversibleProfileLevel7</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010117</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 broadcast, multi-tile reversible, level 7</Name>
      <Definition>Picture coding: JPEG 2000 broadcast, multi-tile reversible, level 7.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>JPEG2000UndefinedDigitalCinemaProfile</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.0301017f</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000, profile not stated</Name>
      <Definition>Picture coding: JPEG 2000, profile not stated.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>HTJ2KPictureCodingSchemeGeneric</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010801</UL>
      <Kind>LEAF</Kind>
      <Name>High-throughput JPEG 2000</Name>
      <Definition>Picture coding: High-throughput JPEG 2000.</Definition>
      <DefiningDocument>ISO/IEC 15444-15</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ACESUncompressedMonoscopicWithoutAlpha</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03040100</UL>
      <Kind>LEAF</Kind>
      <Name>ACES, uncompressed</Name>
      <Definition>Picture coding: ACES, uncompressed.</Definition>
      <DefiningDocument>SMPTE ST 2065-5</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ACESUncompressedMonoscopicWithAlpha</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03040200</UL>
      <Kind>LEAF</Kind>
      <Name>ACES, uncompressed, with alpha</Name>
      <Definition>Picture coding: ACES, uncompressed, with alpha.</Definition>
      <DefiningDocument>SMPTE ST 2065-5</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ProResPictureCoding422Proxy</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03060100</UL>
      <Kind>LEAF</Kind>
      <Name>ProRes 422 Proxy</Name>
      <Definition>Picture coding: ProRes 422 Proxy.</Definition>
      <DefiningDocument>SMPTE RDD 44</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ProResPictureCoding422LT</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03060200</UL>
      <Kind>LEAF</Kind>
      <Name>ProRes 422 LT</Name>
      <Definition>Picture coding: ProRes 422 LT.</Definition>
      <DefiningDocument>SMPTE RDD 44</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ProResPictureCoding422</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03060300</UL>
      <Kind>LEAF</Kind>
      <Name>ProRes 422</Name>
      <Definition>Picture coding: ProRes 422.</Definition>
      <DefiningDocument>SMPTE RDD 44</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ProResPictureCoding422HQ</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03060400</UL>
      <Kind>LEAF</Kind>
      <Name>ProRes 422 HQ</Name>
      <Definition>Picture coding: ProRes 422 HQ.</Definition>
      <DefiningDocument>SMPTE RDD 44</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ProResPictureCoding4444</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03060500</UL>
      <Kind>LEAF</Kind>
      <Name>ProRes 4444</Name>
      <Definition>Picture coding: ProRes 4444.</Definition>
      <DefiningDocument>SMPTE RDD 44</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ProResPictureCoding4444XQ</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03060600</UL>
      <Kind>LEAF</Kind>
      <Name>ProRes 4444 XQ</Name>
      <Definition>Picture coding: ProRes 4444 XQ.</Definition>
      <DefiningDocument>SMPTE RDD 44</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>FFV1PictureCodingV3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03090400</UL>
      <Kind>LEAF</Kind>
      <Name>FFV1 version 3</Name>
      <Definition>Picture coding: FFV1 version 3.</Definition>
      <DefiningDocument>SMPTE RDD 48</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEVC3ID1235</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.71010000</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 1235 (DNxHD)</Name>
      <Definition>Picture coding: VC-3 1235 (DNxHD).</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEVC3ID1237</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.71030000</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 1237 (DNxHD)</Name>
      <Definition>Picture coding: VC-3 1237 (DNxHD).</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEVC3ID1238</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.71040000</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 1238 (DNxHD)</Name>
      <Definition>Picture coding: VC-3 1238 (DNxHD).</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEVC3ID1241</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.71070000</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 1241 (DNxHD)</Name>
      <Definition>Picture coding: VC-3 1241 (DNxHD).</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEVC3ID1242</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.71080000</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 1242 (DNxHD)</Name>
      <Definition>Picture coding: VC-3 1242 (DNxHD).</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEVC3ID1243</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.71090000</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 1243 (DNxHD)</Name>
      <Definition>Picture coding: VC-3 1243 (DNxHD).</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEVC3ID1244</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.710a0000</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 1244 (DNxHD)</Name>
      <Definition>Picture coding: VC-3 1244 (DNxHD).</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEVC3ID1250</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.71100000</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 1250 (DNxHD)</Name>
      <Definition>Picture coding: VC-3 1250 (DNxHD).</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEVC3ID1251</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.71110000</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 1251 (DNxHD)</Name>
      <Definition>Picture coding: VC-3 1251 (DNxHD).</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEVC3ID1252</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.71120000</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 1252 (DNxHD)</Name>
      <Definition>Picture coding: VC-3 1252 (DNxHD).</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEVC3ID1253</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04010202.71130000</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 1253 (DNxHD)</Name>
      <Definition>Picture coding: VC-3 1253 (DNxHD).</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEVC3ID1256</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.71160000</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 1256 (DNxHD)</Name>
      <Definition>Picture coding: VC-3 1256 (DNxHD).</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEVC3ID1258</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.71180000</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 1258 (DNxHD)</Name>
      <Definition>Picture coding: VC-3 1258 (DNxHD).</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEVC3ID1259</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.71190000</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 1259 (DNxHD)</Name>
      <Definition>Picture coding: VC-3 1259 (DNxHD).</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEVC3ID1260</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.711a0000</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 1260 (DNxHD)</Name>
      <Definition>Picture coding: VC-3 1260 (DNxHD).</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEVC3ID1270</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.71240000</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 1270 (DNxHR 444)</Name>
      <Definition>Picture coding: VC-3 1270 (DNxHR 444).</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEVC3ID1271</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.71250000</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 1271 (DNxHR HQX)</Name>
      <Definition>Picture coding: VC-3 1271 (DNxHR HQX).</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEVC3ID1272</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.71260000</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 1272 (DNxHR HQ)</Name>
      <Definition>Picture coding: VC-3 1272 (DNxHR HQ).</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEVC3ID1273</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.71270000</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 1273 (DNxHR SQ)</Name>
      <Definition>Picture coding: VC-3 1273 (DNxHR SQ).</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEVC3ID1274</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.71280000</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3 1274 (DNxHR LB)</Name>
      <Definition>Picture coding: VC-3 1274 (DNxHR LB).</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTE382MDefaultUncompressedSoundCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.04020201.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>PCM</Name>
      <Definition>Sound coding: PCM.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>MGAAudioEssenceUncompressedSoundCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04020201.02010000</UL>
      <Kind>LEAF</Kind>
      <Name>MGA, uncompressed</Name>
      <Definition>Sound coding: MGA, uncompressed.</Definition>
      <DefiningDocument>SMPTE ST 2127-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>AIFFUncompressedCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010107.04020201.7e000000</UL>
      <Kind>LEAF</Kind>
      <Name>PCM, as in AIFF</Name>
      <Definition>Sound coding: PCM, as in AIFF.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>UndefinedSoundCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04020201.7f000000</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed, layout not stated</Name>
      <Definition>Sound coding: Uncompressed, layout not stated.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ALawCodedAudioDefault</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010103.04020202.03010100</UL>
      <Kind>LEAF</Kind>
      <Name>A-law</Name>
      <Definition>Sound coding: A-law.</Definition>
      <DefiningDocument>ITU-T G.711</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ATSCA52CompressedAudio</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04020202.03020100</UL>
      <Kind>LEAF</Kind>
      <Name>AC-3</Name>
      <Definition>Sound coding: AC-3.</Definition>
      <DefiningDocument>ATSC A/52</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>DolbyECompressedAudio</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.04020202.03021c00</UL>
      <Kind>LEAF</Kind>
      <Name>Dolby E</Name>
      <Definition>Sound coding: Dolby E.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>MPEG_1_Layer_II</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04020202.04010200</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG-1 layer II</Name>
      <Definition>Sound coding: MPEG-1 layer II.</Definition>
      <DefiningDocument>ISO/IEC 11172-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>MPEG_1_Layer_III</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04020202.04010300</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG-1 layer III</Name>
      <Definition>Sound coding: MPEG-1 layer III.</Definition>
      <DefiningDocument>ISO/IEC 11172-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>MPEG_2_LC_AAC</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04020202.04030100</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG-2 AAC-LC</Name>
      <Definition>Sound coding: MPEG-2 AAC-LC.</Definition>
      <DefiningDocument>SMPTE ST 381-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>MPEG_4_AAC_Profile</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04020202.04040100</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG-4 AAC</Name>
      <Definition>Sound coding: MPEG-4 AAC.</Definition>
      <DefiningDocument>SMPTE ST 381-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTE4292ChannelConfiguration1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010b.04020210.03010100</UL>
      <Kind>LEAF</Kind>
      <Name>Cinema configuration 1 (5.1)</Name>
      <Definition>Channel assignment: Cinema configuration 1 (5.1).</Definition>
      <DefiningDocument>SMPTE ST 429-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTE4292ChannelConfiguration2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010b.04020210.03010200</UL>
      <Kind>LEAF</Kind>
      <Name>Cinema configuration 2 (6.1)</Name>
      <Definition>Channel assignment: Cinema configuration 2 (6.1).</Definition>
      <DefiningDocument>SMPTE ST 429-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTE4292ChannelConfiguration3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010b.04020210.03010300</UL>
      <Kind>LEAF</Kind>
      <Name>Cinema configuration 3 (7.1 SDDS)</Name>
      <Definition>Channel assignment: Cinema configuration 3 (7.1 SDDS).</Definition>
      <DefiningDocument>SMPTE ST 429-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTE4292ChannelConfiguration4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010b.04020210.03010400</UL>
      <Kind>LEAF</Kind>
      <Name>Cinema configuration 4 (wild track format)</Name>
      <Definition>Channel assignment: Cinema configuration 4 (wild track format).</Definition>
      <DefiningDocument>SMPTE ST 429-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTE4292ChannelConfiguration5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010b.04020210.03010500</UL>
      <Kind>LEAF</Kind>
      <Name>Cinema configuration 5 (7.1 DS)</Name>
      <Definition>Channel assignment: Cinema configuration 5 (7.1 DS).</Definition>
      <DefiningDocument>SMPTE ST 429-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTE4292DCinemaApplicationOfTheMultichannelAudioFramework</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04020210.03020000</UL>
      <Kind>LEAF</Kind>
      <Name>Cinema multichannel labels</Name>
      <Definition>Channel assignment is left to the MCA label sub-descriptors, as digital cinema uses them.</Definition>
      <DefiningDocument>SMPTE ST 429-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SMPTEST20672ApplicationOfTheMXFMultichannelAudioFramework</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04020210.04010000</UL>
      <Kind>LEAF</Kind>
      <Name>IMF multichannel labels</Name>
      <Definition>Channel assignment is left to the MCA label sub-descriptors, as IMF uses them.</Definition>
      <DefiningDocument>SMPTE ST 2067-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>SerialAudioDefinitionModelMetadataPayload</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04040212.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>S-ADM metadata</Name>
      <Definition>The audio metadata is serial ADM.</Definition>
      <DefiningDocument>SMPTE ST 2127-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>TheatricalViewingEnvironment</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04100101.01010000</UL>
      <Kind>LEAF</Kind>
      <Name>Cinema</Name>
      <Definition>Where the pictures are meant to be seen: Cinema.</Definition>
      <DefiningDocument>SMPTE RP 431-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>HDTVReferenceViewingEnvironment</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04100101.01020000</UL>
      <Kind>LEAF</Kind>
      <Name>HDTV reference room</Name>
      <Definition>Where the pictures are meant to be seen: HDTV reference room.</Definition>
      <DefiningDocument>SMPTE ST 2080-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>HDRReferenceViewingEnvironment</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04100101.01030000</UL>
      <Kind>LEAF</Kind>
      <Name>HDR reference room</Name>
      <Definition>Where the pictures are meant to be seen: HDR reference room.</Definition>
      <DefiningDocument>ITU-R BT.2100</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>OperationCategory_Effect</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010102.01010100</UL>
      <Kind>LEAF</Kind>
      <Name>Effect operation</Name>
      <Definition>The operation is an effect.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>PluginCategory_Effect</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010102.01010200</UL>
      <Kind>LEAF</Kind>
      <Name>Effect plug-in</Name>
      <Definition>The plug-in renders an effect.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>PluginCategory_Codec</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010102.01010300</UL>
      <Kind>LEAF</Kind>
      <Name>Codec plug-in</Name>
      <Definition>The plug-in encodes or decodes essence.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>PluginCategory_Interpolation</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010102.01010400</UL>
      <Kind>LEAF</Kind>
      <Name>Interpolation plug-in</Name>
      <Definition>The plug-in works out values between control points.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>Usage_SubClip</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010102.01010500</UL>
      <Kind>LEAF</Kind>
      <Name>Sub-clip</Name>
      <Definition>The package picks out part of a clip.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>Usage_AdjustedClip</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010102.01010600</UL>
      <Kind>LEAF</Kind>
      <Name>Adjusted clip</Name>
      <Definition>The package is a clip with an effect applied.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>Usage_TopLevel</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010102.01010700</UL>
      <Kind>LEAF</Kind>
      <Name>Top-level composition</Name>
      <Definition>No other composition refers to this one.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>Usage_LowerLevel</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010102.01010800</UL>
      <Kind>LEAF</Kind>
      <Name>Lower-level composition</Name>
      <Definition>The composition is a part of another.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>Usage_Template</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010102.01010900</UL>
      <Kind>LEAF</Kind>
      <Name>Template</Name>
      <Definition>The package stands in for a clip whose essence is yet to come.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP1aSingleItemSinglePackageUniTrackStreamInternal</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.01010100</UL>
      <Kind>LEAF</Kind>
      <Name>OP1a, uni-track, stream, internal</Name>
      <Definition>Pattern with one item and one package at a time. Containers hold one track, the file is streamable, and the essence is inside it.</Definition>
      <DefiningDocument>SMPTE ST 378</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP1aSingleItemSinglePackageUniTrackStreamExternal</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.01010300</UL>
      <Kind>LEAF</Kind>
      <Name>OP1a, uni-track, stream, external</Name>
      <Definition>Pattern with one item and one package at a time. Containers hold one track, the file is streamable, and the essence may be outside it.</Definition>
      <DefiningDocument>SMPTE ST 378</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP1aSingleItemSinglePackageUniTrackNonStreamInternal</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.01010500</UL>
      <Kind>LEAF</Kind>
      <Name>OP1a, uni-track, non-stream, internal</Name>
      <Definition>Pattern with one item and one package at a time. Containers hold one track, the file need not be streamable, and the essence is inside it.</Definition>
      <DefiningDocument>SMPTE ST 378</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP1aSingleItemSinglePackageUniTrackNonStreamExternal</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.01010700</UL>
      <Kind>LEAF</Kind>
      <Name>OP1a, uni-track, non-stream, external</Name>
      <Definition>Pattern with one item and one package at a time. Containers hold one track, the file need not be streamable, and the essence may be outside it.</Definition>
      <DefiningDocument>SMPTE ST 378</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP1aSingleItemSinglePackageMultiTrackStreamInternal</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.01010900</UL>
      <Kind>LEAF</Kind>
      <Name>OP1a, multi-track, stream, internal</Name>
      <Definition>Pattern with one item and one package at a time. Containers hold several tracks, the file is streamable, and the essence is inside it.</Definition>
      <DefiningDocument>SMPTE ST 378</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP1aSingleItemSinglePackageMultiTrackStreamExternal</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.01010b00</UL>
      <Kind>LEAF</Kind>
      <Name>OP1a, multi-track, stream, external</Name>
      <Definition>Pattern with one item and one package at a time. Containers hold several tracks, the file is streamable, and the essence may be outside it.</Definition>
      <DefiningDocument>SMPTE ST 378</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP1aSingleItemSinglePackageMultiTrackNonStreamInternal</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.01010d00</UL>
      <Kind>LEAF</Kind>
      <Name>OP1a, multi-track, non-stream, internal</Name>
      <Definition>Pattern with one item and one package at a time. Containers hold several tracks, the file need not be streamable, and the essence is inside it.</Definition>
      <DefiningDocument>SMPTE ST 378</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP1aSingleItemSinglePackageMultiTrackNonStreamExternal</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.01010f00</UL>
      <Kind>LEAF</Kind>
      <Name>OP1a, multi-track, non-stream, external</Name>
      <Definition>Pattern with one item and one package at a time. Containers hold several tracks, the file need not be streamable, and the essence may be outside it.</Definition>
      <DefiningDocument>SMPTE ST 378</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP1bSingleItemGangedPackagesUniTrackStreamInternal</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.01020100</UL>
      <Kind>LEAF</Kind>
      <Name>OP1b, uni-track, stream, internal</Name>
      <Definition>Pattern with one item and packages played together. Containers hold one track, the file is streamable, and the essence is inside it.</Definition>
      <DefiningDocument>SMPTE ST 391</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP1bSingleItemGangedPackagesUniTrackStreamExternal</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.01020300</UL>
      <Kind>LEAF</Kind>
      <Name>OP1b, uni-track, stream, external</Name>
      <Definition>Pattern with one item and packages played together. Containers hold one track, the file is streamable, and the essence may be outside it.</Definition>
      <DefiningDocument>SMPTE ST 391</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP1bSingleItemGangedPackagesMultiTrackStreamInternal</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.01020900</UL>
      <Kind>LEAF</Kind>
      <Name>OP1b, multi-track, stream, internal</Name>
      <Definition>Pattern with one item and packages played together. Containers hold several tracks, the file is streamable, and the essence is inside it.</Definition>
      <DefiningDocument>SMPTE ST 391</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP1bSingleItemGangedPackagesMultiTrackStreamExternal</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.01020b00</UL>
      <Kind>LEAF</Kind>
      <Name>OP1b, multi-track, stream, external</Name>
      <Definition>Pattern with one item and packages played together. Containers hold several tracks, the file is streamable, and the essence may be outside it.</Definition>
      <DefiningDocument>SMPTE ST 391</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP1cSingleItemAlternatePackagesUniTrackStreamInternal</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.01030100</UL>
      <Kind>LEAF</Kind>
      <Name>OP1c, uni-track, stream, internal</Name>
      <Definition>Pattern with one item and a choice of material packages. Containers hold one track, the file is streamable, and the essence is inside it.</Definition>
      <DefiningDocument>SMPTE ST 408</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP1cSingleItemAlternatePackagesMultiTrackStreamInternal</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.01030900</UL>
      <Kind>LEAF</Kind>
      <Name>OP1c, multi-track, stream, internal</Name>
      <Definition>Pattern with one item and a choice of material packages. Containers hold several tracks, the file is streamable, and the essence is inside it.</Definition>
      <DefiningDocument>SMPTE ST 408</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP2aPlaylistItemsSinglePackageUniTrackStreamInternalNoProcessing</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.02010100</UL>
      <Kind>LEAF</Kind>
      <Name>OP2a, uni-track, stream, internal</Name>
      <Definition>Pattern with a playlist of items and one package at a time. Containers hold one track, the file is streamable, and the essence is inside it.</Definition>
      <DefiningDocument>SMPTE ST 392</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP2aPlaylistItemsSinglePackageMultiTrackStreamInternalNoProcessing</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.02010900</UL>
      <Kind>LEAF</Kind>
      <Name>OP2a, multi-track, stream, internal</Name>
      <Definition>Pattern with a playlist of items and one package at a time. Containers hold several tracks, the file is streamable, and the essence is inside it.</Definition>
      <DefiningDocument>SMPTE ST 392</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP2bPlaylistItemsGangedPackagesUniTrackStreamInternalNoProcessing</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.02020100</UL>
      <Kind>LEAF</Kind>
      <Name>OP2b, uni-track, stream, internal</Name>
      <Definition>Pattern with a playlist of items and packages played together. Containers hold one track, the file is streamable, and the essence is inside it.</Definition>
      <DefiningDocument>SMPTE ST 393</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP2bPlaylistItemsGangedPackagesMultiTrackStreamInternalNoProcessing</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.02020900</UL>
      <Kind>LEAF</Kind>
      <Name>OP2b, multi-track, stream, internal</Name>
      <Definition>Pattern with a playlist of items and packages played together. Containers hold several tracks, the file is streamable, and the essence is inside it.</Definition>
      <DefiningDocument>SMPTE ST 393</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP2cPlaylistItemsAlternatePackagesUniTrackStreamInternalNoProcessing</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.02030100</UL>
      <Kind>LEAF</Kind>
      <Name>OP2c, uni-track, stream, internal</Name>
      <Definition>Pattern with a playlist of items and a choice of material packages. Containers hold one track, the file is streamable, and the essence is inside it.</Definition>
      <DefiningDocument>SMPTE ST 408</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP2cPlaylistItemsAlternatePackagesMultiTrackStreamInternalNoProcessing</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.02030900</UL>
      <Kind>LEAF</Kind>
      <Name>OP2c, multi-track, stream, internal</Name>
      <Definition>Pattern with a playlist of items and a choice of material packages. Containers hold several tracks, the file is streamable, and the essence is inside it.</Definition>
      <DefiningDocument>SMPTE ST 408</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP3aEditItemsSinglePackageUniTrackStreamInternalNoProcessing</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.03010100</UL>
      <Kind>LEAF</Kind>
      <Name>OP3a, uni-track, stream, internal</Name>
      <Definition>Pattern with edited items and one package at a time. Containers hold one track, the file is streamable, and the essence is inside it.</Definition>
      <DefiningDocument>SMPTE ST 407</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP3aEditItemsSinglePackageMultiTrackStreamInternalNoProcessing</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.03010900</UL>
      <Kind>LEAF</Kind>
      <Name>OP3a, multi-track, stream, internal</Name>
      <Definition>Pattern with edited items and one package at a time. Containers hold several tracks, the file is streamable, and the essence is inside it.</Definition>
      <DefiningDocument>SMPTE ST 407</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP3bEditItemsGangedPackagesUniTrackStreamInternalNoProcessing</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.03020100</UL>
      <Kind>LEAF</Kind>
      <Name>OP3b, uni-track, stream, internal</Name>
      <Definition>Pattern with edited items and packages played together. Containers hold one track, the file is streamable, and the essence is inside it.</Definition>
      <DefiningDocument>SMPTE ST 407</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP3bEditItemsGangedPackagesMultiTrackStreamInternalNoProcessing</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.03020900</UL>
      <Kind>LEAF</Kind>
      <Name>OP3b, multi-track, stream, internal</Name>
      <Definition>Pattern with edited items and packages played together. Containers hold several tracks, the file is streamable, and the essence is inside it.</Definition>
      <DefiningDocument>SMPTE ST 407</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP3cEditItemsAlternatePackagesUniTrackStreamInternalNoProcessing</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.03030100</UL>
      <Kind>LEAF</Kind>
      <Name>OP3c, uni-track, stream, internal</Name>
      <Definition>Pattern with edited items and a choice of material packages. Containers hold one track, the file is streamable, and the essence is inside it.</Definition>
      <DefiningDocument>SMPTE ST 408</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOP3cEditItemsAlternatePackagesMultiTrackStreamInternalNoProcessing</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010201.03030900</UL>
      <Kind>LEAF</Kind>
      <Name>OP3c, multi-track, stream, internal</Name>
      <Definition>Pattern with edited items and a choice of material packages. Containers hold several tracks, the file is streamable, and the essence is inside it.</Definition>
      <DefiningDocument>SMPTE ST 408</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOPAtom1Track1SourceClip</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010102.0d010201.10000000</UL>
      <Kind>LEAF</Kind>
      <Name>OP-Atom, one track, one clip</Name>
      <Definition>One essence track a file; the material package has one track of one clip.</Definition>
      <DefiningDocument>SMPTE ST 390</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOPAtom1TrackNSourceClips</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010102.0d010201.10010000</UL>
      <Kind>LEAF</Kind>
      <Name>OP-Atom, one track, several clips</Name>
      <Definition>One essence track a file; the material package has one track of several clips.</Definition>
      <DefiningDocument>SMPTE ST 390</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOPAtomNTracks1SourceClip</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010102.0d010201.10020000</UL>
      <Kind>LEAF</Kind>
      <Name>OP-Atom, several tracks, one clip</Name>
      <Definition>One essence track a file; the material package has several tracks of one clip each.</Definition>
      <DefiningDocument>SMPTE ST 390</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFOPAtomNTracksNSourceClips</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010102.0d010201.10030000</UL>
      <Kind>LEAF</Kind>
      <Name>OP-Atom, several tracks, several clips</Name>
      <Definition>One essence track a file; the material package has several tracks and several clips.</Definition>
      <DefiningDocument>SMPTE ST 390</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedSMPTED10625x50I50MbpsDefinedTemplate</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02010101</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 50 Mb/s, 625/50, defined template</Name>
      <Definition>Essence container: D-10 50 Mb/s, 625/50, defined template.</Definition>
      <DefiningDocument>SMPTE ST 386</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedSMPTED10625x50I50MbpsExtendedTemplate</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02010102</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 50 Mb/s, 625/50, extended template</Name>
      <Definition>Essence container: D-10 50 Mb/s, 625/50, extended template.</Definition>
      <DefiningDocument>SMPTE ST 386</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedSMPTED10625x50I50MbpsPictureOnly</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010102.0d010301.0201017f</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 50 Mb/s, 625/50, picture only</Name>
      <Definition>Essence container: D-10 50 Mb/s, 625/50, picture only.</Definition>
      <DefiningDocument>SMPTE ST 386</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedSMPTED10525x5994I50MbpsDefinedTemplate</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02010201</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 50 Mb/s, 525/59.94, defined template</Name>
      <Definition>Essence container: D-10 50 Mb/s, 525/59.94, defined template.</Definition>
      <DefiningDocument>SMPTE ST 386</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedSMPTED10525x5994I50MbpsExtendedTemplate</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02010202</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 50 Mb/s, 525/59.94, extended template</Name>
      <Definition>Essence container: D-10 50 Mb/s, 525/59.94, extended template.</Definition>
      <DefiningDocument>SMPTE ST 386</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedSMPTED10525x5994I50MbpsPictureOnly</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010102.0d010301.0201027f</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 50 Mb/s, 525/59.94, picture only</Name>
      <Definition>Essence container: D-10 50 Mb/s, 525/59.94, picture only.</Definition>
      <DefiningDocument>SMPTE ST 386</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedSMPTED10625x50I40MbpsDefinedTemplate</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02010301</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 40 Mb/s, 625/50, defined template</Name>
      <Definition>Essence container: D-10 40 Mb/s, 625/50, defined template.</Definition>
      <DefiningDocument>SMPTE ST 386</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedSMPTED10625x50I40MbpsExtendedTemplate</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02010302</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 40 Mb/s, 625/50, extended template</Name>
      <Definition>Essence container: D-10 40 Mb/s, 625/50, extended template.</Definition>
      <DefiningDocument>SMPTE ST 386</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedSMPTED10625x50I40MbpsPictureOnly</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010102.0d010301.0201037f</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 40 Mb/s, 625/50, picture only</Name>
      <Definition>Essence container: D-10 40 Mb/s, 625/50, picture only.</Definition>
      <DefiningDocument>SMPTE ST 386</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedSMPTED10525x5994I40MbpsDefinedTemplate</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02010401</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 40 Mb/s, 525/59.94, defined template</Name>
      <Definition>Essence container: D-10 40 Mb/s, 525/59.94, defined template.</Definition>
      <DefiningDocument>SMPTE ST 386</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedSMPTED10525x5994I40MbpsExtendedTemplate</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02010402</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 40 Mb/s, 525/59.94, extended template</Name>
      <Definition>Essence container: D-10 40 Mb/s, 525/59.94, extended template.</Definition>
      <DefiningDocument>SMPTE ST 386</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedSMPTED10525x5994I40MbpsPictureOnly</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010102.0d010301.0201047f</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 40 Mb/s, 525/59.94, picture only</Name>
      <Definition>Essence container: D-10 40 Mb/s, 525/59.94, picture only.</Definition>
      <DefiningDocument>SMPTE ST 386</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedSMPTED10625x50I30MbpsDefinedTemplate</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02010501</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 30 Mb/s, 625/50, defined template</Name>
      <Definition>Essence container: D-10 30 Mb/s, 625/50, defined template.</Definition>
      <DefiningDocument>SMPTE ST 386</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedSMPTED10625x50I30MbpsExtendedTemplate</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02010502</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 30 Mb/s, 625/50, extended template</Name>
      <Definition>Essence container: D-10 30 Mb/s, 625/50, extended template.</Definition>
      <DefiningDocument>SMPTE ST 386</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedSMPTED10625x50I30MbpsPictureOnly</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010102.0d010301.0201057f</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 30 Mb/s, 625/50, picture only</Name>
      <Definition>Essence container: D-10 30 Mb/s, 625/50, picture only.</Definition>
      <DefiningDocument>SMPTE ST 386</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedSMPTED10525x5994I30MbpsDefinedTemplate</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02010601</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 30 Mb/s, 525/59.94, defined template</Name>
      <Definition>Essence container: D-10 30 Mb/s, 525/59.94, defined template.</Definition>
      <DefiningDocument>SMPTE ST 386</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedSMPTED10525x5994I30MbpsExtendedTemplate</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02010602</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 30 Mb/s, 525/59.94, extended template</Name>
      <Definition>Essence container: D-10 30 Mb/s, 525/59.94, extended template.</Definition>
      <DefiningDocument>SMPTE ST 386</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedSMPTED10525x5994I30MbpsPictureOnly</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010102.0d010301.0201067f</UL>
      <Kind>LEAF</Kind>
      <Name>D-10 30 Mb/s, 525/59.94, picture only</Name>
      <Definition>Essence container: D-10 30 Mb/s, 525/59.94, picture only.</Definition>
      <DefiningDocument>SMPTE ST 386</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedIECDV525x5994I25Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02020101</UL>
      <Kind>LEAF</Kind>
      <Name>IEC DV 25 Mb/s, 525/59.94, frame-wrapped</Name>
      <Definition>Essence container: IEC DV 25 Mb/s, 525/59.94, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedIECDV525x5994I25Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02020102</UL>
      <Kind>LEAF</Kind>
      <Name>IEC DV 25 Mb/s, 525/59.94, clip-wrapped</Name>
      <Definition>Essence container: IEC DV 25 Mb/s, 525/59.94, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedIECDV625x50I25Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02020201</UL>
      <Kind>LEAF</Kind>
      <Name>IEC DV 25 Mb/s, 625/50, frame-wrapped</Name>
      <Definition>Essence container: IEC DV 25 Mb/s, 625/50, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedIECDV625x50I25Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02020202</UL>
      <Kind>LEAF</Kind>
      <Name>IEC DV 25 Mb/s, 625/50, clip-wrapped</Name>
      <Definition>Essence container: IEC DV 25 Mb/s, 625/50, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedIECDV525x5994I25MbpsSMPTE322M</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02020301</UL>
      <Kind>LEAF</Kind>
      <Name>IEC DV 25 Mb/s (ST 322), 525/59.94, frame-wrapped</Name>
      <Definition>Essence container: IEC DV 25 Mb/s (ST 322), 525/59.94, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedIECDV525x5994I25MbpsSMPTE322M</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02020302</UL>
      <Kind>LEAF</Kind>
      <Name>IEC DV 25 Mb/s (ST 322), 525/59.94, clip-wrapped</Name>
      <Definition>Essence container: IEC DV 25 Mb/s (ST 322), 525/59.94, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedIECDV625x50I25MbpsSMPTE322M</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02020401</UL>
      <Kind>LEAF</Kind>
      <Name>IEC DV 25 Mb/s (ST 322), 625/50, frame-wrapped</Name>
      <Definition>Essence container: IEC DV 25 Mb/s (ST 322), 625/50, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedIECDV625x50I25MbpsSMPTE322M</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02020402</UL>
      <Kind>LEAF</Kind>
      <Name>IEC DV 25 Mb/s (ST 322), 625/50, clip-wrapped</Name>
      <Definition>Essence container: IEC DV 25 Mb/s (ST 322), 625/50, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedIECDVUndefinedSource25Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02023f01</UL>
      <Kind>LEAF</Kind>
      <Name>IEC DV 25 Mb/s, frame-wrapped</Name>
      <Definition>Essence container: IEC DV 25 Mb/s, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedIECDVUndefinedSource25Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02023f02</UL>
      <Kind>LEAF</Kind>
      <Name>IEC DV 25 Mb/s, clip-wrapped</Name>
      <Definition>Essence container: IEC DV 25 Mb/s, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedDVBased525x5994I25Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02024001</UL>
      <Kind>LEAF</Kind>
      <Name>DV 25 Mb/s, 525/59.94, frame-wrapped</Name>
      <Definition>Essence container: DV 25 Mb/s, 525/59.94, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedDVBased525x5994I25Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02024002</UL>
      <Kind>LEAF</Kind>
      <Name>DV 25 Mb/s, 525/59.94, clip-wrapped</Name>
      <Definition>Essence container: DV 25 Mb/s, 525/59.94, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedDVBased625x50I25Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02024101</UL>
      <Kind>LEAF</Kind>
      <Name>DV 25 Mb/s, 625/50, frame-wrapped</Name>
      <Definition>Essence container: DV 25 Mb/s, 625/50, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedDVBased625x50I25Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02024102</UL>
      <Kind>LEAF</Kind>
      <Name>DV 25 Mb/s, 625/50, clip-wrapped</Name>
      <Definition>Essence container: DV 25 Mb/s, 625/50, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedDVBased525x5994I50Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02025001</UL>
      <Kind>LEAF</Kind>
      <Name>DV 50 Mb/s, 525/59.94, frame-wrapped</Name>
      <Definition>Essence container: DV 50 Mb/s, 525/59.94, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedDVBased525x5994I50Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02025002</UL>
      <Kind>LEAF</Kind>
      <Name>DV 50 Mb/s, 525/59.94, clip-wrapped</Name>
      <Definition>Essence container: DV 50 Mb/s, 525/59.94, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedDVBased625x50I50Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02025101</UL>
      <Kind>LEAF</Kind>
      <Name>DV 50 Mb/s, 625/50, frame-wrapped</Name>
      <Definition>Essence container: DV 50 Mb/s, 625/50, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedDVBased625x50I50Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02025102</UL>
      <Kind>LEAF</Kind>
      <Name>DV 50 Mb/s, 625/50, clip-wrapped</Name>
      <Definition>Essence container: DV 50 Mb/s, 625/50, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedDVBased1080x5994I100Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02026001</UL>
      <Kind>LEAF</Kind>
      <Name>DV 100 Mb/s, 1080/59.94i, frame-wrapped</Name>
      <Definition>Essence container: DV 100 Mb/s, 1080/59.94i, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedDVBased1080x5994I100Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02026002</UL>
      <Kind>LEAF</Kind>
      <Name>DV 100 Mb/s, 1080/59.94i, clip-wrapped</Name>
      <Definition>Essence container: DV 100 Mb/s, 1080/59.94i, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedDVBased1080x50I100Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02026101</UL>
      <Kind>LEAF</Kind>
      <Name>DV 100 Mb/s, 1080/50i, frame-wrapped</Name>
      <Definition>Essence container: DV 100 Mb/s, 1080/50i, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedDVBased1080x50I100Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02026102</UL>
      <Kind>LEAF</Kind>
      <Name>DV 100 Mb/s, 1080/50i, clip-wrapped</Name>
      <Definition>Essence container: DV 100 Mb/s, 1080/50i, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedDVBased720x5994P100Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02026201</UL>
      <Kind>LEAF</Kind>
      <Name>DV 100 Mb/s, 720/59.94p, frame-wrapped</Name>
      <Definition>Essence container: DV 100 Mb/s, 720/59.94p, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedDVBased720x5994P100Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02026202</UL>
      <Kind>LEAF</Kind>
      <Name>DV 100 Mb/s, 720/59.94p, clip-wrapped</Name>
      <Definition>Essence container: DV 100 Mb/s, 720/59.94p, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedDVBased720x50P100Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02026301</UL>
      <Kind>LEAF</Kind>
      <Name>DV 100 Mb/s, 720/50p, frame-wrapped</Name>
      <Definition>Essence container: DV 100 Mb/s, 720/50p, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedDVBased720x50P100Mbps</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02026302</UL>
      <Kind>LEAF</Kind>
      <Name>DV 100 Mb/s, 720/50p, clip-wrapped</Name>
      <Definition>Essence container: DV 100 Mb/s, 720/50p, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedDVBasedUndefinedSource</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02027f01</UL>
      <Kind>LEAF</Kind>
      <Name>DV, frame-wrapped</Name>
      <Definition>Essence container: DV, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedDVBasedUndefinedSource</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02027f02</UL>
      <Kind>LEAF</Kind>
      <Name>DV, clip-wrapped</Name>
      <Definition>Essence container: DV, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 383</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedMPEGESAudioStream0SID</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010102.0d010301.02044001</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG audio, frame-wrapped</Name>
      <Definition>Essence container: MPEG audio, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 381</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedMPEGESAudioStream0SID</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010102.0d010301.02044002</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG audio, clip-wrapped</Name>
      <Definition>Essence container: MPEG audio, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 381</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedMPEGESVideoStream0SID</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010102.0d010301.02046001</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG video, frame-wrapped</Name>
      <Definition>Essence container: MPEG video, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 381</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedMPEGESVideoStream0SID</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010102.0d010301.02046002</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG video, clip-wrapped</Name>
      <Definition>Essence container: MPEG video, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 381</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCCustomClosedGOPWrappedMPEGESVideoStream1SID</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010102.0d010301.02046107</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG video stream 1, wrapped by closed GOP</Name>
      <Definition>Essence container: MPEG video stream 1, wrapped by closed GOP.</Definition>
      <DefiningDocument>SMPTE ST 381</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedUncompressed525x5994I720422</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02050101</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed 525/59.94i 4:2:2, frame-wrapped</Name>
      <Definition>Essence container: Uncompressed 525/59.94i 4:2:2, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 384</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedUncompressed525x5994I720422</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02050102</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed 525/59.94i 4:2:2, clip-wrapped</Name>
      <Definition>Essence container: Uncompressed 525/59.94i 4:2:2, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 384</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCLineWrappedUncompressed525x5994I720422</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02050103</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed 525/59.94i 4:2:2, line-wrapped</Name>
      <Definition>Essence container: Uncompressed 525/59.94i 4:2:2, line-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 384</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedUncompressed625x50I720422</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02050105</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed 625/50i 4:2:2, frame-wrapped</Name>
      <Definition>Essence container: Uncompressed 625/50i 4:2:2, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 384</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedUncompressed625x50I720422</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02050106</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed 625/50i 4:2:2, clip-wrapped</Name>
      <Definition>Essence container: Uncompressed 625/50i 4:2:2, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 384</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCLineWrappedUncompressed625x50I720422</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02050107</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed 625/50i 4:2:2, line-wrapped</Name>
      <Definition>Essence container: Uncompressed 625/50i 4:2:2, line-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 384</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedUncompressed525x5994P960422</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02050119</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed 525/59.94p 4:2:2, frame-wrapped</Name>
      <Definition>Essence container: Uncompressed 525/59.94p 4:2:2, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 384</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedUncompressed525x5994P960422</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.0205011a</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed 525/59.94p 4:2:2, clip-wrapped</Name>
      <Definition>Essence container: Uncompressed 525/59.94p 4:2:2, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 384</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCLineWrappedUncompressed525x5994P960422</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.0205011b</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed 525/59.94p 4:2:2, line-wrapped</Name>
      <Definition>Essence container: Uncompressed 525/59.94p 4:2:2, line-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 384</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedUncompressed625x50P960422</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.0205011d</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed 625/50p 4:2:2, frame-wrapped</Name>
      <Definition>Essence container: Uncompressed 625/50p 4:2:2, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 384</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedUncompressed625x50P960422</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.0205011e</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed 625/50p 4:2:2, clip-wrapped</Name>
      <Definition>Essence container: Uncompressed 625/50p 4:2:2, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 384</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCLineWrappedUncompressed625x50P960422</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.0205011f</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed 625/50p 4:2:2, line-wrapped</Name>
      <Definition>Essence container: Uncompressed 625/50p 4:2:2, line-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 384</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedUncompressedNonStandardVideoLineFormat</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02057f01</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed pictures, frame-wrapped</Name>
      <Definition>Essence container: Uncompressed pictures, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 384</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedUncompressedNonStandardVideoLineFormat</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02057f02</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed pictures, clip-wrapped</Name>
      <Definition>Essence container: Uncompressed pictures, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 384</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCLineWrappedUncompressedNonStandardVideoLineFormat</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02057f03</UL>
      <Kind>LEAF</Kind>
      <Name>Uncompressed pictures, line-wrapped</Name>
      <Definition>Essence container: Uncompressed pictures, line-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 384</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedBroadcastWaveAudioData</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02060100</UL>
      <Kind>LEAF</Kind>
      <Name>Wave audio, frame-wrapped</Name>
      <Definition>Essence container: Wave audio, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedBroadcastWaveAudioData</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02060200</UL>
      <Kind>LEAF</Kind>
      <Name>Wave audio, clip-wrapped</Name>
      <Definition>Essence container: Wave audio, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedAES3AudioData</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02060300</UL>
      <Kind>LEAF</Kind>
      <Name>AES3 audio, frame-wrapped</Name>
      <Definition>Essence container: AES3 audio, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedAES3AudioData</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010301.02060400</UL>
      <Kind>LEAF</Kind>
      <Name>AES3 audio, clip-wrapped</Name>
      <Definition>Essence container: AES3 audio, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCCustomWrappedBroadcastWaveAudioData</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010105.0d010301.02060800</UL>
      <Kind>LEAF</Kind>
      <Name>Wave audio, custom-wrapped</Name>
      <Definition>Essence container: Wave audio, custom-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCCustomWrappedAES3AudioData</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010105.0d010301.02060900</UL>
      <Kind>LEAF</Kind>
      <Name>AES3 audio, custom-wrapped</Name>
      <Definition>Essence container: AES3 audio, custom-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedALawAudio</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010103.0d010301.020a0100</UL>
      <Kind>LEAF</Kind>
      <Name>A-law audio, frame-wrapped</Name>
      <Definition>Essence container: A-law audio, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 388</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedALawAudio</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010103.0d010301.020a0200</UL>
      <Kind>LEAF</Kind>
      <Name>A-law audio, clip-wrapped</Name>
      <Definition>Essence container: A-law audio, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 388</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCCustomWrappedALawAudio</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010103.0d010301.020a0300</UL>
      <Kind>LEAF</Kind>
      <Name>A-law audio, custom-wrapped</Name>
      <Definition>Essence container: A-law audio, custom-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 388</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedEncryptedData</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010107.0d010301.020b0100</UL>
      <Kind>LEAF</Kind>
      <Name>Encrypted essence, frame-wrapped</Name>
      <Definition>Essence container: Encrypted essence, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 429-6</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedEncryptedData</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0d010301.020b0200</UL>
      <Kind>LEAF</Kind>
      <Name>Encrypted essence, clip-wrapped</Name>
      <Definition>Essence container: Encrypted essence, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 429-6</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFUFrameWrappedUndefinedInterlacePictureElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010107.0d010301.020c0100</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000, frame-wrapped</Name>
      <Definition>Essence container: JPEG 2000, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCCnClipWrappedPictureElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010107.0d010301.020c0200</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000, clip-wrapped</Name>
      <Definition>Essence container: JPEG 2000, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCI1InterlacedFrame1FieldKLV</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0d010301.020c0300</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000, interlaced, one field a triplet</Name>
      <Definition>Essence container: JPEG 2000, interlaced, one field a triplet.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCI2InterlacedFrame2FieldsKLV</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0d010301.020c0400</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000, interlaced, two fields a triplet</Name>
      <Definition>Essence container: JPEG 2000, interlaced, two fields a triplet.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCF1FieldWrappedPictureElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0d010301.020c0500</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000, field-wrapped</Name>
      <Definition>Essence container: JPEG 2000, field-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCP1FrameWrappedPictureElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0d010301.020c0600</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000, progressive, frame-wrapped</Name>
      <Definition>Essence container: JPEG 2000, progressive, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 422</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCGenericVBIDataMappingUndefinedPayload</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010109.0d010301.020d0000</UL>
      <Kind>LEAF</Kind>
      <Name>VBI data</Name>
      <Definition>Essence container: VBI data.</Definition>
      <DefiningDocument>SMPTE ST 436-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCGenericANCDataMappingUndefinedPayload</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010109.0d010301.020e0000</UL>
      <Kind>LEAF</Kind>
      <Name>ANC data</Name>
      <Definition>Essence container: ANC data.</Definition>
      <DefiningDocument>SMPTE ST 436-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCAVCNALUnitStreamWithVideoStream0SIDFrameWrapped</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.0d010301.020f6001</UL>
      <Kind>LEAF</Kind>
      <Name>AVC NAL unit stream, frame-wrapped</Name>
      <Definition>Essence container: AVC NAL unit stream, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCAVCNALUnitStreamWithVideoStream0SIDClipWrapped</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.0d010301.020f6002</UL>
      <Kind>LEAF</Kind>
      <Name>AVC NAL unit stream, clip-wrapped</Name>
      <Definition>Essence container: AVC NAL unit stream, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCAVCNALUnitStreamWithVideoStream0SIDCustomStripeWrapped</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.0d010301.020f6003</UL>
      <Kind>LEAF</Kind>
      <Name>AVC NAL unit stream, wrapped by stripe</Name>
      <Definition>Essence container: AVC NAL unit stream, wrapped by stripe.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCAVCNALUnitStreamWithVideoStream0SIDCustomFixedAudioSizeWrapped</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.0d010301.020f6005</UL>
      <Kind>LEAF</Kind>
      <Name>AVC NAL unit stream, wrapped by fixed audio size</Name>
      <Definition>Essence container: AVC NAL unit stream, wrapped by fixed audio size.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCAVCNALUnitStreamWithVideoStream0SIDCustomSpliceWrapped</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.0d010301.020f6006</UL>
      <Kind>LEAF</Kind>
      <Name>AVC NAL unit stream, wrapped by splice</Name>
      <Definition>Essence container: AVC NAL unit stream, wrapped by splice.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCAVCNALUnitStreamWithVideoStream0SIDCustomClosedGOPWrapped</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.0d010301.020f6007</UL>
      <Kind>LEAF</Kind>
      <Name>AVC NAL unit stream, wrapped by closed GOP</Name>
      <Definition>Essence container: AVC NAL unit stream, wrapped by closed GOP.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCAVCNALUnitStreamWithVideoStream0SIDCustomSlaveWrapped</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.0d010301.020f6008</UL>
      <Kind>LEAF</Kind>
      <Name>AVC NAL unit stream, slave-wrapped</Name>
      <Definition>Essence container: AVC NAL unit stream, slave-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCAVCByteStreamWithVideoStream0SIDFrameWrapped</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.0d010301.02106001</UL>
      <Kind>LEAF</Kind>
      <Name>AVC byte stream, frame-wrapped</Name>
      <Definition>Essence container: AVC byte stream, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCAVCByteStreamWithVideoStream0SIDClipWrapped</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.0d010301.02106002</UL>
      <Kind>LEAF</Kind>
      <Name>AVC byte stream, clip-wrapped</Name>
      <Definition>Essence container: AVC byte stream, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCAVCByteStreamWithVideoStream0SIDCustomStripeWrapped</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.0d010301.02106003</UL>
      <Kind>LEAF</Kind>
      <Name>AVC byte stream, wrapped by stripe</Name>
      <Definition>Essence container: AVC byte stream, wrapped by stripe.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCAVCByteStreamWithVideoStream0SIDCustomFixedAudioSizeWrapped</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.0d010301.02106005</UL>
      <Kind>LEAF</Kind>
      <Name>AVC byte stream, wrapped by fixed audio size</Name>
      <Definition>Essence container: AVC byte stream, wrapped by fixed audio size.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCAVCByteStreamWithVideoStream0SIDCustomSpliceWrapped</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.0d010301.02106006</UL>
      <Kind>LEAF</Kind>
      <Name>AVC byte stream, wrapped by splice</Name>
      <Definition>Essence container: AVC byte stream, wrapped by splice.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCAVCByteStreamWithVideoStream0SIDCustomClosedGOPWrapped</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.0d010301.02106007</UL>
      <Kind>LEAF</Kind>
      <Name>AVC byte stream, wrapped by closed GOP</Name>
      <Definition>Essence container: AVC byte stream, wrapped by closed GOP.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCAVCByteStreamWithVideoStream0SIDCustomSlaveWrapped</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.0d010301.02106008</UL>
      <Kind>LEAF</Kind>
      <Name>AVC byte stream, slave-wrapped</Name>
      <Definition>Essence container: AVC byte stream, slave-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 381-3</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedVC3Pictures</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.0d010301.02110100</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3, frame-wrapped</Name>
      <Definition>Essence container: VC-3, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedVC3Pictures</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.0d010301.02110200</UL>
      <Kind>LEAF</Kind>
      <Name>VC-3, clip-wrapped</Name>
      <Definition>Essence container: VC-3, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 2019-4</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedVC1Pictures</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.0d010301.02120100</UL>
      <Kind>LEAF</Kind>
      <Name>VC-1, frame-wrapped</Name>
      <Definition>Essence container: VC-1, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 2037</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedVC1Pictures</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.0d010301.02120200</UL>
      <Kind>LEAF</Kind>
      <Name>VC-1, clip-wrapped</Name>
      <Definition>Essence container: VC-1, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 2037</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCDCinemaTimedTextStream</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010a.0d010301.02130101</UL>
      <Kind>LEAF</Kind>
      <Name>Timed text</Name>
      <Definition>Essence container: Timed text.</Definition>
      <DefiningDocument>SMPTE ST 429-5</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedACESPictures</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0d010301.02190100</UL>
      <Kind>LEAF</Kind>
      <Name>ACES, frame-wrapped</Name>
      <Definition>Essence container: ACES, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 2065-5</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedACESPictures</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0d010301.02190200</UL>
      <Kind>LEAF</Kind>
      <Name>ACES, clip-wrapped</Name>
      <Definition>Essence container: ACES, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 2065-5</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedEssenceContainerProResPicture</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0d010301.021c0100</UL>
      <Kind>LEAF</Kind>
      <Name>ProRes, frame-wrapped</Name>
      <Definition>Essence container: ProRes, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE RDD 44</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>IMF_IABEssenceClipWrappedContainer</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0d010301.021d0101</UL>
      <Kind>LEAF</Kind>
      <Name>IAB, clip-wrapped</Name>
      <Definition>Essence container: IAB, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 2067-201</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCHEVCNALUnitStreamWithVideoStream0SIDFrameWrapped</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0d010301.021f6001</UL>
      <Kind>LEAF</Kind>
      <Name>HEVC NAL unit stream, frame-wrapped</Name>
      <Definition>Essence container: HEVC NAL unit stream, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 381-5</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCHEVCByteStreamWithVideoStream0SIDFrameWrapped</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0d010301.02206001</UL>
      <Kind>LEAF</Kind>
      <Name>HEVC byte stream, frame-wrapped</Name>
      <Definition>Essence container: HEVC byte stream, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 381-5</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedProgressiveJPEGXSPictures</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0d010301.02210100</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG XS, progressive, frame-wrapped</Name>
      <Definition>Essence container: JPEG XS, progressive, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 2124</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFFV1PicturesFrame</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0d010301.02230100</UL>
      <Kind>LEAF</Kind>
      <Name>FFV1, frame-wrapped</Name>
      <Definition>Essence container: FFV1, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE RDD 48</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCFrameWrappedMGA</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0d010301.02250100</UL>
      <Kind>LEAF</Kind>
      <Name>MGA, frame-wrapped</Name>
      <Definition>Essence container: MGA, frame-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 2127-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCClipWrappedMGA</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0d010301.02250200</UL>
      <Kind>LEAF</Kind>
      <Name>MGA, clip-wrapped</Name>
      <Definition>Essence container: MGA, clip-wrapped.</Definition>
      <DefiningDocument>SMPTE ST 2127-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFGCGenericEssenceMultipleMappings</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010103.0d010301.027f0100</UL>
      <Kind>LEAF</Kind>
      <Name>Generic container, multiple wrappings</Name>
      <Definition>The generic container interleaves essence of several mappings.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFCryptographicFrameworkLabel</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010107.0d010401.02010100</UL>
      <Kind>LEAF</Kind>
      <Name>Cryptographic framework</Name>
      <Definition>Descriptive scheme that says how the essence is encrypted.</Definition>
      <DefiningDocument>SMPTE ST 429-6</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFTextBasedFramework</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010c.0d010401.04010100</UL>
      <Kind>LEAF</Kind>
      <Name>Text-based metadata</Name>
      <Definition>Descriptive scheme that carries text documents such as XML.</Definition>
      <DefiningDocument>SMPTE RP 2057</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/amwa/rules</NamespaceName>
      <Symbol>MusicAndEffects</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010801.01030400</UL>
      <Kind>LEAF</Kind>
      <Name>Music and effects</Name>
      <Definition>A mix of music and effects with no dialogue.</Definition>
      <DefiningDocument>AMWA rules-based specifications</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/amwa/rules</NamespaceName>
      <Symbol>ConstrainedMultichannelAudioLabelingFramework_with_Default_Audio_Layout_A</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010801.02020000</UL>
      <Kind>LEAF</Kind>
      <Name>AMWA multichannel labels, layout A</Name>
      <Definition>Channels are labelled as AMWA restricts it, with layout A as the default.</Definition>
      <DefiningDocument>AMWA rules-based specifications</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/amwa/rules</NamespaceName>
      <Symbol>DM_XML_Document</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010801.04010000</UL>
      <Kind>LEAF</Kind>
      <Name>XML document</Name>
      <Definition>The text-based metadata is an XML document.</Definition>
      <DefiningDocument>AMWA rules-based specifications</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/14/9</NamespaceName>
      <Symbol>ImmersiveAudioCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010105.0e090604.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Immersive audio bitstream</Name>
      <Definition>The data essence is an immersive audio bitstream.</Definition>
      <DefiningDocument>SMPTE ST 429-18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/14/9</NamespaceName>
      <Symbol>MXF_GC_IAData_Frame_Wrapped</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010105.0e090605.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Immersive audio data, frame-wrapped</Name>
      <Definition>Essence container with one immersive audio frame a triplet.</Definition>
      <DefiningDocument>SMPTE ST 429-18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>CenterCut43</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.04010000</UL>
      <Kind>LEAF</Kind>
      <Name>4:3 centre cut</Name>
      <Definition>The middle of the picture, cut to 4:3, can be shown alone.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>CenterCut149</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010101.04020000</UL>
      <Kind>LEAF</Kind>
      <Name>14:9 centre cut</Name>
      <Definition>The middle of the picture, cut to 14:9, can be shown alone.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>MPEG2MPH14IFrame</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010108.04010202.01050200</UL>
      <Kind>LEAF</Kind>
      <Name>MPEG-2 MP@H-14 I-frame</Name>
      <Definition>MPEG-2 Main Profile at High-1440 Level, with I pictures only.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCExtendedProfileUnconstrainedCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.01313001</UL>
      <Kind>LEAF</Kind>
      <Name>AVC Extended</Name>
      <Definition>AVC in the Extended profile.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>H264MPEG4AVCCAVLC444IntraProfileUnconstrainedCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.01325001</UL>
      <Kind>LEAF</Kind>
      <Name>AVC CAVLC 4:4:4 Intra</Name>
      <Definition>AVC in the CAVLC 4:4:4 Intra profile.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>LeftEyePictureTrack</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010210.01010000</UL>
      <Kind>LEAF</Kind>
      <Name>Left eye</Name>
      <Definition>The track has the pictures for the left eye.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>RightEyePictureTrack</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010210.01020000</UL>
      <Kind>LEAF</Kind>
      <Name>Right eye</Name>
      <Definition>The track has the pictures for the right eye.</Definition>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
  </Entries>
</LabelsRegister>
