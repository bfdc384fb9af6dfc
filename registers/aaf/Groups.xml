<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>FilmDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01012d00</UL>
      <Kind>LEAF</Kind>
      <Name>Film Descriptor</Name>
      <Definition>Describes the film that a source package stands for.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01012400</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04100103.01080000</UL><LocalTag>3901</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04010802.03000000</UL><LocalTag>3902</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04100103.01030000</UL><LocalTag>3903</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04100103.02030000</UL><LocalTag>3904</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04100103.01060100</UL><LocalTag>3905</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04100103.01050100</UL><LocalTag>3906</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04100103.01040100</UL><LocalTag>3907</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04100103.01070100</UL><LocalTag>3908</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TapeDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01012e00</UL>
      <Kind>LEAF</Kind>
      <Name>Tape Descriptor</Name>
      <Definition>Describes the tape that a source package stands for.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01012400</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04100101.01010000</UL><LocalTag>3a01</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04010401.01000000</UL><LocalTag>3a02</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.0d010101.01010100</UL><LocalTag>3a03</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04100101.03000000</UL><LocalTag>3a04</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04100101.04010000</UL><LocalTag>3a05</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04100101.02010000</UL><LocalTag>3a06</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04100101.06010000</UL><LocalTag>3a07</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04100101.05010000</UL><LocalTag>3a08</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>PhysicalDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01014900</UL>
      <Kind>LEAF</Kind>
      <Name>Physical Descriptor</Name>
      <Definition>Base of the descriptors for sources whose essence cannot be read through this file.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01012400</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ImportDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01014a00</UL>
      <Kind>LEAF</Kind>
      <Name>Import Descriptor</Name>
      <Definition>The source was a file in another format.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01014900</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>RecordingDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01014b00</UL>
      <Kind>LEAF</Kind>
      <Name>Recording Descriptor</Name>
      <Definition>The source was a live signal with no earlier medium.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01014900</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>AuxiliaryDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01014e00</UL>
      <Kind>LEAF</Kind>
      <Name>Auxiliary Descriptor</Name>
      <Definition>Describes a side file that travels with the essence.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01014900</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010107.04090201.00000000</UL><LocalTag>4e11</LocalTag><IsOptional>false</IsOptional><IsUniqueID>false</IsUniqueID></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010108.04090300.00000000</UL><LocalTag>4e12</LocalTag><IsOptional>true</IsOptional><IsUniqueID>false</IsUniqueID></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>RIFFChunk</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01014f00</UL>
      <Kind>LEAF</Kind>
      <Name>RIFF Chunk</Name>
      <Definition>One chunk of a RIFF file, kept whole.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010108.04060802.00000000</UL><LocalTag>4f01</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010108.04060903.00000000</UL><LocalTag>4f02</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010108.04070400.00000000</UL><LocalTag>4f03</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>BWFImportDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01015000</UL>
      <Kind>LEAF</Kind>
      <Name>BWF Import Descriptor</Name>
      <Definition>The source was a Broadcast Wave file.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01014a00</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020302.05000000</UL><LocalTag>3d15</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020302.06000000</UL><LocalTag>3d16</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020502.01010000</UL><LocalTag>3d21</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020502.02010000</UL><LocalTag>3d22</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020502.03010000</UL><LocalTag>3d23</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020502.04010000</UL><LocalTag>3d24</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020502.05010000</UL><LocalTag>3d25</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020502.06010000</UL><LocalTag>3d26</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020502.07010000</UL><LocalTag>3d27</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010105.04020502.08010000</UL><LocalTag>3d28</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010108.06010104.060f0000</UL><LocalTag>3d33</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
  </Entries>
</GroupsRegister>
