<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:DataService" created="2016-08-03T09:00:00Z" updated="2025-06-08T12:00:00Z" status="active">
  <title>Aurora Finding Charts</title>
  <shortName>Aurora Charts</shortName>
  <identifier>ivo://aurora.example/finder</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Aurora Example Observatory</name>
    </creator>
    <date role="Created">2016-08-03</date>
    <date role="Updated">2025-06-08</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>astronomy-web-services</subject>
    <subject>sky-surveys</subject>
    <description>
      Draws finding charts for observers from the images and catalogues of the Lantern survey, with proper
      motions applied if asked for. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/finder/info</referenceURL>
    <type>Transformation</type>
    <contentLevel>Research</contentLevel>
    <contentLevel>Amateur</contentLevel>
    <relationship>
      <relationshipType>IsDerivedFrom</relationshipType>
      <relatedResource ivo-id="ivo://aurora.example/lantern/images">Lantern Northern Sky Survey: Image Cutouts</relatedResource>
    </relationship>
  </content>
  <capability standardID="ivo://standards.example/finder#query-1.0">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://aurora.example.org/finder/chart?</accessURL>
      <queryType>GET</queryType>
      <resultType>image/png</resultType>
      <param use="optional" std="true">
        <name>EPOCH</name>
        <description>Year to which proper motions are applied</description>
        <unit>yr</unit>
        <ucd>time.epoch</ucd>
        <dataType>real</dataType>
      </param>
      <param use="optional" std="false">
        <name>BAND</name>
        <description>Photometric band of the background image</description>
        <ucd>instr.bandpass</ucd>
        <dataType>string</dataType>
      </param>
    </interface>
  </capability>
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
</ri:Resource>
