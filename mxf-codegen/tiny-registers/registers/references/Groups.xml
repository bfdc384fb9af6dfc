<?xml version="1.0" encoding="UTF-8"?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Symbol>Part</Symbol><UL>urn:smpte:ul:060e2b34.027f0101.0f000000.00000001</UL><Kind>LEAF</Kind>
      <IsConcrete>false</IsConcrete><KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000001</UL><IsOptional>false</IsOptional><IsUniqueID>true</IsUniqueID></Record>
      </Contents>
    </Entry>
    <Entry>
      <Symbol>Wheel</Symbol><UL>urn:smpte:ul:060e2b34.027f0101.0f000000.00000002</UL><Kind>LEAF</Kind>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0f000000.00000001</Parent><KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000002</UL><LocalTag>7001</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Symbol>Machine</Symbol><UL>urn:smpte:ul:060e2b34.027f0101.0f000000.00000003</UL><Kind>LEAF</Kind>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000003</UL><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.0f000000.00000004</UL><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
  </Entries>
</GroupsRegister>
