import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lintRecord } from '../../lint/lint-record.js';
import { MOST_FINDINGS } from '../../lint/report/fold.js';
import { parseRecord } from '../../voresource/read-record.js';
import { escapeAttribute, escapeText } from '../../xml/escape.js';
import { recordXml } from '../support/records.js';
import { documentOf, findingsOf, FULL_OPTIONS, lintParts } from './support.js';

const briefly = async (prefix: string, part: string) =>
  (await findingsOf(prefix, part)).map(({ rule, fix }) => (fix === null ? rule : `${rule} ${fix}`)).join('; ');

const column = (name: string, more = '') => `<column><name>${name}</name>${more}</column>`;

describe('a finding', () => {
  const units = ['deg', 'sec', 'km/sec', 'sec'].map((unit, index) => column(`c${index}`, `<unit>${unit}</unit>`));
  const body = `\n<tableset><schema><table>\n${units.join('\n')}</table></schema></tableset>`;
  const source = `<?xml version="1.0"?>\n${recordXml('ivo://Aurora.example/A', { body })}`;
  const record = parseRecord(source);
  const ofUnits = (options = {}) => lintRecord(record, options).findings.filter(({ rule }) => rule === 'unit/unknown');

  test('says where, what and how to mend, and counts repeats', () => {
    expect(ofUnits()).toEqual([
      {
        rule: 'unit/unknown',
        severity: 'warning',
        ivoid: 'ivo://aurora.example/a',
        path: '/tableset/schema/table/column[2]/unit',
        line: 20,
        value: 'sec',
        message: '"sec" is not a unit that VOUnits knows.',
        hint: expect.stringContaining('VOUnits'),
        fix: 's',
        count: 2,
        fixKind: 'safe',
        places: [20, 22].map((line) => expect.objectContaining({ line, value: 'sec', fix: 's', fixKind: 'safe' })),
      },
      expect.objectContaining({ line: 21, fix: 'km/s', count: 1 }),
    ]);
  });

  test('knows where each place stands in the source', () => {
    const places = ofUnits().flatMap((finding) => finding.places!);
    expect(places.map(({ start, end }) => source.slice(start!, end!))).toEqual(
      ['sec', 'sec', 'km/sec'].map((unit) => `<unit>${unit}</unit>`),
    );
  });

  test('can count lines in the stored XML', () => {
    const [finding] = ofUnits({ lines: 'canonical' });
    expect(record.xml.split('\n')[finding!.line! - 1]).toContain('<name>c1</name>');
  });

  test('of many is counted, although not listed', async () => {
    const columns = Array.from({ length: 500 }, (_, index) => column(`c${index}`, `<ucd>no.such${index}</ucd>`));
    const findings = await findingsOf('ucd/', columns.join(''));
    expect(findings).toHaveLength(MOST_FINDINGS + 1);
    expect(findings.reduce((sum, { count }) => sum + count, 0)).toBe(500);
    expect(new Set(findings.flatMap(({ places }) => places!.map(({ value }) => value))).size).toBe(500);
  });

  test('is never claimed to be absent where a check could not run', () => {
    const skipped = lintRecord(record).skipped.map(({ rule }) => rule);
    expect(skipped).toEqual(
      expect.arrayContaining(['subject/not-uat', 'schema/invalid', 'relationship/unknown-target']),
    );
    expect(lintRecord(record, FULL_OPTIONS).skipped.map(({ rule }) => rule)).not.toContain('subject/not-uat');
  });
});

test.each([
  ['quasars', ''],
  ['Quasar', 'subject/not-uat quasars'],
  ['http://www.ivoa.net/rdf/uat#quasars', 'subject/not-uat quasars'],
  ['quasras', 'subject/not-uat'],
  ['Galaxy:general', 'subject/other-scheme milky-way-galaxy'],
  ['galaxies: active', 'subject/other-scheme active-galaxies'],
  ['Quasars; Surveys', 'subject/several-terms'],
  ['SIAP', 'subject/protocol'],
  ['', 'subject/placeholder'],
  ['deprecated-mira-variables', 'subject/deprecated mira-variable-stars'],
])('the subject %j gives %j', async (subject, expected) => {
  expect(await briefly('subject/', `<subject>${subject}</subject>`)).toBe(expected);
});

test('a misspelt subject gets the nearest term as a hint', async () => {
  expect((await findingsOf('subject/', '<subject>quasras</subject>'))[0]!.hint).toContain('quasars');
});

const PROSE = 'Positions and magnitudes of the stars that a patrol found.';

