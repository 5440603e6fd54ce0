<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:cs="http://www.ivoa.net/xml/ConeSearch/v1.0"
    xmlns:sia="http://www.ivoa.net/xml/SIA/v1.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:CatalogService" created="2018-08-27T09:00:00Z" updated="2025-06-11T12:00:00Z" status="active">
  <title>Southern Radio Continuum Survey at 900 MHz</title>
  <shortName>Radio South</shortName>
  <identifier>ivo://meridian.example/continuum</identifier>
  <curation>
    <publisher ivo-id="ivo://meridian.example/org">Meridian Example Data Centre</publisher>
    <creator>
      <name>Meridian Continuum Collaboration</name>
    </creator>
    <date role="Created">2018-08-27</date>
    <date role="Updated">2025-06-11</date>
    <contact>
      <name>Meridian Example Data Centre help desk</name>
      <email>help@meridian.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>radio-continuum-emission</subject>
    <subject>radio-galaxies</subject>
    <subject>quasars</subject>
    <subject>sky-surveys</subject>
    <description>
      Flux densities, sizes and orientations of 2.4 million radio galaxies, quasars and star-forming
      galaxies south of declination minus twenty degrees. This record is a fictional example.
    </description>
    <referenceURL>https://meridian.example.org/continuum/info</referenceURL>
    <type>Catalog</type>
    <type>Survey</type>
    <contentLevel>Research</contentLevel>
    <relationship>
      <relationshipType>IsServedBy</relationshipType>
      <relatedResource ivo-id="ivo://meridian.example/tap">Table Access Service of the Meridian Example Data Centre</relatedResource>
    </relationship>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability xsi:type="cs:ConeSearch" standardID="ivo://ivoa.net/std/ConeSearch">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://meridian.example.org/continuum/scs?</accessURL>
      <queryType>GET</queryType>
      <resultType>application/x-votable+xml</resultType>
    </interface>
    <maxSR>10</maxSR>
    <maxRecords>50000</maxRecords>
    <verbosity>true</verbosity>
    <testQuery>
      <ra>201.37</ra>
      <dec>-43.02</dec>
      <sr>0.1</sr>
    </testQuery>
  </capability>
  <capability xsi:type="sia:SimpleImageAccess" standardID="ivo://ivoa.net/std/SIA">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://meridian.example.org/continuum/sia?</accessURL>
      <queryType>GET</queryType>
      <resultType>application/x-votable+xml</resultType>
    </interface>
    <imageServiceType>Atlas</imageServiceType>
    <maxRecords>5000</maxRecords>
    <testQuery>
      <pos>
        <long>201.37</long>
        <lat>-43.02</lat>
      </pos>
      <size>
        <long>0.2</long>
        <lat>0.2</lat>
      </size>
    </testQuery>
  </capability>
  <capability standardID="ivo://ivoa.net/std/TAP#aux">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://meridian.example.org/tap</accessURL>
    </interface>
  </capability>
  <facility>Meridian Radio Array</facility>
  <instrument>Wideband Receiver</instrument>
  <coverage>
    <spatial>
      1/32-34 36-38 40-42 44-46 2/64 80 96 112 140 156 172 188 3/260 264 324 328 388 392 452 456 564 568
      628 632 692 696 756 760 4/1044 1048 1060 1064 1300 1304 1316 1320 1556 1560 1572 1576 1812 1816 1828
      1832 2260 2264 2276 2280 2516 2520 2532 2536 2772 2776 2788 2792 3028 3032 3044 3048
    </spatial>
    <temporal>58574 60157</temporal>
    <spectral>4.970e-25 6.957e-25</spectral>
    <waveband>Radio</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>continuum</name>
      <table>
        <name>continuum.components</name>
        <description>Gaussian components fitted to the survey images</description>
        <nrows>2400000</nrows>
        <column>
          <name>source_id</name>
          <description>Identifier of the source in this catalogue</description>
          <ucd>meta.id;meta.main</ucd>
          <dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
          <flag>indexed</flag>
        </column>
        <column>
          <name>ra</name>
          <description>Right ascension in the ICRS</description>
          <unit>deg</unit>
          <ucd>pos.eq.ra;meta.main</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
          <flag>indexed</flag>
        </column>
        <column>
          <name>dec</name>
          <description>Declination in the ICRS</description>
          <unit>deg</unit>
          <ucd>pos.eq.dec;meta.main</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
          <flag>indexed</flag>
        </column>
        <column>
          <name>flux</name>
          <description>Integrated flux density at 900 MHz</description>
          <unit>mJy</unit>
          <ucd>phot.flux.density;em.radio.750-1500MHz</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>major</name>
          <description>Major axis after deconvolution</description>
          <unit>arcsec</unit>
          <ucd>phys.angSize</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>pa</name>
          <description>Position angle of the major axis, north through east</description>
          <unit>deg</unit>
          <ucd>pos.posAng</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
      </table>
    </schema>
  </tableset>
</ri:Resource>
