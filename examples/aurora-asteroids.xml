<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:CatalogResource" created="2018-09-05T09:00:00Z" updated="2024-05-15T12:00:00Z" status="active">
  <title>Asteroid Astrometry along the Ecliptic</title>
  <shortName>Asteroids</shortName>
  <identifier>ivo://aurora.example/asteroids</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Aurora Astrometry Group</name>
    </creator>
    <date role="Created">2018-09-05</date>
    <date role="Updated">2024-05-15</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>asteroids</subject>
    <subject>near-earth-objects</subject>
    <subject>astrometry</subject>
    <description>
      Eleven million positions and magnitudes of main-belt and near-Earth asteroids, measured within
      twelve degrees of the ecliptic. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/asteroids/info</referenceURL>
    <type>Catalog</type>
    <contentLevel>Research</contentLevel>
    <relationship>
      <relationshipType>IsServedBy</relationshipType>
      <relatedResource ivo-id="ivo://aurora.example/tap">Table Access Service of the Aurora Example Observatory</relatedResource>
    </relationship>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability standardID="ivo://ivoa.net/std/TAP#aux">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://aurora.example.org/tap</accessURL>
    </interface>
  </capability>
  <facility>Aurora North Telescope</facility>
  <instrument>Lantern Camera</instrument>
  <coverage>
    <spatial>
      2/1 18 70-73 93-94 100 102 105 107 113-114 173 190 3/1-3 8-10 12 16-18 65-70 76 96-98 267 270-271
      279 296 304-305 308 351 367 371 380-382 391 397 399 404 427 432 434 440 449-451 460 464 480 669-671
      691 697-702 749-751 755 757-759 764-766 4/2-3 44-46 52-54 56 76 80 128 257 259 284-286 308 312-314
      320 396 416 1066-1067 1075 1078-1079 1103 1113-1115 1188-1190 1200 1224-1225 1228 1236-1237
      1397-1399 1403 1463 1465-1467 1479 1483 1532 1557 1559 1587 1593 1595 1624-1626 1648 1679 1701-1703
      1732 1734 1740 1768 1770 1795 1844 1848 1860-1862 1864 1924 1928-1930 2655 2675 2751 2757-2759 2763
      2785-2787 2812 2814 2943 2991 2995 3015 3017-3019 3025-3027 3068-3069
    </spatial>
    <temporal>55927 60676</temporal>
    <spectral>2.838e-19 3.612e-19</spectral>
    <waveband>Optical</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>asteroids</name>
      <table>
        <name>asteroids.detections</name>
        <description>One row for each detection of an asteroid</description>
        <nrows>11000000</nrows>
        <column>
          <name>designation</name>
          <description>Designation of the asteroid</description>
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
          <name>obs_time</name>
          <description>Middle of the exposure as a Modified Julian Date</description>
          <unit>d</unit>
          <ucd>time.epoch</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
        </column>
        <column>
          <name>mag_r</name>
          <description>Magnitude in the r band</description>
          <unit>mag</unit>
          <ucd>phot.mag;em.opt.R</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
      </table>
    </schema>
  </tableset>
</ri:Resource>
