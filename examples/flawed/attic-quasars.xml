<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional, and flawed on purpose: creators, subjects, units and UCDs as old catalogues have them. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:cs="http://www.ivoa.net/xml/ConeSearch/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:CatalogService" created="2017-01-10T09:00:00Z" updated="2023-01-19T12:00:00Z" status="active">
  <title>Quasar Candidates from Objective Prism Plates</title>
  <shortName>Prism Quasars</shortName>
  <identifier>ivo://attic.example/quasars</identifier>
  <curation>
    <publisher ivo-id="ivo://attic.example/org">Attic Example Archive</publisher>
    <creator>
      <name>Example, A.; Sample, B.; Placeholder, C.</name>
    </creator>
    <creator>
      <name>and Specimen, D. et al.</name>
    </creator>
    <date role="Created">2017-01-10</date>
    <date role="Updated">2023-01-19</date>
    <contact>
      <name>Attic Example Archive help desk</name>
      <email>help@attic.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>Quasars, AGN; Surveys</subject>
    <subject>galaxies:active</subject>
    <subject>Cone Search</subject>
    <description>Quasar candidates</description>
    <referenceURL>https://attic.example.org/quasars/info</referenceURL>
    <type>Catalog</type>
    <contentLevel>Research</contentLevel>
  </content>
  <capability xsi:type="cs:ConeSearch" standardID="ivo://ivoa.net/std/ConeSearch">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://attic.example.org/quasars/scs?</accessURL>
      <queryType>GET</queryType>
      <resultType>application/x-votable+xml</resultType>
    </interface>
    <maxSR>10</maxSR>
    <maxRecords>50000</maxRecords>
    <verbosity>true</verbosity>
    <testQuery>
      <ra>187.28</ra>
      <dec>2.05</dec>
      <sr>0.1</sr>
    </testQuery>
  </capability>
  <coverage>
    <spatial>
      3/410-411 432-433 435-436 4/1599 1635 1638-1639 1656 1658-1659 1685 1736-1737 1752-1754 5/6389-6391
      6534-6535 6537-6539 6546-6547 6550 6600 6602-6603 6606 6628 6630-6631 6648 6650 6749 6751 6953
      6956-6957 6959 6992 6994 7000 7002 7020 7024 7060
    </spatial>
    <temporal>2444240 2447892</temporal>
    <spectral>3.679e-19 6.020e-19</spectral>
    <waveband>Optical</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>prism</name>
      <table>
        <name>prism.candidates</name>
        <description>Candidates picked by eye</description>
        <nrows>4100</nrows>
        <column>
          <name>name</name>
          <description>name</description>
          <ucd>ID_MAIN</ucd>
          <dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
        </column>
        <column>
          <name>ra</name>
          <description>Right ascension</description>
          <unit>degrees</unit>
          <dataType xsi:type="vs:VOTableType">double</dataType>
        </column>
        <column>
          <name>dec</name>
          <description>Declination</description>
          <unit>degrees</unit>
          <dataType xsi:type="vs:VOTableType">double</dataType>
        </column>
        <column>
          <name>bmag</name>
          <description>?</description>
          <unit>mag</unit>
          <ucd>em.opt.B;phot.mag</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>sky</name>
          <description>Brightness of the sky on the plate</description>
          <unit>mag/arcsec2</unit>
          <ucd>phot.mag.sb</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>z</name>
          <description>Estimated redshift</description>
          <ucd>src.redshfit</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
      </table>
    </schema>
  </tableset>
</ri:Resource>
