<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional, and flawed on purpose: broken coverage, markup in the description and no tableset. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:CatalogService" created="2018-06-17T09:00:00Z" updated="2024-08-03T12:00:00Z" status="active">
  <title>Neutral Hydrogen in Nearby Galaxies</title>
  <shortName>Attic HI</shortName>
  <identifier>ivo://attic.example/hydrogen</identifier>
  <curation>
    <publisher ivo-id="ivo://attic.example/org">Attic Example Archive</publisher>
    <creator>
      <name>ATTIC, ALPHA</name>
    </creator>
    <date role="Created">2018-06-17</date>
    <date role="Updated">2024-08-03</date>
    <contact>
      <name>Attic Example Archive help desk</name>
      <email>help@attic.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>h-i-line-emission</subject>
    <subject>N/A</subject>
    <description>
      &lt;p&gt;Line widths and fluxes of &lt;b&gt;neutral hydrogen&lt;/b&gt; in 900 nearby galaxies,
      observed with a beam of 0.2Â° by a fictional dish.&lt;/p&gt;
    </description>
    <referenceURL>https://attic.example.org/hydrogen/info</referenceURL>
    <type>Catalogue</type>
    <contentLevel>University</contentLevel>
    <relationship>
      <relationshipType>related-to</relationshipType>
      <relatedResource>An earlier survey</relatedResource>
    </relationship>
  </content>
  <capability standardID="ivo://ivoa.net/std/TAP#aux">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://attic.example.org/tap</accessURL>
    </interface>
  </capability>
  <coverage>
    <spatial>3/100-120 900</spatial>
    <temporal>51544 48000</temporal>
    <spectral>0.21 0.22</spectral>
    <waveband>Radio</waveband>
  </coverage>
</ri:Resource>
