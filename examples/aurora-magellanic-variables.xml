<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:cs="http://www.ivoa.net/xml/ConeSearch/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:CatalogService" created="2021-01-04T09:00:00Z" updated="2023-01-25T12:00:00Z" status="active">
  <title>Pulsating Stars in the Magellanic Clouds</title>
  <shortName>MC Variables</shortName>
  <identifier>ivo://aurora.example/magellanic-variables</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Aurora Variable Star Team</name>
    </creator>
    <date role="Created">2021-01-04</date>
    <date role="Updated">2023-01-25</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>magellanic-clouds</subject>
    <subject>cepheid-variable-stars</subject>
    <subject>rr-lyrae-variable-stars</subject>
    <subject>light-curves</subject>
    <description>
      Periods, amplitudes and mean magnitudes of 52,000 Cepheids and RR Lyrae stars in the Large and Small
      Magellanic Clouds and the bridge between them, from twelve years of nightly monitoring. This record
      is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/magellanic-variables/info</referenceURL>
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
      <accessURL use="base">https://aurora.example.org/magellanic-variables/scs?</accessURL>
      <queryType>GET</queryType>
      <resultType>application/x-votable+xml</resultType>
    </interface>
    <maxSR>10</maxSR>
    <maxRecords>50000</maxRecords>
    <verbosity>true</verbosity>
    <testQuery>
      <ra>80.89</ra>
      <dec>-69.76</dec>
      <sr>0.1</sr>
    </testQuery>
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
      4/2065-2069 2082 5/8223 8237 8239 8241 8243-8244 8246 8248 8250 8258-8259 8280-8282 8284 8321
      8323-8324 8326 8332 8448 9352 9354 9376 9378 9384 9386 6/32885 32887 32890-32891 32927 32943
      32954-32955 32970-32971 32980-32982 32988 32996-32998 33027 33029-33031 33132-33134 33140-33141
      33144 33152-33153 33157 33168-33169 33172-33173 33283 33289 33291 33300 33302 33308 33310 33332
      33336-33338 33408-33409 33411-33414 33796 33800-33802 37420 37422 37508 37510 37516 37518 38912
      38914
    </spatial>
    <temporal>55075 57142</temporal>
    <temporal>57632 60064</temporal>
    <spectral>2.257e-19 4.138e-19</spectral>
    <waveband>Optical</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>mcvar</name>
      <table>
        <name>mcvar.stars</name>
        <description>Pulsating stars with their light curve parameters</description>
        <nrows>52000</nrows>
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
          <description>Period of the main pulsation mode</description>
          <unit>d</unit>
          <ucd>time.period</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
        </column>
        <column>
          <name>amplitude</name>
          <description>Peak-to-peak amplitude in the I band</description>
          <unit>mag</unit>
          <ucd>src.var.amplitude;em.opt.I</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>mag_i</name>
          <description>Mean magnitude in the I band</description>
          <unit>mag</unit>
          <ucd>phot.mag;em.opt.I</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>var_class</name>
          <description>Class of variability</description>
          <ucd>src.class</ucd>
          <dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
        </column>
      </table>
    </schema>
  </tableset>
</ri:Resource>
