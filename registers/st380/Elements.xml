<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IntegrationIndication</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.05010101.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Integration Indication</Name>
      <Definition>What kind of whole the content is, such as a programme or an item.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IdentificationObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05400600</UL>
      <Kind>LEAF</Kind>
      <Name>Identification Objects</Name>
      <Definition>The codes that the work is known by.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>GroupRelationshipObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05400500</UL>
      <Kind>LEAF</Kind>
      <Name>Group Relationship Objects</Name>
      <Definition>The series and other groups that the work is in.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>BrandingObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05400800</UL>
      <Kind>LEAF</Kind>
      <Name>Branding Objects</Name>
      <Definition>The brands that the work is shown under.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EventObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05400900</UL>
      <Kind>LEAF</Kind>
      <Name>Event Objects</Name>
      <Definition>What has happened to the work, or is planned for it.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AwardObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05400b00</UL>
      <Kind>LEAF</Kind>
      <Name>Award Objects</Name>
      <Definition>The prizes that the work won or was put up for.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ProductionSettingPeriodObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05400e01</UL>
      <Kind>LEAF</Kind>
      <Name>Production Setting Period Objects</Name>
      <Definition>When the work's story takes place.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CaptionsDescriptionObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05400c00</UL>
      <Kind>LEAF</Kind>
      <Name>Captions Description Objects</Name>
      <Definition>The captions that the content has.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ContractObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05401900</UL>
      <Kind>LEAF</Kind>
      <Name>Contract Objects</Name>
      <Definition>The contracts that govern the content.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PictureFormatObject</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.02401d00</UL>
      <Kind>LEAF</Kind>
      <Name>Picture Format Object</Name>
      <Definition>How the picture is meant to be seen.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05022200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ProjectObject</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.02402100</UL>
      <Kind>LEAF</Kind>
      <Name>Project Object</Name>
      <Definition>The project that the content was made for.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05022200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FrameworkExtendedTextLanguageCode</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.03010102.02130000</UL>
      <Kind>LEAF</Kind>
      <Name>Framework Extended Text Language Code</Name>
      <Definition>The language of this set's text, and of the sets below it that name none.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01200400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FrameworkThesaurusName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.03020102.15010000</UL>
      <Kind>LEAF</Kind>
      <Name>Framework Thesaurus Name</Name>
      <Definition>The vocabulary that terms come from, unless a set names its own.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FrameworkTitle</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.01050f01.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Framework Title</Name>
      <Definition>A name for this framework.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PrimaryExtendedSpokenLanguageCode</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.03010102.03110000</UL>
      <Kind>LEAF</Kind>
      <Name>Primary Extended Spoken Language Code</Name>
      <Definition>The language that is mostly spoken.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01200400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SecondaryExtendedSpokenLanguageCode</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.03010102.03120000</UL>
      <Kind>LEAF</Kind>
      <Name>Secondary Extended Spoken Language Code</Name>
      <Definition>Another language that is spoken.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01200400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>OriginalExtendedSpokenLanguageCode</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.03010102.03130000</UL>
      <Kind>LEAF</Kind>
      <Name>Original Extended Spoken Language Code</Name>
      <Definition>The language that was spoken before any dubbing.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01200400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MetadataServerLocators</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.060c0000</UL>
      <Kind>LEAF</Kind>
      <Name>Metadata Server Locators</Name>
      <Definition>Where more metadata can be had.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TitlesObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05400400</UL>
      <Kind>LEAF</Kind>
      <Name>Titles Objects</Name>
      <Definition>What the content is called.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AnnotationObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05400d00</UL>
      <Kind>LEAF</Kind>
      <Name>Annotation Objects</Name>
      <Definition>Notes on the content.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ParticipantObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05401300</UL>
      <Kind>LEAF</Kind>
      <Name>Participant Objects</Name>
      <Definition>Who had a part in the content.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ContactsListObject</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.02402200</UL>
      <Kind>LEAF</Kind>
      <Name>Contacts List Object</Name>
      <Definition>Holds the people, bodies and places that other sets refer to.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05022200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Locations</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.03401600</UL>
      <Kind>LEAF</Kind>
      <Name>Locations</Name>
      <Definition>The places that the content has to do with.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05070300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LocationKind</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.07012002.03010000</UL>
      <Kind>LEAF</Kind>
      <Name>Location Kind</Name>
      <Definition>What the place is to the content, such as where it was shot.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LocationDescription</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.07012002.02010000</UL>
      <Kind>LEAF</Kind>
      <Name>Location Description</Name>
      <Definition>Free text about the place.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ContactID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.01011540.01020000</UL>
      <Kind>LEAF</Kind>
      <Name>Contact ID</Name>
      <Definition>Identifies this person, body or place.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ContactNameValueObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05401f02</UL>
      <Kind>LEAF</Kind>
      <Name>Contact Name Value Objects</Name>
      <Definition>Further named values about the contact.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05051000.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ItemName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.0301020a.01010000</UL>
      <Kind>LEAF</Kind>
      <Name>Item Name</Name>
      <Definition>What the value is called.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ItemValue</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.0301020a.02010000</UL>
      <Kind>LEAF</Kind>
      <Name>Item Value</Name>
      <Definition>The value, as text.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SMPTEUniversalLabelLocator</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.01020201.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>SMPTE Universal Label Locator</Name>
      <Definition>The registered element that the value stands for.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AddressObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05401700</UL>
      <Kind>LEAF</Kind>
      <Name>Address Objects</Name>
      <Definition>Where the contact is found.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ThesaurusName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.03020102.02010000</UL>
      <Kind>LEAF</Kind>
      <Name>Thesaurus Name</Name>
      <Definition>The vocabulary that this set's terms come from.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ExtendedTextLanguageCode</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.03010102.02110000</UL>
      <Kind>LEAF</Kind>
      <Name>Extended Text Language Code</Name>
      <Definition>The language of this set's text.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01200400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ClipKind</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.03020504.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Clip Kind</Name>
      <Definition>What sort of material the clip is.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ClipNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.01050c00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Clip Number</Name>
      <Definition>The code that the production gave the clip.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ExtendedClipID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.01011509.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Extended Clip ID</Name>
      <Definition>The clip's UMID.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01300100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ClipCreationDateTime</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.07020110.01040000</UL>
      <Kind>LEAF</Kind>
      <Name>Clip Creation Date Time</Name>
      <Definition>When the clip was made.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TakeNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.01050700.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Take Number</Name>
      <Definition>Which attempt at the shot this is.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SlateInformation</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.03020503.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Slate Information</Name>
      <Definition>What the clapperboard says.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ScriptingObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05400f00</UL>
      <Kind>LEAF</Kind>
      <Name>Scripting Objects</Name>
      <Definition>The scripts for the clip.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ClipShotObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05401102</UL>
      <Kind>LEAF</Kind>
      <Name>Clip Shot Objects</Name>
      <Definition>The shots in the clip.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DeviceParametersObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05401e00</UL>
      <Kind>LEAF</Kind>
      <Name>Device Parameters Objects</Name>
      <Definition>The equipment that made the clip.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ProcessingObject</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.02402000</UL>
      <Kind>LEAF</Kind>
      <Name>Processing Object</Name>
      <Definition>What has been done to the clip.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05022200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SceneNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.01050600.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Scene Number</Name>
      <Definition>The code that the script gives the scene.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SceneSettingPeriodObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05400e02</UL>
      <Kind>LEAF</Kind>
      <Name>Scene Setting Period Objects</Name>
      <Definition>When the scene takes place.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SceneShotObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05401101</UL>
      <Kind>LEAF</Kind>
      <Name>Scene Shot Objects</Name>
      <Definition>The shots in the scene.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MainTitle</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.01050201.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Main Title</Name>
      <Definition>The name that it is known by.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SecondaryTitle</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.01050301.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Secondary Title</Name>
      <Definition>A further name, such as that of an episode.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>WorkingTitle</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.01050a01.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Working Title</Name>
      <Definition>Its name while it was being made.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>OriginalTitle</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.01050b01.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Original Title</Name>
      <Definition>The name that it first had.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>VersionTitle</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.01050801.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Version Title</Name>
      <Definition>The name of this version.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IdentifierKind</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.01080100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Identifier Kind</Name>
      <Definition>The scheme of the code, such as ISAN.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IdentifierValue</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.01080200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Identifier Value</Name>
      <Definition>The code itself.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IdentificationLocator</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.01020202.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Identification Locator</Name>
      <Definition>The registered element that the code stands for.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IdentificationIssuingAuthority</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.020a0101.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Identification Issuing Authority</Name>
      <Definition>Who gave out the code.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ProgrammingGroupKind</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.02020301.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Programming Group Kind</Name>
      <Definition>What sort of group it is.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ProgrammingGroupTitle</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.02020601.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Programming Group Title</Name>
      <Definition>What the group is called.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>GroupSynopsis</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.03020106.08010000</UL>
      <Kind>LEAF</Kind>
      <Name>Group Synopsis</Name>
      <Definition>What the group is about, in brief.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PositionInSequence</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.06100100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Position In Sequence</Name>
      <Definition>Which of the group's works this is.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TotalNumberInSequence</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06100400.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Total Number In Sequence</Name>
      <Definition>How many works the group has.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EpisodicStartNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.02020400.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Episodic Start Number</Name>
      <Definition>The number of the group's first episode.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EpisodicEndNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.02020500.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Episodic End Number</Name>
      <Definition>The number of the group's last episode.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>BrandMainTitle</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.01050d01.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Brand Main Title</Name>
      <Definition>What the brand is called.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>BrandOriginalTitle</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.01050e01.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Brand Original Title</Name>
      <Definition>What the brand was first called.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EventIndication</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.05010102.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Event Indication</Name>
      <Definition>What sort of event it is.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EventStartDateTime</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.07020102.07020000</UL>
      <Kind>LEAF</Kind>
      <Name>Event Start Date Time</Name>
      <Definition>When the event begins, as text.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EventEndDateTime</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.07020102.09020000</UL>
      <Kind>LEAF</Kind>
      <Name>Event End Date Time</Name>
      <Definition>When the event ends, as text.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PublicationObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05400a00</UL>
      <Kind>LEAF</Kind>
      <Name>Publication Objects</Name>
      <Definition>Where the event makes the work public.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EventAnnotationObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.06010104.05400d01</UL>
      <Kind>LEAF</Kind>
      <Name>Event Annotation Objects</Name>
      <Definition>Notes on the event.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PublishingOrganizationName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.02100201.01010000</UL>
      <Kind>LEAF</Kind>
      <Name>Publishing Organization Name</Name>
      <Definition>Who puts the work out.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PublishingServiceName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.02100201.02010000</UL>
      <Kind>LEAF</Kind>
      <Name>Publishing Service Name</Name>
      <Definition>The channel or service that carries it.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PublishingMediumName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.02100201.03010000</UL>
      <Kind>LEAF</Kind>
      <Name>Publishing Medium Name</Name>
      <Definition>How it reaches its audience.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PublishingRegionName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.02100201.04010000</UL>
      <Kind>LEAF</Kind>
      <Name>Publishing Region Name</Name>
      <Definition>Where it can be had.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FestivalName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.03020201.03010000</UL>
      <Kind>LEAF</Kind>
      <Name>Festival Name</Name>
      <Definition>The occasion of the prize.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FestivalDateTime</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.07020102.07100100</UL>
      <Kind>LEAF</Kind>
      <Name>Festival Date Time</Name>
      <Definition>When that was, as text.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AwardName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.03020201.04010000</UL>
      <Kind>LEAF</Kind>
      <Name>Award Name</Name>
      <Definition>What the prize is called.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AwardCategory</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.03020201.05010000</UL>
      <Kind>LEAF</Kind>
      <Name>Award Category</Name>
      <Definition>The class that the prize was won in.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>NominationCategory</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.03020201.06010000</UL>
      <Kind>LEAF</Kind>
      <Name>Nomination Category</Name>
      <Definition>The class that the work was put up for.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AwardParticipants</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.03401301</UL>
      <Kind>LEAF</Kind>
      <Name>Award Participants</Name>
      <Definition>Who got the prize.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05070100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ParticipantID</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.01011540.01010000</UL>
      <Kind>LEAF</Kind>
      <Name>Participant ID</Name>
      <Definition>Identifies this participant.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ContributionStatus</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.02300102.01010000</UL>
      <Kind>LEAF</Kind>
      <Name>Contribution Status</Name>
      <Definition>The standing of the participant, such as star or guest.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>JobFunction</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.02300501.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Job Function</Name>
      <Definition>The work that the participant did.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>JobFunctionCode</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.02300501.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Job Function Code</Name>
      <Definition>A short code for a kind of work.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02020204.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RoleName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.02300502.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Role Name</Name>
      <Definition>The character that the participant played.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Persons</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.03401400</UL>
      <Kind>LEAF</Kind>
      <Name>Persons</Name>
      <Definition>The people who had this part.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05070100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ParticipantOrganizations</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.03401501</UL>
      <Kind>LEAF</Kind>
      <Name>Participant Organizations</Name>
      <Definition>The bodies that had this part.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05070200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>OrganizationKind</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.02300201.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Organization Kind</Name>
      <Definition>What sort of body it is.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>OrganizationMainName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.02300603.03010100</UL>
      <Kind>LEAF</Kind>
      <Name>Organization Main Name</Name>
      <Definition>What the body is called.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>OrganizationCode</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.010a0201.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Organization Code</Name>
      <Definition>A code that the body is known by.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ContactDepartment</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.02300602.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Contact Department</Name>
      <Definition>The part of the body to deal with.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ExtendedCaptionsLanguageCode</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.03010102.02120000</UL>
      <Kind>LEAF</Kind>
      <Name>Extended Captions Language Code</Name>
      <Definition>The language of the captions.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01200400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CaptionKind</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.04030101.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Caption Kind</Name>
      <Definition>What sort of captions they are.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AnnotationKind</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.03020106.0e010000</UL>
      <Kind>LEAF</Kind>
      <Name>Annotation Kind</Name>
      <Definition>What sort of note it is.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AnnotationSynopsis</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.03020106.09010000</UL>
      <Kind>LEAF</Kind>
      <Name>Annotation Synopsis</Name>
      <Definition>The note in brief.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AnnotationDescription</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.03020106.0a010000</UL>
      <Kind>LEAF</Kind>
      <Name>Annotation Description</Name>
      <Definition>The note in full.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RelatedMaterialDescription</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.03020106.0f010000</UL>
      <Kind>LEAF</Kind>
      <Name>Related Material Description</Name>
      <Definition>Free text about other material on the subject.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ClassificationObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05401000</UL>
      <Kind>LEAF</Kind>
      <Name>Classification Objects</Name>
      <Definition>The subject headings of the note.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AnnotationCueWordsObject</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.02402301</UL>
      <Kind>LEAF</Kind>
      <Name>Annotation Cue Words Object</Name>
      <Definition>The words that open and close what the note is about.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05022300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>InCueWords</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.03020102.0d010000</UL>
      <Kind>LEAF</Kind>
      <Name>In Cue Words</Name>
      <Definition>The first words of the passage.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>OutCueWords</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.03020102.0e010000</UL>
      <Kind>LEAF</Kind>
      <Name>Out Cue Words</Name>
      <Definition>The last words of the passage.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RelatedMaterialLocators</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.060d0000</UL>
      <Kind>LEAF</Kind>
      <Name>Related Material Locators</Name>
      <Definition>Where other material on the subject is.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AnnotationParticipants</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.06010104.03401303</UL>
      <Kind>LEAF</Kind>
      <Name>Annotation Participants</Name>
      <Definition>Who had a part in the note.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05070100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SettingDateTime</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.07020108.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Setting Date Time</Name>
      <Definition>That time as a date.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TimePeriodKeyword</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.07020108.01010000</UL>
      <Kind>LEAF</Kind>
      <Name>Time Period Keyword</Name>
      <Definition>That time as the name of an era.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SettingPeriodDescription</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.07020108.03010000</UL>
      <Kind>LEAF</Kind>
      <Name>Setting Period Description</Name>
      <Definition>Free text about that time.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ScriptingKind</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.03020106.0b010000</UL>
      <Kind>LEAF</Kind>
      <Name>Scripting Kind</Name>
      <Definition>What the script is for, such as camera or lighting.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ScriptingText</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.03020106.0c010000</UL>
      <Kind>LEAF</Kind>
      <Name>Scripting Text</Name>
      <Definition>What the script says.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ScriptingLocators</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.06010104.060e0000</UL>
      <Kind>LEAF</Kind>
      <Name>Scripting Locators</Name>
      <Definition>Where the script is kept.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05060400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ContentClassification</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.03020102.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Content Classification</Name>
      <Definition>The code of the heading.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ClassificationNameValueObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05401f01</UL>
      <Kind>LEAF</Kind>
      <Name>Classification Name Value Objects</Name>
      <Definition>Further named values under the heading.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05051000.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ShotStartPosition</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.07020103.01090000</UL>
      <Kind>LEAF</Kind>
      <Name>Shot Start Position</Name>
      <Definition>Where the shot begins, in edit units.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012001.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ShotDuration</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.07020201.02040000</UL>
      <Kind>LEAF</Kind>
      <Name>Shot Duration</Name>
      <Definition>How long the shot lasts, in edit units.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01012002.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ShotTrackIDs</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.01070107.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Shot Track I Ds</Name>
      <Definition>The tracks that the shot is on.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04030200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ShotDescription</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.03020106.0d010000</UL>
      <Kind>LEAF</Kind>
      <Name>Shot Description</Name>
      <Definition>What the shot shows.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ShotCommentKind</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.03020501.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Shot Comment Kind</Name>
      <Definition>What sort of remark ShotComment is.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ShotComment</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.03020502.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Shot Comment</Name>
      <Definition>A remark on the shot.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ShotCueWordsObject</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.02402302</UL>
      <Kind>LEAF</Kind>
      <Name>Shot Cue Words Object</Name>
      <Definition>The words that open and close the shot.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05022300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>KeyPointObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05401200</UL>
      <Kind>LEAF</Kind>
      <Name>Key Point Objects</Name>
      <Definition>The moments that stand out in the shot.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>KeypointKind</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.03020102.10010000</UL>
      <Kind>LEAF</Kind>
      <Name>Keypoint Kind</Name>
      <Definition>What marks the moment, such as a word or a picture.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>KeypointValue</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.03020102.11010000</UL>
      <Kind>LEAF</Kind>
      <Name>Keypoint Value</Name>
      <Definition>The word or other mark itself.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>KeypointPosition</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.07020103.01070000</UL>
      <Kind>LEAF</Kind>
      <Name>Keypoint Position</Name>
      <Definition>Where the moment is, in edit units.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PersonObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05401400</UL>
      <Kind>LEAF</Kind>
      <Name>Person Objects</Name>
      <Definition>The people.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>OrganizationObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05401500</UL>
      <Kind>LEAF</Kind>
      <Name>Organization Objects</Name>
      <Definition>The companies and other bodies.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LocationObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05401600</UL>
      <Kind>LEAF</Kind>
      <Name>Location Objects</Name>
      <Definition>The places.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FamilyName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.02300603.01010100</UL>
      <Kind>LEAF</Kind>
      <Name>Family Name</Name>
      <Definition>The surname.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FirstGivenName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.02300603.01020100</UL>
      <Kind>LEAF</Kind>
      <Name>First Given Name</Name>
      <Definition>The first forename.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>OtherGivenNames</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.02300603.01080100</UL>
      <Kind>LEAF</Kind>
      <Name>Other Given Names</Name>
      <Definition>The further forenames.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LinkingName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.02300603.010a0100</UL>
      <Kind>LEAF</Kind>
      <Name>Linking Name</Name>
      <Definition>A particle between the names, such as van.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Salutation</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.02300603.01050100</UL>
      <Kind>LEAF</Kind>
      <Name>Salutation</Name>
      <Definition>A title before the name, such as Dr.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>NameSuffix</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.02300603.010b0100</UL>
      <Kind>LEAF</Kind>
      <Name>Name Suffix</Name>
      <Definition>What follows the name, such as Jr.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>HonorsQualifications</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.02300603.01060100</UL>
      <Kind>LEAF</Kind>
      <Name>Honors Qualifications</Name>
      <Definition>The person's degrees and honours.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FormerFamilyName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.02300603.010c0100</UL>
      <Kind>LEAF</Kind>
      <Name>Former Family Name</Name>
      <Definition>An earlier surname.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PersonDescription</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.02300603.01070100</UL>
      <Kind>LEAF</Kind>
      <Name>Person Description</Name>
      <Definition>Free text about the person.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AlternateName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.02300603.01090100</UL>
      <Kind>LEAF</Kind>
      <Name>Alternate Name</Name>
      <Definition>Another name, such as one for the stage.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Nationality</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.02300603.010d0100</UL>
      <Kind>LEAF</Kind>
      <Name>Nationality</Name>
      <Definition>The nation that the person belongs to.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Citizenship</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.02300603.010e0100</UL>
      <Kind>LEAF</Kind>
      <Name>Citizenship</Name>
      <Definition>The state that the person is a citizen of.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PersonOrganizations</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.03401502</UL>
      <Kind>LEAF</Kind>
      <Name>Person Organizations</Name>
      <Definition>The bodies that the person belongs to.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05070200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RoomSuiteNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.07012001.04010101</UL>
      <Kind>LEAF</Kind>
      <Name>Room Suite Number</Name>
      <Definition>The number of the room or flat.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RoomSuiteName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.07012001.04011101</UL>
      <Kind>LEAF</Kind>
      <Name>Room Suite Name</Name>
      <Definition>The name of the room or flat.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>BuildingName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.07012001.04011201</UL>
      <Kind>LEAF</Kind>
      <Name>Building Name</Name>
      <Definition>The name of the house.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PlaceName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.07012001.04011401</UL>
      <Kind>LEAF</Kind>
      <Name>Place Name</Name>
      <Definition>The name of the site.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>StreetNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.07012001.04010201</UL>
      <Kind>LEAF</Kind>
      <Name>Street Number</Name>
      <Definition>The number of the house.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>StreetName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.07012001.04010301</UL>
      <Kind>LEAF</Kind>
      <Name>Street Name</Name>
      <Definition>The street.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PostalTown</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.07012001.04010401</UL>
      <Kind>LEAF</Kind>
      <Name>Postal Town</Name>
      <Definition>The town that the post goes through.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>City</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.07012001.04010501</UL>
      <Kind>LEAF</Kind>
      <Name>City</Name>
      <Definition>The city.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>StateProvinceCounty</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.07012001.04010601</UL>
      <Kind>LEAF</Kind>
      <Name>State Province County</Name>
      <Definition>The part of the country.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PostalCode</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.07012001.04010701</UL>
      <Kind>LEAF</Kind>
      <Name>Postal Code</Name>
      <Definition>The postcode.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Country</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.07012001.04010801</UL>
      <Kind>LEAF</Kind>
      <Name>Country</Name>
      <Definition>The country.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>GeographicalCoordinates</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.07012001.04011500</UL>
      <Kind>LEAF</Kind>
      <Name>Geographical Coordinates</Name>
      <Definition>Altitude, longitude and latitude.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04010f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AstronomicalBodyName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.07012001.04011601</UL>
      <Kind>LEAF</Kind>
      <Name>Astronomical Body Name</Name>
      <Definition>The planet or moon that the address is on.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CommunicationsObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05401800</UL>
      <Kind>LEAF</Kind>
      <Name>Communications Objects</Name>
      <Definition>The ways to reach the address.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AddressNameValueObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010107.06010104.05401f04</UL>
      <Kind>LEAF</Kind>
      <Name>Address Name Value Objects</Name>
      <Definition>Further named values about the address.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05051000.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CentralTelephoneNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.07012001.10030400</UL>
      <Kind>LEAF</Kind>
      <Name>Central Telephone Number</Name>
      <Definition>The number of the switchboard.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TelephoneNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.07012001.10030100</UL>
      <Kind>LEAF</Kind>
      <Name>Telephone Number</Name>
      <Definition>The direct number.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MobileTelephoneNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.07012001.10030500</UL>
      <Kind>LEAF</Kind>
      <Name>Mobile Telephone Number</Name>
      <Definition>The number of a mobile phone.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FaxNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.07012001.10030200</UL>
      <Kind>LEAF</Kind>
      <Name>Fax Number</Name>
      <Definition>The number for faxes.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>EmailAddress</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.07012001.10030301</UL>
      <Kind>LEAF</Kind>
      <Name>Email Address</Name>
      <Definition>The address for e-mail.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ContactWebPage</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.07012001.10030601</UL>
      <Kind>LEAF</Kind>
      <Name>Contact Web Page</Name>
      <Definition>The address of a web page.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SupplyContractNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.02010200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Supply Contract Number</Name>
      <Definition>The code that the agreement is filed under.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RightsObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05401a00</UL>
      <Kind>LEAF</Kind>
      <Name>Rights Objects</Name>
      <Definition>The rights that the agreement deals with.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05050f00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ContractParticipants</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.03401302</UL>
      <Kind>LEAF</Kind>
      <Name>Contract Participants</Name>
      <Definition>The parties to the agreement.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05070100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CopyrightOwner</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.02050102.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Copyright Owner</Name>
      <Definition>Who owns the copyright.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>Rightsholder</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.02050301.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Rightsholder</Name>
      <Definition>Who can grant the rights.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RightsManagementAuthority</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.02050302.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Rights Management Authority</Name>
      <Definition>Who administers the rights.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RegionAreaOfIPLicense</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.07012001.03050100</UL>
      <Kind>LEAF</Kind>
      <Name>Region Area Of IP License</Name>
      <Definition>Where the licence holds.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IntellectualPropertyDescription</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.02050201.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Intellectual Property Description</Name>
      <Definition>What is protected.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RightsCondition</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.02050403.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Rights Condition</Name>
      <Definition>A limit on the rights.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RightsComment</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010108.02050404.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Rights Comment</Name>
      <Definition>A remark on the rights.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IntellectualPropertyRight</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.02050202.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Intellectual Property Right</Name>
      <Definition>The use that is allowed.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RightsStartDateTime</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.07020120.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Rights Start Date Time</Name>
      <Definition>When the rights begin.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RightsStopDateTime</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.07020120.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Rights Stop Date Time</Name>
      <Definition>When the rights lapse.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010700.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MaxNumberOfUsages</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.02050401.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Max Number Of Usages</Name>
      <Definition>How often the content may be used.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ViewportAspectRatio</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.04010101.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Viewport Aspect Ratio</Name>
      <Definition>The shape of the part that is meant to be seen.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>PerceivedDisplayFormat</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.04010101.08000000</UL>
      <Kind>LEAF</Kind>
      <Name>Perceived Display Format</Name>
      <Definition>How that part sits on the screen, such as letterboxed.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ColorDescriptor</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.03020106.04010000</UL>
      <Kind>LEAF</Kind>
      <Name>Color Descriptor</Name>
      <Definition>What colour the picture has, such as black and white.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DeviceKind</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.01012008.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Device Kind</Name>
      <Definition>What sort of equipment it is.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DeviceDesignation</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.01012001.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Device Designation</Name>
      <Definition>What the crew calls it.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DeviceAssetNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.0101200c.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Device Asset Number</Name>
      <Definition>Its number in its owner's inventory.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IEEEDeviceIdentifier</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.01012005.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>IEEE Device Identifier</Name>
      <Definition>Its hardware address on a network.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04010c00.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DeviceModel</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.01012003.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Device Model</Name>
      <Definition>Its maker's name for the model.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DeviceSerialNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.01012004.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Device Serial Number</Name>
      <Definition>Its maker's number for this unit.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DeviceUsageDescription</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.03030310.01010000</UL>
      <Kind>LEAF</Kind>
      <Name>Device Usage Description</Name>
      <Definition>What it was used for.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DeviceParametersNameValueObjects</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.06010104.05401f03</UL>
      <Kind>LEAF</Kind>
      <Name>Device Parameters Name Value Objects</Name>
      <Definition>Its settings, as named values.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.05051000.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>QualityFlag</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.05010103.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Quality Flag</Name>
      <Definition>Whether the clip is good enough to use.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>DescriptiveComment</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.03020302.02010000</UL>
      <Kind>LEAF</Kind>
      <Name>Descriptive Comment</Name>
      <Definition>A remark on what was done.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LogoFlag</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010103.05010104.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Logo Flag</Name>
      <Definition>Whether the picture has a logo in it.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>GraphicUsage</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010104.05010107.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Graphic Usage</Name>
      <Definition>What a graphic is for.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>SimpleFlagging</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010101.05010301.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Simple Flagging</Name>
      <Definition>How many steps of processing the clip has been through.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>GenerationCopyNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.05010302.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Generation Copy Number</Name>
      <Definition>How many lossy copies lie between the clip and its original.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>GenerationCloneNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.05010303.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Generation Clone Number</Name>
      <Definition>How many exact copies lie between the clip and its original.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ProjectNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010102.01030106.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Project Number</Name>
      <Definition>The code that the project is filed under.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ProjectName</Symbol>
      <UL>urn:smpte:ul:060e2b34.01010105.01030108.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Project Name</Name>
      <Definition>What the project is called.</Definition>
      <DefiningDocument>SMPTE ST 380</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100200.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
