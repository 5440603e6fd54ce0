<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vr="http://www.ivoa.net/xml/VOResource/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vr:Organisation" created="2020-09-02T09:00:00Z" updated="2024-05-18T12:00:00Z" status="active">
  <title>Meridian Example Data Centre</title>
  <shortName>Meridian</shortName>
  <identifier>ivo://meridian.example/org</identifier>
  <curation>
    <publisher ivo-id="ivo://meridian.example/org">Meridian Example Data Centre</publisher>
    <creator>
      <name>Meridian Example Data Centre</name>
    </creator>
    <date role="Created">2020-09-02</date>
    <date role="Updated">2024-05-18</date>
    <contact>
      <name>Meridian Example Data Centre help desk</name>
      <email>help@meridian.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>astronomy-databases</subject>
    <description>
      A data centre that keeps the archives of radio arrays, high-energy satellites and a neutrino
      detector, and publishes laboratory and model data. This record is a fictional example.
    </description>
    <referenceURL>https://meridian.example.org/org/info</referenceURL>
    <type>Organisation</type>
    <contentLevel>Research</contentLevel>
  </content>
  <facility>Meridian Radio Array</facility>
  <facility>Ember Satellite</facility>
</ri:Resource>
