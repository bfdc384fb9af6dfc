<?xml version="1.0" encoding="UTF-8"?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Symbol>Option</Symbol><UL>urn:smpte:ul:060e2b34.027f0101.0f000000.00000001</UL><Kind>LEAF</Kind>
      <Definition># Not a heading</Definition>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000001</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000002</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000003</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000004</UL><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Symbol>option</Symbol><UL>urn:smpte:ul:060e2b34.027f0101.0f000000.00000002</UL><Kind>LEAF</Kind>
      <NamespaceName>https://www.example.com/ns/studio/2026</NamespaceName>
      <KLVSyntax>53</KLVSyntax>
    </Entry>
  </Entries>
</GroupsRegister>
