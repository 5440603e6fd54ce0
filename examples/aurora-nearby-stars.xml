<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:cs="http://www.ivoa.net/xml/ConeSearch/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:CatalogService" created="2022-06-11T09:00:00Z" updated="2024-08-09T12:00:00Z" status="active">
  <title>Astrometry of Stars and Brown Dwarfs within 50 Parsecs</title>
  <shortName>Nearby Stars</shortName>
  <identifier>ivo://aurora.example/nearby-stars</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Aurora Astrometry Group</name>
    </creator>
    <date role="Created">2022-06-11</date>
    <date role="Updated">2024-08-09</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>astrometry</subject>
    <subject>proper-motions</subject>
    <subject>stellar-parallax</subject>
    <subject>brown-dwarfs</subject>
    <subject>white-dwarf-stars</subject>
    <description>
      Parallaxes, proper motions and radial velocities of 41,000 stars, white dwarfs and brown dwarfs in
      the solar neighbourhood, over the whole sky. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/nearby-stars/info</referenceURL>
    <type>Catalog</type>
    <contentLevel>Research</contentLevel>
    <relationship>
      <relationshipType>IsServedBy</relationshipType>
      <relatedResource ivo-id="ivo://aurora.example/tap">Table Access Service of the Aurora Example Observatory</relatedResource>
    </relationship>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability xsi:type="cs:ConeSearch" standardID="ivo://ivoa.net/std/ConeSearch">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://aurora.example.org/nearby-stars/scs?</accessURL>
      <queryType>GET</queryType>
      <resultType>application/x-votable+xml</resultType>
    </interface>
    <maxSR>10</maxSR>
    <maxRecords>50000</maxRecords>
    <verbosity>true</verbosity>
    <testQuery>
      <ra>269.45</ra>
      <dec>4.69</dec>
      <sr>0.1</sr>
    </testQuery>
  </capability>
  <capability standardID="ivo://ivoa.net/std/TAP#aux">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://aurora.example.org/tap</accessURL>
    </interface>
  </capability>
  <coverage>
    <spatial>0/0-11</spatial>
    <temporal>53371 60310</temporal>
    <spectral>8.637e-20 3.973e-19</spectral>
    <waveband>Optical</waveband>
    <waveband>Infrared</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>nearby</name>
      <table>
        <name>nearby.stars</name>
        <description>Astrometric solutions at epoch 2015.0</description>
        <nrows>41000</nrows>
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
          <name>parallax</name>
          <description>Trigonometric parallax</description>
          <unit>mas</unit>
          <ucd>pos.parallax.trig</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>pmra</name>
          <description>Proper motion in right ascension, times the cosine of the declination</description>
          <unit>mas/yr</unit>
          <ucd>pos.pm;pos.eq.ra</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>pmdec</name>
          <description>Proper motion in declination</description>
          <unit>mas/yr</unit>
          <ucd>pos.pm;pos.eq.dec</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>rv</name>
          <description>Barycentric radial velocity</description>
          <unit>km/s</unit>
          <ucd>spect.dopplerVeloc.opt</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
      </table>
    </schema>
  </tableset>
</ri:Resource>