test.each([
  [`${PROSE} The mean <p> is below 3, and 1<z<2 or b>10.`, ''],
  [
    `${PROSE}\n\nCaveats\n=======\n\nSome  are  justified.  Like  this.\nAnd  this  line.  Too.\nAnd  a  third.  One.`,
    '',
  ],
  [`${PROSE} Seen from São Paulo, Åre and Besançon, at 3 µm («ÉTÉ»).`, ''],
  ['本目录包含巡天观测中发现的恒星的位置和星等。', ''],
  [`Use of this service is simple: enter a position. ${PROSE}`, ''],
  [`If you use a telescope, these charts help. ${PROSE}`, ''],
  [`${PROSE}<br>More.`, 'description/html'],
  [`${PROSE} See <a href="https://example.org">this`, 'description/html'],
  [`${PROSE}\n+---+---+\n| a | b | c |\n| 1 | 2 | 3 |\n+---+---+`, 'description/table'],
  [`${PROSE}\nName      Unit    Meaning\nra        deg     position\ndec       deg     position`, 'description/table'],
  [`Please acknowledge the patrol. ${PROSE}`, 'description/terms-of-use'],
  [`${PROSE} By MÃ¼ller`, 'description/mojibake Müller'],
  [`${PROSE} Itâ€™s`, 'description/mojibake It’s'],
  [`${PROSE} M\ufffdller`, 'description/mojibake'],
  ['TBD', 'description/too-short'],
])('the description %j gives %j', async (description, expected) => {
  expect(await briefly('description/', `<description>${escapeText(description)}</description>`)).toBe(expected);
});

test.each([
  ['50000 60000', '2e-19 5e-19', 'Optical', ''],
  ['-20000 15000', '1e-8 1e-5', 'Gamma-ray', ''],
  ['50000 60000', '1e-7 1e-3', 'Neutrino', ''],
  ['50000 60000', '6e-23 7e-23', 'Radio', ''],
  ['1990 2010.5', '2e-19 5e-19', 'Optical', 'coverage/time-unit'],
  ['2450000.5 2460000.5', '2e-19 5e-19', 'Optical', 'coverage/time-unit 50000 60000'],
  ['2000-01-01 2000-01-02', '2e-19 5e-19', 'Optical', 'coverage/interval 51544 51545'],
  ['50000', '2e-19 5e-19', 'Optical', 'coverage/interval'],
  ['50000 60000', '4e-7 7e-7', 'Optical', 'coverage/spectral-unit 2.838e-19 4.966e-19'],
  ['50000 60000', '1.4e9 1.5e9', 'Radio', 'coverage/spectral-unit 9.276e-25 9.939e-25'],
  ['50000 60000', '2e-19 5e-19', 'Radio', 'coverage/waveband-conflict'],
])('coverage of %s, %s and %s gives %j', async (temporal, spectral, waveband, expected) => {
  const axes = `<spatial>0/0-11</spatial><temporal>${temporal}</temporal><spectral>${spectral}</spectral>`;
  expect(await briefly('coverage/', `<coverage>${axes}<waveband>${waveband}</waveband></coverage>`)).toBe(expected);
});

test.each([
  '<ri:Resource xsi:type="vr:Organisation"></ri:Resource>',
  '<ri:Resource xsi:type="vs:DataService"></ri:Resource>',
  '<type>Simulation</type>',
  '<title>Synthetic spectra of white dwarfs</title>',
  '<title>A validator for identifiers</title>',
  '<capability standardID="ivo://ivoa.net/std/TAP"/>',
])('%s needs no coverage', async (part) => {
  expect(await briefly('coverage/', part)).toBe('');
});

test.each([
  [column('RAJ2000', '<unit>deg</unit>'), 'ucd/missing pos.eq.ra'],
  [column('pa', '<unit>hPa</unit>'), ''],
  [column('b_mag') + column('B_mag'), ''],
])('%s gives %j', async (columns, expected) => {
  expect((await briefly('ucd/', columns)) + (await briefly('tableset/', columns))).toBe(expected);
});

test('cited software needs no identifier', async () => {
  const part = '<relationshipType>Cites</relationshipType><relatedResource>A plotting program</relatedResource>';
  expect(await briefly('relationship/', part)).toBe('');
});

test('an image service needs no tableset', async () => {
  expect(await briefly('tableset/', '<capability standardID="ivo://ivoa.net/std/SIA"/>')).toBe('');
});

