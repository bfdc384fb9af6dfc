<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/14/9</NamespaceName>
      <Symbol>NamespaceURI</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.0e090400.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Namespace URI</Name>
      <Definition>The XML namespace of the documents' root elements.</Definition>
      <DefiningDocument>SMPTE ST 2067-202</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100600.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
