<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vr="http://www.ivoa.net/xml/VOResource/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vr:Organisation" created="2018-11-15T09:00:00Z" updated="2025-03-23T12:00:00Z" status="active">
  <title>Aurora Example Observatory</title>
  <shortName>Aurora</shortName>
  <identifier>ivo://aurora.example/org</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Aurora Example Observatory</name>
    </creator>
    <date role="Created">2018-11-15</date>
    <date role="Updated">2025-03-23</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>optical-observatories</subject>
    <description>
      An observatory with optical and infrared telescopes on both hemispheres. It runs wide-field imaging
      surveys and monitors variable stars and transients. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/org/info</referenceURL>
    <type>Organisation</type>
    <contentLevel>Research</contentLevel>
  </content>
  <facility>Aurora North Telescope</facility>
  <facility>Aurora South Telescope</facility>
  <instrument>Lantern Camera</instrument>
  <instrument>Ribbon Spectrograph</instrument>
</ri:Resource>
