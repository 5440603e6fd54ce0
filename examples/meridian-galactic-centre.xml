<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vr="http://www.ivoa.net/xml/VOResource/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:DataResource" created="2022-04-01T09:00:00Z" updated="2023-10-01T12:00:00Z" status="active">
  <title>Millimetre Maps of Molecular Gas in the Galactic Centre</title>
  <shortName>Centre Maps</shortName>
  <identifier>ivo://meridian.example/galactic-centre</identifier>
  <curation>
    <publisher ivo-id="ivo://meridian.example/org">Meridian Example Data Centre</publisher>
    <creator>
      <name>Meridian Molecular Gas Team</name>
    </creator>
    <date role="Created">2022-04-01</date>
    <date role="Updated">2023-10-01</date>
    <contact>
      <name>Meridian Example Data Centre help desk</name>
      <email>help@meridian.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>galactic-center</subject>
    <subject>molecular-clouds</subject>
    <subject>interstellar-medium</subject>
    <description>
      Spectral cubes of carbon monoxide and dense gas tracers in the inner twenty degrees of the Milky
      Way, at a resolution of thirty arcseconds. This record is a fictional example.
    </description>
    <referenceURL>https://meridian.example.org/galactic-centre/info</referenceURL>
    <type>Survey</type>
    <contentLevel>Research</contentLevel>
    <relationship>
      <relationshipType>IsSupplementedBy</relationshipType>
      <relatedResource ivo-id="ivo://meridian.example/lines">Laboratory Frequencies of Interstellar Molecules</relatedResource>
    </relationship>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability>
    <interface xsi:type="vr:WebBrowser">
      <accessURL use="full">https://meridian.example.org/galactic-centre/form</accessURL>
    </interface>
  </capability>
  <facility>Meridian Radio Array</facility>
  <instrument>Millimetre Receiver</instrument>
  <coverage>
    <spatial>
      4/1800-1801 1807 2653 5/7208-7209 7212-7213 7218-7219 7222-7225 7227 10620-10621 6/28714-28715
      28718-28719 28857 28860-28861 28864 28866-28867 28870-28871 28882 28904-28905 29066 29088 29090
      29096 29268-29269 42363 42366-42367 42447 42469
    </spatial>
    <temporal>57874 58727</temporal>
    <spectral>5.698e-23 7.686e-23</spectral>
    <spectral>1.425e-22 1.557e-22</spectral>
    <waveband>Millimeter</waveband>
  </coverage>
</ri:Resource>
