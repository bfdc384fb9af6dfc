<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<LabelsRegister xmlns="http://www.smpte-ra.org/schemas/400/2012">
  <Entries>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ManualExposure</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010b.05100101.01010000</UL>
      <Kind>LEAF</Kind>
      <Name>Manual Exposure</Name>
      <Definition>The operator sets the whole exposure.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>FullAutoExposure</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010b.05100101.01020000</UL>
      <Kind>LEAF</Kind>
      <Name>Full Auto Exposure</Name>
      <Definition>The camera sets the whole exposure.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>GainPriorityAutoExposure</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010b.05100101.01030000</UL>
      <Kind>LEAF</Kind>
      <Name>Gain Priority Auto Exposure</Name>
      <Definition>The operator sets the gain, and the camera the rest.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>IrisPriorityAutoExposure</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010b.05100101.01040000</UL>
      <Kind>LEAF</Kind>
      <Name>Iris Priority Auto Exposure</Name>
      <Definition>The operator sets the iris, and the camera the rest.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ShutterPriorityAutoExposure</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010b.05100101.01050000</UL>
      <Kind>LEAF</Kind>
      <Name>Shutter Priority Auto Exposure</Name>
      <Definition>The operator sets the shutter, and the camera the rest.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
  </Entries>
</LabelsRegister>
