<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:vstd="http://www.ivoa.net/xml/StandardsRegExt/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vstd:ServiceStandard" created="2022-03-23T09:00:00Z" updated="2024-11-24T12:00:00Z" status="active">
  <title>Simple Finding Chart Protocol</title>
  <shortName>FindingChart</shortName>
  <identifier>ivo://standards.example/finder</identifier>
  <curation>
    <publisher ivo-id="ivo://standards.example/org">Example Standards Forum</publisher>
    <creator>
      <name>Example Standards Forum</name>
    </creator>
    <date role="Created">2022-03-23</date>
    <date role="Updated">2024-11-24</date>
    <contact>
      <name>Example Standards Forum help desk</name>
      <email>help@standards.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>virtual-observatories</subject>
    <subject>astronomy-web-services</subject>
    <description>
      A protocol by which a client asks for a chart of the sky around a position, with the brighter stars
      labelled. This record is a fictional example.
    </description>
    <referenceURL>https://standards.example.org/finder/info</referenceURL>
    <type>Other</type>
    <contentLevel>Research</contentLevel>
  </content>
  <endorsedVersion status="rec" use="preferred">1.0</endorsedVersion>
  <key>
    <name>query-1.0</name>
    <description>The query endpoint of version 1.0</description>
  </key>
  <interface xsi:type="vs:ParamHTTP" role="std">
    <accessURL use="base">https://standards.example.org/finder/sample</accessURL>
    <queryType>GET</queryType>
    <resultType>image/png</resultType>
    <param use="required" std="true">
      <name>RA</name>
      <description>Right ascension of the centre in the ICRS</description>
      <unit>deg</unit>
      <ucd>pos.eq.ra</ucd>
      <dataType>real</dataType>
    </param>
    <param use="required" std="true">
      <name>DEC</name>
      <description>Declination of the centre in the ICRS</description>
      <unit>deg</unit>
      <ucd>pos.eq.dec</ucd>
      <dataType>real</dataType>
    </param>
    <param use="optional" std="true">
      <name>SIZE</name>
      <description>Width of the chart on the sky</description>
      <unit>deg</unit>
      <ucd>phys.angSize</ucd>
      <dataType>real</dataType>
    </param>
    <param use="ignored" std="true">
      <name>EPOCH</name>
      <description>Year to which proper motions are applied</description>
      <unit>yr</unit>
      <ucd>time.epoch</ucd>
      <dataType>real</dataType>
    </param>
  </interface>
</ri:Resource>
