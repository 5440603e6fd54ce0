<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:slap="http://www.ivoa.net/xml/SLAP/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:CatalogService" created="2017-02-15T09:00:00Z" updated="2025-12-23T12:00:00Z" status="active">
  <title>Laboratory Frequencies of Interstellar Molecules</title>
  <shortName>Meridian Lines</shortName>
  <identifier>ivo://meridian.example/lines</identifier>
  <curation>
    <publisher ivo-id="ivo://meridian.example/org">Meridian Example Data Centre</publisher>
    <creator>
      <name>Meridian Spectroscopy Laboratory</name>
    </creator>
    <date role="Created">2017-02-15</date>
    <date role="Updated">2025-12-23</date>
    <contact>
      <name>Meridian Example Data Centre help desk</name>
      <email>help@meridian.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>spectral-line-lists</subject>
    <subject>molecular-spectroscopy</subject>
    <subject>astrochemistry</subject>
    <description>
      Rest wavelengths and transition probabilities of 1.9 million rotational lines of 240 molecules that
      occur in interstellar clouds, measured in the laboratory. This record is a fictional example.
    </description>
    <referenceURL>https://meridian.example.org/lines/info</referenceURL>
    <type>BasicData</type>
    <contentLevel>Research</contentLevel>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability xsi:type="slap:SimpleLineAccess" standardID="ivo://ivoa.net/std/SLAP">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://meridian.example.org/lines/slap?</accessURL>
      <queryType>GET</queryType>
      <resultType>application/x-votable+xml</resultType>
    </interface>
    <complianceLevel>minimal</complianceLevel>
    <dataSource>observational/laboratory</dataSource>
  </capability>
  <coverage>
    <spatial>0/0-11</spatial>
    <temporal>49718 60310</temporal>
    <spectral>6.626e-24 6.626e-22</spectral>
    <waveband>Radio</waveband>
    <waveband>Millimeter</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>lines</name>
      <table>
        <name>lines.transitions</name>
        <description>One row for each transition</description>
        <nrows>1900000</nrows>
        <column>
          <name>species</name>
          <description>Chemical formula of the molecule</description>
          <ucd>phys.atmol.element</ucd>
          <dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
        </column>
        <column>
          <name>wavelength</name>
          <description>Rest wavelength in vacuum</description>
          <unit>m</unit>
          <ucd>em.wl</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
        </column>
        <column>
          <name>einstein_a</name>
          <description>Probability of spontaneous emission</description>
          <unit>s**-1</unit>
          <ucd>phys.atmol.transProb</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
        </column>
      </table>
    </schema>
  </tableset>
</ri:Resource>
