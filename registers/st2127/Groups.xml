<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>MGASoundEssenceDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01018106</UL>
      <Kind>LEAF</Kind>
      <Name>MGA Sound Essence Descriptor</Name>
      <Definition>Describes metadata-guided audio: PCM framed together with its metadata.</Definition>
      <DefiningDocument>SMPTE ST 2127-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01014200</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020304.01000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020304.02000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020304.03000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>MGAAudioMetadataSubDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01018107</UL>
      <Kind>LEAF</Kind>
      <Name>MGA Audio Metadata Sub-Descriptor</Name>
      <Definition>Describes one metadata section of the MGA frames.</Definition>
      <DefiningDocument>SMPTE ST 2127-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01015900</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020305.01000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020305.02000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020305.03000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020305.04000000</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>MGASoundfieldGroupLabelSubDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01018108</UL>
      <Kind>LEAF</Kind>
      <Name>MGA Soundfield Group Label Sub-Descriptor</Name>
      <Definition>Labels a soundfield that MGA metadata defines.</Definition>
      <DefiningDocument>SMPTE ST 2127-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01016c00</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020306.01000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020306.02000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020306.03000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020306.04000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>SADMAudioMetadataSubDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01018109</UL>
      <Kind>LEAF</Kind>
      <Name>SADM Audio Metadata Sub-Descriptor</Name>
      <Definition>Describes serial ADM carried in an MGA metadata section.</Definition>
      <DefiningDocument>SMPTE ST 2127-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01015900</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020307.01000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020307.02000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
  </Entries>
</GroupsRegister>
