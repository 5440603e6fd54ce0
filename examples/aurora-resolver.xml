<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vr="http://www.ivoa.net/xml/VOResource/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vr:Service" created="2022-05-06T09:00:00Z" updated="2025-09-05T12:00:00Z" status="active">
  <title>Aurora Object Name Resolver</title>
  <shortName>Aurora Resolver</shortName>
  <identifier>ivo://aurora.example/resolver</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Aurora Example Observatory</name>
    </creator>
    <date role="Created">2022-05-06</date>
    <date role="Updated">2025-09-05</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>astronomical-object-identification</subject>
    <subject>astronomy-web-services</subject>
    <description>
      Turns the names of stars, galaxies and asteroids that occur in the Aurora catalogues into positions,
      and lists the other names of each object. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/resolver/info</referenceURL>
    <type>Transformation</type>
    <contentLevel>Research</contentLevel>
    <contentLevel>Amateur</contentLevel>
    <contentLevel>General</contentLevel>
  </content>
  <capability>
    <interface xsi:type="vr:WebBrowser">
      <accessURL use="full">https://aurora.example.org/resolver/form</accessURL>
    </interface>
  </capability>
</ri:Resource>
