<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vstd="http://www.ivoa.net/xml/StandardsRegExt/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vstd:Standard" created="2021-10-16T09:00:00Z" updated="2023-04-13T12:00:00Z" status="active">
  <title>A Table Layout for Light Curves</title>
  <shortName>LightCurve</shortName>
  <identifier>ivo://standards.example/lightcurve</identifier>
  <curation>
    <publisher ivo-id="ivo://standards.example/org">Example Standards Forum</publisher>
    <creator>
      <name>Example Standards Forum</name>
    </creator>
    <date role="Created">2021-10-16</date>
    <date role="Updated">2023-04-13</date>
    <contact>
      <name>Example Standards Forum help desk</name>
      <email>help@standards.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>virtual-observatories</subject>
    <subject>light-curves</subject>
    <description>
      A convention for the names, units and order of the columns in tables of brightness against time, so
      that light curves from several archives can be combined. This record is a fictional example.
    </description>
    <referenceURL>https://standards.example.org/lightcurve/info</referenceURL>
    <type>Other</type>
    <contentLevel>Research</contentLevel>
  </content>
  <endorsedVersion status="rec" use="preferred">1.1</endorsedVersion>
  <endorsedVersion status="rec" use="deprecated">1.0</endorsedVersion>
  <schema namespace="https://standards.example.org/xml/lightcurve/v1">
    <location>https://standards.example.org/xml/lightcurve-1.1.xsd</location>
    <description>The elements that annotate a light curve</description>
  </schema>
  <key>
    <name>table-1.1</name>
    <description>A table that follows version 1.1 of the layout</description>
  </key>
  <key>
    <name>folded</name>
    <description>A light curve whose times are given as phases</description>
  </key>
</ri:Resource>
