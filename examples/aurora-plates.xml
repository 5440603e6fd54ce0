<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: nothing that it describes exists. -->
<ri:Resource
    xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vs:DataCollection" created="2021-12-26T09:00:00Z" updated="2024-02-21T12:00:00Z" status="active">
  <title>Photographic Plates of the Andromeda and Triangulum Galaxies</title>
  <shortName>M31 Plates</shortName>
  <identifier>ivo://aurora.example/plates</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Aurora Example Observatory</name>
    </creator>
    <date role="Created">2021-12-26</date>
    <date role="Updated">2024-02-21</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>andromeda-galaxy</subject>
    <subject>photographic-photometry</subject>
    <subject>history-of-astronomy</subject>
    <subject>novae</subject>
    <description>
      Scans of 3,100 glass plates taken in searches for novae in the Andromeda and Triangulum galaxies
      between 1926 and 1988, with the pages of the observing logs. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/plates/info</referenceURL>
    <type>Historical</type>
    <type>Photographic</type>
    <contentLevel>Research</contentLevel>
    <contentLevel>Amateur</contentLevel>
  </content>
  <facility>Aurora North Telescope</facility>
  <instrument>Plate Camera</instrument>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <format isMIMEType="true">image/fits</format>
  <coverage>
    <spatial>
      5/655 666 676-677 6/2153-2155 2158 2240-2241 2614-2615 2617-2619 2658-2659 2668 2670 2712-2713 2716
      2752-2754 7/8445 8447 8609-8611 8626 8789 8791 8968-8969 8972-8973 8976-8978 10447 10454-10455 10467
      10626-10627 10630-10631 10648 10650-10651 10676 10678 10684 10686 10775 10781 10783 10857
      10860-10861 10868-10870 11020-11022 11024-11026 11040
    </spatial>
    <temporal>24728 29628</temporal>
    <temporal>32186 47495</temporal>
    <spectral>3.973e-19 5.676e-19</spectral>
    <waveband>Optical</waveband>
  </coverage>
  <accessURL use="dir">https://aurora.example.org/plates/files/</accessURL>
</ri:Resource>
