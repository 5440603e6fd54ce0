<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:tr="http://www.ivoa.net/xml/TAPRegExt/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:CatalogService" created="2020-05-09T09:00:00Z" updated="2025-09-02T12:00:00Z" status="active">
  <title>Table Access Service of the Meridian Example Data Centre</title>
  <shortName>Meridian TAP</shortName>
  <identifier>ivo://meridian.example/tap</identifier>
  <curation>
    <publisher ivo-id="ivo://meridian.example/org">Meridian Example Data Centre</publisher>
    <creator>
      <name>Meridian Example Data Centre</name>
    </creator>
    <date role="Created">2020-05-09</date>
    <date role="Updated">2025-09-02</date>
    <contact>
      <name>Meridian Example Data Centre help desk</name>
      <email>help@meridian.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>virtual-observatories</subject>
    <subject>astronomy-databases</subject>
    <subject>catalogs</subject>
    <description>
      Runs database queries on all catalogues of the Meridian Example Data Centre, and on a table of its
      observations that leads to images, spectra and cubes. This record is a fictional example.
    </description>
    <referenceURL>https://meridian.example.org/tap/info</referenceURL>
    <type>Archive</type>
    <type>Catalog</type>
    <contentLevel>Research</contentLevel>
    <relationship>
      <relationshipType>IsServiceFor</relationshipType>
      <relatedResource ivo-id="ivo://meridian.example/pulsars">Meridian Pulsar Survey of the Galactic Plane</relatedResource>
      <relatedResource ivo-id="ivo://meridian.example/continuum">Southern Radio Continuum Survey at 900 MHz</relatedResource>
      <relatedResource ivo-id="ivo://meridian.example/ember/clusters">Ember X-ray Catalogue of Galaxy Clusters</relatedResource>
      <relatedResource ivo-id="ivo://meridian.example/ember/bursts">Ember Gamma-ray Burst Catalogue</relatedResource>
      <relatedResource ivo-id="ivo://meridian.example/neutrinos">Deepwater Neutrino Track Events</relatedResource>
    </relationship>
  </content>
  <capability xsi:type="tr:TableAccess" standardID="ivo://ivoa.net/std/TAP">
    <interface xsi:type="vs:ParamHTTP" role="std" version="1.1">
      <accessURL use="base">https://meridian.example.org/tap</accessURL>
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
      <accessURL use="full">https://meridian.example.org/tap/availability</accessURL>
    </interface>
  </capability>
  <capability standardID="ivo://ivoa.net/std/VOSI#capabilities">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="full">https://meridian.example.org/tap/capabilities</accessURL>
    </interface>
  </capability>
  <capability standardID="ivo://ivoa.net/std/VOSI#tables">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="full">https://meridian.example.org/tap/tables</accessURL>
    </interface>
  </capability>
  <coverage>
    <spatial>0/0-11</spatial>
    <temporal>55348 60676</temporal>
    <spectral>4.970e-25 1.557e-22</spectral>
    <spectral>7.094e-19 1.471e-18</spectral>
    <spectral>3.204e-17 4.807e-12</spectral>
    <waveband>Radio</waveband>
    <waveband>Millimeter</waveband>
    <waveband>UV</waveband>
    <waveband>X-ray</waveband>
    <waveband>Gamma-ray</waveband>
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
