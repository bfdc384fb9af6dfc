<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<!--
  How firmly SMPTE ST 377-1 asks for each property. Distinguished values and defaults are wire bytes in hex.
  ComponentLength is best-effort on a timeline track, where its distinguished value applies,
  and is left out on a static track. EventPosition is required on an event track only.
  The tables of the partition and primer packs have no such column: every field of a pack is required.
-->
<RequirementsTable xmlns="urn:mxf-toolkit:requirements:1">
  <Property class="InterchangeObject" symbol="InstanceID" requirement="required"/>
  <Property class="InterchangeObject" symbol="ObjectClass" requirement="optional"/>
  <Property class="InterchangeObject" symbol="LinkedGenerationID" requirement="optional"/>
  <Property class="InterchangeObject" symbol="ApplicationPlugInObjects" requirement="optional"/>
  <Property class="Component" symbol="ComponentDataDefinition" requirement="required"/>
  <Property class="Component" symbol="ComponentLength" requirement="optional" distinguished="ffffffffffffffff"/>
  <Property class="Event" symbol="EventPosition" requirement="optional"/>
  <Property class="Event" symbol="EventComment" requirement="optional"/>
  <Property class="Sequence" symbol="ComponentObjects" requirement="required"/>
  <Property class="SourceReference" symbol="SourcePackageID" requirement="required"/>
  <Property class="SourceReference" symbol="SourceTrackID" requirement="required"/>
  <Property class="SourceClip" symbol="StartPosition" requirement="required"/>
  <Property class="Timecode" symbol="StartTimecode" requirement="required"/>
  <Property class="Timecode" symbol="FramesPerSecond" requirement="required"/>
  <Property class="Timecode" symbol="DropFrame" requirement="required"/>
  <Property class="ContentStorage" symbol="Packages" requirement="required"/>
  <Property class="ContentStorage" symbol="EssenceDataObjects" requirement="optional"/>
  <Property class="EssenceData" symbol="LinkedPackageID" requirement="required"/>
  <Property class="EssenceData" symbol="EssenceStreamID" requirement="required"/>
  <Property class="EssenceData" symbol="IndexStreamID" requirement="optional"/>
  <Property class="EssenceData" symbol="PrecedingIndexTable" requirement="optional"/>
  <Property class="EssenceData" symbol="SingularPartitionUsage" requirement="optional"/>
  <Property class="EssenceData" symbol="FollowingIndexTable" requirement="optional"/>
  <Property class="EssenceData" symbol="IsSparse" requirement="optional"/>
  <Property class="EssenceDescriptor" symbol="Locators" requirement="optional"/>
  <Property class="EssenceDescriptor" symbol="SubDescriptors" requirement="optional"/>
  <Property class="FileDescriptor" symbol="SampleRate" requirement="required"/>
  <Property class="FileDescriptor" symbol="EssenceLength" requirement="optional"/>
  <Property class="FileDescriptor" symbol="ContainerFormat" requirement="required"/>
  <Property class="FileDescriptor" symbol="Codec" requirement="optional"/>
  <Property class="FileDescriptor" symbol="LinkedTrackID" requirement="optional"/>
  <Property class="PictureDescriptor" symbol="PictureCompression" requirement="decoder-required"/>
  <Property class="PictureDescriptor" symbol="StoredHeight" requirement="best-effort" distinguished="00000000"/>
  <Property class="PictureDescriptor" symbol="StoredWidth" requirement="best-effort" distinguished="00000000"/>
  <Property class="PictureDescriptor" symbol="SampledHeight" requirement="optional"/>
  <Property class="PictureDescriptor" symbol="SampledWidth" requirement="optional"/>
  <Property class="PictureDescriptor" symbol="SampledXOffset" requirement="optional" default="00000000"/>
  <Property class="PictureDescriptor" symbol="SampledYOffset" requirement="optional" default="00000000"/>
  <Property class="PictureDescriptor" symbol="DisplayHeight" requirement="optional"/>
  <Property class="PictureDescriptor" symbol="DisplayWidth" requirement="optional"/>
  <Property class="PictureDescriptor" symbol="DisplayXOffset" requirement="optional" default="00000000"/>
  <Property class="PictureDescriptor" symbol="DisplayYOffset" requirement="optional" default="00000000"/>
  <Property class="PictureDescriptor" symbol="FrameLayout" requirement="best-effort" distinguished="ff"/>
  <Property class="PictureDescriptor" symbol="VideoLineMap" requirement="best-effort" distinguished="00000002000000040000000000000000"/>
  <Property class="PictureDescriptor" symbol="ImageAspectRatio" requirement="best-effort" distinguished="0000000000000000"/>
  <Property class="PictureDescriptor" symbol="AlphaTransparency" requirement="optional" default="00"/>
  <Property class="PictureDescriptor" symbol="TransferCharacteristic" requirement="optional"/>
  <Property class="PictureDescriptor" symbol="ColorPrimaries" requirement="optional"/>
  <Property class="PictureDescriptor" symbol="CodingEquations" requirement="optional"/>
  <Property class="PictureDescriptor" symbol="ImageAlignmentFactor" requirement="optional" default="00000001"/>
  <Property class="PictureDescriptor" symbol="FieldDominance" requirement="optional" default="01"/>
  <Property class="PictureDescriptor" symbol="ImageStartOffset" requirement="optional" default="00000000"/>
  <Property class="PictureDescriptor" symbol="ImageEndOffset" requirement="optional" default="00000000"/>
  <Property class="PictureDescriptor" symbol="SignalStandard" requirement="optional" default="00"/>
  <Property class="PictureDescriptor" symbol="StoredF2Offset" requirement="optional" default="00000000"/>
  <Property class="PictureDescriptor" symbol="DisplayF2Offset" requirement="optional" default="00000000"/>
  <Property class="PictureDescriptor" symbol="ActiveFormatDescriptor" requirement="optional"/>
  <Property class="CDCIDescriptor" symbol="ComponentDepth" requirement="best-effort" distinguished="00000000"/>
  <Property class="CDCIDescriptor" symbol="HorizontalSubsampling" requirement="best-effort" distinguished="00000000"/>
  <Property class="CDCIDescriptor" symbol="ColorSiting" requirement="optional" default="ff"/>
  <Property class="CDCIDescriptor" symbol="BlackRefLevel" requirement="optional"/>
  <Property class="CDCIDescriptor" symbol="WhiteRefLevel" requirement="optional"/>
  <Property class="CDCIDescriptor" symbol="ColorRange" requirement="optional"/>
  <Property class="CDCIDescriptor" symbol="PaddingBits" requirement="optional" default="0000"/>
  <Property class="CDCIDescriptor" symbol="VerticalSubsampling" requirement="optional" default="00000001"/>
  <Property class="CDCIDescriptor" symbol="AlphaSampleDepth" requirement="optional" default="00000000"/>
  <Property class="CDCIDescriptor" symbol="ReversedByteOrder" requirement="optional" default="00"/>
  <Property class="RGBADescriptor" symbol="PixelLayout" requirement="best-effort" distinguished="00000000000000000000000000000000"/>
  <Property class="RGBADescriptor" symbol="Palette" requirement="optional"/>
  <Property class="RGBADescriptor" symbol="PaletteLayout" requirement="optional"/>
  <Property class="RGBADescriptor" symbol="ScanningDirection" requirement="optional" default="00"/>
  <Property class="RGBADescriptor" symbol="ComponentMaxRef" requirement="optional" default="000000ff"/>
  <Property class="RGBADescriptor" symbol="ComponentMinRef" requirement="optional" default="00000000"/>
  <Property class="RGBADescriptor" symbol="AlphaMaxRef" requirement="optional" default="000000ff"/>
  <Property class="RGBADescriptor" symbol="AlphaMinRef" requirement="optional" default="00000000"/>
  <Property class="Preface" symbol="FileLastModified" requirement="required"/>
  <Property class="Preface" symbol="ContentStorageObject" requirement="required"/>
  <Property class="Preface" symbol="FormatVersion" requirement="required"/>
  <Property class="Preface" symbol="IdentificationList" requirement="encoder-required"/>
  <Property class="Preface" symbol="ObjectModelVersion" requirement="optional"/>
  <Property class="Preface" symbol="PrimaryPackage" requirement="optional"/>
  <Property class="Preface" symbol="OperationalPattern" requirement="required"/>
  <Property class="Preface" symbol="EssenceContainers" requirement="required"/>
  <Property class="Preface" symbol="DescriptiveSchemes" requirement="required"/>
  <Property class="Preface" symbol="IsRIPPresent" requirement="optional"/>
  <Property class="Preface" symbol="ApplicationSchemes" requirement="optional"/>
  <Property class="Identification" symbol="ApplicationSupplierName" requirement="required"/>
  <Property class="Identification" symbol="ApplicationName" requirement="required"/>
  <Property class="Identification" symbol="ApplicationVersion" requirement="optional"/>
  <Property class="Identification" symbol="ApplicationVersionString" requirement="required"/>
  <Property class="Identification" symbol="ApplicationProductID" requirement="required"/>
  <Property class="Identification" symbol="FileModificationDate" requirement="required"/>
  <Property class="Identification" symbol="ToolkitVersion" requirement="optional"/>
  <Property class="Identification" symbol="ApplicationPlatform" requirement="optional"/>
  <Property class="Identification" symbol="GenerationID" requirement="required"/>
  <Property class="NetworkLocator" symbol="URL" requirement="required"/>
  <Property class="TextLocator" symbol="LocationName" requirement="required"/>
  <Property class="Package" symbol="PackageID" requirement="required"/>
  <Property class="Package" symbol="PackageName" requirement="optional"/>
  <Property class="Package" symbol="PackageTracks" requirement="required"/>
  <Property class="Package" symbol="PackageLastModified" requirement="required"/>
  <Property class="Package" symbol="CreationTime" requirement="required"/>
  <Property class="MaterialPackage" symbol="PackageMarkerObject" requirement="optional"/>
  <Property class="SourcePackage" symbol="EssenceDescription" requirement="required"/>
  <Property class="Track" symbol="TrackID" requirement="decoder-required"/>
  <Property class="Track" symbol="TrackName" requirement="optional"/>
  <Property class="Track" symbol="TrackSegment" requirement="required"/>
  <Property class="Track" symbol="EssenceTrackNumber" requirement="required" default="00000000"/>
  <Property class="EventTrack" symbol="EventTrackEditRate" requirement="required"/>
  <Property class="EventTrack" symbol="EventTrackOrigin" requirement="optional" default="0000000000000000"/>
  <Property class="TimelineTrack" symbol="EditRate" requirement="required"/>
  <Property class="TimelineTrack" symbol="Origin" requirement="required"/>
  <Property class="DescriptiveMarker" symbol="DescribedTrackIDs" requirement="decoder-required"/>
  <Property class="DescriptiveMarker" symbol="DescriptiveFrameworkObject" requirement="decoder-required"/>
  <Property class="DescriptiveMarker" symbol="DescriptiveMetadataPlugInID" requirement="optional"/>
  <Property class="DescriptiveMarker" symbol="DescriptiveMetadataScheme" requirement="optional"/>
  <Property class="DescriptiveMarker" symbol="DescriptiveMetadataApplicationEnvironmentID" requirement="optional"/>
  <Property class="SoundDescriptor" symbol="AudioSampleRate" requirement="best-effort" distinguished="0000000000000001"/>
  <Property class="SoundDescriptor" symbol="Locked" requirement="decoder-required"/>
  <Property class="SoundDescriptor" symbol="AudioReferenceLevel" requirement="optional"/>
  <Property class="SoundDescriptor" symbol="ElectrospatialFormulation" requirement="optional" default="00"/>
  <Property class="SoundDescriptor" symbol="ChannelCount" requirement="best-effort" distinguished="00000000"/>
  <Property class="SoundDescriptor" symbol="QuantizationBits" requirement="best-effort" distinguished="00000000"/>
  <Property class="SoundDescriptor" symbol="DialNorm" requirement="optional"/>
  <Property class="SoundDescriptor" symbol="SoundCompression" requirement="decoder-required"/>
  <Property class="DataEssenceDescriptor" symbol="DataEssenceCoding" requirement="decoder-required"/>
  <Property class="MultipleDescriptor" symbol="FileDescriptors" requirement="required"/>
  <Property class="DescriptiveClip" symbol="DescriptiveClipDescribedTrackIDs" requirement="decoder-required"/>
  <Property class="PackageMarker" symbol="TimebaseReferenceTrackID" requirement="required"/>
  <Property class="PackageMarker" symbol="PackageMarkInPosition" requirement="decoder-required"/>
  <Property class="PackageMarker" symbol="PackageMarkOutPosition" requirement="decoder-required"/>
  <Property class="ApplicationPlugInObject" symbol="ApplicationPluginInstanceID" requirement="required"/>
  <Property class="ApplicationPlugInObject" symbol="ApplicationScheme" requirement="required"/>
  <Property class="ApplicationPlugInObject" symbol="ApplicationEnvironmentID" requirement="optional"/>
  <Property class="ApplicationReferencedObject" symbol="LinkedApplicationPluginInstanceID" requirement="required"/>
  <Property class="ApplicationObject" symbol="BaseClass" requirement="optional"/>
  <Property class="DescriptiveObject" symbol="LinkedDescriptiveObjectPluginID" requirement="optional"/>
  <Property class="DescriptiveFramework" symbol="LinkedDescriptiveFrameworkPluginID" requirement="optional"/>
  <Property class="PartitionPack" symbol="MajorVersion" requirement="required"/>
  <Property class="PartitionPack" symbol="MinorVersion" requirement="required"/>
  <Property class="PartitionPack" symbol="KAGSize" requirement="required"/>
  <Property class="PartitionPack" symbol="ThisPartition" requirement="required"/>
  <Property class="PartitionPack" symbol="PreviousPartition" requirement="required" default="0000000000000000"/>
  <Property class="PartitionPack" symbol="FooterPartition" requirement="required" default="0000000000000000"/>
  <Property class="PartitionPack" symbol="HeaderByteCount" requirement="required" default="0000000000000000"/>
  <Property class="PartitionPack" symbol="IndexByteCount" requirement="required" default="0000000000000000"/>
  <Property class="PartitionPack" symbol="IndexStreamID" requirement="required"/>
  <Property class="PartitionPack" symbol="BodyOffset" requirement="required"/>
  <Property class="PartitionPack" symbol="EssenceStreamID" requirement="required"/>
  <Property class="PartitionPack" symbol="OperationalPattern" requirement="required"/>
  <Property class="PartitionPack" symbol="EssenceContainers" requirement="required"/>
  <Property class="PrimerPack" symbol="LocalTagEntries" requirement="required"/>
  <Property class="IndexTableSegment" symbol="InstanceID" requirement="required"/>
  <Property class="IndexTableSegment" symbol="IndexEditRate" requirement="required"/>
  <Property class="IndexTableSegment" symbol="IndexStartPosition" requirement="required"/>
  <Property class="IndexTableSegment" symbol="IndexDuration" requirement="required"/>
  <Property class="IndexTableSegment" symbol="EditUnitByteCount" requirement="decoder-required" default="00000000"/>
  <Property class="IndexTableSegment" symbol="IndexStreamID" requirement="decoder-required"/>
  <Property class="IndexTableSegment" symbol="EssenceStreamID" requirement="required"/>
  <Property class="IndexTableSegment" symbol="SliceCount" requirement="decoder-required" default="00"/>
  <Property class="IndexTableSegment" symbol="PositionTableCount" requirement="optional" default="00"/>
  <Property class="IndexTableSegment" symbol="DeltaEntryArray" requirement="optional"/>
  <Property class="IndexTableSegment" symbol="IndexEntryArray" requirement="decoder-required"/>
  <Property class="IndexTableSegment" symbol="ExtStartOffset" requirement="decoder-required" default="0000000000000000"/>
  <Property class="IndexTableSegment" symbol="VBEByteCount" requirement="decoder-required" default="0000000000000000"/>
  <Property class="IndexTableSegment" symbol="SingleIndexLocation" requirement="optional"/>
  <Property class="IndexTableSegment" symbol="SingleEssenceLocation" requirement="optional"/>
  <Property class="IndexTableSegment" symbol="ForwardIndexDirection" requirement="optional"/>
</RequirementsTable>
