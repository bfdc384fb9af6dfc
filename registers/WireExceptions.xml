<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<!-- Where files differ from what the registers say. docs/registers.md describes the attributes. -->
<WireExceptions xmlns="urn:mxf-toolkit:wire-exceptions:1">
  <Type symbol="AUID" ul="urn:smpte:ul:060e2b34.01040101.01030100.00000000" form="auid"
        reason="Registered as a record; written as a label, or as a UUID with its halves swapped."/>
  <Type symbol="PackageIDType" ul="urn:smpte:ul:060e2b34.01040101.01030200.00000000" form="umid"
        reason="Registered as a record; used whole, as a 32-byte UMID."/>
  <Type symbol="UUID" ul="urn:smpte:ul:060e2b34.01040101.01030300.00000000" form="uuid"
        reason="Registered as an array of bytes; shown as a URN."/>
  <Type symbol="Boolean" ul="urn:smpte:ul:060e2b34.01040101.01040100.00000000" form="boolean"
        reason="Registered as an enumeration; any byte but zero is true."/>
  <Type symbol="Float" ul="urn:smpte:ul:060e2b34.01040101.01020100.00000000" form="float"
        reason="Registered as an integer; holds an IEEE 754 number."/>
  <Type symbol="Double" ul="urn:smpte:ul:060e2b34.01040101.01020200.00000000" form="float"
        reason="Registered as an integer; holds an IEEE 754 number."/>
  <Type symbol="HalfFloat" ul="urn:smpte:ul:060e2b34.01040101.01020300.00000000" form="float"
        reason="Registered as an integer; holds an IEEE 754 number."/>
  <Type symbol="SingleFloat" ul="urn:smpte:ul:060e2b34.01040101.01020500.00000000" form="float"
        reason="Registered as an integer; holds an IEEE 754 number."/>
  <Type symbol="Char" ul="urn:smpte:ul:060e2b34.01040101.01100300.00000000" form="iso7"
        reason="The register gives characters no encoding."/>
  <Type symbol="UTF8Character" ul="urn:smpte:ul:060e2b34.01040101.01100500.00000000" form="utf8"
        reason="The register gives characters no encoding."/>
  <Type symbol="Rational" ul="urn:smpte:ul:060e2b34.01040101.03010100.00000000" form="rational"
        reason="Reg-XML shows it as one text."/>
  <Type symbol="VersionType" ul="urn:smpte:ul:060e2b34.01040101.03010300.00000000" form="version"
        reason="Registered as two signed bytes; written unsigned, and shown as one text."/>
  <Type symbol="DateStruct" ul="urn:smpte:ul:060e2b34.01040101.03010500.00000000" form="date"
        reason="Reg-XML shows it as one text."/>
  <Type symbol="TimeStruct" ul="urn:smpte:ul:060e2b34.01040101.03010600.00000000" form="time"
        reason="Reg-XML shows it as one text; the fraction counts units of 4 ms."/>
  <Type symbol="TimeStamp" ul="urn:smpte:ul:060e2b34.01040101.03010700.00000000" form="timestamp"
        reason="Reg-XML shows it as one text."/>
  <Type symbol="DataValue" ul="urn:smpte:ul:060e2b34.01040101.04100100.00000000" form="bytes"
        reason="Registered as an array with a count and size; written as bare bytes."/>
  <Type symbol="ProductReleaseType" ul="urn:smpte:ul:060e2b34.01040101.02010101.00000000" base="urn:smpte:ul:060e2b34.01040101.01010200.00000000" short-size="1"
        reason="Registered as one byte and written as two (ST 377-1 4.3). Some Avid files write one."/>
  <Type symbol="PackageWeakReference" ul="urn:smpte:ul:060e2b34.01040101.05010600.00000000" form="instance-reference"
        reason="PrimaryPackage holds the InstanceID of its package; Reg-XML shows the UMID."/>
  <Type symbol="BasicTimecode_Count" ul="urn:smpte:ul:060e2b34.01040101.03011100.00000000" short-size="4"
        reason="ST 2134 Table 166 gives 4 bytes; 4.21.2 and Table 43 give 8."/>
  <Element symbol="LinkedGenerationID" ul="urn:smpte:ul:060e2b34.01010102.05200701.08000000" type="urn:smpte:ul:060e2b34.01040101.01030300.00000000"
           reason="Registered as an AUID; written as a plain UUID."/>
  <Element symbol="GenerationID" ul="urn:smpte:ul:060e2b34.01010102.05200701.01000000" type="urn:smpte:ul:060e2b34.01040101.01030300.00000000"
           reason="Registered as an AUID; written as a plain UUID."/>
  <Element symbol="ApplicationProductID" ul="urn:smpte:ul:060e2b34.01010102.05200701.07000000" type="urn:smpte:ul:060e2b34.01040101.01030300.00000000"
           reason="Registered as an AUID; written as a plain UUID."/>
  <Element symbol="FixedChannelStatusData" ul="urn:smpte:ul:060e2b34.01010105.04020501.03000000" block-size="24"
           reason="Registered as an array of bytes; its header counts blocks of 24, one for each channel."/>
  <Element symbol="FixedUserData" ul="urn:smpte:ul:060e2b34.01010105.04020501.05000000" block-size="24"
           reason="Registered as an array of bytes; its header counts blocks of 24, one for each channel."/>
  <Element symbol="IdentifierValue" ul="urn:smpte:ul:060e2b34.01010104.01080200.00000000" type="urn:smpte:ul:060e2b34.01040101.04100100.00000000"
           reason="Registered as one byte; holds any number of them."/>
  <Element symbol="ExtendedClipID" ul="urn:smpte:ul:060e2b34.01010107.01011509.00000000" type="urn:smpte:ul:060e2b34.01040101.04100100.00000000"
           reason="Registered as a basic UMID; may be an extended one, of 64 bytes."/>
  <Element symbol="Persons" ul="urn:smpte:ul:060e2b34.01010105.06010104.03401400" type="urn:smpte:ul:060e2b34.01040101.04011500.00000000"
           reason="Registered as references to participants; refers to people."/>
  <FixedTags symbol="LensUnitAcquisitionMetadata" ul="urn:smpte:ul:060e2b34.027f0101.0c020101.01010000"
             reason="RDD 18 sets travel in ancillary data, with no primer."/>
  <FixedTags symbol="CameraUnitAcquisitionMetadata" ul="urn:smpte:ul:060e2b34.027f0101.0c020101.02010000"
             reason="RDD 18 sets travel in ancillary data, with no primer."/>
  <FixedTags symbol="UserDefinedAcquisitionMetadata" ul="urn:smpte:ul:060e2b34.027f0101.0c020101.7f010000"
             reason="RDD 18 sets travel in ancillary data, with no primer."/>
  <FixedTags symbol="SystemScheme1Element" ul="urn:smpte:ul:060e2b34.027f0101.0d010301.14020100"
             reason="A system item has no primer, and its tags have other meanings in header metadata."/>
  <Key symbol="AvidRoot" value="80530800.36210804.b3b398a5.1c9011d4"
       reason="Avid's root set. Its key is not a label, and it holds the file offset of the object directory."/>
  <Key symbol="AvidObjectDirectory" value="9613b38a.87348746.f10296f0.56e04d2a"
       reason="Avid's list of the file offset of every set. Its key is not a label."/>
  <Key symbol="LegacyPictureDataDefinition" value="urn:uuid:6f3c8ce1-6cef-11d2-807d-006008143e6f"
       reason="Avid marks picture tracks with this UUID from AAF's early years, in place of the label."/>
  <Key symbol="LegacySoundDataDefinition" value="urn:uuid:78e1ebe1-6cef-11d2-807d-006008143e6f"
       reason="Avid marks sound tracks with this UUID from AAF's early years, in place of the label."/>
  <Key symbol="LegacyTimecodeDataDefinition" value="urn:uuid:7f275e81-77e5-11d2-807f-006008143e6f"
       reason="Avid marks timecode tracks with this UUID from AAF's early years, in place of the label."/>
  <Key symbol="DraftRootExtensions" value="urn:smpte:ul:060e2b34.0101010a.06010107.7f010000"
       reason="mxflib writes RootExtensions under this label, from a draft of ST 377-2."/>
</WireExceptions>
