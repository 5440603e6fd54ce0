<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vr="http://www.ivoa.net/xml/VOResource/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:cs="http://www.ivoa.net/xml/ConeSearch/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:CatalogService" created="2016-11-18T09:00:00Z" updated="2025-03-20T12:00:00Z" status="active">
  <title>Nightwatch Supernova Discoveries</title>
  <shortName>Nightwatch SNe</shortName>
  <identifier>ivo://aurora.example/supernovae</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Nightwatch Collaboration</name>
    </creator>
    <date role="Created">2016-11-18</date>
    <date role="Updated">2025-03-20</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>supernovae</subject>
    <subject>type-ia-supernovae</subject>
    <subject>time-domain-astronomy</subject>
    <subject>transient-sources</subject>
    <description>
      Discovery dates, spectral types, peak magnitudes and host galaxy redshifts of 7,300 supernovae found
      by the Nightwatch transient search in the southern sky. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/supernovae/info</referenceURL>
    <type>Catalog</type>
    <contentLevel>Research</contentLevel>
    <relationship>
      <relationshipType>IsServedBy</relationshipType>
      <relatedResource ivo-id="ivo://aurora.example/tap">Table Access Service of the Aurora Example Observatory</relatedResource>
    </relationship>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability xsi:type="cs:ConeSearch" standardID="ivo://ivoa.net/std/ConeSearch">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://aurora.example.org/supernovae/scs?</accessURL>
      <queryType>GET</queryType>
      <resultType>application/x-votable+xml</resultType>
    </interface>
    <maxSR>10</maxSR>
    <maxRecords>50000</maxRecords>
    <verbosity>true</verbosity>
    <testQuery>
      <ra>53.4</ra>
      <dec>-36.1</dec>
      <sr>0.1</sr>
    </testQuery>
  </capability>
  <capability>
    <interface xsi:type="vr:WebBrowser">
      <accessURL use="full">https://aurora.example.org/supernovae/form</accessURL>
    </interface>
  </capability>
  <capability standardID="ivo://ivoa.net/std/TAP#aux">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://aurora.example.org/tap</accessURL>
    </interface>
  </capability>
  <facility>Aurora South Telescope</facility>
  <instrument>Lantern Camera</instrument>
  <coverage>
    <spatial>
      0/8 1/16 24 43-45 47 2/68-70 72-74 80 82 88 90 100-102 104-106 120 122 144 151 157 159 171 184-185
      3/0 64 128 192 284 300 304 332 334 341 343 356 358-359 364 412 428 432 465 468-469 484 486-487 492
      584 586 597 599 608 610 616 618 640-641 644 678-679 681-683 745 748-749 751 4/4-6 8-10 260-262
      264-266 516-518 520-522 772-774 776-778 1140-1142 1144-1146 1204-1206 1208-1210 1220-1222 1224-1226
      1304 1306 1342 1361 1363 1369 1396-1398 1428 1430-1431 1460-1462 1464-1466 1652-1654 1656-1658
      1716-1718 1720-1722 1732-1734 1736-1738 1834-1835 1838-1839 1856-1857 1881 1884-1885 1940 1942-1943
      1972-1974 1976-1978 1986 1992-1994 2340-2342 2348 2350 2387 2393 2395 2415 2436 2438 2444 2446 2468
      2470 2476 2478-2479 2501 2503 2509 2511 2533 2568-2570 2580-2581 2624-2625 2667 2670-2671 2682-2683
      2686-2687 2703 2707 2709-2711 2723 2976-2977 2979 2988-2989 3000-3001 3003
    </spatial>
    <temporal>58119 60676</temporal>
    <spectral>2.838e-19 4.966e-19</spectral>
    <waveband>Optical</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>nightwatch</name>
      <table>
        <name>nightwatch.supernovae</name>
        <description>One row for each confirmed supernova</description>
        <nrows>7300</nrows>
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
          <name>discovered</name>
          <description>Time of discovery as a Modified Julian Date</description>
          <unit>d</unit>
          <ucd>time.epoch</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
        </column>
        <column>
          <name>sn_type</name>
          <description>Spectral type of the supernova</description>
          <ucd>src.class</ucd>
          <dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
        </column>
        <column>
          <name>peak_mag</name>
          <description>Magnitude at maximum in the r band</description>
          <unit>mag</unit>
          <ucd>phot.mag;em.opt.R</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>redshift</name>
          <description>Redshift of the host galaxy</description>
          <ucd>src.redshift</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
      </table>
    </schema>
  </tableset>
</ri:Resource>
