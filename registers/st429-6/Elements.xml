<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CryptographicContextObject</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.06010104.020d0000</UL>
      <Kind>LEAF</Kind>
      <Name>Cryptographic Context Object</Name>
      <Definition>The parameters.</Definition>
      <DefiningDocument>SMPTE ST 429-6</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05022200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CryptographicContextID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.01011511.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Cryptographic Context ID</Name>
      <Definition>The name by which triplets refer to this context.</Definition>
      <DefiningDocument>SMPTE ST 429-6</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SourceContainerFormat</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.06010102.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Source Container Format</Name>
      <Definition>Essence container label before encryption.</Definition>
      <DefiningDocument>SMPTE ST 429-6</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CipherAlgorithm</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.02090301.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Cipher Algorithm</Name>
      <Definition>Label of the cipher.</Definition>
      <DefiningDocument>SMPTE ST 429-6</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CryptographicKeyID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.02090301.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Cryptographic Key ID</Name>
      <Definition>Names the key that decrypts the essence.</Definition>
      <DefiningDocument>SMPTE ST 429-6</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MICAlgorithm</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.02090302.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>MIC Algorithm</Name>
      <Definition>Label of the integrity check.</Definition>
      <DefiningDocument>SMPTE ST 429-6</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.loc.gov/avconservation</NamespaceName>
      <Symbol>MICCarriage</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0e0101.07040300</UL>
      <Kind>LEAF</Kind>
      <Name>MIC Carriage</Name>
      <Definition>Label that says where the integrity codes are kept.</Definition>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CryptographicContextLink</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.06010106.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Cryptographic Context Link</Name>
      <Definition>Identifier of the context that applies.</Definition>
      <DefiningDocument>SMPTE ST 429-6</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PlaintextOffset</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.06090201.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Plaintext Offset</Name>
      <Definition>Bytes at the start of the value that are left in the clear.</Definition>
      <DefiningDocument>SMPTE ST 429-6</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SourceKey</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.06010102.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Source Key</Name>
      <Definition>Key of the triplet before encryption.</Definition>
      <DefiningDocument>SMPTE ST 429-6</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SourceLength</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.04061002.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Source Length</Name>
      <Definition>Length of its value before encryption.</Definition>
      <DefiningDocument>SMPTE ST 429-6</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EncryptedSourceValue</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.02090301.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Encrypted Source Value</Name>
      <Definition>Initialisation vector, check value, clear bytes and padded ciphertext.</Definition>
      <DefiningDocument>SMPTE ST 429-6</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EncryptedTrackFileID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.06010106.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Encrypted Track File ID</Name>
      <Definition>Identifies the file that the triplet belongs in.</Definition>
      <DefiningDocument>SMPTE ST 429-6</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TripletSequenceNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.06100500.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Triplet Sequence Number</Name>
      <Definition>Place of the triplet in that file.</Definition>
      <DefiningDocument>SMPTE ST 429-6</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MIC</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010109.02090302.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>MIC</Name>
      <Definition>Code that shows whether the triplet was altered.</Definition>
      <DefiningDocument>SMPTE ST 429-6</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100100.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
