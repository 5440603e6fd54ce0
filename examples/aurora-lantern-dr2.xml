<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vr="http://www.ivoa.net/xml/VOResource/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:cs="http://www.ivoa.net/xml/ConeSearch/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:CatalogService" created="2018-10-10T09:00:00Z" updated="2023-04-19T12:00:00Z" status="active">
  <title>Lantern Northern Sky Survey: Source Catalogue, Release 2</title>
  <shortName>Lantern DR2</shortName>
  <identifier>ivo://aurora.example/lantern/dr2</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Lantern Survey Collaboration</name>
    </creator>
    <date role="Created">2018-10-10</date>
    <date role="Updated">2023-04-19</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>sky-surveys</subject>
    <subject>ccd-photometry</subject>
    <subject>galaxy-evolution</subject>
    <description>
      Positions, magnitudes and photometric redshifts of 410 million stars and galaxies in the northern
      sky away from the Milky Way, complete to magnitude 23 in the red band. This record is a fictional
      example.
    </description>
    <referenceURL>https://aurora.example.org/lantern/dr2/info</referenceURL>
    <type>Catalog</type>
    <type>Survey</type>
    <contentLevel>Research</contentLevel>
    <relationship>
      <relationshipType>IsServedBy</relationshipType>
      <relatedResource ivo-id="ivo://aurora.example/tap">Table Access Service of the Aurora Example Observatory</relatedResource>
    </relationship>
    <relationship>
      <relationshipType>IsNewVersionOf</relationshipType>
      <relatedResource ivo-id="ivo://aurora.example/lantern/dr1">Lantern Northern Sky Survey: Source Catalogue, Release 1</relatedResource>
    </relationship>
    <relationship>
      <relationshipType>IsDerivedFrom</relationshipType>
      <relatedResource ivo-id="ivo://aurora.example/lantern/images">Lantern Northern Sky Survey: Image Cutouts</relatedResource>
    </relationship>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability xsi:type="cs:ConeSearch" standardID="ivo://ivoa.net/std/ConeSearch">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://aurora.example.org/lantern/dr2/scs?</accessURL>
      <queryType>GET</queryType>
      <resultType>application/x-votable+xml</resultType>
    </interface>
    <maxSR>10</maxSR>
    <maxRecords>50000</maxRecords>
    <verbosity>true</verbosity>
    <testQuery>
      <ra>194.95</ra>
      <dec>27.98</dec>
      <sr>0.1</sr>
    </testQuery>
  </capability>
  <capability>
    <interface xsi:type="vr:WebBrowser">
      <accessURL use="full">https://aurora.example.org/lantern/dr2/form</accessURL>
    </interface>
  </capability>
  <capability standardID="ivo://ivoa.net/std/TAP#aux">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://aurora.example.org/tap</accessURL>
    </interface>
  </capability>
  <facility>Aurora North Telescope</facility>
  <instrument>Lantern Camera</instrument>
  <coverage>
    <spatial>
      0/2 1/5 19 27 2/0 2 8 16-17 19 25 28-29 31 71 75 103 107 123 126 3/4 6 12 14 40 72-73 75 97 109
      120-121 123 192-193 196-197 208-209 238-239 250-251 254-255 277-279 281-283 293-295 297-299 358
      361-364 366 405-407 409-411 421-423 425-427 486 489-491 510-511 4/20 22 28 30 52 54 60 144-146 152
      164 168 247 253 255 297 299 397 399 421 432-433 435 444-445 488-489 491 781 792-793 796-797 840-841
      848-850 938-939 942-943 1085-1087 1101-1103 1105-1107 1121-1123 1165-1167 1169-1171 1185-1187
      1364-1365 1367 1373 1421-1423 1426-1427 1441-1443 1460 1462 1468 1470 1597-1599 1613-1615 1617-1619
      1633-1635 1677-1679 1681-1683 1697-1699 1873 1876-1877 1879 1933-1935 1948 1950-1951 1953-1955 1994
      2034-2035 2301-2303 2557-2559 2813-2815 3069-3071
    </spatial>
    <temporal>56717 59883</temporal>
    <spectral>2.159e-19 4.966e-19</spectral>
    <waveband>Optical</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>lantern</name>
      <table>
        <name>lantern.sources</name>
        <description>One row for each source, with mean positions and magnitudes</description>
        <nrows>410000000</nrows>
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
        <column>
          <name>z_phot</name>
          <description>Photometric redshift, for galaxies</description>
          <ucd>src.redshift.phot</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>mu_r</name>
          <description>Mean surface brightness in the r band</description>
          <unit>mag/arcsec**2</unit>
          <ucd>phot.mag.sb;em.opt.R</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
      </table>
      <table>
        <name>lantern.epochs</name>
        <description>Single measurements from which the mean values were computed</description>
        <nrows>9800000000</nrows>
        <column>
          <name>source_id</name>
          <description>The source that was measured</description>
          <ucd>meta.id</ucd>
          <dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
        </column>
        <column>
          <name>obs_time</name>
          <description>Middle of the exposure as a Modified Julian Date</description>
          <unit>d</unit>
          <ucd>time.epoch</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
        </column>
        <column>
          <name>flux</name>
          <description>Calibrated flux density</description>
          <unit>mJy</unit>
          <ucd>phot.flux.density;em.opt</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <foreignKey>
          <targetTable>lantern.sources</targetTable>
          <fkColumn>
            <fromColumn>source_id</fromColumn>
            <targetColumn>source_id</targetColumn>
          </fkColumn>
        </foreignKey>
      </table>
    </schema>
  </tableset>
</ri:Resource>
