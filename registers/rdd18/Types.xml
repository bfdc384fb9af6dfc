<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>LensSerialHalfFloat</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.01020400.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Lens Serial Half Float</Name>
      <Definition>A distance in 16 bits: a signed power of ten in the top 4, and its multiplier in the low 12.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Integer</TypeKind>
      <TypeSize>2</TypeSize>
      <TypeQualifiers>isNumeric</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>AutoExposureModeType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02020107.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Auto Exposure Mode Type</Name>
      <Definition>The ways in which a camera can set its exposure.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01030100.00000000</BaseType>
      <Facets>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010b.05100101.01010000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010b.05100101.01020000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010b.05100101.01030000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010b.05100101.01040000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.0401010b.05100101.01050000</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>AutoFocusSensingAreaSettingType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010132.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Auto Focus Sensing Area Setting Type</Name>
      <Definition>The parts of a picture that an autofocus can look at.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>AutoFocusSensingAreaSetting_ManualFocusMode</Symbol><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>AutoFocusSensingAreaSetting_CenterSensitiveAutoFocusMode</Symbol><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>AutoFocusSensingAreaSetting_FullScreenSensingAutoFocusMode</Symbol><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>AutoFocusSensingAreaSetting_MultiSpotSensingAutoFocusMode</Symbol><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>AutoFocusSensingAreaSetting_SingleSpotSensingAutoFocusMode</Symbol><Value>4</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>AutoFocusSensingAreaSetting_Undefined</Symbol><Value>255</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ColorCorrectionFilterWheelSettingType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.0201012f.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Color Correction Filter Wheel Setting Type</Name>
      <Definition>The filters of a colour filter wheel.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>ColorCorrectionFilterWheelSetting_CrossEffectFilter</Symbol><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ColorCorrectionFilterWheelSetting_CCFilter3200K</Symbol><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ColorCorrectionFilterWheelSetting_CCFilter4300K</Symbol><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ColorCorrectionFilterWheelSetting_CCFilter6300K</Symbol><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ColorCorrectionFilterWheelSetting_CCFilter5600K</Symbol><Value>4</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ColorCorrectionFilterWheelSetting_Undefined</Symbol><Value>255</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ImageSensorReadoutModeType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010130.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Image Sensor Readout Mode Type</Name>
      <Definition>The ways of reading a sensor.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>ImageSensorReadoutMode_InterlacedField</Symbol><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ImageSensorReadoutMode_InterlacedFrame</Symbol><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ImageSensorReadoutMode_ProgressiveFrame</Symbol><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ImageSensorReadoutMode_Undefined</Symbol><Value>255</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>AutoWhiteBalanceModeType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010131.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Auto White Balance Mode Type</Name>
      <Definition>The ways of arriving at a white balance.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>AutoWhiteBalanceMode_PresetWhiteBalanceSetup</Symbol><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>AutoWhiteBalanceMode_AutomaticWhiteBalanceSetup</Symbol><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>AutoWhiteBalanceMode_HoldWhiteBalanceSetup</Symbol><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>AutoWhiteBalanceMode_OnePushWhiteBalanceSetup</Symbol><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>AutoWhiteBalanceMode_Undefined</Symbol><Value>255</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>LuminanceCodeRangeType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010134.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Luminance Code Range Type</Name>
      <Definition>The ranges of code values that a camera's signal can use.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>LuminanceCodeRange_UnknownCode</Symbol><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>LuminanceCodeRange_UnknownPicture</Symbol><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>LuminanceCodeRange_FullScaledCode</Symbol><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>LuminanceCodeRange_FullScaledPicture</Symbol><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>LuminanceCodeRange_NormalVideo</Symbol><Value>5</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>LuminanceCodeRange_VideoRangedCode</Symbol><Value>6</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>LuminanceCodeRange_LimitedRangeVideo</Symbol><Value>7</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>HalfFloatArray</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04011600.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Half Float Array</Name>
      <Definition>Ordered 16-bit floating-point numbers.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01020300.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
  </Entries>
</TypesRegister>
