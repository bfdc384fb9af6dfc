<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as11</NamespaceName>
      <Symbol>AS_11_Series_Title</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0b010101</UL>
      <Kind>LEAF</Kind>
      <Name>AS 11 Series Title</Name>
      <Definition>What the series is called.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as11</NamespaceName>
      <Symbol>AS_11_Programme_Title</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0b010102</UL>
      <Kind>LEAF</Kind>
      <Name>AS 11 Programme Title</Name>
      <Definition>What this programme is called.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as11</NamespaceName>
      <Symbol>AS_11_Episode_Title_Number</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0b010103</UL>
      <Kind>LEAF</Kind>
      <Name>AS 11 Episode Title Number</Name>
      <Definition>The episode, by name or by number.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as11</NamespaceName>
      <Symbol>AS_11_Shim_Name</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0b010104</UL>
      <Kind>LEAF</Kind>
      <Name>AS 11 Shim Name</Name>
      <Definition>Which profile of AS-11 the file keeps to, such as UK DPP HD.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as11</NamespaceName>
      <Symbol>AS_11_Shim_Version</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0b01010a</UL>
      <Kind>LEAF</Kind>
      <Name>AS 11 Shim Version</Name>
      <Definition>Which version of that profile.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as11</NamespaceName>
      <Symbol>AS_11_Audio_Track_Layout</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0b010105</UL>
      <Kind>LEAF</Kind>
      <Name>AS 11 Audio Track Layout</Name>
      <Definition>What each sound channel carries, as a layout of EBU R 48 or R 123.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0d010701.0b010200</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as11</NamespaceName>
      <Symbol>AS_11_Primary_Audio_Language</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0b010106</UL>
      <Kind>LEAF</Kind>
      <Name>AS 11 Primary Audio Language</Name>
      <Definition>The language of the main sound.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0d010701.0b010300</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as11</NamespaceName>
      <Symbol>AS_11_Closed_Captions_Present</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0b010107</UL>
      <Kind>LEAF</Kind>
      <Name>AS 11 Closed Captions Present</Name>
      <Definition>Whether there are captions that a viewer can turn on.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as11</NamespaceName>
      <Symbol>AS_11_Closed_Captions_Type</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0b010108</UL>
      <Kind>LEAF</Kind>
      <Name>AS 11 Closed Captions Type</Name>
      <Definition>Whom the closed captions are for.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0d010701.0b010100</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as11</NamespaceName>
      <Symbol>AS_11_Caption_Language</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0b010109</UL>
      <Kind>LEAF</Kind>
      <Name>AS 11 Caption Language</Name>
      <Definition>The language of the closed captions.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0d010701.0b010300</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as11</NamespaceName>
      <Symbol>AS_11_Part_Number</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0b020101</UL>
      <Kind>LEAF</Kind>
      <Name>AS 11 Part Number</Name>
      <Definition>Which part this is, from 1.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/1/amwa/as11</NamespaceName>
      <Symbol>AS_11_Part_Total</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d010701.0b020102</UL>
      <Kind>LEAF</Kind>
      <Name>AS 11 Part Total</Name>
      <Definition>How many parts the programme has.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Production_Number</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01010100</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Production Number</Name>
      <Definition>The broadcaster's code for this version of the programme.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Synopsis</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01010200</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Synopsis</Name>
      <Definition>What the programme is about, in brief.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Originator</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01010300</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Originator</Name>
      <Definition>The company that made the programme.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Copyright_Year</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01010400</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Copyright Year</Name>
      <Definition>The year of its copyright.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Other_Identifier</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01010500</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Other Identifier</Name>
      <Definition>A further code for the programme, such as an ISAN.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Other_Identifier_Type</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01010600</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Other Identifier Type</Name>
      <Definition>What kind of code UKDPP_Other_Identifier is.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Genre</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01010700</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Genre</Name>
      <Definition>What kind of programme it is.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Distributor</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01010800</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Distributor</Name>
      <Definition>Who supplies it, if not its maker.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Picture_Ratio</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01010900</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Picture Ratio</Name>
      <Definition>The shape of the picture without any bars.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_3D</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01010a00</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP 3D</Name>
      <Definition>Whether the programme is stereoscopic.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_3D_Type</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01010b00</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP 3D Type</Name>
      <Definition>How the two eyes are delivered.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0d0c0101.03000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Product_Placement</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01010c00</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Product Placement</Name>
      <Definition>Whether products appear for payment.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_PSE_Pass</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01010d00</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP PSE Pass</Name>
      <Definition>The result of the test for flashes and patterns that can cause seizures.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0d0c0101.01000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_PSE_Manufacturer</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01010e00</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP PSE Manufacturer</Name>
      <Definition>Which tool ran that test.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_PSE_Version</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01010f00</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP PSE Version</Name>
      <Definition>The version of the tool for that test.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Video_Comments</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01011000</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Video Comments</Name>
      <Definition>Remarks on the quality of the picture.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Secondary_Audio_Language</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01011100</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Secondary Audio Language</Name>
      <Definition>The language of the second sound service.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0d010701.0b010300</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Tertiary_Audio_Language</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01011200</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Tertiary Audio Language</Name>
      <Definition>The language of the third sound service.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0d010701.0b010300</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Audio_Loudness_Standard</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01011300</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Audio Loudness Standard</Name>
      <Definition>The loudness rule that the mix keeps to.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0d0c0101.04000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Audio_Comments</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01011400</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Audio Comments</Name>
      <Definition>Remarks on the quality of the sound.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Line_Up_Start</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01011500</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Line Up Start</Name>
      <Definition>Where the bars and tone begin.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012001.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Ident_Clock_Start</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01011600</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Ident Clock Start</Name>
      <Definition>Where the countdown clock begins.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012001.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Total_Number_Of_Parts</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01011700</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Total Number Of Parts</Name>
      <Definition>How many parts this file holds.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Total_Programme_Duration</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01011800</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Total Programme Duration</Name>
      <Definition>How long the parts last together.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012002.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Audio_Description_Present</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01011900</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Audio Description Present</Name>
      <Definition>Whether there is a narration for blind viewers.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Audio_Description_Type</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01011a00</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Audio Description Type</Name>
      <Definition>Whether that narration is mixed in, or comes with control data.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0d0c0101.05000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Open_Captions_Present</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01011b00</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Open Captions Present</Name>
      <Definition>Whether captions are burnt into the picture.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Open_Captions_Type</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01011c00</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Open Captions Type</Name>
      <Definition>Whom the open captions are for.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0d010701.0b010100</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Open_Captions_Language</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01011d00</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Open Captions Language</Name>
      <Definition>The language of the open captions.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0d010701.0b010300</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Signing_Present</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01011e00</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Signing Present</Name>
      <Definition>Whether a sign-language interpreter is in the picture.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0d0c0101.02000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Sign_Language</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01011f00</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Sign Language</Name>
      <Definition>The sign language that is used.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0d0c0101.06000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Completion_Date</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01012000</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Completion Date</Name>
      <Definition>When the edit was finished.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Textless_Elements_Exist</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01012100</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Textless Elements Exist</Name>
      <Definition>Whether shots without their titles follow the programme.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Programme_Has_Text</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01012200</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Programme Has Text</Name>
      <Definition>Whether the programme shows any text.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Programme_Text_Language</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01012300</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Programme Text Language</Name>
      <Definition>The language of that text.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0d010701.0b010300</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Contact_Email</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01012400</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Contact Email</Name>
      <Definition>Where to write about this delivery.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Contact_Telephone_Number</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.0d0c0101.01012500</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Contact Telephone Number</Name>
      <Definition>Whom to ring about this delivery.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
