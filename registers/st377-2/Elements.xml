<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DefinitionObjectIdentification</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.01011503.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Definition Object Identification</Name>
      <Definition>The identifier that is defined.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DefinitionObjectName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.01070102.03010000</UL>
      <Kind>LEAF</Kind>
      <Name>Definition Object Name</Name>
      <Definition>Name to show for the identifier.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DefinitionObjectDescription</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03020301.02010000</UL>
      <Kind>LEAF</Kind>
      <Name>Definition Object Description</Name>
      <Definition>What the identifier means.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EssenceIsIdentified</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.03010201.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Essence Is Identified</Name>
      <Definition>Whether the container marks its essence with an identifier.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>OperationDefinitions</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.05030000</UL>
      <Kind>LEAF</Kind>
      <Name>Operation Definitions</Name>
      <Definition>The effects that the file defines.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050800.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ParameterDefinitions</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.05040000</UL>
      <Kind>LEAF</Kind>
      <Name>Parameter Definitions</Name>
      <Definition>The effect parameters that the file defines.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050900.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DataDefinitions</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.05050000</UL>
      <Kind>LEAF</Kind>
      <Name>Data Definitions</Name>
      <Definition>The kinds of track content that the file defines.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PluginDefinitions</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.05060000</UL>
      <Kind>LEAF</Kind>
      <Name>Plugin Definitions</Name>
      <Definition>The plug-ins that the file defines.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050a00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CodecDefinitions</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.05070000</UL>
      <Kind>LEAF</Kind>
      <Name>Codec Definitions</Name>
      <Definition>The codecs that the file defines.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ContainerDefinitions</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.05080000</UL>
      <Kind>LEAF</Kind>
      <Name>Container Definitions</Name>
      <Definition>The essence containers that the file defines.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>InterpolationDefinitions</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.05090000</UL>
      <Kind>LEAF</Kind>
      <Name>Interpolation Definitions</Name>
      <Definition>The interpolation methods that the file defines.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>KLVDataDefinitions</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.06010104.050a0000</UL>
      <Kind>LEAF</Kind>
      <Name>KLV Data Definitions</Name>
      <Definition>The kinds of KLV packet that the file defines.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050d00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TaggedValueDefinitions</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.06010104.050b0000</UL>
      <Kind>LEAF</Kind>
      <Name>Tagged Value Definitions</Name>
      <Definition>The kinds of tagged value that the file defines.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050e00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>OperationDataDefinition</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05300509.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Operation Data Definition</Name>
      <Definition>Kind of content that the effect puts out.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IsTimeWarp</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.05300503.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Is Time Warp</Name>
      <Definition>Whether the output may differ in length from the input.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DegradeTo</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.04010000</UL>
      <Kind>LEAF</Kind>
      <Name>Degrade To</Name>
      <Definition>Simpler effects that can stand in for this one.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>OperationCategory</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.0530050a.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Operation Category</Name>
      <Definition>Family that the effect belongs to.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02020101.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>OperationInputCount</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.05300504.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Operation Input Count</Name>
      <Definition>How many inputs the effect takes; -1 for any number.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Bypass</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.05300505.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Bypass</Name>
      <Definition>The input to play when the effect cannot be applied.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>OperationParametersDefined</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.03020000</UL>
      <Kind>LEAF</Kind>
      <Name>Operation Parameters Defined</Name>
      <Definition>The parameters that the effect accepts.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05030e00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ParameterType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.01060000</UL>
      <Kind>LEAF</Kind>
      <Name>Parameter Type</Name>
      <Definition>Type of the parameter's values.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010900.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ParameterDisplayUnits</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.0530050b.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Parameter Display Units</Name>
      <Definition>Unit to show beside the parameter.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PluginCategory</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05200901.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Plugin Category</Name>
      <Definition>What sort of plug-in this is.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02020103.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PluginVersion</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03030301.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Plugin Version</Name>
      <Definition>The plug-in's version, as numbers.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PluginVersionString</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03030301.02010000</UL>
      <Kind>LEAF</Kind>
      <Name>Plugin Version String</Name>
      <Definition>The plug-in's version, as text.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DeviceManufacturerName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.010a0101.01010000</UL>
      <Kind>LEAF</Kind>
      <Name>Device Manufacturer Name</Name>
      <Definition>Name of the maker.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ManufacturerInfo</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.020b0000</UL>
      <Kind>LEAF</Kind>
      <Name>Manufacturer Info</Name>
      <Definition>Where to read about the maker.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05020400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ManufacturerID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.010a0101.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Manufacturer ID</Name>
      <Definition>Identifier of the maker.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PluginPlatform</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05200902.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Plugin Platform</Name>
      <Definition>The platform that the plug-in runs on.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MinPlatformVersion</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05200903.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Min Platform Version</Name>
      <Definition>Oldest usable platform version.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MaxPlatformVersion</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05200904.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Max Platform Version</Name>
      <Definition>Newest usable platform version.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Engine</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05200905.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Engine</Name>
      <Definition>The software engine that hosts the plug-in.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MinEngineVersion</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05200906.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Min Engine Version</Name>
      <Definition>Oldest usable engine version.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MaxEngineVersion</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05200907.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Max Engine Version</Name>
      <Definition>Newest usable engine version.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PluginAPI</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05200908.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Plugin API</Name>
      <Definition>The interface that the plug-in is written to.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MinPluginAPI</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.05200909.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Min Plugin API</Name>
      <Definition>Oldest usable interface version.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MaxPluginAPI</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.0520090a.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Max Plugin API</Name>
      <Definition>Newest usable interface version.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SoftwareOnly</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.0520090b.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Software Only</Name>
      <Definition>Whether the plug-in works without special hardware.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Accelerator</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.0520090c.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Accelerator</Name>
      <Definition>Whether the plug-in can use hardware to run faster.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PluginLocators</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.0520090d.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Plugin Locators</Name>
      <Definition>Places to get the plug-in from.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Authentication</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.0520090e.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Authentication</Name>
      <Definition>Whether the plug-in can be authenticated.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ImplementedClass</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.0520090f.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Implemented Class</Name>
      <Definition>The definition that the plug-in implements.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FileDescriptorClass</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.01070000</UL>
      <Kind>LEAF</Kind>
      <Name>File Descriptor Class</Name>
      <Definition>The descriptor class that goes with the codec.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CodecDataDefinitions</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010104.03010000</UL>
      <Kind>LEAF</Kind>
      <Name>Codec Data Definitions</Name>
      <Definition>Kinds of content that the codec handles.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05040300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TaggedValueParentProperties</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.06010104.03050000</UL>
      <Kind>LEAF</Kind>
      <Name>Tagged Value Parent Properties</Name>
      <Definition>Properties in which such tagged values may appear.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05031000.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>KLVDataParentProperties</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.06010104.03040000</UL>
      <Kind>LEAF</Kind>
      <Name>KLV Data Parent Properties</Name>
      <Definition>Properties in which such packets may appear.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05031000.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>KLVDataType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.06010104.01090000</UL>
      <Kind>LEAF</Kind>
      <Name>KLV Data Type</Name>
      <Definition>Type of the packet's value.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010900.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ParentClass</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010107.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Parent Class</Name>
      <Definition>The class inherited from; a root class names itself.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Properties</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010107.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Properties</Name>
      <Definition>The class's own properties, in the legacy nested form.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050b00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IsConcrete</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010107.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Is Concrete</Name>
      <Definition>Whether the class may have instances of its own.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PropertyType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010107.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Property Type</Name>
      <Definition>Type of the property's value.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IsOptional</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03010202.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Is Optional</Name>
      <Definition>Whether a set may leave the property out.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LocalIdentification</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010107.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>Local Identification</Name>
      <Definition>The property's local tag in this file.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IsUniqueIdentifier</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010107.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>Is Unique Identifier</Name>
      <Definition>Whether the property's value identifies its object.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MemberOf</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.06010107.22000000</UL>
      <Kind>LEAF</Kind>
      <Name>Member Of</Name>
      <Definition>The class that gains the property.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Size</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03010203.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Size</Name>
      <Definition>Width of the integer, in bytes.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IsSigned</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03010203.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Is Signed</Name>
      <Definition>Whether the integer can be negative.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ReferencedType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010107.09000000</UL>
      <Kind>LEAF</Kind>
      <Name>Referenced Type</Name>
      <Definition>Class of the owned object.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>WeakReferencedType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010107.0a000000</UL>
      <Kind>LEAF</Kind>
      <Name>Weak Referenced Type</Name>
      <Definition>Class of the object pointed to.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TargetSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03010203.0b000000</UL>
      <Kind>LEAF</Kind>
      <Name>Target Set</Name>
      <Definition>Path of properties from the root to where the targets are kept.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04010600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ElementType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010107.0b000000</UL>
      <Kind>LEAF</Kind>
      <Name>Element Type</Name>
      <Definition>The integer type that carries the values.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010900.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ElementNames</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03010203.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Element Names</Name>
      <Definition>A name for each value, in the same order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04010500.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ElementValues</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03010203.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>Element Values</Name>
      <Definition>The allowed values.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04010400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FixedArrayElementType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010107.0c000000</UL>
      <Kind>LEAF</Kind>
      <Name>Fixed Array Element Type</Name>
      <Definition>Type of the fixed array's items.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010900.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ElementCount</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03010203.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Element Count</Name>
      <Definition>How many items the array has.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>VariableArrayElementType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010107.0d000000</UL>
      <Kind>LEAF</Kind>
      <Name>Variable Array Element Type</Name>
      <Definition>Type of the list's items.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010900.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SetElementType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010107.0e000000</UL>
      <Kind>LEAF</Kind>
      <Name>Set Element Type</Name>
      <Definition>Type of the collection's items.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010900.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>StringElementType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010107.0f000000</UL>
      <Kind>LEAF</Kind>
      <Name>String Element Type</Name>
      <Definition>Type of the text's characters.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010900.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MemberTypes</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010107.11000000</UL>
      <Kind>LEAF</Kind>
      <Name>Member Types</Name>
      <Definition>Type of each field, in order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05040200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MemberNames</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03010203.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>Member Names</Name>
      <Definition>Name of each field, in order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04010500.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RenamedType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010107.12000000</UL>
      <Kind>LEAF</Kind>
      <Name>Renamed Type</Name>
      <Definition>The type that gets the new name.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010900.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ExtendibleEnumerationElementNames</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03010203.07000000</UL>
      <Kind>LEAF</Kind>
      <Name>Extendible Enumeration Element Names</Name>
      <Definition>Legacy form only, where it is required: a name for each known identifier.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04010500.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ExtendibleEnumerationElementValues</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03010203.08000000</UL>
      <Kind>LEAF</Kind>
      <Name>Extendible Enumeration Element Values</Name>
      <Definition>Legacy form only, where it is required: the known identifiers.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04010600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MetaDefinitionIdentification</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010107.13000000</UL>
      <Kind>LEAF</Kind>
      <Name>Meta Definition Identification</Name>
      <Definition>Identifier of the thing declared.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MetaDefinitionName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.03020401.02010000</UL>
      <Kind>LEAF</Kind>
      <Name>Meta Definition Name</Name>
      <Definition>Name of the thing declared.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MetaDefinitionDescription</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010107.14010000</UL>
      <Kind>LEAF</Kind>
      <Name>Meta Definition Description</Name>
      <Definition>What the thing declared is for.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ClassDefinitions</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010107.07000000</UL>
      <Kind>LEAF</Kind>
      <Name>Class Definitions</Name>
      <Definition>The classes that the file declares.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TypeDefinitions</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.06010107.08000000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definitions</Name>
      <Definition>The types that the file declares.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050c00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ExtensionSchemeID</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.06010107.1b000000</UL>
      <Kind>LEAF</Kind>
      <Name>Extension Scheme ID</Name>
      <Definition>Identifier of the scheme.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SymbolSpaceURI</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.06010107.1c000000</UL>
      <Kind>LEAF</Kind>
      <Name>Symbol Space URI</Name>
      <Definition>XML namespace of the scheme's symbols.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PreferredPrefix</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.06010107.1d000000</UL>
      <Kind>LEAF</Kind>
      <Name>Preferred Prefix</Name>
      <Definition>Suggested XML prefix for that namespace.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ExtensionDescription</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.06010107.1e000000</UL>
      <Kind>LEAF</Kind>
      <Name>Extension Description</Name>
      <Definition>What the scheme is for.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MetaDefinitions</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.06010107.1f000000</UL>
      <Kind>LEAF</Kind>
      <Name>Meta Definitions</Name>
      <Definition>The declarations that make up the scheme.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05051300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>OriginalProperty</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.06010107.20000000</UL>
      <Kind>LEAF</Kind>
      <Name>Original Property</Name>
      <Definition>The property that is used again.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05010c00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ElementOf</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.06010107.21000000</UL>
      <Kind>LEAF</Kind>
      <Name>Element Of</Name>
      <Definition>The enumerations that gain the value.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05031100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RootMetaDictionary</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.06010107.16000000</UL>
      <Kind>LEAF</Kind>
      <Name>Root Meta Dictionary</Name>
      <Definition>The file's declarations in legacy form.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05022700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RootPreface</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.06010107.17000000</UL>
      <Kind>LEAF</Kind>
      <Name>Root Preface</Name>
      <Definition>The file's Preface.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05022800.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RootObjectDirectory</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.06010107.18000000</UL>
      <Kind>LEAF</Kind>
      <Name>Root Object Directory</Name>
      <Definition>Locates a table of the file offsets of the sets.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04100100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RootFormatVersion</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010a.06010107.19000000</UL>
      <Kind>LEAF</Kind>
      <Name>Root Format Version</Name>
      <Definition>Edition of the meta model.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RootExtensions</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.06010107.1a000000</UL>
      <Kind>LEAF</Kind>
      <Name>Root Extensions</Name>
      <Definition>The extension schemes that the file declares.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05051200.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
