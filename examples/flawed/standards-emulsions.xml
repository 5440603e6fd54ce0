<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional, and flawed on purpose: its type is deprecated, and gone from the StandardsRegExt 1.1 schema. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vstd="http://www.ivoa.net/xml/StandardsRegExt/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vstd:StandardKeyEnumeration" created="2021-09-11T09:00:00Z" updated="2024-05-09T12:00:00Z" status="active">
  <title>Kinds of Photographic Emulsion</title>
  <shortName>Emulsions</shortName>
  <identifier>ivo://standards.example/emulsions</identifier>
  <curation>
    <publisher ivo-id="ivo://standards.example/org">Example Standards Forum</publisher>
    <creator>
      <name>Example Standards Forum</name>
    </creator>
    <date role="Created">2021-09-11</date>
    <date role="Updated">2024-05-09</date>
    <contact>
      <name>Example Standards Forum help desk</name>
      <email>help@standards.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>virtual-observatories</subject>
    <subject>photographic-photometry</subject>
    <description>
      Keys by which the records of plate archives name the colour sensitivity of their photographic
      emulsions. This record is a fictional example.
    </description>
    <referenceURL>https://standards.example.org/emulsions/info</referenceURL>
    <type>Other</type>
    <contentLevel>Research</contentLevel>
  </content>
  <key>
    <name>blue</name>
    <description>Sensitive to blue and violet light only</description>
  </key>
  <key>
    <name>orthochromatic</name>
    <description>Sensitive to blue and green light</description>
  </key>
  <key>
    <name>panchromatic</name>
    <description>Sensitive to all visible light</description>
  </key>
</ri:Resource>
