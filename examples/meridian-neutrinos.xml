<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:CatalogResource" created="2021-11-21T09:00:00Z" updated="2025-03-17T12:00:00Z" status="active">
  <title>Deepwater Neutrino Track Events</title>
  <shortName>Deepwater Tracks</shortName>
  <identifier>ivo://meridian.example/neutrinos</identifier>
  <curation>
    <publisher ivo-id="ivo://meridian.example/org">Meridian Example Data Centre</publisher>
    <creator>
      <name>Deepwater Collaboration</name>
    </creator>
    <date role="Created">2021-11-21</date>
    <date role="Updated">2025-03-17</date>
    <contact>
      <name>Meridian Example Data Centre help desk</name>
      <email>help@meridian.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>neutrino-astronomy</subject>
    <subject>blazars</subject>
    <description>
      Arrival times, directions and energies of 86,000 muon neutrinos that crossed the Earth before they
      reached the Deepwater detector, for searches for point sources such as blazars. This record is a
      fictional example.
    </description>
    <referenceURL>https://meridian.example.org/neutrinos/info</referenceURL>
    <type>Catalog</type>
    <contentLevel>Research</contentLevel>
    <relationship>
      <relationshipType>IsServedBy</relationshipType>
      <relatedResource ivo-id="ivo://meridian.example/tap">Table Access Service of the Meridian Example Data Centre</relatedResource>
    </relationship>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability standardID="ivo://ivoa.net/std/TAP#aux">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://meridian.example.org/tap</accessURL>
    </interface>
  </capability>
  <facility>Deepwater Detector</facility>
  <coverage>
    <spatial>
      0/4-11 1/0 4 8 12 2/4 8 20 24 36 40 52 56 3/20-22 24-26 36-38 40-42 84-86 88-90 100-102 104-106
      148-150 152-154 164-166 168-170 212-214 216-218 228-230 232-234
    </spatial>
    <temporal>57023 60492</temporal>
    <spectral>1.602e-08 1.602e-03</spectral>
    <waveband>Neutrino</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>deepwater</name>
      <table>
        <name>deepwater.events</name>
        <description>Reconstructed muon tracks</description>
        <nrows>86000</nrows>
        <column>
          <name>event_id</name>
          <description>Identifier of the event</description>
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
          <name>arrival</name>
          <description>Time of arrival as a Modified Julian Date</description>
          <unit>d</unit>
          <ucd>time.epoch</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
        </column>
        <column>
          <name>energy</name>
          <description>Reconstructed energy of the muon</description>
          <unit>GeV</unit>
          <ucd>phys.energy</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
      </table>
    </schema>
  </tableset>
</ri:Resource>
