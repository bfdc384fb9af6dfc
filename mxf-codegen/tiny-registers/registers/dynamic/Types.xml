<?xml version="1.0" encoding="UTF-8"?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Symbol>AnyValue</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000001</UL><Kind>LEAF</Kind>
      <TypeKind>Indirect</TypeKind>
    </Entry>
    <Entry>
      <Symbol>HiddenValue</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000002</UL><Kind>LEAF</Kind>
      <TypeKind>Opaque</TypeKind>
    </Entry>
    <Entry>
      <Symbol>FlowValue</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000003</UL><Kind>LEAF</Kind>
      <TypeKind>Stream</TypeKind>
    </Entry>
  </Entries>
</TypesRegister>
