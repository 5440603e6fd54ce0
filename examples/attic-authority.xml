<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vg="http://www.ivoa.net/xml/VORegistry/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vg:Authority" created="2016-12-23T09:00:00Z" updated="2024-02-24T12:00:00Z" status="active">
  <title>Naming Authority of the Attic Example Archive</title>
  <identifier>ivo://attic.example</identifier>
  <curation>
    <publisher ivo-id="ivo://attic.example/org">Attic Example Archive</publisher>
    <creator>
      <name>Attic Example Archive</name>
    </creator>
    <date role="Created">2016-12-23</date>
    <date role="Updated">2024-02-24</date>
    <contact>
      <name>Attic Example Archive help desk</name>
      <email>help@attic.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>virtual-observatories</subject>
    <description>
      The naming authority under which the Attic Example Archive registers its data collections, services
      and documents. This record is a fictional example.
    </description>
    <referenceURL>https://attic.example.org/info</referenceURL>
    <contentLevel>Research</contentLevel>
  </content>
  <managingOrg ivo-id="ivo://attic.example/org">Attic Example Archive</managingOrg>
</ri:Resource>
