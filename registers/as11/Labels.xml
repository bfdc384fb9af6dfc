<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<LabelsRegister xmlns="http://www.smpte-ra.org/schemas/400/2012">
  <Entries>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/amwa/as11</NamespaceName>
      <Symbol>DM_AS_11_Core</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010701.0b010000</UL>
      <Kind>LEAF</Kind>
      <Name>DM AS 11 Core</Name>
      <Definition>The file has the AS-11 core framework.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/amwa/as11</NamespaceName>
      <Symbol>DM_AS_11_Segmentation</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d010701.0b020000</UL>
      <Kind>LEAF</Kind>
      <Name>DM AS 11 Segmentation</Name>
      <Definition>The file marks the parts of its programme as AS-11 does.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/12/as11</NamespaceName>
      <Symbol>DM_AS_11_UKDPP</Symbol>
      <UL>urn:smpte:ul:060e2b34.04010101.0d0c0101.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>DM AS 11 UKDPP</Name>
      <Definition>The file has the UK DPP framework.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
  </Entries>
</LabelsRegister>
