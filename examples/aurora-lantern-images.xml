<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vr="http://www.ivoa.net/xml/VOResource/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:sia="http://www.ivoa.net/xml/SIA/v1.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:CatalogService" created="2020-08-24T09:00:00Z" updated="2025-06-14T12:00:00Z" status="active">
  <title>Lantern Northern Sky Survey: Image Cutouts</title>
  <shortName>Lantern Images</shortName>
  <identifier>ivo://aurora.example/lantern/images</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Lantern Survey Collaboration</name>
    </creator>
    <date role="Created">2020-08-24</date>
    <date role="Updated">2025-06-14</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>sky-surveys</subject>
    <subject>ccd-photometry</subject>
    <description>
      Cutouts from the stacked images of the Lantern survey in four optical bands, with a typical seeing
      of 0.9 arcseconds. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/lantern/images/info</referenceURL>
    <type>Archive</type>
    <type>Survey</type>
    <contentLevel>Research</contentLevel>
    <relationship>
      <relationshipType>IsSourceOf</relationshipType>
      <relatedResource ivo-id="ivo://aurora.example/lantern/dr2">Lantern Northern Sky Survey: Source Catalogue, Release 2</relatedResource>
    </relationship>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability xsi:type="sia:SimpleImageAccess" standardID="ivo://ivoa.net/std/SIA">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://aurora.example.org/lantern/images/sia?</accessURL>
      <queryType>GET</queryType>
      <resultType>application/x-votable+xml</resultType>
    </interface>
    <imageServiceType>Cutout</imageServiceType>
    <maxRecords>5000</maxRecords>
    <testQuery>
      <pos>
        <long>194.95</long>
        <lat>27.98</lat>
      </pos>
      <size>
        <long>0.2</long>
        <lat>0.2</lat>
      </size>
    </testQuery>
  </capability>
  <capability xsi:type="sia:SimpleImageAccess" standardID="ivo://ivoa.net/std/SIA#query-2.0">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://aurora.example.org/lantern/images/sia2</accessURL>
      <queryType>GET</queryType>
      <resultType>application/x-votable+xml</resultType>
    </interface>
    <imageServiceType>Cutout</imageServiceType>
    <maxRecords>5000</maxRecords>
    <testQuery>
      <pos>
        <long>194.95</long>
        <lat>27.98</lat>
      </pos>
      <size>
        <long>0.2</long>
        <lat>0.2</lat>
      </size>
    </testQuery>
  </capability>
  <capability>
    <interface xsi:type="vr:WebBrowser">
      <accessURL use="full">https://aurora.example.org/lantern/images/form</accessURL>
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
      <name>lantern_images</name>
      <table>
        <name>lantern_images.images</name>
        <description>The stacked images, one row for each tile and band</description>
        <column>
          <name>access_url</name>
          <description>Address from which the image can be retrieved</description>
          <ucd>meta.ref.url</ucd>
          <dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
        </column>
        <column>
          <name>ra</name>
          <description>Right ascension of the image centre in the ICRS</description>
          <unit>deg</unit>
          <ucd>pos.eq.ra;meta.main</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
          <flag>indexed</flag>
        </column>
        <column>
          <name>dec</name>
          <description>Declination of the image centre in the ICRS</description>
          <unit>deg</unit>
          <ucd>pos.eq.dec;meta.main</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
          <flag>indexed</flag>
        </column>
        <column>
          <name>exposure</name>
          <description>Total exposure time</description>
          <unit>s</unit>
          <ucd>time.duration;obs.exposure</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
      </table>
    </schema>
  </tableset>
</ri:Resource>
