<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional, and flawed on purpose: a bad capability, repeated columns and dates out of order. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:CatalogService" created="2021-05-01T09:00:00Z" updated="2019-05-01T12:00:00Z" status="active">
  <title>Flare Star Patrol</title>
  <shortName>Flare Patrol</shortName>
  <identifier>ivo://attic.example/flares</identifier>
  <curation>
    <publisher ivo-id="ivo://attic.example/org">Attic Example Archive</publisher>
    <creator>
      <name>We thank the night assistants of the Attic Example Archive for their patient help</name>
    </creator>
    <creator>
      <name>TBD</name>
    </creator>
    <date role="Created">2021-05-01</date>
    <date role="Updated">2019-05-01</date>
    <contact>
      <name>Attic Example Archive help desk</name>
      <email>help@attic.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>Flare Star Patrol</subject>
    <description>
      Use of these data requires written permission and an acknowledgement. The table lists flares of red
      dwarfs seen in a photoelectric patrol. This record is a fictional example.
    </description>
    <referenceURL>https://attic.example.org/flares/info</referenceURL>
    <type>Catalog</type>
    <contentLevel>Research</contentLevel>
  </content>
  <capability standardID="ivo://ivoa.net/std/ConeSearch">
    <interface xsi:type="vs:ParamHTTP">
      <accessURL use="base">attic.example.org/flares/cone</accessURL>
    </interface>
  </capability>
  <coverage>
    <spatial>4/1088-1089 2282-2283 5/4181 4183 4361 8957 8959 9122-9123 9126</spatial>
    <temporal>40952 45700</temporal>
    <spectral>4.966e-19 6.020e-19</spectral>
    <waveband>X-ray</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>patrol</name>
      <table>
        <name>patrol.flares</name>
        <description>Flares, one row each</description>
        <nrows>780</nrows>
        <column>
          <name>star</name>
          <description>Name of the star</description>
          <ucd>meta.id;meta.main</ucd>
          <dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
          <flag>indexed</flag>
        </column>
        <column>
          <name>rise</name>
          <description>Time from onset to maximum</description>
          <unit>sec</unit>
          <ucd>time.duration</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>rise</name>
          <description>Time from maximum to half light</description>
          <unit>sec</unit>
          <ucd>time.duration</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>pa</name>
          <description>Angle of the polariser</description>
          <unit>deg</unit>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
      </table>
    </schema>
  </tableset>
</ri:Resource>
