<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>CryptographicFramework</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.02010000</UL>
      <Kind>LEAF</Kind>
      <Name>Cryptographic Framework</Name>
      <Definition>Attaches the encryption parameters to a package.</Definition>
      <DefiningDocument>SMPTE ST 429-6</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.00000000</Parent>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.06010104.020d0000</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>CryptographicContext</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.02020000</UL>
      <Kind>LEAF</Kind>
      <Name>Cryptographic Context</Name>
      <Definition>What all encrypted triplets of a track have in common.</Definition>
      <DefiningDocument>SMPTE ST 429-6</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010400.00000000</Parent>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.01011511.00000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.06010102.02000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.02090301.01000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.02090301.02000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.02090302.01000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.0d0e0101.07040300</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>EncryptedTriplet</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010301.027e0100</UL>
      <Kind>LEAF</Kind>
      <Name>Encrypted Triplet</Name>
      <Definition>One essence triplet in encrypted form.</Definition>
      <DefiningDocument>SMPTE ST 429-6</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <KLVSyntax>04</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.06010106.03000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.06090201.03000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.06010102.03000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.04061002.00000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.02090301.03000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.06010106.02000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.06100500.00000000</UL><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.02090302.02000000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
  </Entries>
</GroupsRegister>
