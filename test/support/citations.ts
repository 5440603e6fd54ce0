import { recordXml } from './records.js';

/** A fictional record with all that DataCite and EUDAT take, some of it flawed. */
export const RICH_RECORD = recordXml('ivo://a.example/Plates', {
  curation: `<creator><name altIdentifier="orcid:0000-0000-0000-000X">Fictional, A.</name></creator><creator><name/></creator>
    <contributor altIdentifier="https://ror.org/000000000">A Fictional Institute</contributor>
    <date role="creation">2007-03-01T10:00:00</date><date role="inspected">2020-01-01</date>
    <date>1999-01-01</date><date>soon</date><version>2</version>`,
  content: `<subject>Odd things</subject><source>2099A&amp;A...999L...9F</source>
    <relationship><relationshipType>mirror-of</relationshipType>
      <relatedResource altIdentifier="https://doi.org/10.5072/twin">Twin</relatedResource><relatedResource>Other</relatedResource>
    </relationship>
    <relationship><relationshipType>IsServedBy</relationshipType><relatedResource altIdentifier="doi:10.5072/s">S</relatedResource></relationship>`,
  body: `<altIdentifier>x:y</altIdentifier><altIdentifier>doi:10.5072/Plates</altIdentifier>
    <rights rightsURI="https://example.org/licence">Free</rights><rights rightsURI="%zz">Odd</rights>
    <capability standardID="ivo://ivoa.net/std/SIA"/>
    <capability><interface xsi:type="vr:WebBrowser"><accessURL>https://example.org/form</accessURL></interface></capability>
    <instrument altIdentifier="https://hdl.handle.net/20.500/x">A camera</instrument><instrument>A telescope</instrument><instrument/>
    <coverage><temporal>-0.5 51000</temporal><temporal>0 1e9</temporal><temporal>-1e6 0</temporal><temporal>never</temporal></coverage>`,
});

export const BARE_RECORD = '<Resource status="active"><identifier>ivo://a.example/bare</identifier></Resource>';
