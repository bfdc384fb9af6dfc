<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<ElementsRegister xmlns="http://www.smpte-ra.org/schemas/335/2012">
  <Entries>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IrisFNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200202.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>Iris F Number</Name>
      <Definition>The f-number, coded as v: it is 2 to the power 8 × (1 − v / 65536).</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IrisTNumber</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200202.08000000</UL>
      <Kind>LEAF</Kind>
      <Name>Iris T Number</Name>
      <Definition>The T-number, which allows for light lost in the glass; coded as IrisFNumber is.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>IrisRingPosition</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200202.09000000</UL>
      <Kind>LEAF</Kind>
      <Name>Iris Ring Position</Name>
      <Definition>How far the iris ring is turned, from 0 (open) to 65535 (shut).</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FocusPositionFromImagePlane</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200202.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Focus Position From Image Plane</Name>
      <Definition>Metres from the sensor to what is sharp.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01020400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FocusPositionFromFrontLensVertex</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200202.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Focus Position From Front Lens Vertex</Name>
      <Definition>Metres from the front glass to what is sharp.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01020400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>FocusRingPosition</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200202.0a000000</UL>
      <Kind>LEAF</Kind>
      <Name>Focus Ring Position</Name>
      <Definition>How far the focus ring is turned, from 0 (nearest) to 65535 (infinity).</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>MacroSetting</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200202.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>Macro Setting</Name>
      <Definition>Whether the lens is in its close-up mode.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LensZoom35mmStillCameraEquivalent</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200202.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>Lens Zoom 35mm Still Camera Equivalent</Name>
      <Definition>The focal length, in metres, that gives the same view on 35 mm stills film.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01020400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LensZoomActualFocalLength</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200202.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>Lens Zoom Actual Focal Length</Name>
      <Definition>The true focal length, in metres.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01020400.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ZoomRingPosition</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200202.0b000000</UL>
      <Kind>LEAF</Kind>
      <Name>Zoom Ring Position</Name>
      <Definition>How far the zoom ring is turned, from 0 (widest) to 65535 (longest).</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AnamorphicLensSqueezeRatio</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200202.0c000000</UL>
      <Kind>LEAF</Kind>
      <Name>Anamorphic Lens Squeeze Ratio</Name>
      <Definition>How much the lens squeezes the width, in percent; 100 is none.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>OpticalInversion</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200202.0d000000</UL>
      <Kind>LEAF</Kind>
      <Name>Optical Inversion</Name>
      <Definition>How the optics flip or mirror the image.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010128.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>OpticalExtenderMagnification</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200202.07000000</UL>
      <Kind>LEAF</Kind>
      <Name>Optical Extender Magnification</Name>
      <Definition>How much an extender or converter enlarges the image, in percent.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LensAttributes</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.03020302.02100100</UL>
      <Kind>LEAF</Kind>
      <Name>Lens Attributes</Name>
      <Definition>Free text about the lens.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AutoExposureMode</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200103.01010000</UL>
      <Kind>LEAF</Kind>
      <Name>Auto Exposure Mode</Name>
      <Definition>Which of iris, gain and shutter the camera sets by itself.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02020107.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ExposureIndexOfPhotoMeter</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200103.010c0000</UL>
      <Kind>LEAF</Kind>
      <Name>Exposure Index Of Photo Meter</Name>
      <Definition>The ISO speed that the light meter assumes.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ExposureIndexOfPhotoMeterLongInteger</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200103.010c0100</UL>
      <Kind>LEAF</Kind>
      <Name>Exposure Index Of Photo Meter Long Integer</Name>
      <Definition>ExposureIndexOfPhotoMeter, for speeds beyond 16 bits.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AutoFocusSensingAreaSetting</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200103.01020000</UL>
      <Kind>LEAF</Kind>
      <Name>Auto Focus Sensing Area Setting</Name>
      <Definition>Which part of the picture the autofocus looks at.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010132.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ColorCorrectionFilterWheelSetting</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200103.01030000</UL>
      <Kind>LEAF</Kind>
      <Name>Color Correction Filter Wheel Setting</Name>
      <Definition>Which colour filter is in the light path.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.0201012f.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>NeutralDensityFilterWheelSetting</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200103.01040000</UL>
      <Kind>LEAF</Kind>
      <Name>Neutral Density Filter Wheel Setting</Name>
      <Definition>The ND filter passes one part in this many; 1 is no filter.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>RotaryShutter</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200103.010e0000</UL>
      <Kind>LEAF</Kind>
      <Name>Rotary Shutter</Name>
      <Definition>Whether a mechanical shutter is running.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01040100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>OpticalAntiAliasingFilter</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200103.010f0000</UL>
      <Kind>LEAF</Kind>
      <Name>Optical Anti Aliasing Filter</Name>
      <Definition>Where the low-pass filter before the sensor cuts off.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ImageSensorDimensionEffectiveWidth</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200103.01050000</UL>
      <Kind>LEAF</Kind>
      <Name>Image Sensor Dimension Effective Width</Name>
      <Definition>Micrometres across the part of the sensor that is used.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ImageSensorDimensionEffectiveHeight</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200103.01060000</UL>
      <Kind>LEAF</Kind>
      <Name>Image Sensor Dimension Effective Height</Name>
      <Definition>Micrometres down the part of the sensor that is used.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CaptureFrameRate</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04010301.03010000</UL>
      <Kind>LEAF</Kind>
      <Name>Capture Frame Rate</Name>
      <Definition>Frames shot each second, which may differ from the rate of playing.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ImageSensorReadoutMode</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200103.01070000</UL>
      <Kind>LEAF</Kind>
      <Name>Image Sensor Readout Mode</Name>
      <Definition>Whether the sensor is read by fields or by frames.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010130.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ImageSensorDecimationRatio</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200103.01100000</UL>
      <Kind>LEAF</Kind>
      <Name>Image Sensor Decimation Ratio</Name>
      <Definition>How far the sensor's pixels are thinned out as they are read.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ImageScanDirection</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200103.01110000</UL>
      <Kind>LEAF</Kind>
      <Name>Image Scan Direction</Name>
      <Definition>How the camera flips or mirrors the image as it reads the sensor.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010128.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ShutterSpeedAngle</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200103.01080000</UL>
      <Kind>LEAF</Kind>
      <Name>Shutter Speed Angle</Name>
      <Definition>The exposure as a shutter angle, in sixtieths of a degree.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ShutterSpeedTime</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200103.01080100</UL>
      <Kind>LEAF</Kind>
      <Name>Shutter Speed Time</Name>
      <Definition>The exposure in seconds.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CameraMasterGainAdjustment</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200103.01090000</UL>
      <Kind>LEAF</Kind>
      <Name>Camera Master Gain Adjustment</Name>
      <Definition>The overall gain, in hundredths of a decibel.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ISOSensitivity</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200103.010a0000</UL>
      <Kind>LEAF</Kind>
      <Name>ISO Sensitivity</Name>
      <Definition>The camera's ISO speed.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ISOSensitivityLongInteger</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200103.010a0100</UL>
      <Kind>LEAF</Kind>
      <Name>ISO Sensitivity Long Integer</Name>
      <Definition>ISOSensitivity, for speeds beyond 16 bits.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010300.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ColorMatrix</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200103.010d0000</UL>
      <Kind>LEAF</Kind>
      <Name>Color Matrix</Name>
      <Definition>The nine factors that mix red, green and blue, by rows: first those that make red.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04020200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ElectricalExtenderMagnification</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200103.010b0000</UL>
      <Kind>LEAF</Kind>
      <Name>Electrical Extender Magnification</Name>
      <Definition>The digital zoom, in percent; 100 is none.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AutoWhiteBalanceMode</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200103.02010000</UL>
      <Kind>LEAF</Kind>
      <Name>Auto White Balance Mode</Name>
      <Definition>How the camera arrives at its white balance.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010131.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>WhiteBalance</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200103.02020000</UL>
      <Kind>LEAF</Kind>
      <Name>White Balance</Name>
      <Definition>The colour temperature that is shown as white, in kelvin.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>TintCorrection</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200103.02090000</UL>
      <Kind>LEAF</Kind>
      <Name>Tint Correction</Name>
      <Definition>A shift of white between green and magenta, in steps of 0.00001 Δuv.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CameraMasterBlackLevel</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200103.02030000</UL>
      <Kind>LEAF</Kind>
      <Name>Camera Master Black Level</Name>
      <Definition>The pedestal, in tenths of a percent.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CameraKneePoint</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200103.02040000</UL>
      <Kind>LEAF</Kind>
      <Name>Camera Knee Point</Name>
      <Definition>The level from which highlights are compressed, in tenths of a percent.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CameraKneeSlope</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200103.02050000</UL>
      <Kind>LEAF</Kind>
      <Name>Camera Knee Slope</Name>
      <Definition>The gradient of the curve above the knee.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CameraLuminanceDynamicRange</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04200103.02060000</UL>
      <Kind>LEAF</Kind>
      <Name>Camera Luminance Dynamic Range</Name>
      <Definition>The range of light that the camera takes in, in tenths of a percent.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010200.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>LuminanceCodeRange</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200103.01120000</UL>
      <Kind>LEAF</Kind>
      <Name>Luminance Code Range</Name>
      <Definition>Which code values the signal uses.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.02010134.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>GammaForCDL</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200103.02070000</UL>
      <Kind>LEAF</Kind>
      <Name>Gamma For CDL</Name>
      <Definition>A code for the transfer curve that ASCCDLV12 expects.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ColorForCDL</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200103.020a0000</UL>
      <Kind>LEAF</Kind>
      <Name>Color For CDL</Name>
      <Definition>A code for the primaries that ASCCDLV12 expects.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01010100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>ASCCDLV12</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200103.02080000</UL>
      <Kind>LEAF</Kind>
      <Name>ASCCDLV12</Name>
      <Definition>An ASC colour decision: slope, offset and power for red, green and blue, then saturation.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.04011600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>AcquisitionSettingProcedure</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04200103.01130000</UL>
      <Kind>LEAF</Kind>
      <Name>Acquisition Setting Procedure</Name>
      <Definition>Free text on how to get these settings again.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CameraSettingFileURI</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.01020108.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>Camera Setting File URI</Name>
      <Definition>Where the file of the camera's settings is.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>CameraAttributes</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.03020302.02100200</UL>
      <Kind>LEAF</Kind>
      <Name>Camera Attributes</Name>
      <Definition>Free text about the camera.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01100600.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>UDAMSetIdentifier</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010d.04060805.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UDAM Set Identifier</Name>
      <Definition>Says whose tags the rest of the set uses.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.01030100.00000000</Type>
    </Entry>
    <Entry>
      <Register>Elements</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/335/2012</NamespaceName>
      <Symbol>UDAMSetVersion</Symbol>
      <UL>urn:smpte:ul:060e2b34.0101010e.04060807.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UDAM Set Version</Name>
      <Definition>Which version of the maker's tags the set uses.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Type>urn:smpte:ul:060e2b34.01040101.03010300.00000000</Type>
    </Entry>
  </Entries>
</ElementsRegister>
