<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>InterchangeObject</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</UL>
      <Kind>LEAF</Kind>
      <Name>Interchange Object</Name>
      <Definition>Common ancestor of the sets in header metadata.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.01011502.00000000</UL><LocalTag>3c0a</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.01010000</UL><LocalTag>0101</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05200701.08000000</UL><LocalTag>0102</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010c.06010104.020e0000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>Component</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01010200</UL>
      <Kind>LEAF</Kind>
      <Name>Component</Name>
      <Definition>Anything that can be placed on a track.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04070100.00000000</UL><LocalTag>0201</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.07020201.01030000</UL><LocalTag>0202</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03010210.04000000</UL><LocalTag>0203</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010107.03020102.16000000</UL><LocalTag>0204</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010107.03010210.08000000</UL><LocalTag>0205</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>Segment</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01010300</UL>
      <Kind>LEAF</Kind>
      <Name>Segment</Name>
      <Definition>A component that stands on its own, unlike a transition.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010200</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>Event</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01010600</UL>
      <Kind>LEAF</Kind>
      <Name>Event</Name>
      <Definition>A segment tied to a moment or span of a track.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010300</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.07020103.03030000</UL><LocalTag>0601</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05300404.01000000</UL><LocalTag>0602</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>CommentMarker</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01010800</UL>
      <Kind>LEAF</Kind>
      <Name>Comment Marker</Name>
      <Definition>An event that carries a remark.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010600</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.020a0000</UL><LocalTag>0901</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>Filler</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01010900</UL>
      <Kind>LEAF</Kind>
      <Name>Filler</Name>
      <Definition>An empty stretch of a track.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010300</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53 13</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>Sequence</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01010f00</UL>
      <Kind>LEAF</Kind>
      <Name>Sequence</Name>
      <Definition>Components laid one after another.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010300</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.06090000</UL><LocalTag>1001</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>SourceReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01011000</UL>
      <Kind>LEAF</Kind>
      <Name>Source Reference</Name>
      <Definition>A segment that points to a track of some package.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010300</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010103.01000000</UL><LocalTag>1101</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010103.02000000</UL><LocalTag>1102</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010107.06010103.07000000</UL><LocalTag>1103</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010108.06010103.08000000</UL><LocalTag>1104</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>SourceClip</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01011100</UL>
      <Kind>LEAF</Kind>
      <Name>Source Clip</Name>
      <Definition>A stretch of another package's track.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01011000</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.07020103.01040000</UL><LocalTag>1201</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.07020201.01050200</UL><LocalTag>1202</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.05300501.00000000</UL><LocalTag>1203</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.07020201.01050300</UL><LocalTag>1204</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.05300502.00000000</UL><LocalTag>1205</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>Timecode</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01011400</UL>
      <Kind>LEAF</Kind>
      <Name>Timecode</Name>
      <Definition>An unbroken run of timecode.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010300</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.07020103.01050000</UL><LocalTag>1501</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04040101.02060000</UL><LocalTag>1502</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04040101.05000000</UL><LocalTag>1503</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ContentStorage</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01011800</UL>
      <Kind>LEAF</Kind>
      <Name>Content Storage</Name>
      <Definition>Owner of the file's packages and of their links to essence.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.05010000</UL><LocalTag>1901</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.05020000</UL><LocalTag>1902</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>EssenceData</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01012300</UL>
      <Kind>LEAF</Kind>
      <Name>Essence Data</Name>
      <Definition>Ties a file package to its essence container and index table.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010106.01000000</UL><LocalTag>2701</LocalTag><IsUniqueID>true</IsUniqueID><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04070200.00000000</UL><LocalTag>2702</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010102.01000000</UL><LocalTag>2b01</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010104.01030404.00000000</UL><LocalTag>3f07</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010104.01030405.00000000</UL><LocalTag>3f06</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04040504.00000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060207.00000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04040505.00000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04040506.00000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>EssenceDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01012400</UL>
      <Kind>LEAF</Kind>
      <Name>Essence Descriptor</Name>
      <Definition>Says what a source package's essence is and where it lives.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.06030000</UL><LocalTag>2f01</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.06010104.06100000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>FileDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01012500</UL>
      <Kind>LEAF</Kind>
      <Name>File Descriptor</Name>
      <Definition>Describes essence kept in a file.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01012400</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04060101.00000000</UL><LocalTag>3001</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04060102.00000000</UL><LocalTag>3002</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.01020000</UL><LocalTag>3004</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.01030000</UL><LocalTag>3005</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.06010103.05000000</UL><LocalTag>3006</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>PictureDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01012700</UL>
      <Kind>LEAF</Kind>
      <Name>Picture Descriptor</Name>
      <Definition>Geometry, colour and coding of picture essence.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01012500</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04010601.00000000</UL><LocalTag>3201</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04010502.01000000</UL><LocalTag>3202</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04010502.02000000</UL><LocalTag>3203</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04010501.07000000</UL><LocalTag>3204</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04010501.08000000</UL><LocalTag>3205</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04010501.09000000</UL><LocalTag>3206</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04010501.0a000000</UL><LocalTag>3207</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04010501.0b000000</UL><LocalTag>3208</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04010501.0c000000</UL><LocalTag>3209</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04010501.0d000000</UL><LocalTag>320a</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04010501.0e000000</UL><LocalTag>320b</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04010301.04000000</UL><LocalTag>320c</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04010302.05000000</UL><LocalTag>320d</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04010101.01000000</UL><LocalTag>320e</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05200102.00000000</UL><LocalTag>320f</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04010201.01010200</UL><LocalTag>3210</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.04010201.01060100</UL><LocalTag>3219</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04010201.01030100</UL><LocalTag>321a</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04180101.00000000</UL><LocalTag>3211</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04010301.06000000</UL><LocalTag>3212</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04180102.00000000</UL><LocalTag>3213</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04180103.00000000</UL><LocalTag>3214</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04050113.00000000</UL><LocalTag>3215</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04010302.08000000</UL><LocalTag>3216</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04010302.07000000</UL><LocalTag>3217</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04010302.09000000</UL><LocalTag>3218</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04010501.13000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04010501.14000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04010501.15000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04010501.16000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04010302.0b000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200401.01010000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200401.01020000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200401.01030000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200401.01040000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>CDCIDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01012800</UL>
      <Kind>LEAF</Kind>
      <Name>CDCI Descriptor</Name>
      <Definition>Describes pictures held as luma and two colour differences.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01012700</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04010503.0a000000</UL><LocalTag>3301</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04010501.05000000</UL><LocalTag>3302</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04010501.06000000</UL><LocalTag>3303</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04010503.03000000</UL><LocalTag>3304</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04010503.04000000</UL><LocalTag>3305</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04010503.05000000</UL><LocalTag>3306</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04180104.00000000</UL><LocalTag>3307</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04010501.10000000</UL><LocalTag>3308</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04010503.07000000</UL><LocalTag>3309</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.03010201.0a000000</UL><LocalTag>330b</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>RGBADescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01012900</UL>
      <Kind>LEAF</Kind>
      <Name>RGBA Descriptor</Name>
      <Definition>Describes pictures held as red, green, blue and perhaps alpha.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01012700</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04010503.06000000</UL><LocalTag>3401</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04010503.08000000</UL><LocalTag>3403</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04010503.09000000</UL><LocalTag>3404</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04010404.01000000</UL><LocalTag>3405</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04010503.0b000000</UL><LocalTag>3406</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04010503.0c000000</UL><LocalTag>3407</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04010503.0d000000</UL><LocalTag>3408</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04010503.0e000000</UL><LocalTag>3409</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>Preface</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01012f00</UL>
      <Kind>LEAF</Kind>
      <Name>Preface</Name>
      <Definition>Top of the header metadata, with facts about the whole file.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.03010201.02000000</UL><LocalTag>3b01</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.07020110.02040000</UL><LocalTag>3b02</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.02010000</UL><LocalTag>3b03</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.02020000</UL><LocalTag>3b04</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03010201.05000000</UL><LocalTag>3b05</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.06040000</UL><LocalTag>3b06</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03010201.04000000</UL><LocalTag>3b07</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010104.06010104.01080000</UL><LocalTag>3b08</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.01020203.00000000</UL><LocalTag>3b09</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.01020210.02010000</UL><LocalTag>3b0a</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.01020210.02020000</UL><LocalTag>3b0b</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04040503.00000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.0d040101.40010100</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.0d040101.40010200</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.0d040101.40010300</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.0d040101.40010400</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.0d010801.01010000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.01020210.02040000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010c.01020210.02030000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>Identification</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01013000</UL>
      <Kind>LEAF</Kind>
      <Name>Identification</Name>
      <Definition>Records which software wrote or changed the file, and when.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05200701.02010000</UL><LocalTag>3c01</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05200701.03010000</UL><LocalTag>3c02</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05200701.04000000</UL><LocalTag>3c03</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05200701.05010000</UL><LocalTag>3c04</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05200701.07000000</UL><LocalTag>3c05</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.07020110.02030000</UL><LocalTag>3c06</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05200701.0a000000</UL><LocalTag>3c07</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05200701.06010000</UL><LocalTag>3c08</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05200701.01000000</UL><LocalTag>3c09</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>Locator</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01013100</UL>
      <Kind>LEAF</Kind>
      <Name>Locator</Name>
      <Definition>A hint on where to find essence.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>NetworkLocator</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01013200</UL>
      <Kind>LEAF</Kind>
      <Name>Network Locator</Name>
      <Definition>Locates essence by URL.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01013100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.01020101.01000000</UL><LocalTag>4001</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TextLocator</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01013300</UL>
      <Kind>LEAF</Kind>
      <Name>Text Locator</Name>
      <Definition>Locates essence in words meant for a person.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01013100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.01040102.01000000</UL><LocalTag>4101</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>Package</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01013400</UL>
      <Kind>LEAF</Kind>
      <Name>Package</Name>
      <Definition>A uniquely identified group of tracks.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.01011510.00000000</UL><LocalTag>4401</LocalTag><IsUniqueID>true</IsUniqueID><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.01030302.01000000</UL><LocalTag>4402</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.06050000</UL><LocalTag>4403</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.07020110.02050000</UL><LocalTag>4404</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.07020110.01030000</UL><LocalTag>4405</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03020102.0c000000</UL><LocalTag>4406</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03010210.03000000</UL><LocalTag>4407</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010107.03010210.07000000</UL><LocalTag>4409</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010107.05010108.00000000</UL><LocalTag>4408</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>MaterialPackage</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01013600</UL>
      <Kind>LEAF</Kind>
      <Name>Material Package</Name>
      <Definition>The timeline that the file presents when played.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01013400</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010c.06010104.020f0000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>SourcePackage</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01013700</UL>
      <Kind>LEAF</Kind>
      <Name>Source Package</Name>
      <Definition>Stands for stored essence, or for the tape, film or file it came from.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01013400</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.02030000</UL><LocalTag>4701</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>Track</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01013800</UL>
      <Kind>LEAF</Kind>
      <Name>Track</Name>
      <Definition>One strand of content in a package.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.01070101.00000000</UL><LocalTag>4801</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.01070102.01000000</UL><LocalTag>4802</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.02040000</UL><LocalTag>4803</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.01040103.00000000</UL><LocalTag>4804</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>EventTrack</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01013900</UL>
      <Kind>LEAF</Kind>
      <Name>Event Track</Name>
      <Definition>A track of events, each with a position of its own.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01013800</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05300402.00000000</UL><LocalTag>4901</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.07020103.010b0000</UL><LocalTag>4902</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>StaticTrack</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01013a00</UL>
      <Kind>LEAF</Kind>
      <Name>Static Track</Name>
      <Definition>A track whose content has no timing.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01013800</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TimelineTrack</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01013b00</UL>
      <Kind>LEAF</Kind>
      <Name>Timeline Track</Name>
      <Definition>A track whose segments follow one another without gaps.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01013800</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05300405.00000000</UL><LocalTag>4b01</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.07020103.01030000</UL><LocalTag>4b02</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010107.07020103.010c0000</UL><LocalTag>4b03</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010107.07020103.02030000</UL><LocalTag>4b04</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010107.07020103.010d0000</UL><LocalTag>4b05</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010a.07020103.010e0000</UL><LocalTag>4b06</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010a.07020103.02040000</UL><LocalTag>4b07</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TaggedValue</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01013f00</UL>
      <Kind>LEAF</Kind>
      <Name>Tagged Value</Name>
      <Definition>A name with a value of any type.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03020102.09010000</UL><LocalTag>5001</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03020102.0a010000</UL><LocalTag>5003</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>KLVData</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01014000</UL>
      <Kind>LEAF</Kind>
      <Name>KLV Data</Name>
      <Definition>Carries one KLV packet inside header metadata.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03010210.02000000</UL><LocalTag>5101</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>DescriptiveMarker</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01014100</UL>
      <Kind>LEAF</Kind>
      <Name>Descriptive Marker</Name>
      <Definition>DM Segment: attaches descriptive metadata to a span of some tracks.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010800</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010104.01070105.00000000</UL><LocalTag>6102</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.06010104.020c0000</UL><LocalTag>6101</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010c.05200701.0e000000</UL><IsUniqueID>true</IsUniqueID><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010c.04060804.00000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010c.05200701.10000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>SoundDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01014200</UL>
      <Kind>LEAF</Kind>
      <Name>Sound Descriptor</Name>
      <Definition>Sampling, levels and coding of sound essence.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01012500</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020301.01010000</UL><LocalTag>3d03</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010104.04020301.04000000</UL><LocalTag>3d02</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04020101.03000000</UL><LocalTag>3d04</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04020101.01000000</UL><LocalTag>3d05</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020101.04000000</UL><LocalTag>3d07</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010104.04020303.04000000</UL><LocalTag>3d01</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020701.00000000</UL><LocalTag>3d0c</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04020402.00000000</UL><LocalTag>3d06</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020101.07000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020101.06000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>DataEssenceDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01014300</UL>
      <Kind>LEAF</Kind>
      <Name>Data Essence Descriptor</Name>
      <Definition>Describes essence that is neither picture nor sound.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01012500</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010103.04030302.00000000</UL><LocalTag>3e01</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>MultipleDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01014400</UL>
      <Kind>LEAF</Kind>
      <Name>Multiple Descriptor</Name>
      <Definition>Gathers the descriptors of a container with several tracks.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01012500</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010104.06010104.060b0000</UL><LocalTag>3f01</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>DescriptiveClip</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01014500</UL>
      <Kind>LEAF</Kind>
      <Name>Descriptive Clip</Name>
      <Definition>DM Source Clip: borrows descriptive metadata from another package's track.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01011100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.01070106.00000000</UL><LocalTag>6103</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>SubDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01015900</UL>
      <Kind>LEAF</Kind>
      <Name>Sub Descriptor</Name>
      <Definition>Base of the sets that add detail to a descriptor.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>PackageMarker</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01016000</UL>
      <Kind>LEAF</Kind>
      <Name>Package Marker</Name>
      <Definition>In and out points for playing part of a material package.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <KLVSyntax>06 53 13</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010c.06010103.0e000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010a.07020103.010e0000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010a.07020103.02040000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ApplicationPlugInObject</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01016100</UL>
      <Kind>LEAF</Kind>
      <Name>Application Plug In Object</Name>
      <Definition>Holds one application's extra properties for the set that owns it.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01016600</Parent>
      <KLVSyntax>06 53 13</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010c.05200701.0d000000</UL><IsUniqueID>true</IsUniqueID><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010c.04060803.00000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010c.05200701.0f000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ApplicationReferencedObject</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01016200</UL>
      <Kind>LEAF</Kind>
      <Name>Application Referenced Object</Name>
      <Definition>A further set owned, directly or not, by an application plug-in.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01016600</Parent>
      <KLVSyntax>06 53 13</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010c.05200701.0b000000</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ApplicationObject</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01016600</UL>
      <Kind>LEAF</Kind>
      <Name>Application Object</Name>
      <Definition>Base of the sets of the application plug-in mechanism.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010c.06010104.010b0000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>DescriptiveObject</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010400.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Descriptive Object</Name>
      <Definition>Base of the sets that sit below a descriptive framework.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010c.05200701.11000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>DescriptiveFramework</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Descriptive Framework</Name>
      <Definition>Base of the top-level sets of descriptive metadata schemes.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010c.05200701.0c000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>PartitionPack</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010201.01010000</UL>
      <Kind>LEAF</Kind>
      <Name>Partition Pack</Name>
      <Definition>Opens a partition and says what it holds.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>05</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010104.03010201.06000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010104.03010201.07000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.03010201.09000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010104.06101003.01000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010104.06101002.01000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010104.06101005.01000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010104.04060901.00000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010104.04060902.00000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010104.01030405.00000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010104.06080102.01030000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010104.01030404.00000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.01020203.00000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.01020210.02010000</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>HeaderPartitionPack</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010201.01020000</UL>
      <Kind>LEAF</Kind>
      <Name>Header Partition Pack</Name>
      <Definition>Opens the first partition of a file.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010201.01010000</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>05</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>HeaderPartitionOpenIncomplete</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010201.01020100</UL>
      <Kind>LEAF</Kind>
      <Name>Header Partition Open Incomplete</Name>
      <Definition>Header partition with provisional metadata and some values unknown.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010201.01020000</Parent>
      <KLVSyntax>05</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>HeaderPartitionClosedIncomplete</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010201.01020200</UL>
      <Kind>LEAF</Kind>
      <Name>Header Partition Closed Incomplete</Name>
      <Definition>Header partition with final metadata and some values unknown.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010201.01020000</Parent>
      <KLVSyntax>05</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>HeaderPartitionOpenComplete</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010201.01020300</UL>
      <Kind>LEAF</Kind>
      <Name>Header Partition Open Complete</Name>
      <Definition>Header partition with provisional metadata and every value filled in.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010201.01020000</Parent>
      <KLVSyntax>05</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>HeaderPartitionClosedComplete</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010201.01020400</UL>
      <Kind>LEAF</Kind>
      <Name>Header Partition Closed Complete</Name>
      <Definition>Header partition with final metadata and every value filled in.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010201.01020000</Parent>
      <KLVSyntax>05</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>BodyPartitionPack</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010201.01030000</UL>
      <Kind>LEAF</Kind>
      <Name>Body Partition Pack</Name>
      <Definition>Opens a partition between header and footer.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010201.01010000</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>05</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>BodyPartitionOpenIncomplete</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010201.01030100</UL>
      <Kind>LEAF</Kind>
      <Name>Body Partition Open Incomplete</Name>
      <Definition>Body partition with provisional metadata and some values unknown.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010201.01030000</Parent>
      <KLVSyntax>05</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>BodyPartitionClosedIncomplete</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010201.01030200</UL>
      <Kind>LEAF</Kind>
      <Name>Body Partition Closed Incomplete</Name>
      <Definition>Body partition with final metadata and some values unknown.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010201.01030000</Parent>
      <KLVSyntax>05</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>BodyPartitionOpenComplete</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010201.01030300</UL>
      <Kind>LEAF</Kind>
      <Name>Body Partition Open Complete</Name>
      <Definition>Body partition with provisional metadata and every value filled in.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010201.01030000</Parent>
      <KLVSyntax>05</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>BodyPartitionClosedComplete</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010201.01030400</UL>
      <Kind>LEAF</Kind>
      <Name>Body Partition Closed Complete</Name>
      <Definition>Body partition with final metadata and every value filled in.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010201.01030000</Parent>
      <KLVSyntax>05</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>GenericStreamPartition</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010201.01031100</UL>
      <Kind>LEAF</Kind>
      <Name>Generic Stream Partition</Name>
      <Definition>Body partition that carries a generic stream in place of essence.</Definition>
      <DefiningDocument>SMPTE ST 410</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010201.01030000</Parent>
      <KLVSyntax>05</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>FooterPartitionPack</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010201.01040000</UL>
      <Kind>LEAF</Kind>
      <Name>Footer Partition Pack</Name>
      <Definition>Opens the last partition of a file.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010201.01010000</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>05</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>FooterPartitionClosedIncomplete</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010201.01040200</UL>
      <Kind>LEAF</Kind>
      <Name>Footer Partition Closed Incomplete</Name>
      <Definition>Footer partition with some metadata values unknown.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010201.01040000</Parent>
      <KLVSyntax>05</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>FooterPartitionClosedComplete</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010201.01040400</UL>
      <Kind>LEAF</Kind>
      <Name>Footer Partition Closed Complete</Name>
      <Definition>Footer partition with every metadata value filled in.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010201.01040000</Parent>
      <KLVSyntax>05</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>PrimerPack</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010201.01050100</UL>
      <Kind>LEAF</Kind>
      <Name>Primer Pack</Name>
      <Definition>Tells what the local tags of one copy of the header metadata stand for.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <KLVSyntax>05</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.06010107.15000000</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>IndexTableSegment</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010201.01100100</UL>
      <Kind>LEAF</Kind>
      <Name>Index Table Segment</Name>
      <Definition>Maps a run of edit units to byte offsets in an essence stream.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.01011502.00000000</UL><LocalTag>3c0a</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.05300406.00000000</UL><LocalTag>3f0b</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.07020103.010a0000</UL><LocalTag>3f0c</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.07020201.01020000</UL><LocalTag>3f0d</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010104.04060201.00000000</UL><LocalTag>3f05</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010104.01030405.00000000</UL><LocalTag>3f06</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010104.01030404.00000000</UL><LocalTag>3f07</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010104.04040401.01000000</UL><LocalTag>3f08</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04040401.07000000</UL><LocalTag>3f0e</LocalTag><IsOptional>true</IsOptional><IsIgnorable>true</IsIgnorable></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04040401.06000000</UL><LocalTag>3f09</LocalTag><IsOptional>true</IsOptional><IsIgnorable>true</IsIgnorable></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04040402.05000000</UL><LocalTag>3f0a</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010a.04060204.00000000</UL><LocalTag>3f0f</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010a.04060205.00000000</UL><LocalTag>3f10</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04040501.00000000</UL><LocalTag>3f11</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060206.00000000</UL><LocalTag>3f12</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04040502.00000000</UL><LocalTag>3f13</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>RandomIndexPack</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010201.01110100</UL>
      <Kind>LEAF</Kind>
      <Name>Random Index Pack</Name>
      <Definition>Closes a file with each partition's BodySID and offset, then its own length.</Definition>
      <DefiningDocument>SMPTE ST 377-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <KLVSyntax>05</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>GPITrigger</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01010700</UL>
      <Kind>LEAF</Kind>
      <Name>GPI Trigger</Name>
      <Definition>An event that switches a general-purpose interface line.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010600</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.05300401.00000000</UL><LocalTag>0801</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>OperationGroup</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01010a00</UL>
      <Kind>LEAF</Kind>
      <Name>Operation Group</Name>
      <Definition>An effect applied to some input segments.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010300</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05300506.00000000</UL><LocalTag>0b01</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.06020000</UL><LocalTag>0b02</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.060a0000</UL><LocalTag>0b03</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.0530050c.00000000</UL><LocalTag>0b04</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.02060000</UL><LocalTag>0b05</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>NestedScope</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01010b00</UL>
      <Kind>LEAF</Kind>
      <Name>Nested Scope</Name>
      <Definition>Layers of segments that can refer to one another; the last is the output.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010300</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.06070000</UL><LocalTag>0c01</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>Pulldown</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01010c00</UL>
      <Kind>LEAF</Kind>
      <Name>Pulldown</Name>
      <Definition>Converts a segment between film and video rates.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010300</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.02070000</UL><LocalTag>0d01</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05401001.02000000</UL><LocalTag>0d02</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05401001.01000000</UL><LocalTag>0d03</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05401001.03000000</UL><LocalTag>0d04</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ScopeReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01010d00</UL>
      <Kind>LEAF</Kind>
      <Name>Scope Reference</Name>
      <Definition>Takes its content from an earlier layer or track.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010300</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010103.03000000</UL><LocalTag>0e01</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010103.04000000</UL><LocalTag>0e02</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>Selector</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01010e00</UL>
      <Kind>LEAF</Kind>
      <Name>Selector</Name>
      <Definition>A chosen segment, kept with the ones passed over.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010300</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.02090000</UL><LocalTag>0f01</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.06080000</UL><LocalTag>0f02</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TextClip</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01011200</UL>
      <Kind>LEAF</Kind>
      <Name>Text Clip</Name>
      <Definition>Points to text essence.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01011000</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>HTMLClip</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01011300</UL>
      <Kind>LEAF</Kind>
      <Name>HTML Clip</Name>
      <Definition>Points to part of an HTML document.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01011200</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05300601.01000000</UL><LocalTag>1401</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05300602.01000000</UL><LocalTag>1402</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TimecodeStream</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01011500</UL>
      <Kind>LEAF</Kind>
      <Name>Timecode Stream</Name>
      <Definition>Timecode recorded sample by sample.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010300</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04040101.02010000</UL><LocalTag>1601</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04070300.00000000</UL><LocalTag>1602</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04040201.00000000</UL><LocalTag>1603</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TimecodeStream12M</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01011600</UL>
      <Kind>LEAF</Kind>
      <Name>Timecode Stream12M</Name>
      <Definition>A timecode stream of ST 12 code words.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01011500</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04040101.04000000</UL><LocalTag>1701</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>Transition</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01011700</UL>
      <Kind>LEAF</Kind>
      <Name>Transition</Name>
      <Definition>Overlaps two neighbouring segments of a sequence with an effect.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010200</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.02050000</UL><LocalTag>1801</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.07020103.01060000</UL><LocalTag>1802</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ControlPoint</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01011900</UL>
      <Kind>LEAF</Kind>
      <Name>Control Point</Name>
      <Definition>The value of a varying parameter at one moment.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.0530050d.00000000</UL><LocalTag>1a02</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.07020103.10020100</UL><LocalTag>1a03</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05300508.00000000</UL><LocalTag>1a04</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>CompositionPackage</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01013500</UL>
      <Kind>LEAF</Kind>
      <Name>Composition Package</Name>
      <Definition>An edit built from other packages.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01013400</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.07020201.01050100</UL><LocalTag>4501</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.05300201.00000000</UL><LocalTag>4502</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05300403.00000000</UL><LocalTag>4503</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010108.06010104.010a0000</UL><LocalTag>4504</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>Parameter</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01013c00</UL>
      <Kind>LEAF</Kind>
      <Name>Parameter</Name>
      <Definition>One setting of an effect.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.01040000</UL><LocalTag>4c01</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ConstantValue</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01013d00</UL>
      <Kind>LEAF</Kind>
      <Name>Constant Value</Name>
      <Definition>A setting that holds for the whole effect.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01013c00</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05300507.00000000</UL><LocalTag>4d01</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>VaryingValue</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01013e00</UL>
      <Kind>LEAF</Kind>
      <Name>Varying Value</Name>
      <Definition>A setting that changes during the effect.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01013c00</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.01050000</UL><LocalTag>4e01</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.06060000</UL><LocalTag>4e02</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>DynamicMarker</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01015700</UL>
      <Kind>LEAF</Kind>
      <Name>Dynamic Marker</Name>
      <Definition>A descriptive marker that states how exact its timing is.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01014100</Parent>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.07020501.00000000</UL><LocalTag>5701</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.07020503.00000000</UL><LocalTag>5702</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.07020502.00000000</UL><LocalTag>5703</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>DynamicClip</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01015800</UL>
      <Kind>LEAF</Kind>
      <Name>Dynamic Clip</Name>
      <Definition>A dynamic marker whose metadata comes from another package.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01015700</Parent>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.06010103.09000000</UL><LocalTag>5801</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.06010103.0a000000</UL><LocalTag>5802</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.06010103.0b000000</UL><LocalTag>5803</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.06010103.0c000000</UL><LocalTag>5804</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>AIFCDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01012600</UL>
      <Kind>LEAF</Kind>
      <Name>AIFC Descriptor</Name>
      <Definition>Describes sound kept in AIFF or AIFF-C form.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01012500</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03030302.02000000</UL><LocalTag>3101</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TIFFDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01012b00</UL>
      <Kind>LEAF</Kind>
      <Name>TIFF Descriptor</Name>
      <Definition>Describes pictures kept in TIFF form.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01012500</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05020103.01010000</UL><LocalTag>3701</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.06080201.00000000</UL><LocalTag>3702</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04010302.03000000</UL><LocalTag>3703</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04010302.04000000</UL><LocalTag>3704</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05020103.01020000</UL><LocalTag>3705</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03030302.03000000</UL><LocalTag>3706</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>WAVEDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01012c00</UL>
      <Kind>LEAF</Kind>
      <Name>WAVE Descriptor</Name>
      <Definition>Describes sound kept as a whole RIFF WAVE file.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01012500</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03030302.01000000</UL><LocalTag>3801</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>DateTimeDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01014600</UL>
      <Kind>LEAF</Kind>
      <Name>Date Time Descriptor</Name>
      <Definition>Describes date and time stamps carried with the essence.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01012500</Parent>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04040102.01000000</UL><LocalTag>3501</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04040102.02000000</UL><LocalTag>3502</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04040102.03000000</UL><LocalTag>3503</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04040102.04000000</UL><LocalTag>3504</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ParsedTextDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01015200</UL>
      <Kind>LEAF</Kind>
      <Name>Parsed Text Descriptor</Name>
      <Definition>Describes text essence that follows a grammar.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01014300</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010108.04090401.00000000</UL><LocalTag>5212</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>SGMLDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01015300</UL>
      <Kind>LEAF</Kind>
      <Name>SGML Descriptor</Name>
      <Definition>Describes text in a markup language of the SGML family.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01015200</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>XMLDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01015400</UL>
      <Kind>LEAF</Kind>
      <Name>XML Descriptor</Name>
      <Definition>Describes XML essence.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01015300</Parent>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010108.01020104.01000000</UL><LocalTag>5401</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010108.01020106.01000000</UL><LocalTag>5402</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010108.01030606.01000000</UL><LocalTag>5403</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>HTMLParsedTextDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01015500</UL>
      <Kind>LEAF</Kind>
      <Name>HTML Parsed Text Descriptor</Name>
      <Definition>Describes HTML essence.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01015300</Parent>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010108.01030604.01000000</UL><LocalTag>5501</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>RP217Descriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01015600</UL>
      <Kind>LEAF</Kind>
      <Name>RP217 Descriptor</Name>
      <Definition>Describes KLV data carried in an MPEG-2 transport stream under RP 217.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01014300</Parent>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.01030406.00000000</UL><LocalTag>5601</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.01030407.00000000</UL><LocalTag>5602</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>EdgeCode</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01010400</UL>
      <Kind>LEAF</Kind>
      <Name>Edge Code</Name>
      <Definition>A run of the numbers printed along the edge of a film.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010300</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.01040901.00000000</UL><LocalTag>0401</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04100103.01090000</UL><LocalTag>0402</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.04100103.01020000</UL><LocalTag>0403</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.01030201.02000000</UL><LocalTag>0404</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>EssenceGroup</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01010500</UL>
      <Kind>LEAF</Kind>
      <Name>Essence Group</Name>
      <Definition>Several versions of the same content, of which a player picks one.</Definition>
      <DefiningDocument>AAF Object Specification; SMPTE ST 377-1 Annex H</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010300</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.06010000</UL><LocalTag>0501</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.02080000</UL><LocalTag>0502</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
  </Entries>
</GroupsRegister>
