<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>RIFFChunkDefinitionSubDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.0101810d</UL>
      <Kind>LEAF</Kind>
      <Name>RIFF Chunk Definition Sub Descriptor</Name>
      <Definition>Describes a chunk of a WAV file that is kept in a generic stream.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01015900</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020308.01000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020308.02000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020308.03000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020308.04000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ADM_CHNASubDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.0101810e</UL>
      <Kind>LEAF</Kind>
      <Name>ADM CHNASubDescriptor</Name>
      <Definition>Says which ADM tracks the channels carry, as the chna chunk of a WAV file does.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01015900</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020309.01000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020309.02000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020309.03000000</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ADMChannelMapping</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.0101810f</UL>
      <Kind>LEAF</Kind>
      <Name>ADM Channel Mapping</Name>
      <Definition>Ties one channel to one ADM track.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020309.04000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020309.05000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020309.06000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020309.07000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>RIFFChunkReferencesSubDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01018110</UL>
      <Kind>LEAF</Kind>
      <Name>RIFF Chunk References Sub Descriptor</Name>
      <Definition>Lists the kept WAV chunks that apply to this sound.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01015900</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04020308.06000000</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ADMAudioMetadataSubDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01018111</UL>
      <Kind>LEAF</Kind>
      <Name>ADM Audio Metadata Sub Descriptor</Name>
      <Definition>Says that a kept WAV chunk is an ADM document.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01015900</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.0402030a.01000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.0402030a.02000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ADMSoundfieldGroupLabelSubDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01018112</UL>
      <Kind>LEAF</Kind>
      <Name>ADM Soundfield Group Label Sub Descriptor</Name>
      <Definition>Labels a soundfield that an ADM document defines.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01016c00</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.0402030b.01000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.0402030b.02000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.0402030b.03000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.0402030b.04000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
  </Entries>
</GroupsRegister>
