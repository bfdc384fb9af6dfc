<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TextBasedObject</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.06010104.05410100</UL>
      <Kind>LEAF</Kind>
      <Name>Text Based Object</Name>
      <Definition>The set that holds or locates the document.</Definition>
      <DefiningDocument>SMPTE RP 2057</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05022a00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TextBasedMetadataPayloadSchemeID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04060806.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Text Based Metadata Payload Scheme ID</Name>
      <Definition>Identifies the scheme that the document follows.</Definition>
      <DefiningDocument>SMPTE RP 2057</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TextMIMEMediaType</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04090202.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Text MIME Media Type</Name>
      <Definition>Media type of the document, such as text/xml.</Definition>
      <DefiningDocument>SMPTE RP 2057</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RFC5646TextLanguageCode</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.03010102.02140000</UL>
      <Kind>LEAF</Kind>
      <Name>RFC5646 Text Language Code</Name>
      <Definition>Language tag of the document.</Definition>
      <DefiningDocument>SMPTE RP 2057</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TextDataDescription</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.03020106.03020000</UL>
      <Kind>LEAF</Kind>
      <Name>Text Data Description</Name>
      <Definition>What the document is; for XML, often its namespace.</Definition>
      <DefiningDocument>SMPTE RP 2057</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>GenericStreamID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.01030408.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Generic Stream ID</Name>
      <Definition>BodySID of that stream.</Definition>
      <DefiningDocument>SMPTE RP 2057</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>UTF8TextData</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.03010220.03010000</UL>
      <Kind>LEAF</Kind>
      <Name>UTF8 Text Data</Name>
      <Definition>The document, in UTF-8.</Definition>
      <DefiningDocument>SMPTE RP 2057</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>UTF16TextData</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.03010220.03020000</UL>
      <Kind>LEAF</Kind>
      <Name>UTF16 Text Data</Name>
      <Definition>The document, in UTF-16.</Definition>
      <DefiningDocument>SMPTE RP 2057</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
