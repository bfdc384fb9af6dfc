<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014</NamespaceName>
      <Symbol>SystemScheme1Element</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010301.14020100</UL>
      <Kind>LEAF</Kind>
      <Name>System Scheme 1 Element</Name>
      <Definition>A system item's set of values for one content package.</Definition>
      <DefiningDocument>SMPTE ST 394</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010107.07020102.08020000</UL><LocalTag>0102</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
  </Entries>
</GroupsRegister>
