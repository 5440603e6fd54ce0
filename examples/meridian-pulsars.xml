<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:cs="http://www.ivoa.net/xml/ConeSearch/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:CatalogService" created="2017-03-20T09:00:00Z" updated="2024-11-27T12:00:00Z" status="active">
  <title>Meridian Pulsar Survey of the Galactic Plane</title>
  <shortName>Meridian Pulsars</shortName>
  <identifier>ivo://meridian.example/pulsars</identifier>
  <curation>
    <publisher ivo-id="ivo://meridian.example/org">Meridian Example Data Centre</publisher>
    <creator>
      <name>Meridian Pulsar Team</name>
    </creator>
    <date role="Created">2017-03-20</date>
    <date role="Updated">2024-11-27</date>
    <contact>
      <name>Meridian Example Data Centre help desk</name>
      <email>help@meridian.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>radio-pulsars</subject>
    <subject>pulsars</subject>
    <subject>milky-way-galaxy</subject>
    <description>
      Spin periods, dispersion measures and flux densities of 2,900 radio pulsars within eight degrees of
      the Galactic plane, including 310 millisecond pulsars. This record is a fictional example.
    </description>
    <referenceURL>https://meridian.example.org/pulsars/info</referenceURL>
    <type>Catalog</type>
    <type>Survey</type>
    <contentLevel>Research</contentLevel>
    <relationship>
      <relationshipType>IsServedBy</relationshipType>
      <relatedResource ivo-id="ivo://meridian.example/tap">Table Access Service of the Meridian Example Data Centre</relatedResource>
    </relationship>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability xsi:type="cs:ConeSearch" standardID="ivo://ivoa.net/std/ConeSearch">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://meridian.example.org/pulsars/scs?</accessURL>
      <queryType>GET</queryType>
      <resultType>application/x-votable+xml</resultType>
    </interface>
    <maxSR>10</maxSR>
    <maxRecords>50000</maxRecords>
    <verbosity>true</verbosity>
    <testQuery>
      <ra>128.84</ra>
      <dec>-45.18</dec>
      <sr>0.1</sr>
    </testQuery>
  </capability>
  <capability standardID="ivo://ivoa.net/std/TAP#aux">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://meridian.example.org/tap</accessURL>
    </interface>
  </capability>
  <facility>Meridian Radio Array</facility>
  <instrument>Wideband Receiver</instrument>
  <coverage>
    <spatial>
      3/202 224-225 336 338 344-345 347 369 371 374 380 382 450-451 454 460-461 472-473 475 478-479 583
      589 591-592 594 600 613 615 621 623 634 651-653 659 662-663 672 4/69 80-82 814-815 826-827 830 909
      912-914 1300-1301 1303 1309 1350 1356 1358 1385 1387 1402 1473 1488 1490-1491 1509 1511 1517 1519
      1524 1526 1532 1534 1794-1795 1798-1799 1820 1822-1825 1828-1829 1853 1866 1896-1897 1906-1907 1910
      2001 2004-2005 2007 2325-2327 2363 2372 2374 2408 2410 2449 2451 2457 2459 2481 2496 2498 2504 2506
      2528 2530 2587 2590-2591 2597-2599 2601-2603 2616-2618 2633-2635 2643 2646-2647 2656-2658 2660-2661
      2672 2677 2692 2696 5/285 287 309-311 316-318 332-334 336-338 352-354 3210 3248 3250-3251 3254-3255
      3298-3299 3302-3303 3314-3315 3318-3319 3324-3326 3490 3617 3620-3621 3632-3633 3635 3660-3662
      3664-3666 3680-3682 5209 5211 5233 5244-5245 5247 5333 5335 5392 5394 5430 5436 5438 5537 5539 5545
      5576 5578 5600 5602-5603 5614 5901 5903 5956 5958 6000 6002 6008 6010-6011 6033 6035 6041 6110 6132
      6134 6140 6142 7170-7171 7174-7175 7186 7240 7242-7243 7246-7247 7286-7287 7321 7324-7325 7408-7409
      7458 7468 7470-7471 7482-7483 7593 7596-7597 7618-7619 7622 7646-7647 7956-7957 8000-8001 8003 8013
      8024-8025 9297-9299 9317 9319 9325 9327 9413 9415 9421 9423 9445-9447 9492-9494 9500 9520-9522 9528
      9530 9636 9638 9644 9646 9932-9933 9935 9957 9959 9965 9988 9990 9996 9998 10020 10022 10028 10030
      10116 10118 10124 10126-10127 10170 10346-10347 10358-10359 10381-10383 10385-10387 10401-10403
      10476 10480-10482 10484-10485 10523 10526-10527 10529-10531 10569-10571 10578-10579 10582-10583
      10636-10637 10648 10692-10694 10704-10705 10772-10774 10776 10788 10792 10794
    </spatial>
    <temporal>55348 59366</temporal>
    <spectral>7.951e-25 1.060e-24</spectral>
    <waveband>Radio</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>pulsars</name>
      <table>
        <name>pulsars.timing</name>
        <description>Timing solutions, one row for each pulsar</description>
        <nrows>2900</nrows>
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
          <description>Barycentric spin period</description>
          <unit>s</unit>
          <ucd>time.period</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
        </column>
        <column>
          <name>dm</name>
          <description>Dispersion measure</description>
          <unit>pc/cm**3</unit>
          <ucd>phys.dispMeasure</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>s1400</name>
          <description>Mean flux density at 1.4 GHz</description>
          <unit>mJy</unit>
          <ucd>phot.flux.density;em.radio.750-1500MHz</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
      </table>
    </schema>
  </tableset>
</ri:Resource>
