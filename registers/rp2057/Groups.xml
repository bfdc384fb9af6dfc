<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TextBasedFramework</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.04010100</UL>
      <Kind>LEAF</Kind>
      <Name>Text Based Framework</Name>
      <Definition>Attaches a text document to a package.</Definition>
      <DefiningDocument>SMPTE RP 2057</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.00000000</Parent>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.06010104.05410100</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TextBasedObject</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.04030100</UL>
      <Kind>LEAF</Kind>
      <Name>Text Based Object</Name>
      <Definition>Base of the sets that carry a text document.</Definition>
      <DefiningDocument>SMPTE RP 2057</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010400.00000000</Parent>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04060806.00000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04090202.00000000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.03010102.02140000</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.03020106.03020000</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>GenericStreamTextBasedSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.04020100</UL>
      <Kind>LEAF</Kind>
      <Name>Generic Stream Text Based Set</Name>
      <Definition>A text document kept in a generic stream.</Definition>
      <DefiningDocument>SMPTE RP 2057</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.04030100</Parent>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.01030408.00000000</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>UTF8TextBasedSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.04020200</UL>
      <Kind>LEAF</Kind>
      <Name>UTF8 Text Based Set</Name>
      <Definition>A UTF-8 document kept in the header metadata.</Definition>
      <DefiningDocument>SMPTE RP 2057</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.04030100</Parent>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.03010220.03010000</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>UTF16TextBasedSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010401.04020300</UL>
      <Kind>LEAF</Kind>
      <Name>UTF16 Text Based Set</Name>
      <Definition>A UTF-16 document kept in the header metadata.</Definition>
      <DefiningDocument>SMPTE RP 2057</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.04030100</Parent>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.03010220.03020000</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
  </Entries>
</GroupsRegister>
