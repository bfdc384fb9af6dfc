<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<!--
  How firmly SMPTE ST 377-2 asks for each property. Distinguished values and defaults are wire bytes in hex.
  The two properties of TypeDefinitionExtendibleEnumeration are required in the legacy form of
  clause 10 and absent from the form of clause 8, so they are listed as optional.
-->
<RequirementsTable xmlns="urn:mxf-toolkit:requirements:1">
  <Property class="DefinitionObject" symbol="DefinitionObjectIdentification" requirement="required"/>
  <Property class="DefinitionObject" symbol="DefinitionObjectName" requirement="required"/>
  <Property class="DefinitionObject" symbol="DefinitionObjectDescription" requirement="optional"/>
  <Property class="ContainerDefinition" symbol="EssenceIsIdentified" requirement="optional"/>
  <Property class="Dictionary" symbol="DataDefinitions" requirement="optional"/>
  <Property class="Dictionary" symbol="ContainerDefinitions" requirement="optional"/>
  <Property class="ClassDefinition" symbol="ParentClass" requirement="required"/>
  <Property class="ClassDefinition" symbol="Properties" requirement="optional"/>
  <Property class="ClassDefinition" symbol="IsConcrete" requirement="required"/>
  <Property class="PropertyDefinition" symbol="PropertyType" requirement="required"/>
  <Property class="PropertyDefinition" symbol="IsOptional" requirement="required"/>
  <Property class="PropertyDefinition" symbol="IsUniqueIdentifier" requirement="optional"/>
  <Property class="PropertyDefinition" symbol="MemberOf" requirement="optional"/>
  <Property class="TypeDefinitionInteger" symbol="Size" requirement="required"/>
  <Property class="TypeDefinitionInteger" symbol="IsSigned" requirement="required"/>
  <Property class="TypeDefinitionStrongObjectReference" symbol="ReferencedType" requirement="required"/>
  <Property class="TypeDefinitionWeakObjectReference" symbol="WeakReferencedType" requirement="required"/>
  <Property class="TypeDefinitionWeakObjectReference" symbol="TargetSet" requirement="required"/>
  <Property class="TypeDefinitionEnumeration" symbol="ElementType" requirement="required"/>
  <Property class="TypeDefinitionEnumeration" symbol="ElementNames" requirement="required"/>
  <!-- ST 2134 Tables 171 to 174 enumerate strings, which have names and no values. -->
  <Property class="TypeDefinitionEnumeration" symbol="ElementValues" requirement="optional"/>
  <Property class="TypeDefinitionFixedArray" symbol="FixedArrayElementType" requirement="required"/>
  <Property class="TypeDefinitionFixedArray" symbol="ElementCount" requirement="required"/>
  <Property class="TypeDefinitionVariableArray" symbol="VariableArrayElementType" requirement="required"/>
  <Property class="TypeDefinitionSet" symbol="SetElementType" requirement="required"/>
  <Property class="TypeDefinitionString" symbol="StringElementType" requirement="required"/>
  <Property class="TypeDefinitionRecord" symbol="MemberTypes" requirement="required"/>
  <Property class="TypeDefinitionRecord" symbol="MemberNames" requirement="required"/>
  <Property class="TypeDefinitionRename" symbol="RenamedType" requirement="required"/>
  <Property class="TypeDefinitionExtendibleEnumeration" symbol="ExtendibleEnumerationElementNames" requirement="optional"/>
  <Property class="TypeDefinitionExtendibleEnumeration" symbol="ExtendibleEnumerationElementValues" requirement="optional"/>
  <Property class="MetaDefinition" symbol="InstanceID" requirement="required"/>
  <Property class="MetaDefinition" symbol="MetaDefinitionIdentification" requirement="required"/>
  <Property class="MetaDefinition" symbol="MetaDefinitionName" requirement="required"/>
  <Property class="MetaDefinition" symbol="MetaDefinitionDescription" requirement="optional"/>
  <Property class="MetaDictionary" symbol="ClassDefinitions" requirement="optional"/>
  <Property class="MetaDictionary" symbol="TypeDefinitions" requirement="optional"/>
  <Property class="ExtensionScheme" symbol="InstanceID" requirement="required"/>
  <Property class="ExtensionScheme" symbol="ExtensionSchemeID" requirement="required"/>
  <Property class="ExtensionScheme" symbol="SymbolSpaceURI" requirement="required"/>
  <Property class="ExtensionScheme" symbol="PreferredPrefix" requirement="optional"/>
  <Property class="ExtensionScheme" symbol="ExtensionDescription" requirement="optional"/>
  <Property class="ExtensionScheme" symbol="MetaDefinitions" requirement="optional"/>
  <Property class="PropertyAliasDefinition" symbol="OriginalProperty" requirement="required"/>
  <Property class="ExtendibleEnumerationElement" symbol="ElementOf" requirement="optional"/>
  <Property class="Root" symbol="InstanceID" requirement="required"/>
  <Property class="Root" symbol="RootPreface" requirement="required"/>
  <Property class="Root" symbol="RootFormatVersion" requirement="optional"/>
  <!-- Table 11 requires it, but a Root of the legacy form has a MetaDictionary instead. -->
  <Property class="Root" symbol="RootExtensions" requirement="optional"/>
</RequirementsTable>
