<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:CatalogResource" created="2017-04-25T09:00:00Z" updated="2023-10-04T12:00:00Z" status="active">
  <title>Transiting Exoplanets in Six Stare Fields</title>
  <shortName>Stare Planets</shortName>
  <identifier>ivo://aurora.example/transits</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Aurora Exoplanet Team</name>
    </creator>
    <date role="Created">2017-04-25</date>
    <date role="Updated">2023-10-04</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>exoplanets</subject>
    <subject>transit-photometry</subject>
    <subject>radial-velocity</subject>
    <description>
      Orbital periods, radii and masses of 640 transiting exoplanets, found by watching six fields for a
      season each and confirmed by radial velocities. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/transits/info</referenceURL>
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
      3/67 288 347 671 4/267 282 292-293 295 304 911 922-923 933-935 944-946 1156 1158 1160-1161 1163-1164
      1379 1382 1384-1385 1387 1834 1920 2112-2113 2116 2432 2434 2440 2772-2773 2775 5/1061 1063 1120
      1122-1123 1156-1157 1159 1176-1177 1179 1224 3643 3682-3683 3686-3687 3698 3704 3706-3707 3729-3731
      3761 3764 3788-3789 3792 3794 4636 4638 4649 4660 4662 4664-4666 4668 5510-5511 5513-5515 5522 5532
      5534-5535 5545 5547 5892-5893 5904-5905 5908 7328 7330-7331 7342 7684 7688 8277-8279 8285 8456-8457
      8460-8461 8468-8470 8472 8512 9385-9387 9390 9732 9734 9740 9742 9764 9768-9770 9856 10718 10727
      10733-10735 11076-11077 11079 11096-11097 12125 12127 12149
    </spatial>
    <temporal>58574 60401</temporal>
    <spectral>1.986e-19 3.311e-19</spectral>
    <waveband>Optical</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>stare</name>
      <table>
        <name>stare.planets</name>
        <description>Confirmed planets with the positions of their host stars</description>
        <nrows>640</nrows>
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
          <name>period</name>
          <description>Orbital period</description>
          <unit>d</unit>
          <ucd>time.period</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
        </column>
        <column>
          <name>radius</name>
          <description>Radius of the planet</description>
          <unit>km</unit>
          <ucd>phys.size.radius</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>mass</name>
          <description>Mass of the planet</description>
          <unit>kg</unit>
          <ucd>phys.mass</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>teff</name>
          <description>Effective temperature of the host star</description>
          <unit>K</unit>
          <ucd>phys.temperature.effective</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
      </table>
    </schema>
  </tableset>
</ri:Resource>
