<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:cs="http://www.ivoa.net/xml/ConeSearch/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:CatalogService" created="2019-01-07T09:00:00Z" updated="2023-01-22T12:00:00Z" status="active">
  <title>Ember X-ray Catalogue of Galaxy Clusters</title>
  <shortName>Ember Clusters</shortName>
  <identifier>ivo://meridian.example/ember/clusters</identifier>
  <curation>
    <publisher ivo-id="ivo://meridian.example/org">Meridian Example Data Centre</publisher>
    <creator>
      <name>Ember Science Team</name>
    </creator>
    <date role="Created">2019-01-07</date>
    <date role="Updated">2023-01-22</date>
    <contact>
      <name>Meridian Example Data Centre help desk</name>
      <email>help@meridian.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>galaxy-clusters</subject>
    <subject>x-ray-sources</subject>
    <subject>redshift-surveys</subject>
    <description>
      X-ray luminosities, gas temperatures, masses and redshifts of 12,000 galaxy clusters in the western
      Galactic hemisphere, out to redshift 1.3. This record is a fictional example.
    </description>
    <referenceURL>https://meridian.example.org/ember/clusters/info</referenceURL>
    <type>Catalog</type>
    <contentLevel>Research</contentLevel>
    <relationship>
      <relationshipType>IsServedBy</relationshipType>
      <relatedResource ivo-id="ivo://meridian.example/tap">Table Access Service of the Meridian Example Data Centre</relatedResource>
    </relationship>
    <relationship>
      <relationshipType>Cites</relationshipType>
      <relatedResource ivo-id="ivo://aurora.example/lantern/dr2">Lantern Northern Sky Survey: Source Catalogue, Release 2</relatedResource>
    </relationship>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability xsi:type="cs:ConeSearch" standardID="ivo://ivoa.net/std/ConeSearch">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://meridian.example.org/ember/clusters/scs?</accessURL>
      <queryType>GET</queryType>
      <resultType>application/x-votable+xml</resultType>
    </interface>
    <maxSR>10</maxSR>
    <maxRecords>50000</maxRecords>
    <verbosity>true</verbosity>
    <testQuery>
      <ra>54.62</ra>
      <dec>-35.45</dec>
      <sr>0.1</sr>
    </testQuery>
  </capability>
  <capability standardID="ivo://ivoa.net/std/TAP#aux">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://meridian.example.org/tap</accessURL>
    </interface>
  </capability>
  <facility>Ember Satellite</facility>
  <instrument>Ember X-ray Imager</instrument>
  <coverage>
    <spatial>
      1/24-26 32-34 44 2/16-17 19-20 82 88 108-110 140-141 171 173-175 180 3/72-73 75 88 97 99-100 320 322
      341 356 358 360-361 363-364 366 444 446 568-570 572-573 576 578 584 586 599 605 607-608 610 616 618
      629 631 637 639 679 683 689-691 724-725 728 737 739-740 4/296-297 299 336-338 344 356 360 385 404
      408 512 514 520 522 544 546 1024-1026 1028-1029 1286 1292 1294-1295 1330 1336 1338 1373 1375 1397
      1436 1438 1448-1449 1460 1462 1468-1469 1780 1782 1788 1920 1922 1960 1962 2284-2285 2296-2297
      2300-2301 2391 2417 2419 2425 2427 2513 2515 2521 2523 2545 2547 2553 2560-2562 2564-2565 2576
      2714-2715 2725-2727 2729-2731 2754-2755 2904-2906 2908 2916-2918 2920-2922 2944-2945 2947 2953
      2964-2966 2968-2970 2980-2981
    </spatial>
    <temporal>58849 60310</temporal>
    <spectral>3.204e-17 1.282e-15</spectral>
    <waveband>X-ray</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>ember</name>
      <table>
        <name>ember.clusters</name>
        <description>Clusters confirmed in optical images</description>
        <nrows>12000</nrows>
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
          <name>redshift</name>
          <description>Redshift of the cluster</description>
          <ucd>src.redshift</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>lx</name>
          <description>Luminosity between 0.5 and 2 keV</description>
          <unit>W</unit>
          <ucd>phys.luminosity;em.X-ray</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>kt</name>
          <description>Temperature of the gas, as an energy</description>
          <unit>keV</unit>
          <ucd>phys.temperature</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>m500</name>
          <description>Mass inside 500 times the critical density</description>
          <unit>kg</unit>
          <ucd>phys.mass</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
      </table>
    </schema>
  </tableset>
</ri:Resource>