test('keys in use are known although the record of their standard lacks them', async () => {
  const capabilities = ['query-2.0', 'aux', 'qeury-2.0'].map(
    (key) => `<capability standardID="ivo://ivoa.net/std/SIA#${key}"/>`,
  );
  const { findings } = await lintParts(['<identifier>ivo://ivoa.net/std/SIA</identifier>', capabilities.join('')]);
  const values = findings.filter(({ rule }) => rule.startsWith('standard/')).map(({ value }) => value);
  expect(values).toEqual(['ivo://ivoa.net/std/SIA#qeury-2.0']);
});

test('dates are judged against the given present', () => {
  const record = parseRecord(recordXml('ivo://aurora.example/a'));
  const paths = (now: string) =>
    lintRecord(record, { now: new Date(now) }).findings.flatMap(({ rule, path }) =>
      rule === 'date/future' ? path : [],
    );
  expect(paths('2020-06-01')).toEqual(['/@updated']);
  expect(paths('2021-06-01')).toEqual([]);
});

test('validation points at the source line, whatever the root element is called', async () => {
  const xml = documentOf('<ri:Resource\nxsi:type="vr:Resource">\n\n<shortName/><title/></ri:Resource>').replaceAll(
    'ri:Resource',
    'resource',
  );
  const invalid = lintRecord(parseRecord(xml), FULL_OPTIONS).findings.filter(({ rule }) => rule === 'schema/invalid');
  expect(invalid).toEqual([expect.objectContaining({ path: '/shortName', line: 4 })]);
});

test('validation is skipped, and says so, for an element with too many children', async () => {
  const { skipped } = await lintParts(['<facility/>'.repeat(10_001)]);
  expect(skipped).toContainEqual({ rule: 'schema/invalid', reason: expect.stringContaining('10000 children') });
});

test('a type from an unknown schema is reported as not validated, not as invalid', async () => {
  const core = '<title/><identifier>ivo://aurora.example/dish</identifier><curation/><content/>';
  const part = `<ri:Resource xmlns:x="urn:example" xsi:type="x:Dish">${core}<diameter/></ri:Resource>`;
  const { findings, skipped } = await lintParts([part]);
  expect(skipped).toEqual([{ rule: 'schema/extension', reason: expect.stringContaining('urn:example') }]);
  expect(findings.map(({ rule }) => rule).filter((rule) => /^schema.(invalid|extension)/.test(rule))).toEqual([]);
});

function everywhere(value: string) {
  const [text, quoted] = [escapeText(value), escapeAttribute(value)];
  const leaves = (...names: string[]) => names.map((name) => `<${name}>${text}</${name}>`).join('');
  return documentOf(`${leaves('title', 'shortName')}
    <curation><creator>${leaves('name')}</creator><date role="${quoted}">${text}</date></curation>
    <content>${leaves('subject', 'description', 'type', 'contentLevel', 'referenceURL')}
      <relationship>${leaves('relationshipType')}<relatedResource ivo-id="ivo://a.b/${quoted}"/></relationship></content>
    <capability standardID="ivo://ivoa.net/std/TAP"><interface role="std">${leaves('accessURL')}</interface></capability>
    <capability standardID="ivo://ivoa.net/std/TAP#${quoted}"/>
    <coverage>${leaves('spatial', 'temporal', 'spectral', 'waveband')}</coverage><key>${leaves('name')}</key>
    <tableset><schema><table><column>${leaves('name', 'description', 'unit', 'ucd')}</column></table></schema></tableset>`);
}

async function expectSoundFindings(value: string) {
  const { findings } = await lintParts([everywhere(value).replace(/ xmlns:\w+="[^"]*"/g, '')]);
  expect(findings.map(({ rule }) => rule)).not.toContain('xml/unreadable');
  const json = JSON.stringify(findings);
  expect(json.length).toBeLessThan(100_000);
  const texts = findings.flatMap(({ value, message, hint, fix }) => [value, message, hint, fix]).join(' ');
  expect(texts).not.toMatch(/\p{Surrogate}/u);
}

test('any text anywhere gives findings that can be stored', async () => {
  await fc.assert(fc.asyncProperty(fc.string({ unit: 'grapheme', size: '+1' }), expectSoundFindings), {
    seed: 6,
    numRuns: 60,
  });
});

// A pattern that backtracks would not end before the timeout.
test.each(['a', 'A.', 'Aa ', 'Aa, ', '1', '1 x', 'a \n', '<p', '(', '-', ':', ';', '/', '#', '🌟', 'Ã'])(
  'a long run of %j anywhere gives short findings',
  (piece) => expectSoundFindings(`x${piece.repeat(50_000 / piece.length)}!`),
);
