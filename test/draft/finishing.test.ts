import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, it } from 'vitest';
import { keepEarlier } from '../../draft/output.js';
import { draftRecord } from '../../draft/record.js';
import { writeSheet } from '../../draft/sheet.js';
import { runSpica } from '../support/cli.js';
import { draftOf, errorsIn, FACTS, mocAt, STARS, surveyOf, writeFiles } from './support.js';

it('keeps each earlier file once, and never over an older copy', async () => {
  const [path = ''] = writeFiles({ r: 'first' });
  expect([await keepEarlier(path, 'first'), await keepEarlier(path, 'x'), await keepEarlier(path, 'y')]).toEqual([
    undefined,
    `${path}.bak`,
    `${path}.bak`,
  ]);
  writeFileSync(path, 'second');
  expect(await keepEarlier(path, 'x')).toBe(`${path}.bak.2`);
  expect(readFileSync(`${path}.bak`, 'utf8')).toBe('first');
});

it('keeps a record that a draft replaces, or that loses columns', async () => {
  const { xml } = await draftOf(STARS);
  const [data = '', record = ''] = writeFiles({ 'stars.csv': 'ra,dec\n200,-60\n', 'r.xml': xml });
  expect((await runSpica(['draft', data, '--into', record, '--output', record])).stderr).toContain(
    `kept as ${record}.bak\n`,
  );
  const again = await runSpica(['draft', data, '--identifier', FACTS.identifier!, '--output', record]);
  expect(again).toMatchObject({ code: 0, stderr: expect.stringMatching(/kept as .*bak\.2; .* use --into/) });
  expect([readFileSync(`${record}.bak`, 'utf8'), readdirSync(dirname(record)).length]).toEqual([xml, 4]);
});

it('reads back the sheet that it writes, and reads the data by it', async () => {
  const data = writeFiles({ 'stars.csv': 'x,y,=z\n3.5,0.7,1\n' });
  const blank = writeSheet((await surveyOf(data)).survey.finishedTables());
  const filled = blank
    .replace('x,,,', 'x,"Größe, α",rad,pos.eq.ra')
    .replace('y,,,', 'y,,radians,pos.eq.dec')
    .replace('z,,,', 'z,Third,,');
  const [columns] = writeFiles({ 'sheet.csv': `${filled}stars,gone,Lost,,\n` });
  const { xml, moc } = await draftOf('x,y,=z\n3.5,0.7,1\n', { columns });
  expect(moc).toBe(mocAt([200.535, 40.107]));
  expect(xml).toMatch(/<description>Größe, α<\/description>\s*<unit>rad<[^]*<name>=z<\/name>\s*<description>Third</);
});

it('describes a cone search, a TAP service, a DOI, an article and a licence', async () => {
  const { survey } = await surveyOf(writeFiles({ 'stars.csv': STARS }), { tapTable: 'cat.main' });
  const access = {
    coneSearch: 'https://example.org/cone',
    tapService: 'ivo://draft.example/tap',
    tapUrl: 'https://example.org/tap/',
  };
  const xml = draftRecord(
    { ...FACTS, ...access, doi: '10.5072/x', bibcode: '2024Ficti...1....1E', licence: 'CC0-1.0' },
    survey,
  );
  expect(errorsIn(xml)).toEqual([]);
  const parts = [
    'doi:10.5072/x<',
    'IsServedBy',
    'licenses/CC0-1.0.html',
    '/cone?<',
    '<ra>10.6847<',
    'TAP#aux',
    '/tap<',
    '<name>cat.main<',
  ];
  expect(parts.filter((part) => !xml.includes(part))).toEqual([]);
});

it("takes a TAP service's languages and limits from its capabilities", async () => {
  const paths = writeFiles({
    c: `<v:capabilities xmlns:v="http://www.ivoa.net/xml/VOSICapabilities/v1.0" xmlns:t="http://www.ivoa.net/xml/TAPRegExt/v1.0"
      xmlns:s="http://www.ivoa.net/xml/VODataService/v1.1" xmlns:i="http://www.w3.org/2001/XMLSchema-instance">
      <capability standardID="ivo://ivoa.net/std/TAP" i:type="t:TableAccess">
      <interface i:type="s:ParamHTTP" role="std"><accessURL use="base">https://example.org/tap</accessURL></interface>
      <language><name>ADQL</name><version>2.1</version></language><outputFormat><mime>text/csv</mime></outputFormat>
      <outputLimit><hard unit="row">500</hard></outputLimit></capability></v:capabilities>`,
  });
  const xml = draftRecord({ ...FACTS, type: 'tap' }, (await surveyOf(paths, { type: 'tap' })).survey);
  expect(xml).toMatch(/"tr:TableAccess"[^]*\n {6}<name>ADQL<[^]*"row">500</);
  expect(errorsIn(xml)).toEqual([]);
  await expect(surveyOf(paths)).rejects.toThrow(/--type tap/);
});
