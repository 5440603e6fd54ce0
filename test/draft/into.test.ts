import { expect, it } from 'vitest';
import { RecordFile } from '../../draft/into/refresh.js';
import { parseRecord } from '../../voresource/read-record.js';
import { children, select, text } from '../../xml/tree.js';
import { recordXml } from '../support/records.js';
import { errorsIn, surveyOf, writeFiles } from './support.js';

async function refresh(record: string | Buffer, data = 'ra,dec,größe\n0.1,0.1,3\n') {
  const { survey, notes } = await surveyOf(writeFiles({ 'new.csv': data }), { order: 0 });
  return { bytes: new RecordFile(Buffer.from(record)).refreshed(survey), notes: notes.join('\n') };
}

const RECORD = `<?xml version='1.0'?>\n<!-- <coverage> Zoë -->\n${recordXml('ivo://draft.example/old', {
  title: 'Zo&#235; <![CDATA[<tableset>]]>',
  body: `
  <coverage >
    <!-- kept -->
    <spatial>0/1</spatial>
    <temporal>50000   50001</temporal>
    <temporal>51000 51001</temporal>
    <waveband>Optical</waveband>
  </coverage>
  <tableset><schema><name>s</name><table><name>s.main</name><description>By hand</description>
    <column><name>ra</name><description>Of the core</description><ucd>pos.eq.ra</ucd><flag>indexed</flag></column>
    <column><name>gone</name></column>
  </table></schema></tableset>`,
})}\n`;

const withoutTables = (xml: string) => xml.replace(/\n *<tableset>[^]*<\/tableset>/, '');

it('changes only the tableset and the axes that the data has', async () => {
  const { bytes, notes } = await refresh(RECORD);
  expect(withoutTables(bytes.toString())).toBe(withoutTables(RECORD).replace('0/1', '0/4'));
  expect(notes).toContain('removed from s.main, since the data lacks them: gone');
  expect((await refresh(bytes)).bytes).toEqual(bytes);
});

it('keeps what a person wrote about tables and columns', async () => {
  const [table] = select(parseRecord((await refresh(RECORD)).bytes).root, 'tableset', 'schema', 'table');
  const words = children(table).map((element) => text(element)!.replace(/\s+/g, ' '));
  expect(words).toEqual([
    's.main',
    'By hand',
    '1',
    'ra Of the core deg pos.eq.ra 0.1 0.1 0.1 0.1 0.1 1 double indexed',
    'dec deg pos.eq.dec;meta.main 0.1 0.1 0.1 0.1 0.1 1 double',
    'größe 3 3 3 3 3 1 int',
  ]);
});

it('replaces all intervals of an axis, and puts a new axis in its place', async () => {
  const { bytes } = await refresh(RECORD, 'mjd,energy [J]\n59000,3e-19\n');
  expect(bytes.toString()).toContain(`    <spatial>0/1</spatial>
    <temporal>59000 59000</temporal>
    <spectral>3e-19 3e-19</spectral>
    <waveband>Optical</waveband>
  </coverage>`);
});

it.each<[string, (xml: string) => Buffer]>([
  ['CRLF and a byte order mark', (xml) => Buffer.from(`\ufeff${xml.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le')],
  ['big-endian UTF-16', (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le').swap16()],
  [
    'Latin-1',
    (xml) => Buffer.from(xml.replace("'1.0'", "'1.0' encoding='latin1'").replace('öß', '&#246;&#223;'), 'latin1'),
  ],
])('keeps %s', async (_, encode) => {
  expect((await refresh(encode(RECORD))).bytes).toEqual(encode((await refresh(RECORD)).bytes.toString()));
});

it('adds both parts where the schema wants them, and declares the prefixes that they need', async () => {
  const body = '\n  <accessURL>https://example.org/data</accessURL>';
  const record = recordXml('ivo://draft.example/old', { type: 'ds:DataCollection', body }).replace(
    'xmlns:vs',
    'xmlns:ds',
  );
  const { bytes } = await refresh(record);
  const { root, repairs } = parseRecord(bytes);
  expect(
    children(root)
      .map(({ local }) => local)
      .slice(3),
  ).toEqual(['content', 'coverage', 'tableset', 'accessURL']);
  expect([repairs, errorsIn(bytes)]).toEqual([[], []]);
  expect(bytes.toString().replace(/\n *<coverage>[^]*<\/tableset>/, '')).toBe(record);
});

it('respects what the type of the record allows', async () => {
  const { bytes, notes } = await refresh(
    recordXml('ivo://draft.example/a', { type: 'vs:DataService', body: '<coverage/>' }),
  );
  expect(bytes.toString()).toMatch(/<spatial>0\/4<\/spatial>\s*<\/coverage>\n<\/ri:Resource>$/);
  expect(notes).toContain('cannot have a tableset');
  await expect(refresh(recordXml('ivo://draft.example/a', { type: 'vr:Organisation' }))).rejects.toThrow(
    /vr:Organisation cannot hold/,
  );
  await expect(refresh('<html/>')).rejects.toMatchObject({ name: 'DraftError' });
});
