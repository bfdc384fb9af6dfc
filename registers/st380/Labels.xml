<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<LabelsRegister xmlns="http://www.smpte-ra.org/schemas/400/2012">
  <Entries>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFDMS1Version1Constrained</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010401.01010100</UL>
      <Kind>LEAF</Kind>
      <Name>DMS-1</Name>
      <Definition>The file has DMS-1 metadata, with no additions.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFDMS1Version1Extended</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010401.01010200</UL>
      <Kind>LEAF</Kind>
      <Name>DMS-1, extended</Name>
      <Definition>The file has DMS-1 metadata, with additions.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFDMS1ProductionFrameworkStandard</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010104.0d010401.01020101</UL>
      <Kind>LEAF</Kind>
      <Name>DMS-1 production</Name>
      <Definition>The file has a DMS-1 production framework, with no additions.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFDMS1ProductionFrameworkExtended</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010104.0d010401.01020102</UL>
      <Kind>LEAF</Kind>
      <Name>DMS-1 production, extended</Name>
      <Definition>The file has a DMS-1 production framework, with additions.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFDMS1ClipFrameworkStandard</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010104.0d010401.01020201</UL>
      <Kind>LEAF</Kind>
      <Name>DMS-1 clip</Name>
      <Definition>The file has a DMS-1 clip framework, with no additions.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFDMS1ClipFrameworkExtended</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010104.0d010401.01020202</UL>
      <Kind>LEAF</Kind>
      <Name>DMS-1 clip, extended</Name>
      <Definition>The file has a DMS-1 clip framework, with additions.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFDMS1SceneFrameworkStandard</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010104.0d010401.01020301</UL>
      <Kind>LEAF</Kind>
      <Name>DMS-1 scene</Name>
      <Definition>The file has a DMS-1 scene framework, with no additions.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>MXFDMS1SceneFrameworkExtended</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010104.0d010401.01020302</UL>
      <Kind>LEAF</Kind>
      <Name>DMS-1 scene, extended</Name>
      <Definition>The file has a DMS-1 scene framework, with additions.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
  </Entries>
</LabelsRegister>
