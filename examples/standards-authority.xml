<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vg="http://www.ivoa.net/xml/VORegistry/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vg:Authority" created="2021-02-09T09:00:00Z" updated="2025-12-02T12:00:00Z" status="active">
  <title>Naming Authority of the Example Standards Forum</title>
  <identifier>ivo://standards.example</identifier>
  <curation>
    <publisher ivo-id="ivo://standards.example/org">Example Standards Forum</publisher>
    <creator>
      <name>Example Standards Forum</name>
    </creator>
    <date role="Created">2021-02-09</date>
    <date role="Updated">2025-12-02</date>
    <contact>
      <name>Example Standards Forum help desk</name>
      <email>help@standards.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>virtual-observatories</subject>
    <description>
      The naming authority under which the Example Standards Forum registers its data collections,
      services and documents. This record is a fictional example.
    </description>
    <referenceURL>https://standards.example.org/info</referenceURL>
    <contentLevel>Research</contentLevel>
  </content>
  <managingOrg ivo-id="ivo://standards.example/org">Example Standards Forum</managingOrg>
</ri:Resource>
