<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>EmphasisType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010123.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>EmphasisType</Name>
      <Definition>AES3 pre-emphasis settings.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>Emphasis_Unknown</Symbol><Name>Emphasis_Unknown</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Emphasis_Reserved0</Symbol><Name>Emphasis_Reserved0</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Emphasis_Reserved1</Symbol><Name>Emphasis_Reserved1</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Emphasis_Reserved2</Symbol><Name>Emphasis_Reserved2</Name><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Emphasis_None</Symbol><Name>Emphasis_None</Name><Value>4</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Emphasis_Reserved3</Symbol><Name>Emphasis_Reserved3</Name><Value>5</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Emphasis_15and50</Symbol><Name>Emphasis_15and50</Name><Value>6</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Emphasis_ITU</Symbol><Name>Emphasis_ITU</Name><Value>7</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>AuxBitsModeType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010124.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>AuxBitsModeType</Name>
      <Definition>Uses of the AES3 auxiliary bits.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>AuxBitsMode_NotDefined</Symbol><Name>AuxBitsMode_NotDefined</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>AuxBitsMode_MainAudioSampleData</Symbol><Name>AuxBitsMode_MainAudioSampleData</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>AuxBitsMode_SingleCoordinationSignal</Symbol><Name>AuxBitsMode_SingleCoordinationSignal</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>AuxBitsMode_UserDefined</Symbol><Name>AuxBitsMode_UserDefined</Name><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>AuxBitsMode_Reserved0</Symbol><Name>AuxBitsMode_Reserved0</Name><Value>4</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>AuxBitsMode_Reserved1</Symbol><Name>AuxBitsMode_Reserved1</Name><Value>5</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>AuxBitsMode_Reserved2</Symbol><Name>AuxBitsMode_Reserved2</Name><Value>6</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>AuxBitsMode_Reserved3</Symbol><Name>AuxBitsMode_Reserved3</Name><Value>7</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ChannelStatusModeType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010125.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>ChannelStatusModeType</Name>
      <Definition>Ways to keep AES3 channel status.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>ChannelStatusMode_None</Symbol><Name>ChannelStatusMode_None</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ChannelStatusMode_Minimum</Symbol><Name>ChannelStatusMode_Minimum</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ChannelStatusMode_Standard</Symbol><Name>ChannelStatusMode_Standard</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ChannelStatusMode_Fixed</Symbol><Name>ChannelStatusMode_Fixed</Name><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ChannelStatusMode_Stream</Symbol><Name>ChannelStatusMode_Stream</Name><Value>4</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ChannelStatusMode_Essence</Symbol><Name>ChannelStatusMode_Essence</Name><Value>5</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UserDataModeType</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.02010126.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UserDataModeType</Name>
      <Definition>Layouts of the AES3 user bits.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>UserDataMode_NotDefined</Symbol><Name>UserDataMode_NotDefined</Name><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>UserDataMode_192BitBlockStructure</Symbol><Name>UserDataMode_192BitBlockStructure</Name><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>UserDataMode_AES18</Symbol><Name>UserDataMode_AES18</Name><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>UserDataMode_UserDefined</Symbol><Name>UserDataMode_UserDefined</Name><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>UserDataMode_IEC</Symbol><Name>UserDataMode_IEC</Name><Value>4</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>UserDataMode_Metadata</Symbol><Name>UserDataMode_Metadata</Name><Value>5</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>UserDataMode_Reserved0</Symbol><Name>UserDataMode_Reserved0</Name><Value>6</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>UserDataMode_Reserved1</Symbol><Name>UserDataMode_Reserved1</Name><Value>7</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>UserDataMode_Reserved2</Symbol><Name>UserDataMode_Reserved2</Name><Value>8</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>UserDataMode_Reserved3</Symbol><Name>UserDataMode_Reserved3</Name><Value>9</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>UserDataMode_Reserved4</Symbol><Name>UserDataMode_Reserved4</Name><Value>10</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>UserDataMode_Reserved5</Symbol><Name>UserDataMode_Reserved5</Name><Value>11</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>UserDataMode_Reserved6</Symbol><Name>UserDataMode_Reserved6</Name><Value>12</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>UserDataMode_Reserved7</Symbol><Name>UserDataMode_Reserved7</Name><Value>13</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>UserDataMode_Reserved8</Symbol><Name>UserDataMode_Reserved8</Name><Value>14</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>UserDataMode_Reserved9</Symbol><Name>UserDataMode_Reserved9</Name><Value>15</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>ChannelStatusModeArray</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04010a00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>ChannelStatusModeArray</Name>
      <Definition>One channel status mode for each channel.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <TypeQualifiers>isOrdered</TypeQualifiers>
      <BaseType>urn:smpte:ul:060e2b34.01040101.02010125.00000000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012</NamespaceName>
      <Symbol>UserDataModeArray</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.04010b00.00000000</UL>
      <Kind>LEAF</Kind>
      <Name>UserDataModeArray</Name>
      <Definition>One user data mode for each channel.</Definition>
      <DefiningDocument>SMPTE ST 382</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>VariableArray</TypeKind>
      <TypeQualifiers>isOrdered</TypeQualifiers>
      <BaseType>urn:smpte:ul:060e2b34.01040101.02010126.00000000</BaseType>
    </Entry>
  </Entries>
</TypesRegister>
