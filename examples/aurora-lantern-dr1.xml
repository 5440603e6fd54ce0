<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:CatalogResource" created="2019-03-17T09:00:00Z" updated="2024-11-03T12:00:00Z" status="active">
  <title>Lantern Northern Sky Survey: Source Catalogue, Release 1</title>
  <shortName>Lantern DR1</shortName>
  <identifier>ivo://aurora.example/lantern/dr1</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Lantern Survey Collaboration</name>
    </creator>
    <date role="Created">2019-03-17</date>
    <date role="Updated">2024-11-03</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>sky-surveys</subject>
    <subject>ccd-photometry</subject>
    <description>
      The first release of the Lantern survey, with 95 million stars and galaxies around the north
      Galactic pole. It is kept so that published results can be reproduced. This record is a fictional
      example.
    </description>
    <referenceURL>https://aurora.example.org/lantern/dr1/info</referenceURL>
    <type>Catalog</type>
    <contentLevel>Research</contentLevel>
    <relationship>
      <relationshipType>IsServedBy</relationshipType>
      <relatedResource ivo-id="ivo://aurora.example/tap">Table Access Service of the Aurora Example Observatory</relatedResource>
    </relationship>
    <relationship>
      <relationshipType>IsPreviousVersionOf</relationshipType>
      <relatedResource ivo-id="ivo://aurora.example/lantern/dr2">Lantern Northern Sky Survey: Source Catalogue, Release 2</relatedResource>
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
      1/10 27 2/21 34-35 102-103 3/80-81 83 92-93 130-131 134 154 176 178 184 399 403 406-407 421 423 429
      431 4/277 279 328-329 331 356-357 359 376-377 380-382 514-515 518 542 608 610-611 708 710 716 744
      1589-1591 1607 1609-1611 1618-1619 1622-1623 1681 1683 1689 1691
    </spatial>
    <temporal>56717 57934</temporal>
    <spectral>2.838e-19 4.966e-19</spectral>
    <waveband>Optical</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>lantern_dr1</name>
      <table>
        <name>lantern_dr1.sources</name>
        <description>One row for each source of the first release</description>
        <nrows>95000000</nrows>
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
          <name>mag_g</name>
          <description>Magnitude in the g band</description>
          <unit>mag</unit>
          <ucd>phot.mag;em.opt.B</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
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
