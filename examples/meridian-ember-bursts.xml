<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:CatalogResource" created="2020-06-14T09:00:00Z" updated="2024-08-06T12:00:00Z" status="active">
  <title>Ember Gamma-ray Burst Catalogue</title>
  <shortName>Ember Bursts</shortName>
  <identifier>ivo://meridian.example/ember/bursts</identifier>
  <curation>
    <publisher ivo-id="ivo://meridian.example/org">Meridian Example Data Centre</publisher>
    <creator>
      <name>Ember Science Team</name>
    </creator>
    <date role="Created">2020-06-14</date>
    <date role="Updated">2024-08-06</date>
    <contact>
      <name>Meridian Example Data Centre help desk</name>
      <email>help@meridian.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>gamma-ray-bursts</subject>
    <subject>transient-sources</subject>
    <subject>time-domain-astronomy</subject>
    <description>
      Trigger times, durations and fluences of 1,150 gamma-ray bursts seen by the all-sky monitor of the
      Ember satellite, with redshifts where an afterglow was found. This record is a fictional example.
    </description>
    <referenceURL>https://meridian.example.org/ember/bursts/info</referenceURL>
    <type>Catalog</type>
    <contentLevel>Research</contentLevel>
    <relationship>
      <relationshipType>IsServedBy</relationshipType>
      <relatedResource ivo-id="ivo://meridian.example/tap">Table Access Service of the Meridian Example Data Centre</relatedResource>
    </relationship>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability standardID="ivo://ivoa.net/std/TAP#aux">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://meridian.example.org/tap</accessURL>
    </interface>
  </capability>
  <facility>Ember Satellite</facility>
  <instrument>Ember Burst Monitor</instrument>
  <coverage>
    <spatial>0/0-11</spatial>
    <temporal>58849 60676</temporal>
    <spectral>2.403e-14 4.807e-12</spectral>
    <waveband>Gamma-ray</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>bursts</name>
      <table>
        <name>bursts.triggers</name>
        <description>One row for each burst</description>
        <nrows>1150</nrows>
        <column>
          <name>source_id</name>
          <description>Identifier of the source in this catalogue</description>
          <ucd>meta.id;meta.main</ucd>
          <dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
          <flag>indexed</flag>
        </column>
        <column>
          <name>ra</name>
          <description>Right ascension in the ICRS</description>
          <unit>deg</unit>
          <ucd>pos.eq.ra;meta.main</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
          <flag>indexed</flag>
        </column>
        <column>
          <name>dec</name>
          <description>Declination in the ICRS</description>
          <unit>deg</unit>
          <ucd>pos.eq.dec;meta.main</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
          <flag>indexed</flag>
        </column>
        <column>
          <name>trigger_time</name>
          <description>Time of the trigger as a Modified Julian Date</description>
          <unit>d</unit>
          <ucd>time.epoch</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
        </column>
        <column>
          <name>t90</name>
          <description>Time in which nine tenths of the counts arrived</description>
          <unit>s</unit>
          <ucd>time.duration</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>fluence</name>
          <description>Energy received per area</description>
          <unit>J/m**2</unit>
          <ucd>phot.fluence;em.gamma</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>redshift</name>
          <description>Redshift of the afterglow</description>
          <ucd>src.redshift</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
      </table>
    </schema>
  </tableset>
</ri:Resource>
