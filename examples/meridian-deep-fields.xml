<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:sia="http://www.ivoa.net/xml/SIA/v1.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:DataService" created="2016-09-08T09:00:00Z" updated="2024-05-12T12:00:00Z" status="active">
  <title>Ultraviolet Images of Four Deep Fields</title>
  <shortName>UV Deep Fields</shortName>
  <identifier>ivo://meridian.example/deep-fields</identifier>
  <curation>
    <publisher ivo-id="ivo://meridian.example/org">Meridian Example Data Centre</publisher>
    <creator>
      <name>Ember Science Team</name>
    </creator>
    <date role="Created">2016-09-08</date>
    <date role="Updated">2024-05-12</date>
    <contact>
      <name>Meridian Example Data Centre help desk</name>
      <email>help@meridian.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>ultraviolet-astronomy</subject>
    <subject>high-redshift-galaxies</subject>
    <subject>galaxy-evolution</subject>
    <description>
      Far and near ultraviolet images of four well-studied extragalactic fields, exposed for a million
      seconds each to measure star formation in distant galaxies. This record is a fictional example.
    </description>
    <referenceURL>https://meridian.example.org/deep-fields/info</referenceURL>
    <type>Archive</type>
    <contentLevel>Research</contentLevel>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability xsi:type="sia:SimpleImageAccess" standardID="ivo://ivoa.net/std/SIA#query-2.0">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://meridian.example.org/deep-fields/sia2</accessURL>
      <queryType>GET</queryType>
      <resultType>application/x-votable+xml</resultType>
    </interface>
    <imageServiceType>Pointed</imageServiceType>
    <maxRecords>5000</maxRecords>
    <testQuery>
      <pos>
        <long>150.12</long>
        <lat>2.21</lat>
      </pos>
      <size>
        <long>0.2</long>
        <lat>0.2</lat>
      </size>
    </testQuery>
  </capability>
  <facility>Ember Satellite</facility>
  <instrument>Ember Ultraviolet Telescope</instrument>
  <coverage>
    <spatial>
      6/17690 27256 27258 35935 7/44922-44923 44997 45008-45009 70711 70717 70719 70754-70755 70764 108983
      108989 109030 109036 109038 143739 143825 143828-143829 8/179647 179704 179706 179985 179987 179993
      179996-179997 180040-180041 180048 282838-282839 282843 282865 282867 282873 283010-283011 283014
      283034 283064-283066 283221 283392-283393 283396-283398 283408 435925-435927 435964-435965 435967
      436112 436114-436115 436126 436148 436150 436156 436158 437505 437508-437509 437520-437521 574939
      574942 574949-574951 575309 575320-575321 575324-575325 577698 577704 577706 578048 578050
    </spatial>
    <temporal>59246 60462</temporal>
    <spectral>7.094e-19 1.471e-18</spectral>
    <waveband>UV</waveband>
  </coverage>
</ri:Resource>
