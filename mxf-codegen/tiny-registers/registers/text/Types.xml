<?xml version="1.0" encoding="UTF-8"?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Symbol>Utf8Text</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000001</UL><Kind>LEAF</Kind>
      <TypeKind>String</TypeKind><BaseType>urn:smpte:ul:060e2b34.01040101.01100500.00000000</BaseType>
    </Entry>
    <Entry>
      <Symbol>TextArray</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000002</UL><Kind>LEAF</Kind>
      <TypeKind>VariableArray</TypeKind><BaseType>urn:smpte:ul:060e2b34.01040101.01100200.00000000</BaseType>
    </Entry>
  </Entries>
</TypesRegister>
