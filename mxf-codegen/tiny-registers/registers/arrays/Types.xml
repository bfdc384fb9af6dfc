<?xml version="1.0" encoding="UTF-8"?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Symbol>UInt16Pair</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000001</UL><Kind>LEAF</Kind>
      <TypeKind>FixedArray</TypeKind><TypeSize>2</TypeSize><BaseType>urn:smpte:ul:060e2b34.01040101.01010200.00000000</BaseType>
    </Entry>
    <Entry>
      <Symbol>UInt8Array33</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000002</UL><Kind>LEAF</Kind>
      <TypeKind>FixedArray</TypeKind><TypeSize>33</TypeSize><BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
    </Entry>
    <Entry>
      <Symbol>UInt16List</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000003</UL><Kind>LEAF</Kind>
      <TypeKind>VariableArray</TypeKind><BaseType>urn:smpte:ul:060e2b34.01040101.01010200.00000000</BaseType><TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Symbol>UInt8Set</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000004</UL><Kind>LEAF</Kind>
      <TypeKind>Set</TypeKind><BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
    </Entry>
    <Entry>
      <Symbol>UInt16Run</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000005</UL><Kind>LEAF</Kind>
      <TypeKind>VariableArray</TypeKind><BaseType>urn:smpte:ul:060e2b34.01040101.01010200.00000000</BaseType><TypeQualifiers>isOrdered isCountImplicit isSizeImplicit</TypeQualifiers>
    </Entry>
  </Entries>
</TypesRegister>
