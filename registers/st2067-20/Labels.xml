<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<LabelsRegister xmlns="http://www.smpte-ra.org/schemas/400/2012">
  <Entries>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M0S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010201</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 0, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0400h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M1S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010202</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 1, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0401h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M1S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010203</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 1, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0411h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M2S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010204</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 2, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0402h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M2S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010205</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 2, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0412h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M3S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010206</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 3, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0403h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M3S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010207</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 3, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0413h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M4S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010208</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 4, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0404h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M4S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010209</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 4, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0414h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M4S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301020a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 4, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0424h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M5S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301020b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 5, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0405h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M5S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301020c</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 5, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0415h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M5S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301020d</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 5, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0425h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M5S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301020e</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 5, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0435h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M6S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301020f</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 6, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0406h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M6S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010210</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 6, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0416h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M6S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010211</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 6, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0426h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M6S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010212</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 6, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0436h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M6S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010213</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 6, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0446h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M7S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010214</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 7, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0407h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M7S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010215</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 7, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0417h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M7S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010216</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 7, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0427h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M7S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010217</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 7, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0437h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M7S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010218</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 7, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0447h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M7S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010219</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 7, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 0457h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M8S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301021a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 8, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0408h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M8S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301021b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 8, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0418h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M8S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301021c</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 8, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0428h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M8S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301021d</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 8, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0438h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M8S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301021e</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 8, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0448h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M8S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301021f</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 8, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 0458h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M8S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010220</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 8, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 0468h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M9S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010221</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 9, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0409h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M9S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010222</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 9, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0419h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M9S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010223</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 9, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0429h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M9S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010224</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 9, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0439h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M9S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010225</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 9, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0449h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M9S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010226</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 9, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 0459h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M9S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010227</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 9, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 0469h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M9S7</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010228</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 9, sub-level 7</Name>
      <Definition>JPEG 2000 with Rsiz 0479h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M10S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010229</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 10, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 040Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M10S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301022a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 10, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 041Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M10S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301022b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 10, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 042Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M10S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301022c</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 10, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 043Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M10S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301022d</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 10, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 044Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M10S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301022e</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 10, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 045Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M10S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301022f</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 10, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 046Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M10S7</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010230</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 10, sub-level 7</Name>
      <Definition>JPEG 2000 with Rsiz 047Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M10S8</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010231</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 10, sub-level 8</Name>
      <Definition>JPEG 2000 with Rsiz 048Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M11S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010232</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 11, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 040Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M11S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010233</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 11, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 041Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M11S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010234</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 11, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 042Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M11S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010235</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 11, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 043Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M11S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010236</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 11, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 044Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M11S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010237</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 11, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 045Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M11S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010238</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 11, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 046Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M11S7</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010239</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 11, sub-level 7</Name>
      <Definition>JPEG 2000 with Rsiz 047Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M11S8</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301023a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 11, sub-level 8</Name>
      <Definition>JPEG 2000 with Rsiz 048Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleTileLossyProfile_M11S9</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301023b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K lossy, main level 11, sub-level 9</Name>
      <Definition>JPEG 2000 with Rsiz 049Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M0S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010301</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 0, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0500h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M1S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010302</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 1, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0501h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M1S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010303</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 1, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0511h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M2S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010304</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 2, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0502h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M2S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010305</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 2, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0512h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M3S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010306</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 3, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0503h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M3S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010307</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 3, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0513h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M4S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010308</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 4, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0504h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M4S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010309</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 4, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0514h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M4S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301030a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 4, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0524h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M5S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301030b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 5, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0505h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M5S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301030c</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 5, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0515h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M5S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301030d</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 5, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0525h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M5S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301030e</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 5, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0535h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M6S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301030f</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 6, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0506h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M6S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010310</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 6, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0516h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M6S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010311</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 6, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0526h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M6S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010312</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 6, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0536h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M6S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010313</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 6, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0546h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M7S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010314</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 7, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0507h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M7S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010315</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 7, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0517h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M7S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010316</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 7, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0527h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M7S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010317</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 7, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0537h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M7S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010318</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 7, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0547h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M7S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010319</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 7, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 0557h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M8S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301031a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 8, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0508h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M8S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301031b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 8, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0518h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M8S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301031c</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 8, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0528h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M8S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301031d</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 8, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0538h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M8S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301031e</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 8, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0548h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M8S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301031f</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 8, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 0558h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M8S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010320</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 8, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 0568h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M9S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010321</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 9, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0509h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M9S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010322</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 9, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0519h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M9S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010323</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 9, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0529h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M9S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010324</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 9, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0539h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M9S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010325</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 9, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0549h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M9S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010326</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 9, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 0559h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M9S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010327</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 9, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 0569h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M9S7</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010328</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 9, sub-level 7</Name>
      <Definition>JPEG 2000 with Rsiz 0579h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M10S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010329</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 10, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 050Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M10S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301032a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 10, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 051Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M10S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301032b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 10, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 052Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M10S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301032c</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 10, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 053Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M10S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301032d</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 10, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 054Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M10S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301032e</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 10, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 055Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M10S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301032f</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 10, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 056Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M10S7</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010330</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 10, sub-level 7</Name>
      <Definition>JPEG 2000 with Rsiz 057Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M10S8</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010331</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 10, sub-level 8</Name>
      <Definition>JPEG 2000 with Rsiz 058Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M11S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010332</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 11, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 050Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M11S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010333</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 11, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 051Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M11S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010334</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 11, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 052Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M11S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010335</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 11, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 053Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M11S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010336</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 11, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 054Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M11S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010337</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 11, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 055Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M11S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010338</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 11, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 056Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M11S7</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010339</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 11, sub-level 7</Name>
      <Definition>JPEG 2000 with Rsiz 057Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M11S8</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301033a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 11, sub-level 8</Name>
      <Definition>JPEG 2000 with Rsiz 058Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleTileLossyProfile_M11S9</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301033b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K lossy, main level 11, sub-level 9</Name>
      <Definition>JPEG 2000 with Rsiz 059Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M0S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010401</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 0, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0600h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M1S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010402</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 1, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0601h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M1S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010403</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 1, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0611h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M2S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010404</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 2, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0602h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M2S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010405</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 2, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0612h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M3S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010406</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 3, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0603h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M3S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010407</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 3, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0613h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M4S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010408</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 4, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0604h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M4S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010409</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 4, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0614h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M4S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301040a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 4, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0624h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M5S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301040b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 5, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0605h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M5S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301040c</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 5, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0615h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M5S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301040d</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 5, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0625h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M5S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301040e</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 5, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0635h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M6S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301040f</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 6, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0606h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M6S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010410</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 6, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0616h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M6S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010411</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 6, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0626h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M6S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010412</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 6, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0636h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M6S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010413</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 6, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0646h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M7S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010414</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 7, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0607h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M7S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010415</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 7, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0617h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M7S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010416</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 7, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0627h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M7S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010417</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 7, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0637h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M7S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010418</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 7, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0647h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M7S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010419</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 7, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 0657h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M8S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301041a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 8, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0608h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M8S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301041b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 8, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0618h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M8S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301041c</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 8, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0628h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M8S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301041d</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 8, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0638h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M8S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301041e</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 8, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0648h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M8S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301041f</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 8, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 0658h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M8S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010420</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 8, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 0668h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M9S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010421</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 9, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0609h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M9S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010422</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 9, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0619h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M9S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010423</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 9, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0629h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M9S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010424</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 9, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0639h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M9S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010425</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 9, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0649h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M9S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010426</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 9, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 0659h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M9S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010427</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 9, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 0669h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M9S7</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010428</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 9, sub-level 7</Name>
      <Definition>JPEG 2000 with Rsiz 0679h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M10S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010429</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 10, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 060Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M10S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301042a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 10, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 061Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M10S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301042b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 10, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 062Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M10S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301042c</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 10, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 063Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M10S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301042d</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 10, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 064Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M10S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301042e</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 10, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 065Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M10S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301042f</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 10, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 066Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M10S7</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010430</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 10, sub-level 7</Name>
      <Definition>JPEG 2000 with Rsiz 067Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M10S8</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010431</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 10, sub-level 8</Name>
      <Definition>JPEG 2000 with Rsiz 068Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M11S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010432</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 11, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 060Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M11S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010433</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 11, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 061Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M11S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010434</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 11, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 062Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M11S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010435</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 11, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 063Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M11S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010436</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 11, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 064Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M11S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010437</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 11, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 065Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M11S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010438</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 11, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 066Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M11S7</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010439</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 11, sub-level 7</Name>
      <Definition>JPEG 2000 with Rsiz 067Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M11S8</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301043a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 11, sub-level 8</Name>
      <Definition>JPEG 2000 with Rsiz 068Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleTileLossyProfile_M11S9</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301043b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K lossy, main level 11, sub-level 9</Name>
      <Definition>JPEG 2000 with Rsiz 069Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M0S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010501</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 0, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0700h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M1S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010502</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 1, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0701h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M1S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010503</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 1, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0711h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M2S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010504</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 2, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0702h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M2S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010505</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 2, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0712h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M3S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010506</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 3, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0703h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M3S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010507</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 3, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0713h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M4S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010508</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 4, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0704h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M4S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010509</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 4, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0714h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M4S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301050a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 4, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0724h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M5S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301050b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 5, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0705h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M5S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301050c</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 5, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0715h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M5S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301050d</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 5, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0725h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M5S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301050e</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 5, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0735h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M6S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301050f</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 6, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0706h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M6S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010510</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 6, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0716h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M6S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010511</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 6, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0726h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M6S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010512</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 6, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0736h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M6S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010513</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 6, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0746h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M7S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010514</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 7, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0707h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M7S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010515</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 7, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0717h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M7S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010516</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 7, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0727h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M7S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010517</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 7, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0737h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M7S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010518</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 7, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0747h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M7S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010519</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 7, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 0757h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M8S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301051a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 8, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0708h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M8S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301051b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 8, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0718h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M8S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301051c</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 8, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0728h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M8S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301051d</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 8, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0738h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M8S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301051e</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 8, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0748h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M8S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301051f</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 8, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 0758h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M8S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010520</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 8, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 0768h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M9S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010521</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 9, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0709h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M9S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010522</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 9, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0719h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M9S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010523</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 9, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0729h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M9S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010524</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 9, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0739h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M9S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010525</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 9, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0749h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M9S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010526</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 9, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 0759h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M9S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010527</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 9, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 0769h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M9S7</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010528</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 9, sub-level 7</Name>
      <Definition>JPEG 2000 with Rsiz 0779h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M10S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010529</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 10, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 070Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M10S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301052a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 10, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 071Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M10S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301052b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 10, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 072Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M10S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301052c</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 10, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 073Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M10S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301052d</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 10, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 074Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M10S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301052e</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 10, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 075Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M10S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301052f</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 10, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 076Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M10S7</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010530</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 10, sub-level 7</Name>
      <Definition>JPEG 2000 with Rsiz 077Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M10S8</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010531</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 10, sub-level 8</Name>
      <Definition>JPEG 2000 with Rsiz 078Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M11S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010532</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 11, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 070Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M11S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010533</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 11, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 071Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M11S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010534</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 11, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 072Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M11S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010535</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 11, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 073Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M11S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010536</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 11, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 074Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M11S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010537</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 11, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 075Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M11S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010538</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 11, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 076Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M11S7</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010539</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 11, sub-level 7</Name>
      <Definition>JPEG 2000 with Rsiz 077Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M11S8</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301053a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 11, sub-level 8</Name>
      <Definition>JPEG 2000 with Rsiz 078Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_2KIMF_SingleMultiTileReversibleProfile_M11S9</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301053b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 2K reversible, main level 11, sub-level 9</Name>
      <Definition>JPEG 2000 with Rsiz 079Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M0S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010601</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 0, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0800h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M1S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010602</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 1, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0801h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M1S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010603</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 1, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0811h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M2S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010604</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 2, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0802h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M2S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010605</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 2, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0812h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M3S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010606</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 3, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0803h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M3S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010607</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 3, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0813h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M4S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010608</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 4, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0804h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M4S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010609</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 4, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0814h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M4S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301060a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 4, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0824h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M5S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301060b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 5, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0805h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M5S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301060c</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 5, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0815h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M5S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301060d</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 5, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0825h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M5S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301060e</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 5, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0835h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M6S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301060f</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 6, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0806h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M6S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010610</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 6, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0816h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M6S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010611</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 6, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0826h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M6S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010612</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 6, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0836h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M6S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010613</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 6, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0846h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M7S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010614</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 7, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0807h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M7S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010615</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 7, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0817h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M7S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010616</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 7, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0827h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M7S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010617</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 7, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0837h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M7S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010618</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 7, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0847h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M7S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010619</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 7, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 0857h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M8S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301061a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 8, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0808h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M8S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301061b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 8, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0818h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M8S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301061c</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 8, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0828h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M8S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301061d</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 8, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0838h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M8S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301061e</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 8, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0848h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M8S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301061f</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 8, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 0858h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M8S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010620</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 8, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 0868h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M9S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010621</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 9, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0809h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M9S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010622</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 9, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0819h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M9S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010623</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 9, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0829h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M9S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010624</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 9, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0839h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M9S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010625</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 9, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0849h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M9S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010626</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 9, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 0859h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M9S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010627</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 9, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 0869h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M9S7</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010628</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 9, sub-level 7</Name>
      <Definition>JPEG 2000 with Rsiz 0879h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M10S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010629</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 10, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 080Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M10S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301062a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 10, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 081Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M10S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301062b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 10, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 082Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M10S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301062c</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 10, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 083Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M10S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301062d</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 10, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 084Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M10S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301062e</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 10, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 085Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M10S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301062f</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 10, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 086Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M10S7</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010630</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 10, sub-level 7</Name>
      <Definition>JPEG 2000 with Rsiz 087Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M10S8</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010631</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 10, sub-level 8</Name>
      <Definition>JPEG 2000 with Rsiz 088Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M11S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010632</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 11, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 080Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M11S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010633</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 11, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 081Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M11S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010634</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 11, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 082Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M11S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010635</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 11, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 083Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M11S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010636</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 11, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 084Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M11S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010637</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 11, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 085Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M11S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010638</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 11, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 086Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M11S7</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010639</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 11, sub-level 7</Name>
      <Definition>JPEG 2000 with Rsiz 087Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M11S8</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301063a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 11, sub-level 8</Name>
      <Definition>JPEG 2000 with Rsiz 088Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_4KIMF_SingleMultiTileReversibleProfile_M11S9</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301063b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 4K reversible, main level 11, sub-level 9</Name>
      <Definition>JPEG 2000 with Rsiz 089Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M0S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010701</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 0, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0900h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M1S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010702</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 1, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0901h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M1S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010703</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 1, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0911h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M2S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010704</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 2, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0902h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M2S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010705</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 2, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0912h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M3S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010706</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 3, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0903h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M3S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010707</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 3, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0913h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M4S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010708</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 4, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0904h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M4S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010709</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 4, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0914h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M4S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301070a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 4, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0924h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M5S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301070b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 5, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0905h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M5S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301070c</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 5, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0915h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M5S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301070d</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 5, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0925h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M5S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301070e</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 5, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0935h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M6S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301070f</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 6, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0906h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M6S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010710</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 6, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0916h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M6S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010711</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 6, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0926h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M6S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010712</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 6, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0936h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M6S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010713</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 6, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0946h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M7S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010714</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 7, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0907h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M7S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010715</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 7, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0917h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M7S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010716</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 7, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0927h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M7S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010717</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 7, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0937h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M7S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010718</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 7, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0947h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M7S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010719</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 7, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 0957h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M8S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301071a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 8, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0908h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M8S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301071b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 8, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0918h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M8S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301071c</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 8, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0928h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M8S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301071d</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 8, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0938h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M8S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301071e</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 8, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0948h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M8S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301071f</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 8, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 0958h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M8S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010720</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 8, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 0968h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M9S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010721</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 9, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 0909h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M9S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010722</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 9, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 0919h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M9S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010723</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 9, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 0929h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M9S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010724</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 9, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 0939h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M9S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010725</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 9, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 0949h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M9S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010726</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 9, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 0959h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M9S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010727</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 9, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 0969h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M9S7</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010728</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 9, sub-level 7</Name>
      <Definition>JPEG 2000 with Rsiz 0979h.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M10S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010729</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 10, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 090Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M10S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301072a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 10, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 091Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M10S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301072b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 10, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 092Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M10S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301072c</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 10, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 093Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M10S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301072d</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 10, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 094Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M10S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301072e</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 10, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 095Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M10S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301072f</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 10, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 096Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M10S7</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010730</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 10, sub-level 7</Name>
      <Definition>JPEG 2000 with Rsiz 097Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M10S8</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010731</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 10, sub-level 8</Name>
      <Definition>JPEG 2000 with Rsiz 098Ah.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M11S0</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010732</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 11, sub-level 0</Name>
      <Definition>JPEG 2000 with Rsiz 090Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M11S1</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010733</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 11, sub-level 1</Name>
      <Definition>JPEG 2000 with Rsiz 091Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M11S2</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010734</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 11, sub-level 2</Name>
      <Definition>JPEG 2000 with Rsiz 092Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M11S3</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010735</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 11, sub-level 3</Name>
      <Definition>JPEG 2000 with Rsiz 093Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M11S4</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010736</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 11, sub-level 4</Name>
      <Definition>JPEG 2000 with Rsiz 094Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M11S5</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010737</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 11, sub-level 5</Name>
      <Definition>JPEG 2000 with Rsiz 095Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M11S6</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010738</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 11, sub-level 6</Name>
      <Definition>JPEG 2000 with Rsiz 096Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M11S7</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.03010739</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 11, sub-level 7</Name>
      <Definition>JPEG 2000 with Rsiz 097Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M11S8</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301073a</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 11, sub-level 8</Name>
      <Definition>JPEG 2000 with Rsiz 098Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
    <Entry>
      <Register>Labels</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/400/2012</NamespaceName>
      <Symbol>J2K_8KIMF_SingleMultiTileReversibleProfile_M11S9</Symbol>
      <UL>urn:smpte:ul:060e2b34.0401010d.04010202.0301073b</UL>
      <Kind>LEAF</Kind>
      <Name>JPEG 2000 IMF 8K reversible, main level 11, sub-level 9</Name>
      <Definition>JPEG 2000 with Rsiz 099Bh.</Definition>
      <DefiningDocument>ISO/IEC 15444-1</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
    </Entry>
  </Entries>
</LabelsRegister>
