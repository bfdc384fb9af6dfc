<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<GroupsRegister xmlns="http://www.smpte-ra.org/ns/395/2016">
  <Entries>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014</NamespaceName>
      <Symbol>LensUnitAcquisitionMetadata</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0c020101.01010000</UL>
      <Kind>LEAF</Kind>
      <Name>Lens Unit Acquisition Metadata</Name>
      <Definition>How the lens was set while one frame was shot.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.01011502.00000000</UL><LocalTag>3c0a</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200202.01000000</UL><LocalTag>8000</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200202.08000000</UL><LocalTag>8008</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200202.09000000</UL><LocalTag>8009</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200202.02000000</UL><LocalTag>8001</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200202.03000000</UL><LocalTag>8002</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200202.0a000000</UL><LocalTag>800a</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200202.04000000</UL><LocalTag>8003</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200202.05000000</UL><LocalTag>8004</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200202.06000000</UL><LocalTag>8005</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200202.0b000000</UL><LocalTag>800b</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200202.0c000000</UL><LocalTag>800c</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200202.0d000000</UL><LocalTag>800d</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200202.07000000</UL><LocalTag>8006</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.03020302.02100100</UL><LocalTag>8007</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014</NamespaceName>
      <Symbol>CameraUnitAcquisitionMetadata</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0c020101.02010000</UL>
      <Kind>LEAF</Kind>
      <Name>Camera Unit Acquisition Metadata</Name>
      <Definition>How the camera body was set while one frame was shot.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.01011502.00000000</UL><LocalTag>3c0a</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200103.01010000</UL><LocalTag>8100</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200103.010c0000</UL><LocalTag>8115</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200103.010c0100</UL><LocalTag>8119</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200103.01020000</UL><LocalTag>8101</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200103.01030000</UL><LocalTag>8102</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200103.01040000</UL><LocalTag>8103</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200103.010e0000</UL><LocalTag>811a</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200103.010f0000</UL><LocalTag>811b</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200103.01050000</UL><LocalTag>8104</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200103.01060000</UL><LocalTag>8105</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04010301.03010000</UL><LocalTag>8106</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200103.01070000</UL><LocalTag>8107</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200103.01100000</UL><LocalTag>811c</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200103.01110000</UL><LocalTag>811d</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200103.01080000</UL><LocalTag>8108</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200103.01080100</UL><LocalTag>8109</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200103.01090000</UL><LocalTag>810a</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200103.010a0000</UL><LocalTag>810b</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200103.010a0100</UL><LocalTag>811e</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200103.010d0000</UL><LocalTag>8118</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200103.010b0000</UL><LocalTag>810c</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200103.02010000</UL><LocalTag>810d</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200103.02020000</UL><LocalTag>810e</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200103.02090000</UL><LocalTag>811f</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200103.02030000</UL><LocalTag>810f</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200103.02040000</UL><LocalTag>8110</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200103.02050000</UL><LocalTag>8111</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04200103.02060000</UL><LocalTag>8112</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04010201.01010200</UL><LocalTag>3210</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010109.04010201.01060100</UL><LocalTag>3219</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.01010102.04010201.01030100</UL><LocalTag>321a</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200103.01120000</UL><LocalTag>8120</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200103.02070000</UL><LocalTag>8116</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200103.020a0000</UL><LocalTag>8121</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200103.02080000</UL><LocalTag>8117</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04200103.01130000</UL><LocalTag>8122</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.01020108.02000000</UL><LocalTag>8113</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.03020302.02100200</UL><LocalTag>8114</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
    <Entry>
      <Register>Groups</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/395/2014</NamespaceName>
      <Symbol>UserDefinedAcquisitionMetadata</Symbol>
      <UL>urn:smpte:ul:060e2b34.027f0101.0c020101.7f010000</UL>
      <Kind>LEAF</Kind>
      <Name>User Defined Acquisition Metadata</Name>
      <Definition>A maker's own values for one frame.</Definition>
      <DefiningDocument>SMPTE RDD 18</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <KLVSyntax>53</KLVSyntax>
      <Contents>
        <Record><UL>urn:smpte:ul:060e2b34.01010101.01011502.00000000</UL><LocalTag>3c0a</LocalTag><IsOptional>true</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010d.04060805.00000000</UL><LocalTag>e000</LocalTag><IsOptional>false</IsOptional></Record>
        <Record><UL>urn:smpte:ul:060e2b34.0101010e.04060807.00000000</UL><LocalTag>e010</LocalTag><IsOptional>true</IsOptional></Record>
      </Contents>
    </Entry>
  </Entries>
</GroupsRegister>
