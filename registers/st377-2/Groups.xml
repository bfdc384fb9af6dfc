<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>DefinitionObject</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01011a00</UL>
      <Kind>LEAF</Kind>
      <Name>Definition Object</Name>
      <Definition>Gives a name and an explanation to an identifier.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.01011503.00000000</UL><LocalTag>1b01</LocalTag><IsUniqueID>true</IsUniqueID><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.01070102.03010000</UL><LocalTag>1b02</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03020301.02010000</UL><LocalTag>1b03</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>DataDefinition</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01011b00</UL>
      <Kind>LEAF</Kind>
      <Name>Data Definition</Name>
      <Definition>Defines a kind of track content, such as picture or sound.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01011a00</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ContainerDefinition</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01012000</UL>
      <Kind>LEAF</Kind>
      <Name>Container Definition</Name>
      <Definition>Defines a kind of essence container.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01011a00</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.03010201.03000000</UL><LocalTag>2401</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>Dictionary</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01012200</UL>
      <Kind>LEAF</Kind>
      <Name>Dictionary</Name>
      <Definition>Owner of a file's definition objects.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01010100</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.05030000</UL><LocalTag>2603</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.05040000</UL><LocalTag>2604</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.05050000</UL><LocalTag>2605</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.05060000</UL><LocalTag>2606</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.05070000</UL><LocalTag>2607</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.05080000</UL><LocalTag>2608</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.05090000</UL><LocalTag>2609</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010107.06010104.050a0000</UL><LocalTag>260a</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010107.06010104.050b0000</UL><LocalTag>260b</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>OperationDefinition</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01011c00</UL>
      <Kind>LEAF</Kind>
      <Name>Operation Definition</Name>
      <Definition>Defines an effect that works on segments.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01011a00</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05300509.00000000</UL><LocalTag>1e01</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.05300503.00000000</UL><LocalTag>1e02</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.04010000</UL><LocalTag>1e03</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.0530050a.00000000</UL><LocalTag>1e06</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.05300504.00000000</UL><LocalTag>1e07</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.05300505.00000000</UL><LocalTag>1e08</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.03020000</UL><LocalTag>1e09</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ParameterDefinition</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01011d00</UL>
      <Kind>LEAF</Kind>
      <Name>Parameter Definition</Name>
      <Definition>Defines a control of an effect.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01011a00</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.01060000</UL><LocalTag>1f01</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.0530050b.01000000</UL><LocalTag>1f03</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>PluginDefinition</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01011e00</UL>
      <Kind>LEAF</Kind>
      <Name>Plugin Definition</Name>
      <Definition>Describes a piece of code that provides an effect, codec or interpolator.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01011a00</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05200901.00000000</UL><LocalTag>2203</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03030301.03000000</UL><LocalTag>2204</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03030301.02010000</UL><LocalTag>2205</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.010a0101.01010000</UL><LocalTag>2206</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.020b0000</UL><LocalTag>2207</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.010a0101.03000000</UL><LocalTag>2208</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05200902.00000000</UL><LocalTag>2209</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05200903.00000000</UL><LocalTag>220a</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05200904.00000000</UL><LocalTag>220b</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05200905.00000000</UL><LocalTag>220c</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05200906.00000000</UL><LocalTag>220d</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05200907.00000000</UL><LocalTag>220e</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05200908.00000000</UL><LocalTag>220f</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.05200909.00000000</UL><LocalTag>2210</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.0520090a.00000000</UL><LocalTag>2211</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.0520090b.00000000</UL><LocalTag>2212</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.0520090c.00000000</UL><LocalTag>2213</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.0520090d.00000000</UL><LocalTag>2214</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.0520090e.00000000</UL><LocalTag>2215</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.0520090f.00000000</UL><LocalTag>2216</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>CodecDefinition</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01011f00</UL>
      <Kind>LEAF</Kind>
      <Name>Codec Definition</Name>
      <Definition>Defines an essence codec.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01011a00</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.01070000</UL><LocalTag>2301</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010104.03010000</UL><LocalTag>2302</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>InterpolationDefinition</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01012100</UL>
      <Kind>LEAF</Kind>
      <Name>Interpolation Definition</Name>
      <Definition>Defines a way to find values between control points.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01011a00</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TaggedValueDefinition</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01014c00</UL>
      <Kind>LEAF</Kind>
      <Name>Tagged Value Definition</Name>
      <Definition>Documents a kind of tagged value.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01011a00</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010107.06010104.03050000</UL><LocalTag>4c11</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>KLVDataDefinition</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.01014d00</UL>
      <Kind>LEAF</Kind>
      <Name>KLV Data Definition</Name>
      <Definition>Documents a kind of embedded KLV packet.</Definition>
      <DefiningDocument>AAF Object Specification</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01011a00</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010107.06010104.03040000</UL><LocalTag>4d11</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010107.06010104.01090000</UL><LocalTag>4d12</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ClassDefinition</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.02010000</UL>
      <Kind>LEAF</Kind>
      <Name>Class Definition</Name>
      <Definition>Declares a class inside a file.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.02240000</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010107.01000000</UL><LocalTag>0008</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010107.02000000</UL><LocalTag>0009</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010107.03000000</UL><LocalTag>000a</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>PropertyDefinition</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.02020000</UL>
      <Kind>LEAF</Kind>
      <Name>Property Definition</Name>
      <Definition>Declares a property inside a file.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.02240000</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010107.04000000</UL><LocalTag>000b</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03010202.01000000</UL><LocalTag>000c</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010107.05000000</UL><LocalTag>000d</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010107.06000000</UL><LocalTag>000e</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.06010107.22000000</UL><LocalTag>002b</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TypeDefinition</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.02030000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition</Name>
      <Definition>Base of the sets that declare a type inside a file.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.02240000</Parent>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TypeDefinitionInteger</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.02040000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition Integer</Name>
      <Definition>Declares an integer type.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.02030000</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03010203.01000000</UL><LocalTag>000f</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03010203.02000000</UL><LocalTag>0010</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TypeDefinitionStrongObjectReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.02050000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition Strong Object Reference</Name>
      <Definition>Declares a reference that owns its target.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.02030000</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010107.09000000</UL><LocalTag>0011</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TypeDefinitionWeakObjectReference</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.02060000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition Weak Object Reference</Name>
      <Definition>Declares a reference to an object owned elsewhere.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.02030000</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010107.0a000000</UL><LocalTag>0012</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03010203.0b000000</UL><LocalTag>0013</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TypeDefinitionEnumeration</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.02070000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition Enumeration</Name>
      <Definition>Declares a closed list of named integers.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.02030000</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010107.0b000000</UL><LocalTag>0014</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03010203.04000000</UL><LocalTag>0015</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03010203.05000000</UL><LocalTag>0016</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TypeDefinitionFixedArray</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.02080000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition Fixed Array</Name>
      <Definition>Declares an array of a set length.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.02030000</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010107.0c000000</UL><LocalTag>0017</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03010203.03000000</UL><LocalTag>0018</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TypeDefinitionVariableArray</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.02090000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition Variable Array</Name>
      <Definition>Declares an ordered list of any length.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.02030000</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010107.0d000000</UL><LocalTag>0019</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TypeDefinitionSet</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.020a0000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition Set</Name>
      <Definition>Declares an unordered collection without repeats.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.02030000</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010107.0e000000</UL><LocalTag>001a</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TypeDefinitionString</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.020b0000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition String</Name>
      <Definition>Declares a text type.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.02030000</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010107.0f000000</UL><LocalTag>001b</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TypeDefinitionStream</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.020c0000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition Stream</Name>
      <Definition>Declares a type whose value is a stream of bytes.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.02030000</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TypeDefinitionRecord</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.020d0000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition Record</Name>
      <Definition>Declares a structure of named fields.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.02030000</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010107.11000000</UL><LocalTag>001c</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03010203.06000000</UL><LocalTag>001d</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TypeDefinitionRename</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.020e0000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition Rename</Name>
      <Definition>Declares another name for an existing type.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.02030000</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010107.12000000</UL><LocalTag>001e</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TypeDefinitionExtendibleEnumeration</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.02200000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition Extendible Enumeration</Name>
      <Definition>Declares an open list of named identifiers.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.02030000</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03010203.07000000</UL><LocalTag>001f</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03010203.08000000</UL><LocalTag>0020</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TypeDefinitionIndirect</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.02210000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition Indirect</Name>
      <Definition>Declares a type whose values each state their own type.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.02030000</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TypeDefinitionOpaque</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.02220000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition Opaque</Name>
      <Definition>Declares a type for values whose real type the writer did not know.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.02210000</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>TypeDefinitionCharacter</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.02230000</UL>
      <Kind>LEAF</Kind>
      <Name>Type Definition Character</Name>
      <Definition>Declares a type that holds one character.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.02030000</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>MetaDefinition</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.02240000</UL>
      <Kind>LEAF</Kind>
      <Name>Meta Definition</Name>
      <Definition>Base of the sets that declare classes, properties and types.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <IsConcrete>false</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.01011502.00000000</UL><LocalTag>3c0a</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010107.13000000</UL><LocalTag>0005</LocalTag><IsUniqueID>true</IsUniqueID><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.03020401.02010000</UL><LocalTag>0006</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010107.14010000</UL><LocalTag>0007</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>MetaDictionary</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.02250000</UL>
      <Kind>LEAF</Kind>
      <Name>Meta Dictionary</Name>
      <Definition>Legacy owner of a file's class and type declarations.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010107.07000000</UL><LocalTag>0003</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.06010107.08000000</UL><LocalTag>0004</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ExtensionScheme</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.02260000</UL>
      <Kind>LEAF</Kind>
      <Name>Extension Scheme</Name>
      <Definition>Groups related declarations under one namespace.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.01011502.00000000</UL><LocalTag>3c0a</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.06010107.1b000000</UL><LocalTag>0024</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.06010107.1c000000</UL><LocalTag>0025</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.06010107.1d000000</UL><LocalTag>0026</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.06010107.1e000000</UL><LocalTag>0027</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.06010107.1f000000</UL><LocalTag>0028</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>PropertyAliasDefinition</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.02270000</UL>
      <Kind>LEAF</Kind>
      <Name>Property Alias Definition</Name>
      <Definition>Puts an existing property into another class.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.02020000</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.06010107.20000000</UL><LocalTag>0029</LocalTag><IsOptional>false</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>ExtendibleEnumerationElement</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.02280000</UL>
      <Kind>LEAF</Kind>
      <Name>Extendible Enumeration Element</Name>
      <Definition>Adds one value to open enumerations.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <Parent>urn:smpte:ul:060e2b34.027f0101.0d010101.01011a00</Parent>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.06010107.21000000</UL><LocalTag>002a</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014/13/1/aaf</NamespaceName>
      <Symbol>Root</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0d010101.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>Root</Name>
      <Definition>Sits above the Preface and the file's extension declarations.</Definition>
      <DefiningDocument>SMPTE ST 377-2</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <IsConcrete>true</IsConcrete>
      <KLVSyntax>06 53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.01011502.00000000</UL><LocalTag>3c0a</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010a.06010107.16000000</UL><LocalTag>0001</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010a.06010107.17000000</UL><LocalTag>0002</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010a.06010107.18000000</UL><LocalTag>0021</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010a.06010107.19000000</UL><LocalTag>0022</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.06010107.1a000000</UL><LocalTag>0023</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
  </Entries>
</GroupsRegister>
