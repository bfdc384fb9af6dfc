<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ResourceID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010c.01011512.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Resource ID</Name>
      <Definition>Identifies the document.</Definition>
      <DefiningDocument>SMPTE ST 429-5</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>UCSEncoding</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010c.04090500.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UCS Encoding</Name>
      <Definition>Character encoding of the document, such as UTF-8.</Definition>
      <DefiningDocument>SMPTE ST 429-5</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>NamespaceURI</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.01020105.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Namespace URI</Name>
      <Definition>XML namespace or profile that the document follows.</Definition>
      <DefiningDocument>SMPTE ST 429-5</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RFC5646LanguageTagList</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.03010102.02160000</UL>
      <Kind>LEAF</Kind>
      <Name>RFC5646 Language Tag List</Name>
      <Definition>Languages of the text, as tags with commas between.</Definition>
      <DefiningDocument>SMPTE ST 429-5</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DisplayType</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.06010102.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Display Type</Name>
      <Definition>Kind of display that the text is meant for.</Definition>
      <DefiningDocument>SMPTE ST 429-5</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IntrinsicPictureResolution</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.06010102.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>Intrinsic Picture Resolution</Name>
      <Definition>Picture size for which subtitle images were drawn.</Definition>
      <DefiningDocument>SMPTE ST 429-5</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ZpositionInUse</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.06010102.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>Zposition In Use</Name>
      <Definition>Not zero if the text is placed in depth.</Definition>
      <DefiningDocument>SMPTE ST 429-5</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AncillaryResourceID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010c.01011513.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Ancillary Resource ID</Name>
      <Definition>The name by which the document refers to the resource.</Definition>
      <DefiningDocument>SMPTE ST 429-5</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030300.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
