<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional, and flawed on purpose: an unknown status, and keys that repeat or have capitals. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vstd="http://www.ivoa.net/xml/StandardsRegExt/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vstd:ServiceStandard" created="2020-04-04T09:00:00Z" updated="2023-10-25T12:00:00Z" status="active">
  <title>Plate Request Protocol</title>
  <shortName>PlateRequest</shortName>
  <identifier>ivo://attic.example/protocol</identifier>
  <curation>
    <publisher ivo-id="ivo://attic.example/org">Attic Example Archive</publisher>
    <creator>
      <name>Attic Example Archive</name>
    </creator>
    <date role="Created">2020-04-04</date>
    <date role="Updated">2023-10-25</date>
    <contact>
      <name>Attic Example Archive help desk</name>
      <email>help@attic.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>virtual-observatories</subject>
    <description>
      A draft protocol for ordering scans of photographic plates from an archive that has not yet
      digitised them. This record is a fictional example.
    </description>
    <referenceURL>https://attic.example.org/protocol/info</referenceURL>
    <type>Other</type>
    <contentLevel>Research</contentLevel>
  </content>
  <endorsedVersion status="draft">0.3</endorsedVersion>
  <key>
    <name>Order</name>
    <description>The endpoint that takes orders</description>
  </key>
  <key>
    <name>status</name>
    <description>The endpoint that reports on an order</description>
  </key>
  <key>
    <name>status</name>
    <description>The state of the plate</description>
  </key>
</ri:Resource>
