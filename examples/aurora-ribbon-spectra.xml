<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:ssap="http://www.ivoa.net/xml/SSA/v1.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:CatalogService" created="2019-02-12T09:00:00Z" updated="2025-12-26T12:00:00Z" status="active">
  <title>Ribbon Spectra of Stars in Open and Globular Clusters</title>
  <shortName>Ribbon Spectra</shortName>
  <identifier>ivo://aurora.example/ribbon/spectra</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Ribbon Spectroscopy Team</name>
    </creator>
    <date role="Created">2019-02-12</date>
    <date role="Updated">2025-12-26</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>high-resolution-spectroscopy</subject>
    <subject>stellar-abundances</subject>
    <subject>open-star-clusters</subject>
    <subject>globular-star-clusters</subject>
    <description>
      High-resolution optical spectra of 18,000 stars in nine star clusters, among them the Pleiades, the
      Hyades and Omega Centauri, with derived temperatures and abundances. This record is a fictional
      example.
    </description>
    <referenceURL>https://aurora.example.org/ribbon/spectra/info</referenceURL>
    <type>Archive</type>
    <contentLevel>Research</contentLevel>
    <relationship>
      <relationshipType>IsSupplementedBy</relationshipType>
      <relatedResource ivo-id="ivo://meridian.example/model-spectra">A Grid of Model Spectra for Cool Stars</relatedResource>
    </relationship>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability xsi:type="ssap:SimpleSpectralAccess" standardID="ivo://ivoa.net/std/SSA">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://aurora.example.org/ribbon/spectra/ssa?</accessURL>
      <queryType>GET</queryType>
      <resultType>application/x-votable+xml</resultType>
    </interface>
    <complianceLevel>full</complianceLevel>
    <dataSource>pointed</dataSource>
    <creationType>archival</creationType>
    <supportedFrame>ICRS</supportedFrame>
    <maxSearchRadius>5</maxSearchRadius>
    <maxRecords>10000</maxRecords>
  </capability>
  <facility>Aurora South Telescope</facility>
  <instrument>Ribbon Spectrograph</instrument>
  <coverage>
    <spatial>
      4/1470-1471 1780 5/81 84-85 113 115-116 118 121 124 1074 1171 1174 1180 5873-5876 5878-5879 6056
      6058 7023 7034-7035 7109 7111 7124 10518 10738 10806 10812 6/320-321 323 332-333 344-345 348 451 457
      459 470 476 478 481 493 500 1024 1026 4253 4255 4277 4320-4321 4679 4690-4691 4700 4702 4708-4709
      4711 4724 4726 23455 23477 23479 23485 23491 23510-23511 24200 24202 28086-28087 28091 28129-28131
      28134-28135 28152 28154-28155 28433 28435 28441 28469 28504 28512-28513 28516 33315 33318
      33321-33324 33326 33408-33409 42070-42071 42076-42078 42956 42958 42976-42977 42980 43219-43220
      43222-43223 43228-43230 43252
    </spatial>
    <temporal>55593 60309</temporal>
    <spectral>2.879e-19 5.227e-19</spectral>
    <waveband>Optical</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>ribbon</name>
      <table>
        <name>ribbon.spectra</name>
        <description>One row for each spectrum</description>
        <column>
          <name>access_url</name>
          <description>Address from which the spectrum can be retrieved</description>
          <ucd>meta.ref.url</ucd>
          <dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
        </column>
        <column>
          <name>teff</name>
          <description>Effective temperature of the star</description>
          <unit>K</unit>
          <ucd>phys.temperature.effective</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>logg</name>
          <description>Logarithm of the surface gravity in cgs units</description>
          <ucd>phys.gravity</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>feh</name>
          <description>Iron abundance relative to the Sun, logarithmic</description>
          <ucd>phys.abund.Fe</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
      </table>
    </schema>
  </tableset>
</ri:Resource>
