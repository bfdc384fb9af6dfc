<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>OperationCategoryType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02020101.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Operation Category Type</Name>
      <Definition>Labels of families of effects.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01030100.00000000</BaseType>
      <Facets>
        <Facet><Value>urn:smpte:ul:060e2b34.04010101.0d010102.01010100</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>PluginCategoryType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02020103.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Plugin Category Type</Name>
      <Definition>Labels of the sorts of plug-in.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01030100.00000000</BaseType>
      <Facets>
        <Facet><Value>urn:smpte:ul:060e2b34.04010101.0d010102.01010200</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.04010101.0d010102.01010300</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.04010101.0d010102.01010400</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ClassDefinitionWeakReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05010100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Class Definition Weak Reference</Name>
      <Definition>Points to one ClassDefinition that is owned elsewhere.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>WeakReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.02010000</BaseType>
      <Facets>
        <Facet><Value>urn:smpte:ul:060e2b34.027f0101.0d010101.02250000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.01010102.06010107.07000000</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ContainerDefinitionWeakReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05010200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Container Definition Weak Reference</Name>
      <Definition>Points to one ContainerDefinition that is owned elsewhere.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>WeakReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01012000</BaseType>
      <Facets>
        <Facet><Value>urn:smpte:ul:060e2b34.027f0101.0d010101.01012f00</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.01010102.06010104.02020000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.01010102.06010104.05080000</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>DataDefinitionWeakReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05010300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Data Definition Weak Reference</Name>
      <Definition>Points to one DataDefinition that is owned elsewhere.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>WeakReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01011b00</BaseType>
      <Facets>
        <Facet><Value>urn:smpte:ul:060e2b34.027f0101.0d010101.01012f00</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.01010102.06010104.02020000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.01010102.06010104.05050000</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>OperationDefinitionWeakReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05010700.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Operation Definition Weak Reference</Name>
      <Definition>Points to one OperationDefinition that is owned elsewhere.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>WeakReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01011c00</BaseType>
      <Facets>
        <Facet><Value>urn:smpte:ul:060e2b34.027f0101.0d010101.01012f00</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.01010102.06010104.02020000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.01010102.06010104.05030000</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ParameterDefinitionWeakReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05010800.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Parameter Definition Weak Reference</Name>
      <Definition>Points to one ParameterDefinition that is owned elsewhere.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>WeakReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01011d00</BaseType>
      <Facets>
        <Facet><Value>urn:smpte:ul:060e2b34.027f0101.0d010101.01012f00</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.01010102.06010104.02020000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.01010102.06010104.05040000</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TypeDefinitionWeakReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05010900.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition Weak Reference</Name>
      <Definition>Points to one TypeDefinition that is owned elsewhere.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>WeakReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.02030000</BaseType>
      <Facets>
        <Facet><Value>urn:smpte:ul:060e2b34.027f0101.0d010101.02250000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.01010102.06010107.08000000</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>CodecDefinitionWeakReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05010b00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Codec Definition Weak Reference</Name>
      <Definition>Points to one CodecDefinition that is owned elsewhere.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>WeakReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01011f00</BaseType>
      <Facets>
        <Facet><Value>urn:smpte:ul:060e2b34.027f0101.0d010101.01012f00</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.01010102.06010104.02020000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.01010102.06010104.05070000</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>PropertyDefinitionWeakReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05010c00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Property Definition Weak Reference</Name>
      <Definition>Points to one PropertyDefinition that is owned elsewhere.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>WeakReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.02020000</BaseType>
      <Facets>
        <Facet><Value>urn:smpte:ul:060e2b34.027f0101.0d010101.02250000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.01010102.06010107.07000000</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Value>urn:smpte:ul:060e2b34.01010102.06010107.02000000</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TypeDefinitionExtendibleEnumerationWeakReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05010d00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition Extendible Enumeration Weak Reference</Name>
      <Definition>Points to one TypeDefinitionExtendibleEnumeration that is owned elsewhere.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>WeakReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.02200000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>DictionaryStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05020200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Dictionary Strong Reference</Name>
      <Definition>Owns one Dictionary.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01012200</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ClassDefinitionStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05020900.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Class Definition Strong Reference</Name>
      <Definition>Owns one ClassDefinition.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.02010000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>CodecDefinitionStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05020a00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Codec Definition Strong Reference</Name>
      <Definition>Owns one CodecDefinition.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01011f00</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ContainerDefinitionStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05020c00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Container Definition Strong Reference</Name>
      <Definition>Owns one ContainerDefinition.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01012000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>DataDefinitionStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05020e00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Data Definition Strong Reference</Name>
      <Definition>Owns one DataDefinition.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01011b00</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>InterpolationDefinitionStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05021100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Interpolation Definition Strong Reference</Name>
      <Definition>Owns one InterpolationDefinition.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01012100</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>OperationDefinitionStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05021500.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Operation Definition Strong Reference</Name>
      <Definition>Owns one OperationDefinition.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01011c00</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ParameterDefinitionStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05021700.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Parameter Definition Strong Reference</Name>
      <Definition>Owns one ParameterDefinition.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01011d00</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>PluginDefinitionStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05021800.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Plugin Definition Strong Reference</Name>
      <Definition>Owns one PluginDefinition.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01011e00</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>PropertyDefinitionStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05021900.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Property Definition Strong Reference</Name>
      <Definition>Owns one PropertyDefinition.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.02020000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TypeDefinitionStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05021b00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition Strong Reference</Name>
      <Definition>Owns one TypeDefinition.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.02030000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>KLVDataDefinitionStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05022000.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>KLV Data Definition Strong Reference</Name>
      <Definition>Owns one KLVDataDefinition.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01014d00</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TaggedValueDefinitionStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05022100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Tagged Value Definition Strong Reference</Name>
      <Definition>Owns one TaggedValueDefinition.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.01014c00</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>MetaDictionaryStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05022700.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Meta Dictionary Strong Reference</Name>
      <Definition>Owns one MetaDictionary.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.02250000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ExtensionSchemeStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05023000.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Extension Scheme Strong Reference</Name>
      <Definition>Owns one ExtensionScheme.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.02260000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>MetaDefinitionStrongReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05023100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Meta Definition Strong Reference</Name>
      <Definition>Owns one MetaDefinition.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>StrongReference</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.027f0101.0d010101.02240000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ParameterDefinitionWeakReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05030e00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Parameter Definition Weak Reference Set</Name>
      <Definition>Points to any number of ParameterDefinition objects, in no order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05010800.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>PropertyDefinitionWeakReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05031000.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Property Definition Weak Reference Set</Name>
      <Definition>Points to any number of PropertyDefinition objects, in no order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05010c00.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TypeDefinitionExtendibleEnumerationWeakReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05031100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition Extendible Enumeration Weak Reference Set</Name>
      <Definition>Points to any number of TypeDefinitionExtendibleEnumeration objects, in no order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05010d00.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>OperationDefinitionWeakReferenceVector</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05040100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Operation Definition Weak Reference Vector</Name>
      <Definition>Points to any number of OperationDefinition objects, in order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05010700.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TypeDefinitionWeakReferenceVector</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05040200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition Weak Reference Vector</Name>
      <Definition>Points to any number of TypeDefinition objects, in order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05010900.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>DataDefinitionWeakReferenceVector</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05040300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Data Definition Weak Reference Vector</Name>
      <Definition>Points to any number of DataDefinition objects, in order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05010300.00000000</BaseType>
      <TypeQualifiers>isOrdered</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ClassDefinitionStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05050100.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Class Definition Strong Reference Set</Name>
      <Definition>Owns any number of ClassDefinition objects, in no order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05020900.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>CodecDefinitionStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05050200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Codec Definition Strong Reference Set</Name>
      <Definition>Owns any number of CodecDefinition objects, in no order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05020a00.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ContainerDefinitionStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05050300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Container Definition Strong Reference Set</Name>
      <Definition>Owns any number of ContainerDefinition objects, in no order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05020c00.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>DataDefinitionStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05050400.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Data Definition Strong Reference Set</Name>
      <Definition>Owns any number of DataDefinition objects, in no order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05020e00.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>InterpolationDefinitionStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05050600.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Interpolation Definition Strong Reference Set</Name>
      <Definition>Owns any number of InterpolationDefinition objects, in no order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05021100.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>OperationDefinitionStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05050800.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Operation Definition Strong Reference Set</Name>
      <Definition>Owns any number of OperationDefinition objects, in no order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05021500.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ParameterDefinitionStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05050900.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Parameter Definition Strong Reference Set</Name>
      <Definition>Owns any number of ParameterDefinition objects, in no order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05021700.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>PluginDefinitionStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05050a00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Plugin Definition Strong Reference Set</Name>
      <Definition>Owns any number of PluginDefinition objects, in no order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05021800.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>PropertyDefinitionStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05050b00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Property Definition Strong Reference Set</Name>
      <Definition>Owns any number of PropertyDefinition objects, in no order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05021900.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TypeDefinitionStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05050c00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition Strong Reference Set</Name>
      <Definition>Owns any number of TypeDefinition objects, in no order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05021b00.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>KLVDataDefinitionStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05050d00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>KLV Data Definition Strong Reference Set</Name>
      <Definition>Owns any number of KLVDataDefinition objects, in no order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05022000.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>TaggedValueDefinitionStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05050e00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Tagged Value Definition Strong Reference Set</Name>
      <Definition>Owns any number of TaggedValueDefinition objects, in no order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05022100.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ExtensionSchemeStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05051200.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Extension Scheme Strong Reference Set</Name>
      <Definition>Owns any number of ExtensionScheme objects, in no order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05023000.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>MetaDefinitionStrongReferenceSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.05051300.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>Meta Definition Strong Reference Set</Name>
      <Definition>Owns any number of MetaDefinition objects, in no order.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Set</TypeKind>
      <TypeSize>0</TypeSize>
      <BaseType>urn:smpte:ul:060e2b34.01040101.05023100.00000000</BaseType>
      <TypeQualifiers>isIdentified</TypeQualifiers>
    </Entry>
  </Entries>
</TypesRegister>
