<?xml version="1.0" encoding="UTF-8"?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Symbol>Sample</Symbol><UL>urn:smpte:ul:060e2b34.027f0101.0f000000.00000001</UL><Kind>LEAF</Kind>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000001</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000002</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000003</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000004</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
  </Entries>
</GroupsRegister>
