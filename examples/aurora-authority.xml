<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vg="http://www.ivoa.net/xml/VORegistry/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vg:Authority" created="2017-06-08T09:00:00Z" updated="2024-08-12T12:00:00Z" status="active">
  <title>Naming Authority of the Aurora Example Observatory</title>
  <identifier>ivo://aurora.example</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Aurora Example Observatory</name>
    </creator>
    <date role="Created">2017-06-08</date>
    <date role="Updated">2024-08-12</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>virtual-observatories</subject>
    <description>
      The naming authority under which the Aurora Example Observatory registers its data collections,
      services and documents. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/info</referenceURL>
    <contentLevel>Research</contentLevel>
  </content>
  <managingOrg ivo-id="ivo://aurora.example/org">Aurora Example Observatory</managingOrg>
</ri:Resource>
