<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<LabelsRegister xmlns="http://www.smpte-ra.org/schemas/400/2012">
  <Entries>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>ADMSoundfield</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.03020223.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>ADM soundfield</Name>
      <Definition>A soundfield whose make-up an ADM document gives.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>AudioLabelingFrameworkADMContent</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04020210.05010000</UL>
      <Kind>LEAF</Kind>
      <Name>ADM labelling</Name>
      <Definition>The channels are labelled by an ADM document.</Definition>
      <DefiningDocument>SMPTE ST 2131</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
  </Entries>
</LabelsRegister>
