<?xml version="1.0" encoding="UTF-8"?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Symbol>PartStrongReference</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000001</UL><Kind>LEAF</Kind>
      <TypeKind>StrongReference</TypeKind><BaseType>urn:smpte:ul:060e2b34.027f0101.0f000000.00000001</BaseType>
    </Entry>
    <Entry>
      <Symbol>PartStrongReferenceVector</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000002</UL><Kind>LEAF</Kind>
      <TypeKind>VariableArray</TypeKind><BaseType>urn:smpte:ul:060e2b34.01040101.0f000000.00000001</BaseType>
    </Entry>
    <Entry>
      <Symbol>PartWeakReference</Symbol><UL>urn:smpte:ul:060e2b34.01040101.0f000000.00000003</UL><Kind>LEAF</Kind>
      <TypeKind>WeakReference</TypeKind><BaseType>urn:smpte:ul:060e2b34.027f0101.0f000000.00000001</BaseType>
    </Entry>
  </Entries>
</TypesRegister>
