import { beforeAll, expect, it } from 'vitest';
import { readCriteria } from '../../search/criteria.js';
import { Searcher } from '../../search/searcher.js';
import { cellAt } from '../../sky/healpix.js';
import { QueryRunner } from '../../tap/query-runner.js';
import { createTestDatabase, storeRecords } from '../support/database.js';
import { type RecordParts, recordXml } from '../support/records.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { visitor } from './support.js';

const id = (key: string) => `ivo://t.example/${key}`;
const service = (standard: string, url: string) =>
  `<capability standardID="ivo://ivoa.net/std/${standard}"><interface xsi:type="vs:ParamHTTP" role="std"><accessURL>https://t.example/${url}</accessURL></interface></capability>`;
const table = (name: string, column: string, description: string, ucd: string) =>
  `<tableset><schema><name>s</name><table><name>${name}</name><column><name>${column}</name><description>${description}</description><unit>mas</unit><ucd>${ucd}</ucd></column></table></schema></tableset>`;
const related = (...keys: string[]) =>
  `<relationship><relationshipType>Cites</relationshipType>${keys.map((key) => `<relatedResource ivo-id="${id(key)}">${key}</relatedResource>`).join('')}</relationship>`;

const RECORDS: Record<string, RecordParts> = {
  column: {
    title: 'Nearby dwarfs',
    body: service('TAP#aux', 'tap') + table('s.nearby', 'plx', 'Trigonometric parallax', 'src.redshift.phot'),
  },
  name: {
    title: 'Motion of proper giants',
    content: '<subject>stars</subject>',
    body: service('ConeSearch', 'cone') + table('s.colossi', 'mean_parallax', 'Averaged', 'src.redshift'),
  },
  title: {
    title: 'Parallaxes and proper motions of short gamma-ray bursts',
    content: `<subject>Hot stars</subject>${related('tap', 'gone', 'elsewhere')}`,
  },
  joined: { title: 'Dust at 857GHz' },
  apart: { title: 'A deep map of the whole northern sky at 857 GHz' },
  tap: { title: 'Table service', body: service('TAP', 'tap') },
  allsky: { body: '<coverage><spatial>0/0-11</spatial><waveband>X-ray</waveband></coverage>' },
  tight: { body: `<coverage><spatial>6/${cellAt(6, 83.82, -5.39)}</spatial></coverage>` },
  gone: { status: 'deleted' },
};

let server: TestServer;
const { page, json } = visitor(() => server);

beforeAll(async () => {
  const database = await createTestDatabase();
  await storeRecords(
    database,
    Object.entries(RECORDS).map(([key, parts]) => recordXml(id(key), parts)),
  );
  await database.pool.query(`
    INSERT INTO spica.live_document VALUES ('${id('tap')}', 'tables', 'u', 'u', now(), NULL, NULL, 'vosi');
    INSERT INTO spica.live_table VALUES ('${id('tap')}', 'II/1/rocks', 'Minor planets');
    INSERT INTO spica.live_column (ivoid, table_name, position, column_name, column_desc, unit, principal, indexed)
    VALUES ('${id('tap')}', 'II/1/rocks', 1, 'B-V', 'Colour at perihelion', 'mag', 0, 0);
    INSERT INTO spica.observation (ivoid, protocol, url, state, asked_at, checked_at, failed_days, days)
    SELECT ivoid, protocol, url, CASE protocol WHEN 'scs' THEN 'up' ELSE 'down' END, now(), now(), 0, '' FROM spica.probe`);
  server = await startTestServer(database);
});

