<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/14/9</NamespaceName>
      <Symbol>DataDefinition</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.0e090607.01010104</UL>
      <Kind>LEAF</Kind>
      <Name>Data Definition</Name>
      <Definition>The label that says what kind of data the metadata track has.</Definition>
      <DefiningDocument>SMPTE RDD 56</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04011100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/14/9</NamespaceName>
      <Symbol>SourceTrackID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.0e090607.01010105</UL>
      <Kind>LEAF</Kind>
      <Name>Source Track ID</Name>
      <Definition>The track that the HDR metadata belongs to.</Definition>
      <DefiningDocument>SMPTE RDD 56</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/14/9</NamespaceName>
      <Symbol>SimplePayloadSID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.0e090607.01010106</UL>
      <Kind>LEAF</Kind>
      <Name>Simple Payload SID</Name>
      <Definition>The generic stream that has the HDR metadata for the whole file.</Definition>
      <DefiningDocument>SMPTE RDD 56</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
