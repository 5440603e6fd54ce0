import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CITATION_FORMATS } from '../../voresource/citation/formats.js';
import { Uat } from '../../vocab/uat.js';
import { BUILT_IN_VOCABULARIES } from '../../vocab/vocabularies.js';
import { Vocabulary } from '../../vocab/vocabulary.js';
import { escapeText } from '../../xml/escape.js';
import { parseXml } from '../../xml/parse.js';
import { select, text } from '../../xml/tree.js';
import { BARE_RECORD, RICH_RECORD } from '../support/citations.js';
import { recordXml } from '../support/records.js';

const TERMS = { surveys: { wider: ['methods'] }, methods: { wider: ['observing'] }, observing: {}, stars: {} };
const uat = new Uat(new Vocabulary('uat', new Map(Object.entries(TERMS))));

/** Gives each element at a path as its attributes' values and its text. */
function convert(prefix: string, xml: string) {
  const surroundings = { vocabularies: { ...BUILT_IN_VOCABULARIES, uat }, datestamp: new Date('2024-05-01') };
  const { root, repairs } = parseXml(
    CITATION_FORMATS.find((format) => format.prefix === prefix)!.write(xml, surroundings),
  );
  expect(repairs).toEqual([]);
  return (path: string) =>
    select(root, ...path.split('/')).map((element) =>
      [...element.attributes.map(({ value }) => value), text(element)].join('|'),
    );
}

test.each([
  ['identifier', ['DOI|10.5072/Plates']],
  ['creators/creator/creatorName', ['Fictional, A.']],
  ['creators/creator/nameIdentifier', ['ORCID|https://orcid.org|https://orcid.org/0000-0000-0000-000X']],
  ['publicationYear', ['2007']],
  ['resourceType', ['Dataset|AstroImage']],
  ['dates/date', ['Created|2007-03-01', 'Other|Inspected|2020-01-01', 'Collected|1999-01-01']],
  [
    'alternateIdentifiers/alternateIdentifier',
    [
      'ivoid|ivo://a.example/Plates',
      'reference URL|https://example.org/about',
      'browser URL|https://example.org/form',
      'URI|x:y',
    ],
  ],
  [
    'relatedIdentifiers/relatedIdentifier',
    ['bibcode|IsDerivedFrom|2099A&A...999L...9F', 'DOI|IsIdenticalTo|10.5072/twin'],
  ],
  ['rightsList/rights', ['https://example.org/licence|Free', 'Odd']],
])('oai_datacite has %s', (path, values) => {
  expect(convert('oai_datacite', RICH_RECORD)(path)).toEqual(values);
});

test.each([
  ['identifiers/identifier', ['DOI|10.5072/Plates']],
  ['keywords/keyword', ['surveys', 'Odd things', 'observing']],
  ['instruments/instrument', ['20.500/x|Handle|A camera', 'A telescope']],
  ['rightsList/rights', ['Free', 'Odd', 'https://example.org/licence', '%zz']],
  ['temporalCoverages/temporalCoverage/startDate', ['ISO-8601|1858-11-16T12:00:00Z']],
])('oai_b2find has %s', (path, values) => {
  expect(convert('oai_b2find', RICH_RECORD)(path)).toEqual(values);
});

test('subjects name their concept, and the top concepts above them follow', () => {
  expect(convert('oai_datacite', RICH_RECORD)('subjects/subject').map((subject) => subject.replace(/.*#/, ''))).toEqual(
    ['surveys|surveys', 'Odd things', 'observing|observing'],
  );
});

test('what is mandatory and missing is marked so', () => {
  const at = convert('oai_datacite', BARE_RECORD);
  expect(
    ['identifier', 'creators/creator/creatorName', 'publisher', 'publicationYear', 'resourceType'].flatMap(at),
  ).toEqual(['ivoid|ivo://a.example/bare', '(:unav)', '(:unav)', '2024', 'Other|Resource']);
});

test('text stays text', () => {
  const property = fc.property(fc.stringMatching(/^x[a-zé<>&"' \]]{0,12}x$/), (title) => {
    const xml = recordXml('ivo://a.example/t', { title: escapeText(title) });
    for (const prefix of ['oai_datacite', 'oai_b2find']) expect(convert(prefix, xml)('titles/title')).toEqual([title]);
  });
  fc.assert(property, { seed: 17, numRuns: 30 });
});
