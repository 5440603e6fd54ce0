<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:ssap="http://www.ivoa.net/xml/SSA/v1.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:CatalogService" created="2018-07-22T09:00:00Z" updated="2023-07-07T12:00:00Z" status="active">
  <title>A Grid of Model Spectra for Cool Stars</title>
  <shortName>Cool Models</shortName>
  <identifier>ivo://meridian.example/model-spectra</identifier>
  <curation>
    <publisher ivo-id="ivo://meridian.example/org">Meridian Example Data Centre</publisher>
    <creator>
      <name>Meridian Stellar Modelling Group</name>
    </creator>
    <date role="Created">2018-07-22</date>
    <date role="Updated">2023-07-07</date>
    <contact>
      <name>Meridian Example Data Centre help desk</name>
      <email>help@meridian.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>stellar-atmospheres</subject>
    <subject>stellar-spectral-lines</subject>
    <subject>stellar-abundances</subject>
    <description>
      Synthetic spectra of dwarfs and giants between 2,500 and 7,000 kelvin, computed from model
      atmospheres for eleven metallicities. This record is a fictional example.
    </description>
    <referenceURL>https://meridian.example.org/model-spectra/info</referenceURL>
    <type>Simulation</type>
    <contentLevel>Research</contentLevel>
    <relationship>
      <relationshipType>IsSupplementTo</relationshipType>
      <relatedResource ivo-id="ivo://aurora.example/ribbon/spectra">Ribbon Spectra of Stars in Open and Globular Clusters</relatedResource>
    </relationship>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability xsi:type="ssap:SimpleSpectralAccess" standardID="ivo://ivoa.net/std/SSA">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://meridian.example.org/model-spectra/ssa?</accessURL>
      <queryType>GET</queryType>
      <resultType>application/x-votable+xml</resultType>
    </interface>
    <complianceLevel>full</complianceLevel>
    <dataSource>theory</dataSource>
    <creationType>archival</creationType>
    <supportedFrame>ICRS</supportedFrame>
    <maxSearchRadius>5</maxSearchRadius>
    <maxRecords>10000</maxRecords>
  </capability>
  <coverage>
    <spatial>0/0-11</spatial>
    <temporal>59580 59944</temporal>
    <spectral>3.973e-20 6.621e-19</spectral>
    <waveband>Optical</waveband>
    <waveband>Infrared</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>models</name>
      <table>
        <name>models.spectra</name>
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
