<?xml version="1.0" encoding="UTF-8"?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Symbol>Int24</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000001</UL><Kind>LEAF</Kind>
      <TypeKind>Integer</TypeKind><TypeSize>3</TypeSize><TypeQualifiers>isNumeric isSigned</TypeQualifiers>
    </Entry>
    <Entry>
      <Symbol>UInt48</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000002</UL><Kind>LEAF</Kind>
      <TypeKind>Integer</TypeKind><TypeSize>6</TypeSize><TypeQualifiers>isNumeric</TypeQualifiers>
    </Entry>
    <Entry>
      <Symbol>UInt128</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000003</UL><Kind>LEAF</Kind>
      <TypeKind>Integer</TypeKind><TypeSize>16</TypeSize><TypeQualifiers>isNumeric</TypeQualifiers>
    </Entry>
    <Entry>
      <Symbol>Float16</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000004</UL><Kind>LEAF</Kind>
      <TypeKind>Float</TypeKind><TypeSize>2</TypeSize>
    </Entry>
    <Entry>
      <Symbol>Float64</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000005</UL><Kind>LEAF</Kind>
      <TypeKind>Float</TypeKind><TypeSize>8</TypeSize>
    </Entry>
    <Entry>
      <Symbol>Counter</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000006</UL><Kind>LEAF</Kind>
      <TypeKind>Rename</TypeKind><BaseType>urn:smpte:ul:060e2b34.01040101.01010200.00000000</BaseType>
    </Entry>
  </Entries>
</TypesRegister>
