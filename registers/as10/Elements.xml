<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as10</NamespaceName>
      <Symbol>AS_10_Shim_Name</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0a010101</UL>
      <Kind>LEAF</Kind>
      <Name>AS 10 Shim Name</Name>
      <Definition>Which profile of AS-10 the file keeps to.</Definition>
      <DefiningDocument>AMWA AS-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as10</NamespaceName>
      <Symbol>AS_10_Type</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0a010102</UL>
      <Kind>LEAF</Kind>
      <Name>AS 10 Type</Name>
      <Definition>What kind of production the clip is for.</Definition>
      <DefiningDocument>AMWA AS-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as10</NamespaceName>
      <Symbol>AS_10_Main_Title</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0a010103</UL>
      <Kind>LEAF</Kind>
      <Name>AS 10 Main Title</Name>
      <Definition>What the clip is called.</Definition>
      <DefiningDocument>AMWA AS-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as10</NamespaceName>
      <Symbol>AS_10_Sub_Title</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0a010104</UL>
      <Kind>LEAF</Kind>
      <Name>AS 10 Sub Title</Name>
      <Definition>The clip's second title.</Definition>
      <DefiningDocument>AMWA AS-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as10</NamespaceName>
      <Symbol>AS_10_Title_Description</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0a010105</UL>
      <Kind>LEAF</Kind>
      <Name>AS 10 Title Description</Name>
      <Definition>Free text that explains the title.</Definition>
      <DefiningDocument>AMWA AS-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as10</NamespaceName>
      <Symbol>AS_10_Organization_Name</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0a010106</UL>
      <Kind>LEAF</Kind>
      <Name>AS 10 Organization Name</Name>
      <Definition>A body that had a part in the clip.</Definition>
      <DefiningDocument>AMWA AS-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as10</NamespaceName>
      <Symbol>AS_10_Person_Name</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0a010107</UL>
      <Kind>LEAF</Kind>
      <Name>AS 10 Person Name</Name>
      <Definition>Someone who had a part in the clip.</Definition>
      <DefiningDocument>AMWA AS-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as10</NamespaceName>
      <Symbol>AS_10_Location_Description</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0a010108</UL>
      <Kind>LEAF</Kind>
      <Name>AS 10 Location Description</Name>
      <Definition>Where the clip was shot.</Definition>
      <DefiningDocument>AMWA AS-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as10</NamespaceName>
      <Symbol>AS_10_Common_Spanning_ID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0a010109</UL>
      <Kind>LEAF</Kind>
      <Name>AS 10 Common Spanning ID</Name>
      <Definition>Shared by all files of one spanned recording.</Definition>
      <DefiningDocument>AMWA AS-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01300100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as10</NamespaceName>
      <Symbol>AS_10_Spanning_Number</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0a01010a</UL>
      <Kind>LEAF</Kind>
      <Name>AS 10 Spanning Number</Name>
      <Definition>This file's place in a spanned recording, from 1.</Definition>
      <DefiningDocument>AMWA AS-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as10</NamespaceName>
      <Symbol>AS_10_Cumulative_Duration</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0a01010b</UL>
      <Kind>LEAF</Kind>
      <Name>AS 10 Cumulative Duration</Name>
      <Definition>How long the earlier files of a spanned recording last together.</Definition>
      <DefiningDocument>AMWA AS-10</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012001.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
