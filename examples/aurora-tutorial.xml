<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:doc="http://www.ivoa.net/xml/DocRegExt/v1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="doc:Document" created="2016-10-13T09:00:00Z" updated="2023-04-16T12:00:00Z" status="active">
  <title>Finding Variable Stars with the Virtual Observatory</title>
  <shortName>Variables How-To</shortName>
  <identifier>ivo://aurora.example/tutorial</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Aurora Example Observatory</name>
    </creator>
    <date role="Created">2016-10-13</date>
    <date role="Updated">2023-04-16</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>astronomy-education</subject>
    <subject>cepheid-variable-stars</subject>
    <subject>virtual-observatories</subject>
    <description>
      A two-hour tutorial for students, who select Cepheids in the Magellanic Clouds, plot period against
      brightness and derive the distance of each cloud. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/tutorial/info</referenceURL>
    <type>Education</type>
    <contentLevel>General</contentLevel>
    <contentLevel>Amateur</contentLevel>
    <relationship>
      <relationshipType>Cites</relationshipType>
      <relatedResource ivo-id="ivo://aurora.example/magellanic-variables">Pulsating Stars in the Magellanic Clouds</relatedResource>
    </relationship>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability xsi:type="doc:Edition">
    <interface xsi:type="doc:StaticFile" role="rendered">
      <accessURL use="full">https://aurora.example.org/tutorial/en.pdf</accessURL>
      <resultType>application/pdf</resultType>
    </interface>
    <languageCode>en</languageCode>
  </capability>
  <capability xsi:type="doc:Edition">
    <interface xsi:type="doc:StaticFile" role="rendered">
      <accessURL use="full">https://aurora.example.org/tutorial/de.pdf</accessURL>
      <resultType>application/pdf</resultType>
    </interface>
    <languageCode>de</languageCode>
    <locTitle>Veränderliche Sterne mit dem Virtuellen Observatorium finden</locTitle>
  </capability>
  <capability xsi:type="doc:Edition">
    <interface xsi:type="doc:StaticFile" role="rendered">
      <accessURL use="full">https://aurora.example.org/tutorial/es.pdf</accessURL>
      <resultType>application/pdf</resultType>
    </interface>
    <languageCode>es</languageCode>
    <locTitle>Cómo encontrar estrellas variables con el Observatorio Virtual</locTitle>
  </capability>
</ri:Resource>
