<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vg="http://www.ivoa.net/xml/VORegistry/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vg:Registry" created="2016-01-01T09:00:00Z" updated="2023-01-01T12:00:00Z" status="active">
  <title>Aurora Example Publishing Registry</title>
  <shortName>Aurora Registry</shortName>
  <identifier>ivo://aurora.example/registry</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Aurora Example Observatory</name>
    </creator>
    <date role="Created">2016-01-01</date>
    <date role="Updated">2023-01-01</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>virtual-observatories</subject>
    <description>
      The publishing registry that the Aurora Example Observatory runs for itself and for three partner
      institutions. Other registries harvest their records from here. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/registry/info</referenceURL>
    <type>Registry</type>
    <contentLevel>Research</contentLevel>
  </content>
  <capability xsi:type="vg:Harvest" standardID="ivo://ivoa.net/std/Registry">
    <interface xsi:type="vg:OAIHTTP" role="std" version="1.0">
      <accessURL use="base">https://aurora.example.org/oai</accessURL>
    </interface>
    <maxRecords>10</maxRecords>
  </capability>
  <full>false</full>
  <managedAuthority>aurora.example</managedAuthority>
  <managedAuthority>meridian.example</managedAuthority>
  <managedAuthority>standards.example</managedAuthority>
  <managedAuthority>attic.example</managedAuthority>
</ri:Resource>
