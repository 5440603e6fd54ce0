<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:sia="http://www.ivoa.net/xml/SIA/v1.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:DataService" created="2020-07-19T09:00:00Z" updated="2023-07-10T12:00:00Z" status="active">
  <title>Infrared Mosaics of the Orion and Taurus Molecular Clouds</title>
  <shortName>Orion Mosaics</shortName>
  <identifier>ivo://aurora.example/orion</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Aurora Star Formation Group</name>
    </creator>
    <date role="Created">2020-07-19</date>
    <date role="Updated">2023-07-10</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>star-forming-regions</subject>
    <subject>young-stellar-objects</subject>
    <subject>molecular-clouds</subject>
    <subject>infrared-photometry</subject>
    <description>
      Deep near-infrared mosaics of the star-forming clouds in Orion and Taurus, which reveal young stars
      behind up to forty magnitudes of visual extinction. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/orion/info</referenceURL>
    <type>Archive</type>
    <contentLevel>Research</contentLevel>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability xsi:type="sia:SimpleImageAccess" standardID="ivo://ivoa.net/std/SIA">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://aurora.example.org/orion/sia?</accessURL>
      <queryType>GET</queryType>
      <resultType>application/x-votable+xml</resultType>
    </interface>
    <imageServiceType>Mosaic</imageServiceType>
    <maxRecords>5000</maxRecords>
    <testQuery>
      <pos>
        <long>83.82</long>
        <lat>-5.39</lat>
      </pos>
      <size>
        <long>0.2</long>
        <lat>0.2</lat>
      </size>
    </testQuery>
  </capability>
  <facility>Aurora South Telescope</facility>
  <instrument>Hearth Infrared Imager</instrument>
  <coverage>
    <spatial>
      3/16 4/1339 1425 1428-1429 5/272 274-275 280-282 289 292-293 5355 5368 5370-5371 5724-5725 5921-5923
      5926 5928-5929 5931-5934 6062-6063 6/349 351 373 375 381 383 1092 1094 1132 1134 1152-1153 1155
      1164-1165 1176-1177 1180-1181 1216-1218 21402-21403 21406-21407 21413-21415 21450 21478 21498-21499
      21502 22788-22789 22791 22797 22836-22837 22880-22881 22885 23007 23029 23554 23560 23562 23584
      23682-23683 23696 23698-23699 23708 23710-23711 23720-23721 23723 23740-23742 24068-24069
      24080-24081 24235 24237-24239 24298-24299
    </spatial>
    <temporal>57662 58909</temporal>
    <spectral>8.453e-20 1.727e-19</spectral>
    <waveband>Infrared</waveband>
  </coverage>
</ri:Resource>
