<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>InstanceID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.01011502.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Instance ID</Name>
      <Definition>Identifies this set so that references can point to it.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ObjectClass</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.01010000</UL>
      <Kind>LEAF</Kind>
      <Name>Object Class</Name>
      <Definition>The class this object belongs to.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LinkedGenerationID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05200701.08000000</UL>
      <Kind>LEAF</Kind>
      <Name>Linked Generation ID</Name>
      <Definition>GenerationID of the Identification under which this set last changed.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ApplicationPlugInObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010c.06010104.020e0000</UL>
      <Kind>LEAF</Kind>
      <Name>Application Plug In Objects</Name>
      <Definition>Application-specific extensions attached to this set.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05051100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ComponentDataDefinition</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04070100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Component Data Definition</Name>
      <Definition>Kind of content: picture, sound, data, timecode or descriptive.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ComponentLength</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.07020201.01030000</UL>
      <Kind>LEAF</Kind>
      <Name>Component Length</Name>
      <Definition>Duration, counted in the track's edit units.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012002.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ComponentKLVData</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03010210.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Component KLV Data</Name>
      <Definition>KLV packets attached to the component.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060900.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ComponentUserComments</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.03020102.16000000</UL>
      <Kind>LEAF</Kind>
      <Name>Component User Comments</Name>
      <Definition>Named remarks that a user made on the component.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060800.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ComponentAttributes</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.03010210.08000000</UL>
      <Kind>LEAF</Kind>
      <Name>Component Attributes</Name>
      <Definition>Named values that an application keeps on the component.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060800.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EventPosition</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.07020103.03030000</UL>
      <Kind>LEAF</Kind>
      <Name>Event Position</Name>
      <Definition>Where the event begins, in edit units.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012001.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EventComment</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05300404.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Event Comment</Name>
      <Definition>Free text about the event.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AnnotationSource</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.020a0000</UL>
      <Kind>LEAF</Kind>
      <Name>Annotation Source</Name>
      <Definition>Essence that serves as the remark, such as a voice note.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05020800.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ComponentObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.06090000</UL>
      <Kind>LEAF</Kind>
      <Name>Component Objects</Name>
      <Definition>The components, in playing order.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SourcePackageID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010103.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Source Package ID</Name>
      <Definition>The package pointed to; all zeros ends the chain of sources.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SourceTrackID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010103.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Source Track ID</Name>
      <Definition>The track pointed to in that package; zero at the end of the chain.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ChannelIDs</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.06010103.07000000</UL>
      <Kind>LEAF</Kind>
      <Name>Channel IDs</Name>
      <Definition>Channels picked out of a multichannel source track.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04010900.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MonoSourceTrackIDs</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.06010103.08000000</UL>
      <Kind>LEAF</Kind>
      <Name>Mono Source Track IDs</Name>
      <Definition>Mono source tracks that together feed a multichannel track.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04010900.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>StartPosition</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.07020103.01040000</UL>
      <Kind>LEAF</Kind>
      <Name>Start Position</Name>
      <Definition>Where the clip starts in the source track, in edit units of the track that holds the clip.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012001.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FadeInLength</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.07020201.01050200</UL>
      <Kind>LEAF</Kind>
      <Name>Fade In Length</Name>
      <Definition>Duration of the audio fade at the start.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>true</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012002.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FadeInType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.05300501.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Fade In Type</Name>
      <Definition>Curve of the audio fade at the start.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>true</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010107.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FadeOutLength</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.07020201.01050300</UL>
      <Kind>LEAF</Kind>
      <Name>Fade Out Length</Name>
      <Definition>Duration of the audio fade at the end.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>true</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012002.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FadeOutType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.05300502.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Fade Out Type</Name>
      <Definition>Curve of the audio fade at the end.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>true</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010107.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>StartTimecode</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.07020103.01050000</UL>
      <Kind>LEAF</Kind>
      <Name>Start Timecode</Name>
      <Definition>First timecode of the run, as frames since 00:00:00:00.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012001.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FramesPerSecond</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04040101.02060000</UL>
      <Kind>LEAF</Kind>
      <Name>Frames Per Second</Name>
      <Definition>Timecode rate, rounded to a whole number.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DropFrame</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04040101.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>Drop Frame</Name>
      <Definition>Whether drop-frame counting applies.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Packages</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.05010000</UL>
      <Kind>LEAF</Kind>
      <Name>Packages</Name>
      <Definition>Every package in the file.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EssenceDataObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.05020000</UL>
      <Kind>LEAF</Kind>
      <Name>Essence Data Objects</Name>
      <Definition>One link for each essence container in the file.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050500.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LinkedPackageID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010106.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Linked Package ID</Name>
      <Definition>The file package that describes the essence.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EssenceStream</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04070200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Essence Stream</Name>
      <Definition>The essence bytes, as AAF stores them.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SampleIndex</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010102.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Sample Index</Name>
      <Definition>The index bytes, as AAF stores them.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EssenceStreamID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.01030404.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Essence Stream ID</Name>
      <Definition>BodySID: the stream number of an essence container, or zero for none in this file.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IndexStreamID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.01030405.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Index Stream ID</Name>
      <Definition>IndexSID: the stream number of an index table, or zero for none.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PrecedingIndexTable</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04040504.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Preceding Index Table</Name>
      <Definition>Whether a complete index comes before the essence it covers.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SingularPartitionUsage</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060207.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Singular Partition Usage</Name>
      <Definition>True if no partition has both essence and index segments; false if each one with essence has index segments too, and the footer has none.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FollowingIndexTable</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04040505.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Following Index Table</Name>
      <Definition>Whether a complete index comes after the essence it covers.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IsSparse</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04040506.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Is Sparse</Name>
      <Definition>Whether the container has an index that leaves some edit units out.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Locators</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.06030000</UL>
      <Kind>LEAF</Kind>
      <Name>Locators</Name>
      <Definition>Places to look for external essence, best first.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SubDescriptors</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.06010104.06100000</UL>
      <Kind>LEAF</Kind>
      <Name>Sub Descriptors</Name>
      <Definition>Further sets that add detail to this descriptor.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060e00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SampleRate</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04060101.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Sample Rate</Name>
      <Definition>Rate of the essence stream's smallest accessible units, such as frames.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EssenceLength</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04060102.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Essence Length</Name>
      <Definition>ContainerDuration: how many edit units the container holds.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012002.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ContainerFormat</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.01020000</UL>
      <Kind>LEAF</Kind>
      <Name>Container Format</Name>
      <Definition>Label of the essence container and its wrapping.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Codec</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.01030000</UL>
      <Kind>LEAF</Kind>
      <Name>Codec</Name>
      <Definition>Label of a codec that can handle the essence.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010b00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LinkedTrackID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010103.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>Linked Track ID</Name>
      <Definition>The package's track that this descriptor applies to.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PictureCompression</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04010601.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Picture Compression</Name>
      <Definition>Label of the picture coding.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>StoredHeight</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04010502.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Stored Height</Name>
      <Definition>Rows in the stored rectangle, per field or frame as the layout decides.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>StoredWidth</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04010502.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Stored Width</Name>
      <Definition>Columns in the stored rectangle.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SampledHeight</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04010501.07000000</UL>
      <Kind>LEAF</Kind>
      <Name>Sampled Height</Name>
      <Definition>Rows in the sampled rectangle; StoredHeight when absent.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SampledWidth</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04010501.08000000</UL>
      <Kind>LEAF</Kind>
      <Name>Sampled Width</Name>
      <Definition>Columns in the sampled rectangle; StoredWidth when absent.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SampledXOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04010501.09000000</UL>
      <Kind>LEAF</Kind>
      <Name>Sampled X Offset</Name>
      <Definition>Left edge of the sampled rectangle within the stored one.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SampledYOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04010501.0a000000</UL>
      <Kind>LEAF</Kind>
      <Name>Sampled Y Offset</Name>
      <Definition>Top edge of the sampled rectangle within the stored one.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DisplayHeight</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04010501.0b000000</UL>
      <Kind>LEAF</Kind>
      <Name>Display Height</Name>
      <Definition>Rows meant to be shown; SampledHeight when absent.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DisplayWidth</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04010501.0c000000</UL>
      <Kind>LEAF</Kind>
      <Name>Display Width</Name>
      <Definition>Columns meant to be shown; SampledWidth when absent.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DisplayXOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04010501.0d000000</UL>
      <Kind>LEAF</Kind>
      <Name>Display X Offset</Name>
      <Definition>Left edge of the display rectangle within the sampled one.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DisplayYOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04010501.0e000000</UL>
      <Kind>LEAF</Kind>
      <Name>Display Y Offset</Name>
      <Definition>Top edge of the display rectangle within the sampled one.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FrameLayout</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04010301.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Frame Layout</Name>
      <Definition>How fields or frames make up the picture.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010108.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>VideoLineMap</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04010302.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>Video Line Map</Name>
      <Definition>Line number at which each field's sampled picture begins.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ImageAspectRatio</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04010101.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Image Aspect Ratio</Name>
      <Definition>Width over height of the picture as shown.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AlphaTransparency</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05200102.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Alpha Transparency</Name>
      <Definition>Which end of the alpha range is see-through.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010120.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TransferCharacteristic</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04010201.01010200</UL>
      <Kind>LEAF</Kind>
      <Name>Transfer Characteristic</Name>
      <Definition>Label of the curve that relates light to code values.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02020102.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ColorPrimaries</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.04010201.01060100</UL>
      <Kind>LEAF</Kind>
      <Name>Color Primaries</Name>
      <Definition>Label of the primaries and white point.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02020105.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CodingEquations</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04010201.01030100</UL>
      <Kind>LEAF</Kind>
      <Name>Coding Equations</Name>
      <Definition>Label of the matrix from RGB to luma and colour difference.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02020106.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ImageAlignmentFactor</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04180101.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Image Alignment Factor</Name>
      <Definition>Byte boundary, counted from the header partition, on which each stored edit unit starts.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FieldDominance</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04010301.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>Field Dominance</Name>
      <Definition>The field that comes first in time.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010121.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ImageStartOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04180102.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Image Start Offset</Name>
      <Definition>Padding bytes ahead of each stored picture.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ImageEndOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04180103.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Image End Offset</Name>
      <Definition>Padding bytes behind each stored picture.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SignalStandard</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04050113.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Signal Standard</Name>
      <Definition>The raster standard the picture came from.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010127.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>StoredF2Offset</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04010302.08000000</UL>
      <Kind>LEAF</Kind>
      <Name>Stored F2 Offset</Name>
      <Definition>Added to SampledYOffset for the second field: 0 or -1.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DisplayF2Offset</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04010302.07000000</UL>
      <Kind>LEAF</Kind>
      <Name>Display F2 Offset</Name>
      <Definition>Added to DisplayYOffset for the second field: 0 or -1.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ActiveFormatDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04010302.09000000</UL>
      <Kind>LEAF</Kind>
      <Name>Active Format Descriptor</Name>
      <Definition>AFD byte, which tells how the content is framed in the picture.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ActiveHeight</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010501.13000000</UL>
      <Kind>LEAF</Kind>
      <Name>Active Height</Name>
      <Definition>Rows in the area that holds real content.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ActiveWidth</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010501.14000000</UL>
      <Kind>LEAF</Kind>
      <Name>Active Width</Name>
      <Definition>Columns in the area that holds real content.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ActiveXOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010501.15000000</UL>
      <Kind>LEAF</Kind>
      <Name>Active X Offset</Name>
      <Definition>Left edge of the active area within the display rectangle.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ActiveYOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010501.16000000</UL>
      <Kind>LEAF</Kind>
      <Name>Active Y Offset</Name>
      <Definition>Top edge of the active area within the display rectangle.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AlternativeCenterCuts</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04010302.0b000000</UL>
      <Kind>LEAF</Kind>
      <Name>Alternative Center Cuts</Name>
      <Definition>Labels of the centre crops that the picture tolerates.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MasteringDisplayPrimaries</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200401.01010000</UL>
      <Kind>LEAF</Kind>
      <Name>Mastering Display Primaries</Name>
      <Definition>Chromaticities of the mastering monitor's three primaries.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04020a00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MasteringDisplayWhitePointChromaticity</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200401.01020000</UL>
      <Kind>LEAF</Kind>
      <Name>Mastering Display White Point Chromaticity</Name>
      <Definition>Chromaticity of the mastering monitor's white.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010c00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MasteringDisplayMaximumLuminance</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200401.01030000</UL>
      <Kind>LEAF</Kind>
      <Name>Mastering Display Maximum Luminance</Name>
      <Definition>Brightest level of the mastering monitor, in steps of 0.0001 cd/m2.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MasteringDisplayMinimumLuminance</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200401.01040000</UL>
      <Kind>LEAF</Kind>
      <Name>Mastering Display Minimum Luminance</Name>
      <Definition>Darkest level of the mastering monitor, in steps of 0.0001 cd/m2.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ComponentDepth</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04010503.0a000000</UL>
      <Kind>LEAF</Kind>
      <Name>Component Depth</Name>
      <Definition>Bits in each sample, or a code for a floating-point format.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>HorizontalSubsampling</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04010501.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>Horizontal Subsampling</Name>
      <Definition>Luma samples per chroma sample along a row.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ColorSiting</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04010501.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>Color Siting</Name>
      <Definition>Where chroma samples lie among the luma samples.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010105.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>BlackRefLevel</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04010503.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Black Ref Level</Name>
      <Definition>Luma code of reference black. When absent, that of the signal standard; with no such standard, 16 at 8 bits, 64 at 10, and otherwise 0.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>WhiteRefLevel</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04010503.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>White Ref Level</Name>
      <Definition>Luma code of reference white. When absent, that of the signal standard; with no such standard, 235 at 8 bits, 940 at 10, and otherwise the largest code.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ColorRange</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04010503.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>Color Range</Name>
      <Definition>How many codes the colour differences span.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PaddingBits</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04180104.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Padding Bits</Name>
      <Definition>Unused bits stored with each sample of a component.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>VerticalSubsampling</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04010501.10000000</UL>
      <Kind>LEAF</Kind>
      <Name>Vertical Subsampling</Name>
      <Definition>Luma samples per chroma sample down a column.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AlphaSampleDepth</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04010503.07000000</UL>
      <Kind>LEAF</Kind>
      <Name>Alpha Sample Depth</Name>
      <Definition>Bits in each alpha sample.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ReversedByteOrder</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.03010201.0a000000</UL>
      <Kind>LEAF</Kind>
      <Name>Reversed Byte Order</Name>
      <Definition>Whether luma is stored ahead of chroma.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PixelLayout</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04010503.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>Pixel Layout</Name>
      <Definition>Order and width of the components in a pixel.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04020100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Palette</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04010503.08000000</UL>
      <Kind>LEAF</Kind>
      <Name>Palette</Name>
      <Definition>Colour table for indexed pixels.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PaletteLayout</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04010503.09000000</UL>
      <Kind>LEAF</Kind>
      <Name>Palette Layout</Name>
      <Definition>Order and width of the components in a palette entry.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04020100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ScanningDirection</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04010404.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Scanning Direction</Name>
      <Definition>Order in which the pixels are stored.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010128.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ComponentMaxRef</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04010503.0b000000</UL>
      <Kind>LEAF</Kind>
      <Name>Component Max Ref</Name>
      <Definition>Colour code of full intensity.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ComponentMinRef</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04010503.0c000000</UL>
      <Kind>LEAF</Kind>
      <Name>Component Min Ref</Name>
      <Definition>Colour code of zero intensity.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AlphaMaxRef</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04010503.0d000000</UL>
      <Kind>LEAF</Kind>
      <Name>Alpha Max Ref</Name>
      <Definition>Top of the nominal alpha range.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AlphaMinRef</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04010503.0e000000</UL>
      <Kind>LEAF</Kind>
      <Name>Alpha Min Ref</Name>
      <Definition>Bottom of the nominal alpha range.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ByteOrder</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.03010201.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Byte Order</Name>
      <Definition>AAF's endianness mark: MM for big, II for little.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FileLastModified</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.07020110.02040000</UL>
      <Kind>LEAF</Kind>
      <Name>File Last Modified</Name>
      <Definition>When the file last changed.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ContentStorageObject</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.02010000</UL>
      <Kind>LEAF</Kind>
      <Name>Content Storage Object</Name>
      <Definition>The set that owns the packages.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05020100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Dictionary</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.02020000</UL>
      <Kind>LEAF</Kind>
      <Name>Dictionary</Name>
      <Definition>The definitions that the file uses.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05020200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FormatVersion</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03010201.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>Format Version</Name>
      <Definition>Edition of the file format.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IdentificationList</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.06040000</UL>
      <Kind>LEAF</Kind>
      <Name>Identification List</Name>
      <Definition>One record for each writing of the file, oldest first.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ObjectModelVersion</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03010201.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Object Model Version</Name>
      <Definition>Edition of the object model.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PrimaryPackage</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.06010104.01080000</UL>
      <Kind>LEAF</Kind>
      <Name>Primary Package</Name>
      <Definition>The package that a player should use by default.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>OperationalPattern</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.01020203.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Operational Pattern</Name>
      <Definition>Label that states how complex the file's structure is.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EssenceContainers</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.01020210.02010000</UL>
      <Kind>LEAF</Kind>
      <Name>Essence Containers</Name>
      <Definition>Labels of the essence containers in use.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DescriptiveSchemes</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.01020210.02020000</UL>
      <Kind>LEAF</Kind>
      <Name>Descriptive Schemes</Name>
      <Definition>Labels of the descriptive metadata schemes in use.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IsRIPPresent</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04040503.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Is RIP Present</Name>
      <Definition>Whether the file ends in a random index pack.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/4/archive</NamespaceName>
      <Symbol>APP_VTRErrorCount</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d040101.40010100</UL>
      <Kind>LEAF</Kind>
      <Name>APP VTR Error Count</Name>
      <Definition>Playback errors that the tape machine reported during transfer.</Definition>
      <DefiningDocument>BBC archive preservation metadata</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/4/archive</NamespaceName>
      <Symbol>APP_PSEFailureCount</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d040101.40010200</UL>
      <Kind>LEAF</Kind>
      <Name>APP PSE Failure Count</Name>
      <Definition>Failures found by the photosensitive epilepsy check.</Definition>
      <DefiningDocument>BBC archive preservation metadata</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/4/archive</NamespaceName>
      <Symbol>APP_DigiBetaDropoutCount</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d040101.40010300</UL>
      <Kind>LEAF</Kind>
      <Name>APP Digi Beta Dropout Count</Name>
      <Definition>Digital Betacam dropouts found during transfer.</Definition>
      <DefiningDocument>BBC archive preservation metadata</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/4/archive</NamespaceName>
      <Symbol>APP_TimecodeBreakCount</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d040101.40010400</UL>
      <Kind>LEAF</Kind>
      <Name>APP Timecode Break Count</Name>
      <Definition>Jumps found in the source timecode.</Definition>
      <DefiningDocument>BBC archive preservation metadata</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/rules</NamespaceName>
      <Symbol>Specification_Identifiers</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010801.01010000</UL>
      <Kind>LEAF</Kind>
      <Name>Specification Identifiers</Name>
      <Definition>Labels of the AMWA specifications and blocks that the file follows.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ConformsToSpecifications</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.01020210.02040000</UL>
      <Kind>LEAF</Kind>
      <Name>Conforms To Specifications</Name>
      <Definition>Labels of the specifications that the file claims to meet.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ApplicationSchemes</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010c.01020210.02030000</UL>
      <Kind>LEAF</Kind>
      <Name>Application Schemes</Name>
      <Definition>Labels of the application metadata schemes in use.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ApplicationSupplierName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05200701.02010000</UL>
      <Kind>LEAF</Kind>
      <Name>Application Supplier Name</Name>
      <Definition>Who makes the software.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ApplicationName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05200701.03010000</UL>
      <Kind>LEAF</Kind>
      <Name>Application Name</Name>
      <Definition>What the software is called.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ApplicationVersion</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05200701.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Application Version</Name>
      <Definition>The software's version, as numbers.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ApplicationVersionString</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05200701.05010000</UL>
      <Kind>LEAF</Kind>
      <Name>Application Version String</Name>
      <Definition>The software's version, as text.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ApplicationProductID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05200701.07000000</UL>
      <Kind>LEAF</Kind>
      <Name>Application Product ID</Name>
      <Definition>Identifier that the maker gave the software.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FileModificationDate</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.07020110.02030000</UL>
      <Kind>LEAF</Kind>
      <Name>File Modification Date</Name>
      <Definition>When this writing took place.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ToolkitVersion</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05200701.0a000000</UL>
      <Kind>LEAF</Kind>
      <Name>Toolkit Version</Name>
      <Definition>Version of the MXF library that the software used.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ApplicationPlatform</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05200701.06010000</UL>
      <Kind>LEAF</Kind>
      <Name>Application Platform</Name>
      <Definition>Library and operating system that the software ran on.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>GenerationID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05200701.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Generation ID</Name>
      <Definition>Names this writing, so that changed sets can cite it.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>URL</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.01020101.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>URL</Name>
      <Definition>Absolute or relative address of the essence.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LocationName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.01040102.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Location Name</Name>
      <Definition>Where the essence is kept.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PackageID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.01011510.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Package ID</Name>
      <Definition>The package's UMID.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PackageName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.01030302.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Package Name</Name>
      <Definition>What people call the package.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PackageTracks</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.06050000</UL>
      <Kind>LEAF</Kind>
      <Name>Package Tracks</Name>
      <Definition>The package's tracks.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060500.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PackageLastModified</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.07020110.02050000</UL>
      <Kind>LEAF</Kind>
      <Name>Package Last Modified</Name>
      <Definition>When the package last changed.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CreationTime</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.07020110.01030000</UL>
      <Kind>LEAF</Kind>
      <Name>Creation Time</Name>
      <Definition>When the package was made.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PackageUserComments</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03020102.0c000000</UL>
      <Kind>LEAF</Kind>
      <Name>Package User Comments</Name>
      <Definition>Named remarks that a user made on the package.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060800.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PackageKLVData</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03010210.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Package KLV Data</Name>
      <Definition>KLV packets attached to the package.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060900.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PackageAttributes</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.03010210.07000000</UL>
      <Kind>LEAF</Kind>
      <Name>Package Attributes</Name>
      <Definition>Named values that an application keeps on the package.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060800.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PackageUsage</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.05010108.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Package Usage</Name>
      <Definition>The package's role in an edit, such as sub-clip or template.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02020104.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PackageMarkerObject</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010c.06010104.020f0000</UL>
      <Kind>LEAF</Kind>
      <Name>Package Marker Object</Name>
      <Definition>Marks a part of the package to play in place of the whole.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05022e00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EssenceDescription</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.02030000</UL>
      <Kind>LEAF</Kind>
      <Name>Essence Description</Name>
      <Definition>The descriptor of the package's essence.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05020300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TrackID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.01070101.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Track ID</Name>
      <Definition>Number by which clips refer to the track; unique in its package.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TrackName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.01070102.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Track Name</Name>
      <Definition>What people call the track.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TrackSegment</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.02040000</UL>
      <Kind>LEAF</Kind>
      <Name>Track Segment</Name>
      <Definition>The track's content, normally a sequence.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05020600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EssenceTrackNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.01040103.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Essence Track Number</Name>
      <Definition>Matches the last four key bytes of the track's essence elements.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EventTrackEditRate</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05300402.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Event Track Edit Rate</Name>
      <Definition>Edit units per second on this event track.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EventTrackOrigin</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.07020103.010b0000</UL>
      <Kind>LEAF</Kind>
      <Name>Event Track Origin</Name>
      <Definition>Edit units from the start of the event track to its zero point.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012001.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EditRate</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05300405.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Edit Rate</Name>
      <Definition>Edit units per second.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Origin</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.07020103.01030000</UL>
      <Kind>LEAF</Kind>
      <Name>Origin</Name>
      <Definition>Edit units from the start of the track to its zero point.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012001.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MarkIn</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.07020103.010c0000</UL>
      <Kind>LEAF</Kind>
      <Name>Mark In</Name>
      <Definition>Start of the range that an editor marked.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012001.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MarkOut</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.07020103.02030000</UL>
      <Kind>LEAF</Kind>
      <Name>Mark Out</Name>
      <Definition>End of the range that an editor marked.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012001.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>UserPosition</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.07020103.010d0000</UL>
      <Kind>LEAF</Kind>
      <Name>User Position</Name>
      <Definition>Where an editor left the playhead.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012001.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PackageMarkInPosition</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.07020103.010e0000</UL>
      <Kind>LEAF</Kind>
      <Name>Package Mark In Position</Name>
      <Definition>Start of the part of the package marked for playing.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012001.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PackageMarkOutPosition</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.07020103.02040000</UL>
      <Kind>LEAF</Kind>
      <Name>Package Mark Out Position</Name>
      <Definition>The first edit unit after the part of the package marked for playing.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012001.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Tag</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03020102.09010000</UL>
      <Kind>LEAF</Kind>
      <Name>Tag</Name>
      <Definition>The name of the pair.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IndirectValue</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03020102.0a010000</UL>
      <Kind>LEAF</Kind>
      <Name>Indirect Value</Name>
      <Definition>The value of the pair, with its type.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>KLVDataValue</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03010210.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>KLV Data Value</Name>
      <Definition>The packet's key and value.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DescribedTrackIDs</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.01070105.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Described Track IDs</Name>
      <Definition>The tracks described; all essence tracks when absent.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04030200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DescriptiveFrameworkObject</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.020c0000</UL>
      <Kind>LEAF</Kind>
      <Name>Descriptive Framework Object</Name>
      <Definition>The descriptive metadata itself.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05021f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DescriptiveMetadataPlugInID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010c.05200701.0e000000</UL>
      <Kind>LEAF</Kind>
      <Name>Descriptive Metadata Plug In ID</Name>
      <Definition>Lasting identifier of this descriptive plug-in.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DescriptiveMetadataScheme</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010c.04060804.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Descriptive Metadata Scheme</Name>
      <Definition>Label of the scheme that the framework belongs to.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DescriptiveMetadataApplicationEnvironmentID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010c.05200701.10000000</UL>
      <Kind>LEAF</Kind>
      <Name>Descriptive Metadata Application Environment ID</Name>
      <Definition>URI of the application that the descriptive metadata is for.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AudioSampleRate</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020301.01010000</UL>
      <Kind>LEAF</Kind>
      <Name>Audio Sample Rate</Name>
      <Definition>Audio samples per second.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Locked</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.04020301.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Locked</Name>
      <Definition>Whether the audio clock is tied to the picture rate.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AudioReferenceLevel</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04020101.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Audio Reference Level</Name>
      <Definition>The level in dBm that reads as 0 VU.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010500.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ElectrospatialFormulation</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04020101.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Electrospatial Formulation</Name>
      <Definition>The AES3 channel mode, such as mono or stereo.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010122.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ChannelCount</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020101.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Channel Count</Name>
      <Definition>How many audio channels there are.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>QuantizationBits</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.04020303.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Quantization Bits</Name>
      <Definition>Significant bits in each audio sample.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DialNorm</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04020701.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Dial Norm</Name>
      <Definition>Gain in dB that brings the clip to a standard loudness.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010500.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SoundCompression</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04020402.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Sound Compression</Name>
      <Definition>Label of the sound coding.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ReferenceAudioAlignmentLevel</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020101.07000000</UL>
      <Kind>LEAF</Kind>
      <Name>Reference Audio Alignment Level</Name>
      <Definition>Level of the line-up tone, in dBFS.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010500.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ReferenceImageEditRate</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04020101.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>Reference Image Edit Rate</Name>
      <Definition>Edit rate of the picture that the sound goes with.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DataEssenceCoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.04030302.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Data Essence Coding</Name>
      <Definition>Label of the data coding.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FileDescriptors</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.06010104.060b0000</UL>
      <Kind>LEAF</Kind>
      <Name>File Descriptors</Name>
      <Definition>A descriptor for each essence track.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060b00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DescriptiveClipDescribedTrackIDs</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.01070106.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Descriptive Clip Described Track IDs</Name>
      <Definition>The tracks that the borrowed metadata describes.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04030200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TimebaseReferenceTrackID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010c.06010103.0e000000</UL>
      <Kind>LEAF</Kind>
      <Name>Timebase Reference Track ID</Name>
      <Definition>The track whose edit rate the marks are counted in.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ApplicationPluginInstanceID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010c.05200701.0d000000</UL>
      <Kind>LEAF</Kind>
      <Name>Application Plugin Instance ID</Name>
      <Definition>Lasting identifier of this application plug-in.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ApplicationScheme</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010c.04060803.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Application Scheme</Name>
      <Definition>Label of the scheme that the extra properties belong to.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ApplicationEnvironmentID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010c.05200701.0f000000</UL>
      <Kind>LEAF</Kind>
      <Name>Application Environment ID</Name>
      <Definition>URI of the application that the plug-in is for.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LinkedApplicationPluginInstanceID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010c.05200701.0b000000</UL>
      <Kind>LEAF</Kind>
      <Name>Linked Application Plugin Instance ID</Name>
      <Definition>The application plug-in that this set is part of.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05090400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>BaseClass</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010c.06010104.010b0000</UL>
      <Kind>LEAF</Kind>
      <Name>Base Class</Name>
      <Definition>The standard class that this object extends.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LinkedDescriptiveObjectPluginID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010c.05200701.11000000</UL>
      <Kind>LEAF</Kind>
      <Name>Linked Descriptive Object Plugin ID</Name>
      <Definition>The descriptive marker that this object is part of.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05090500.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LinkedDescriptiveFrameworkPluginID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010c.05200701.0c000000</UL>
      <Kind>LEAF</Kind>
      <Name>Linked Descriptive Framework Plugin ID</Name>
      <Definition>The descriptive marker that this framework is part of.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05090500.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MajorVersion</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.03010201.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>Major Version</Name>
      <Definition>Major version of the byte-level format.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MinorVersion</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.03010201.07000000</UL>
      <Kind>LEAF</Kind>
      <Name>Minor Version</Name>
      <Definition>Minor version of the byte-level format.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>KAGSize</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.03010201.09000000</UL>
      <Kind>LEAF</Kind>
      <Name>KAG Size</Name>
      <Definition>Spacing of the partition's alignment grid, in bytes.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ThisPartition</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.06101003.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>This Partition</Name>
      <Definition>Offset of this partition from the header partition.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PreviousPartition</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.06101002.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Previous Partition</Name>
      <Definition>Offset of the partition before this one.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FooterPartition</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.06101005.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Footer Partition</Name>
      <Definition>Offset of the footer partition, or zero if not known.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>HeaderByteCount</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.04060901.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Header Byte Count</Name>
      <Definition>Size of the header metadata here, from the primer to the end of any fill.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IndexByteCount</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.04060902.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Index Byte Count</Name>
      <Definition>Size of the index segments here, with any fill after them.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>BodyOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.06080102.01030000</UL>
      <Kind>LEAF</Kind>
      <Name>Body Offset</Name>
      <Definition>How far into its stream this partition's essence begins.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LocalTagEntries</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010107.15000000</UL>
      <Kind>LEAF</Kind>
      <Name>Local Tag Entries</Name>
      <Definition>Each tag in use, with its full identifier.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04030300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IndexEditRate</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.05300406.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Index Edit Rate</Name>
      <Definition>Edit rate of the indexed essence.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IndexStartPosition</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.07020103.010a0000</UL>
      <Kind>LEAF</Kind>
      <Name>Index Start Position</Name>
      <Definition>The edit unit at which this segment begins.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012001.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IndexDuration</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.07020201.01020000</UL>
      <Kind>LEAF</Kind>
      <Name>Index Duration</Name>
      <Definition>How many edit units this segment covers. If they have a fixed size, zero means all from IndexStartPosition on.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012002.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EditUnitByteCount</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.04060201.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Edit Unit Byte Count</Name>
      <Definition>Size shared by all edit units, or zero if they vary.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SliceCount</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.04040401.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Slice Count</Name>
      <Definition>Slice offsets in each index entry: one fewer than the slices.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PositionTableCount</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04040401.07000000</UL>
      <Kind>LEAF</Kind>
      <Name>Position Table Count</Name>
      <Definition>Position offsets in each index entry.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DeltaEntryArray</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04040401.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>Delta Entry Array</Name>
      <Definition>Where each element lies within an edit unit.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04020800.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IndexEntryArray</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04040402.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>Index Entry Array</Name>
      <Definition>Offset and flags of each edit unit.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04020700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ExtStartOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.04060204.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Ext Start Offset</Name>
      <Definition>Offset at which the essence begins in an external file.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>VBEByteCount</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.04060205.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>VBE Byte Count</Name>
      <Definition>Size of the last element in the segment's last edit unit, where sizes vary.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SingleIndexLocation</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04040501.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Single Index Location</Name>
      <Definition>Whether the whole index table sits in one partition.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SingleEssenceLocation</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060206.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Single Essence Location</Name>
      <Definition>Whether all the indexed essence sits in one partition.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ForwardIndexDirection</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04040502.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Forward Index Direction</Name>
      <Definition>Whether the index segments come before the essence they cover.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FillerData</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03010210.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Filler Data</Name>
      <Definition>KLV fill: bytes that only take up room.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LocalTag</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.01030602.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Local Tag</Name>
      <Definition>The two-byte tag of a primer entry.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012004.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LocalTagUniqueID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.01030603.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Local Tag Unique ID</Name>
      <Definition>The identifier that a primer entry's tag stands for.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PositionTableIndex</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.04040401.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Position Table Index</Name>
      <Definition>In a delta entry: -1 for a reordered element, 0 for none, else a place in the position table.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010500.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Slice</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.04040401.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Slice</Name>
      <Definition>In a delta entry: the slice that holds the element.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ElementDelta</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.04040401.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Element Delta</Name>
      <Definition>In a delta entry: the element's byte offset within its slice.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TemporalOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.04040402.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Temporal Offset</Name>
      <Definition>In an index entry: the step from display order to stored order.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010500.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>KeyFrameOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.04040402.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Key Frame Offset</Name>
      <Definition>In an index entry: the step to the key frame that decoding starts from.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010500.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Flags</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.04040402.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Flags</Name>
      <Definition>In an index entry: random access, sequence header and prediction bits.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>StreamOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.04040402.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Stream Offset</Name>
      <Definition>In an index entry: the edit unit's byte offset in the essence stream.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SliceOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.04040401.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>Slice Offset</Name>
      <Definition>In an index entry: where each slice after the first begins.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04010900.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PositionTable</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04040401.08000000</UL>
      <Kind>LEAF</Kind>
      <Name>Position Table</Name>
      <Definition>In an index entry: timing offsets of elements, in fractions of an edit unit.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04020200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ByteOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.06090201.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Byte Offset</Name>
      <Definition>In the random index pack: a partition's offset from the header partition.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PackLength</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.04061001.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Pack Length</Name>
      <Definition>Size of the whole random index pack, key and length included.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ActiveState</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.05300401.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Active State</Name>
      <Definition>Whether the line goes on or off.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Operation</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05300506.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Operation</Name>
      <Definition>The effect to apply.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>InputSegments</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.06020000</UL>
      <Kind>LEAF</Kind>
      <Name>Input Segments</Name>
      <Definition>What the effect works on.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Parameters</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.060a0000</UL>
      <Kind>LEAF</Kind>
      <Name>Parameters</Name>
      <Definition>The effect's settings.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060a00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>BypassOverride</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.0530050c.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Bypass Override</Name>
      <Definition>The input to play without the effect, in place of the definition's choice.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Rendering</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.02060000</UL>
      <Kind>LEAF</Kind>
      <Name>Rendering</Name>
      <Definition>A ready-made result of the effect.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05020800.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>NestedScopeTracks</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.06070000</UL>
      <Kind>LEAF</Kind>
      <Name>Nested Scope Tracks</Name>
      <Definition>The layers, in order.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>InputSegment</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.02070000</UL>
      <Kind>LEAF</Kind>
      <Name>Input Segment</Name>
      <Definition>The segment to convert.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05020600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PulldownKind</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05401001.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Pulldown Kind</Name>
      <Definition>The cadence of the conversion.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0201010b.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PulldownDirection</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05401001.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Pulldown Direction</Name>
      <Definition>Which way the conversion goes.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0201010a.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PhaseFrame</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05401001.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Phase Frame</Name>
      <Definition>Where in the cadence the first frame falls.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RelativeScope</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010103.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Relative Scope</Name>
      <Definition>How many scopes to step outwards.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RelativeTrack</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010103.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Relative Track</Name>
      <Definition>How many layers to step back in that scope.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SelectedSegment</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.02090000</UL>
      <Kind>LEAF</Kind>
      <Name>Selected Segment</Name>
      <Definition>The segment that plays.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05020600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AlternateSegments</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.06080000</UL>
      <Kind>LEAF</Kind>
      <Name>Alternate Segments</Name>
      <Definition>The segments passed over.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>BeginAnchor</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05300601.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Begin Anchor</Name>
      <Definition>The anchor at which the part starts.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EndAnchor</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05300602.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>End Anchor</Name>
      <Definition>The anchor at which the part stops.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TimecodeStreamSampleRate</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04040101.02010000</UL>
      <Kind>LEAF</Kind>
      <Name>Timecode Stream Sample Rate</Name>
      <Definition>Timecode samples per second.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TimecodeStreamData</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04070300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Timecode Stream Data</Name>
      <Definition>The timecode samples.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TimecodeSource</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04040201.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Timecode Source</Name>
      <Definition>Whether the samples came from LTC or VITC.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010109.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IncludeSync</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04040101.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Include Sync</Name>
      <Definition>Whether the samples keep their sync bits.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TransitionOperation</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.02050000</UL>
      <Kind>LEAF</Kind>
      <Name>Transition Operation</Name>
      <Definition>The effect that joins the two segments.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05020500.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CutPoint</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.07020103.01060000</UL>
      <Kind>LEAF</Kind>
      <Name>Cut Point</Name>
      <Definition>Where to cut if the effect is not applied.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012001.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ControlPointValue</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.0530050d.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Control Point Value</Name>
      <Definition>The parameter's value at that moment.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ControlPointTime</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.07020103.10020100</UL>
      <Kind>LEAF</Kind>
      <Name>Control Point Time</Name>
      <Definition>The moment, from 0 at the effect's start to 1 at its end.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EditHint</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05300508.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Edit Hint</Name>
      <Definition>How the point should move when the effect is trimmed.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010106.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DefaultFadeLength</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.07020201.01050100</UL>
      <Kind>LEAF</Kind>
      <Name>Default Fade Length</Name>
      <Definition>Duration of audio fades that state none.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012002.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DefaultFadeType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.05300201.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Default Fade Type</Name>
      <Definition>Curve of audio fades that state none.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010107.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DefaultFadeEditUnit</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05300403.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Default Fade Edit Unit</Name>
      <Definition>The rate that DefaultFadeLength is counted in.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CompositionRendering</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.06010104.010a0000</UL>
      <Kind>LEAF</Kind>
      <Name>Composition Rendering</Name>
      <Definition>A package that holds the finished result of the edit.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ParameterDefinitionReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.01040000</UL>
      <Kind>LEAF</Kind>
      <Name>Parameter Definition Reference</Name>
      <Definition>Identifier of the setting's definition.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Value</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05300507.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Value</Name>
      <Definition>The setting's value, with its type.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Interpolation</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.01050000</UL>
      <Kind>LEAF</Kind>
      <Name>Interpolation</Name>
      <Definition>How to find values between the control points.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010500.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PointList</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.06060000</UL>
      <Kind>LEAF</Kind>
      <Name>Point List</Name>
      <Definition>The control points, in time order.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ToleranceMode</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.07020501.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Tolerance Mode</Name>
      <Definition>How the marker's timing was arrived at.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010129.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ToleranceInterpolationMethod</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.07020503.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Tolerance Interpolation Method</Name>
      <Definition>The method used where the timing is interpolated.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010500.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ToleranceWindow</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.07020502.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Tolerance Window</Name>
      <Definition>How far off the timing may be.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DynamicSourcePackageID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.06010103.09000000</UL>
      <Kind>LEAF</Kind>
      <Name>Dynamic Source Package ID</Name>
      <Definition>The package that supplies the metadata.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DynamicSourceTrackIDs</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.06010103.0a000000</UL>
      <Kind>LEAF</Kind>
      <Name>Dynamic Source Track IDs</Name>
      <Definition>The tracks of that package that supply it.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04010900.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SourceIndex</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.06010103.0b000000</UL>
      <Kind>LEAF</Kind>
      <Name>Source Index</Name>
      <Definition>Picks out an item in the source by index.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SourceSpecies</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.06010103.0c000000</UL>
      <Kind>LEAF</Kind>
      <Name>Source Species</Name>
      <Definition>Picks out items in the source by kind.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AIFCSummary</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03030302.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>AIFC Summary</Name>
      <Definition>The AIFF-C header chunks, without the samples.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IsUniform</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05020103.01010000</UL>
      <Kind>LEAF</Kind>
      <Name>Is Uniform</Name>
      <Definition>Whether all strips have equally many rows.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IsContiguous</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.06080201.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Is Contiguous</Name>
      <Definition>Whether the picture bytes are stored without gaps.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LeadingLines</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04010302.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Leading Lines</Name>
      <Definition>Rows to discard at the top.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TrailingLines</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04010302.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Trailing Lines</Name>
      <Definition>Rows to discard at the bottom.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>JPEGTableID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05020103.01020000</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG Table ID</Name>
      <Definition>The preset JPEG tables in use.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012003.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TIFFSummary</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03030302.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>TIFF Summary</Name>
      <Definition>The TIFF directory, without the pixels.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>WAVESummary</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03030302.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>WAVE Summary</Name>
      <Definition>The WAVE header chunks, without the samples.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DateTimeRate</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04040102.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Date Time Rate</Name>
      <Definition>Rate at which the stamps count.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DateTimeDropFrame</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04040102.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Date Time Drop Frame</Name>
      <Definition>Whether the stamps use drop-frame counting.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DateTimeEmbedded</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04040102.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Date Time Embedded</Name>
      <Definition>Whether the stamps lie inside other essence.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DateTimeKind</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.04040102.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Date Time Kind</Name>
      <Definition>Label of the stamps' format.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MIMEEncoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.04090401.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>MIME Encoding</Name>
      <Definition>MIME name of the text's encoding.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DefaultNamespaceURI</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.01020104.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Default Namespace URI</Name>
      <Definition>Namespace of the names that have no prefix.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>NamespaceURIs</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.01020106.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Namespace URIs</Name>
      <Definition>The namespaces that the document uses.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04010500.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>NamespacePrefixes</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.01030606.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Namespace Prefixes</Name>
      <Definition>The prefixes of those namespaces.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04010500.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>HTMLDOCTYPE</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.01030604.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>HTMLDOCTYPE</Name>
      <Definition>The document's DOCTYPE declaration.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RP217DataStreamPID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.01030406.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>RP217 Data Stream PID</Name>
      <Definition>Packet identifier of the KLV data.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RP217VideoStreamPID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.01030407.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>RP217 Video Stream PID</Name>
      <Definition>Packet identifier of the video that the data goes with.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EdgeCodeStart</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.01040901.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Edge Code Start</Name>
      <Definition>Edge number of the first frame.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012001.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EdgeCodeFilmFormat</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04100103.01090000</UL>
      <Kind>LEAF</Kind>
      <Name>Edge Code Film Format</Name>
      <Definition>Gauge of the numbered film.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0201010d.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EdgeCodeFormat</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.04100103.01020000</UL>
      <Kind>LEAF</Kind>
      <Name>Edge Code Format</Name>
      <Definition>The numbering system in use.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0201010c.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EdgeCodeHeader</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.01030201.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Edge Code Header</Name>
      <Definition>The prefix that names the roll.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Choices</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.06010000</UL>
      <Kind>LEAF</Kind>
      <Name>Choices</Name>
      <Definition>The versions to pick from.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>StillFrame</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.02080000</UL>
      <Kind>LEAF</Kind>
      <Name>Still Frame</Name>
      <Definition>A single picture that stands for the content.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05020800.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
