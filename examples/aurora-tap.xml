<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:tr="http://www.ivoa.net/xml/TAPRegExt/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:CatalogService" created="2019-12-02T09:00:00Z" updated="2024-02-18T12:00:00Z" status="active">
  <title>Table Access Service of the Aurora Example Observatory</title>
  <shortName>Aurora TAP</shortName>
  <identifier>ivo://aurora.example/tap</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Aurora Example Observatory</name>
    </creator>
    <date role="Created">2019-12-02</date>
    <date role="Updated">2024-02-18</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>virtual-observatories</subject>
    <subject>astronomy-databases</subject>
    <subject>catalogs</subject>
    <description>
      Runs database queries on all catalogues of the Aurora Example Observatory, and on a table of its
      observations that leads to images, spectra and cubes. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/tap/info</referenceURL>
    <type>Archive</type>
    <type>Catalog</type>
    <contentLevel>Research</contentLevel>
    <relationship>
      <relationshipType>IsServiceFor</relationshipType>
      <relatedResource ivo-id="ivo://aurora.example/lantern/dr2">Lantern Northern Sky Survey: Source Catalogue, Release 2</relatedResource>
      <relatedResource ivo-id="ivo://aurora.example/lantern/dr1">Lantern Northern Sky Survey: Source Catalogue, Release 1</relatedResource>
      <relatedResource ivo-id="ivo://aurora.example/magellanic-variables">Pulsating Stars in the Magellanic Clouds</relatedResource>
      <relatedResource ivo-id="ivo://aurora.example/nearby-stars">Astrometry of Stars and Brown Dwarfs within 50 Parsecs</relatedResource>
      <relatedResource ivo-id="ivo://aurora.example/supernovae">Nightwatch Supernova Discoveries</relatedResource>
      <relatedResource ivo-id="ivo://aurora.example/transits">Transiting Exoplanets in Six Stare Fields</relatedResource>
      <relatedResource ivo-id="ivo://aurora.example/asteroids">Asteroid Astrometry along the Ecliptic</relatedResource>
    </relationship>
  </content>
  <capability xsi:type="tr:TableAccess" standardID="ivo://ivoa.net/std/TAP">
    <interface xsi:type="vs:ParamHTTP" role="std" version="1.1">
      <accessURL use="base">https://aurora.example.org/tap</accessURL>
    </interface>
    <dataModel ivo-id="ivo://ivoa.net/std/ObsCore#core-1.1">ObsCore-1.1</dataModel>
    <language>
      <name>ADQL</name>
      <version ivo-id="ivo://ivoa.net/std/ADQL#v2.1">2.1</version>
    </language>
    <outputFormat>
      <mime>application/x-votable+xml</mime>
      <alias>votable</alias>
    </outputFormat>
    <outputFormat>
      <mime>text/csv</mime>
      <alias>csv</alias>
    </outputFormat>
    <outputLimit>
      <default unit="row">20000</default>
      <hard unit="row">5000000</hard>
    </outputLimit>
  </capability>
  <capability standardID="ivo://ivoa.net/std/VOSI#availability">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="full">https://aurora.example.org/tap/availability</accessURL>
    </interface>
  </capability>
  <capability standardID="ivo://ivoa.net/std/VOSI#capabilities">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="full">https://aurora.example.org/tap/capabilities</accessURL>
    </interface>
  </capability>
  <capability standardID="ivo://ivoa.net/std/VOSI#tables">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="full">https://aurora.example.org/tap/tables</accessURL>
    </interface>
  </capability>
  <coverage>
    <spatial>0/0-11</spatial>
    <temporal>24728 60676</temporal>
    <spectral>8.453e-20 5.676e-19</spectral>
    <waveband>Optical</waveband>
    <waveband>Infrared</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>ivoa</name>
      <table>
        <name>ivoa.obscore</name>
        <description>All public observations, in the form of the ObsCore data model</description>
        <utype>ivo://ivoa.net/std/obscore#table-1.1</utype>
        <column>
          <name>obs_publisher_did</name>
          <description>Identifier of the data set, given by its publisher</description>
          <ucd>meta.ref.ivoid</ucd>
          <dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
        </column>
        <column>
          <name>dataproduct_type</name>
          <description>Kind of data product, such as image or spectrum</description>
          <ucd>meta.code.class</ucd>
          <dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
        </column>
        <column>
          <name>s_ra</name>
          <description>Right ascension of the centre in the ICRS</description>
          <unit>deg</unit>
          <ucd>pos.eq.ra</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
        </column>
        <column>
          <name>s_dec</name>
          <description>Declination of the centre in the ICRS</description>
          <unit>deg</unit>
          <ucd>pos.eq.dec</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
        </column>
        <column>
          <name>access_url</name>
          <description>Address from which the data set can be retrieved</description>
          <ucd>meta.ref.url</ucd>
          <dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
        </column>
      </table>
    </schema>
  </tableset>
</ri:Resource>
