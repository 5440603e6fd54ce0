<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vg="http://www.ivoa.net/xml/VORegistry/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vg:Authority" created="2019-04-22T09:00:00Z" updated="2023-10-07T12:00:00Z" status="active">
  <title>Naming Authority of the Meridian Example Data Centre</title>
  <identifier>ivo://meridian.example</identifier>
  <curation>
    <publisher ivo-id="ivo://meridian.example/org">Meridian Example Data Centre</publisher>
    <creator>
      <name>Meridian Example Data Centre</name>
    </creator>
    <date role="Created">2019-04-22</date>
    <date role="Updated">2023-10-07</date>
    <contact>
      <name>Meridian Example Data Centre help desk</name>
      <email>help@meridian.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>virtual-observatories</subject>
    <description>
      The naming authority under which the Meridian Example Data Centre registers its data collections,
      services and documents. This record is a fictional example.
    </description>
    <referenceURL>https://meridian.example.org/info</referenceURL>
    <contentLevel>Research</contentLevel>
  </content>
  <managingOrg ivo-id="ivo://meridian.example/org">Meridian Example Data Centre</managingOrg>
</ri:Resource>
