<?xml version="1.0" encoding="UTF-8"?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Symbol>SlateFramework</Symbol><UL>urn:smpte:ul:060e2b34.027f0101.0f000000.00000101</UL><Kind>LEAF</Kind>
      <NamespaceName>https://example.com/ns/slate</NamespaceName>
      <Definition>What the clapperboard said.</Definition>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010401.00000000</Parent><KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000101</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000102</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000103</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
  </Entries>
</GroupsRegister>
