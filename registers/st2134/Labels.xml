<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<LabelsRegister xmlns="http://www.smpte-ra.org/schemas/400/2012">
  <Entries>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>TLCBasicTimecodeProfile</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0d010401.06010000</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Basic Timecode Profile</Name>
      <Definition>Time label profile in which each label holds one basic timecode</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>TLCBasicTimecodeAnnotatedProfile</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0d010401.06020000</UL>
      <Kind>LEAF</Kind>
      <Name>TLC Basic Timecode Annotated Profile</Name>
      <Definition>Time label profile for a basic timecode with further items, such as the name of its source</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012/13/1/aaf</NamespaceName>
      <Symbol>TLC_PTPProfile</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.0d010401.06030000</UL>
      <Kind>LEAF</Kind>
      <Name>TLC PTP Profile</Name>
      <Definition>Time label profile for PTP times</Definition>
      <DefiningDocument>SMPTE ST 2134</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
  </Entries>
</LabelsRegister>
