<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vr="http://www.ivoa.net/xml/VOResource/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vr:Organisation" created="2017-05-03T09:00:00Z" updated="2025-09-08T12:00:00Z" status="active">
  <title>Attic Example Archive</title>
  <shortName>Attic</shortName>
  <identifier>ivo://attic.example/org</identifier>
  <curation>
    <publisher ivo-id="ivo://attic.example/org">Attic Example Archive</publisher>
    <creator>
      <name>Attic Example Archive</name>
    </creator>
    <date role="Created">2017-05-03</date>
    <date role="Updated">2025-09-08</date>
    <contact>
      <name>Attic Example Archive help desk</name>
      <email>help@attic.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>history-of-astronomy</subject>
    <description>
      An archive of old observations whose records were written in haste, and therefore show what a
      metadata linter finds. This record is a fictional example.
    </description>
    <referenceURL>https://attic.example.org/org/info</referenceURL>
    <type>Organisation</type>
    <contentLevel>Research</contentLevel>
  </content>
</ri:Resource>
