<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<TypesRegister xmlns="http://www.smpte-ra.org/schemas/2003/2012">
  <Entries>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012/13/1/amwa/as11</NamespaceName>
      <Symbol>AS_11_Audio_Track_Layout_Enum</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.0d010701.0b010200</UL>
      <Kind>LEAF</Kind>
      <Name>AS 11 Audio Track Layout Enum</Name>
      <Definition>The channel layouts of EBU R 48 and R 123.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>Layout_EBU_R_48_1a</Symbol><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_1b</Symbol><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_1c</Symbol><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_2a</Symbol><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_2b</Symbol><Value>4</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_2c</Symbol><Value>5</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_3a</Symbol><Value>6</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_3b</Symbol><Value>7</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_4a</Symbol><Value>8</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_4b</Symbol><Value>9</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_4c</Symbol><Value>10</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_5a</Symbol><Value>11</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_5b</Symbol><Value>12</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_6a</Symbol><Value>13</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_6b</Symbol><Value>14</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_7a</Symbol><Value>15</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_7b</Symbol><Value>16</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_8a</Symbol><Value>17</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_8b</Symbol><Value>18</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_8c</Symbol><Value>19</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_9a</Symbol><Value>20</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_9b</Symbol><Value>21</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_10a</Symbol><Value>22</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_11a</Symbol><Value>23</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_11b</Symbol><Value>24</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_48_11c</Symbol><Value>25</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_2a</Symbol><Value>26</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_4a</Symbol><Value>27</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_4b</Symbol><Value>28</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_4c</Symbol><Value>29</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_8a</Symbol><Value>30</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_8b</Symbol><Value>31</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_8c</Symbol><Value>32</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_8d</Symbol><Value>33</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_8e</Symbol><Value>34</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_8f</Symbol><Value>35</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_8g</Symbol><Value>36</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_8h</Symbol><Value>37</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_8i</Symbol><Value>38</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_12a</Symbol><Value>39</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_12b</Symbol><Value>40</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_12c</Symbol><Value>41</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_12d</Symbol><Value>42</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_12e</Symbol><Value>43</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_12f</Symbol><Value>44</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_12g</Symbol><Value>45</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_12h</Symbol><Value>46</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_16a</Symbol><Value>47</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_16b</Symbol><Value>48</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_16c</Symbol><Value>49</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_16d</Symbol><Value>50</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_16e</Symbol><Value>51</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_EBU_R_123_16f</Symbol><Value>52</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Layout_Undefined</Symbol><Value>255</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012/13/1/amwa/as11</NamespaceName>
      <Symbol>ISO_639_2_Language_Code</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.0d010701.0b010300</UL>
      <Kind>LEAF</Kind>
      <Name>ISO 639 2 Language Code</Name>
      <Definition>A language, as three letters of ISO 639-2.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Rename</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01100200.00000000</BaseType>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012/13/1/amwa/as11</NamespaceName>
      <Symbol>AS_11_Captions_Type_Enum</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.0d010701.0b010100</UL>
      <Kind>LEAF</Kind>
      <Name>AS 11 Captions Type Enum</Name>
      <Definition>Whom captions can be for.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>Captions_Hard_of_Hearing</Symbol><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Captions_Translation</Symbol><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_3D_Type_Enum</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.0d0c0101.03000000</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP 3D Type Enum</Name>
      <Definition>The ways of delivering a stereoscopic programme.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>ThreeD_Side_by_side</Symbol><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ThreeD_Dual</Symbol><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ThreeD_Left_eye_only</Symbol><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>ThreeD_Right_eye_only</Symbol><Value>3</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_PSE_Pass_Enum</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.0d0c0101.01000000</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP PSE Pass Enum</Name>
      <Definition>The results of a test for photosensitive epilepsy.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>PSE_Yes</Symbol><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>PSE_No</Symbol><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>PSE_Not_tested</Symbol><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Audio_Loudness_Standard_Enum</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.0d0c0101.04000000</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Audio Loudness Standard Enum</Name>
      <Definition>The loudness rules that a mix can keep to.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>Loudness_None</Symbol><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Loudness_EBU_R_128</Symbol><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Audio_Description_Type_Enum</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.0d0c0101.05000000</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Audio Description Type Enum</Name>
      <Definition>The ways of delivering audio description.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>AD_Control_data_Narration</Symbol><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>AD_Mix</Symbol><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Signing_Present_Enum</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.0d0c0101.02000000</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Signing Present Enum</Name>
      <Definition>Whether an interpreter is shown, and whether alone.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>Signing_Yes</Symbol><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Signing_No</Symbol><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Signing_Signer_only</Symbol><Value>2</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
    <Entry>
      <Register>Types</Register>
      <NamespaceName>http://www.smpte-ra.org/reg/2003/2012/13/12/as11</NamespaceName>
      <Symbol>UKDPP_Sign_Language_Enum</Symbol>
      <UL>urn:smpte:ul:060e2b34.01040101.0d0c0101.06000000</UL>
      <Kind>LEAF</Kind>
      <Name>UKDPP Sign Language Enum</Name>
      <Definition>The sign languages of British programmes.</Definition>
      <DefiningDocument>AMWA AS-11</DefiningDocument>
      <IsDeprecated>false</IsDeprecated>
      <TypeKind>Enumeration</TypeKind>
      <BaseType>urn:smpte:ul:060e2b34.01040101.01010100.00000000</BaseType>
      <Facets>
        <Facet><Symbol>Sign_Language_BSL_British_Sign_Language</Symbol><Value>0</Value><IsDeprecated>false</IsDeprecated></Facet>
        <Facet><Symbol>Sign_Language_BSL_Makaton</Symbol><Value>1</Value><IsDeprecated>false</IsDeprecated></Facet>
      </Facets>
    </Entry>
  </Entries>
</TypesRegister>