it.each<[Record<string, string>, string[]]>([
  [{ q: 'parallax' }, ['title', 'column', 'name']],
  [{ q: 'dwarf parallax' }, ['column']],
  [{ q: 'dust 857 GHz' }, ['joined']],
  [{ q: '857 GHz' }, ['apart', 'joined']],
  [{ q: '353 GHz' }, []],
  [{ q: 'colossi' }, ['name']],
  [{ q: 'perihelion color' }, ['tap']],
  [{ q: 'minor planet' }, ['tap']],
  [{ q: 'proper motion' }, ['name', 'title']],
  [{ q: '"proper motion"' }, ['title']],
  [{ q: '"short gamma ray burst"' }, ['title']],
  [{ q: '"motion of proper"' }, ['name']],
  [{ q: '"motion and proper"' }, []],
  [{ q: '"trigonometric parallaxes"' }, ['column']],
  [{ q: 'parallax -dwarf -"proper motion"' }, ['name']],
  [{ q: '83.82 -5.39' }, ['tight', 'allsky']],
  [{ ucd: 'src.redshift' }, ['column', 'name']],
  [{ ucd_is: 'src.redshift.phot' }, ['column']],
  [{ subject: 'stars' }, ['name', 'title']],
  [{ subject_is: 'stars' }, ['name']],
  [{ working: 'only' }, ['name']],
  [{ working: 'only', service: 'tap' }, []],
])('%j finds %j, and so does its ADQL', async (parameters, keys) => {
  const { hits, adql } = await json('/search', parameters);
  expect(hits.map(({ ivoid }: { ivoid: string }) => ivoid)).toEqual(keys.map(id));
  expect((await server.rows(adql)).map(([ivoid]) => ivoid)).toEqual(keys.map(id));
});

it('shows matching columns with their unit, an address and a query', async () => {
  const { text } = await page('/search', { q: 'parallax' });
  expect(text).toMatch(/plx mas Trigonometric parallax https:\/\/t.example\/tapSELECT TOP 100 plx FROM s.nearby/);
  expect(text).toMatch(/mean_parallax mas Averaged https:\/\/t.example\/cone.*cone\?RA=180&DEC=0/);
  expect((await json('/search', { q: 'perihelion' })).hits[0].tables).toMatchObject([
    { origin: 'service', accessUrl: 'https://t.example/tap', query: 'SELECT TOP 100 "B-V" FROM "II/1/rocks"' },
  ]);
});

it.each([
  ['trigonometirc paralax', 'trigonometric parallax'],
  ['perihelon', 'perihelion'],
  ['giants perihelon', undefined],
  ['qqqqqq', undefined],
])('for %s it suggests %s', async (q, suggestion) => {
  expect((await json('/search', { q })).didYouMean).toBe(suggestion);
});

it('suggests UCDs for a plain word, with what each finds', async () => {
  const hinted = await page('/search', { ucd: 'redshifts' });
  expect(hinted.text).toContain('src.redshift (2), src.redshift.phot (1)');
  expect((await json(hinted.link('src.redshift'))).total).toBe(2);
});

it('shows how each value was understood', async () => {
  const { text } = await page('/search', {
    pos: '053517.3-052328',
    radius: '0.5',
    from: '201509',
    to: '57300',
    spectrum: '10,830 Å',
    creator: 'a',
    subject_is: 'b',
  });
  for (const chip of [
    '83.82208 -5.39111 within 30′',
    'from 2015-09-01 until 2015-10-05',
    '10830 Å',
    'Creator contains: a',
    'Subject is exactly: b',
  ]) {
    expect(text).toContain(chip);
  }
});

it('does not offer a value that is chosen in another case', async () => {
  const { links } = await page('/search', { waveband: 'X-ray' });
  expect(links.filter(({ name }) => name.includes('X-ray'))).toEqual([
    { name: 'Remove Waveband: X-ray', href: '/search' },
  ]);
});

it('names what is deleted or not here', async () => {
  expect((await page('/search', { q: id('GONE') })).link('gone')).toBe(`/resource?id=${id('gone')}`);
  const { text } = await page('/search', { related: id('title') });
  expect(text).toContain(`${id('elsewhere')} (not in this registry)gone (deleted)`);
});

it('lists matches by their latest change', async () => {
  const { signal } = new AbortController();
  await storeRecords(server.database, [recordXml(id('name'), { ...RECORDS.name, description: 'Revised.' })]);
  const runner = new QueryRunner(server.database);
  const searcher = new Searcher(server.database, runner, signal);
  const latest = await searcher.latest(readCriteria(new URLSearchParams('q=parallax')).criteria, 2, signal);
  expect(latest).toMatchObject([{ ivoid: id('name'), version: 2 }, { version: 1 }]);
});
