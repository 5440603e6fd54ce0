<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vr="http://www.ivoa.net/xml/VOResource/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vr:Organisation" created="2022-07-16T09:00:00Z" updated="2023-07-13T12:00:00Z" status="active">
  <title>Example Standards Forum</title>
  <shortName>Standards</shortName>
  <identifier>ivo://standards.example/org</identifier>
  <curation>
    <publisher ivo-id="ivo://standards.example/org">Example Standards Forum</publisher>
    <creator>
      <name>Example Standards Forum</name>
    </creator>
    <date role="Created">2022-07-16</date>
    <date role="Updated">2023-07-13</date>
    <contact>
      <name>Example Standards Forum help desk</name>
      <email>help@standards.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>virtual-observatories</subject>
    <description>
      A forum in which small data centres agree on conventions and protocols before they propose them to
      the wider community. This record is a fictional example.
    </description>
    <referenceURL>https://standards.example.org/org/info</referenceURL>
    <type>Organisation</type>
    <contentLevel>Research</contentLevel>
  </content>
</ri:Resource>
