import { beforeAll, expect, it } from 'vitest';
import { parseRecord } from '../../voresource/read-record.js';
import { storeRecords } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { createExampleDatabase, startTestServer, type TestServer } from '../support/server.js';
import { profile, recordWith, times } from '../support/stc.js';
import { visitor, wideRecord } from './support.js';

let server: TestServer;
const { page, json, address } = visitor(() => server);
const store = (...records: string[]) => storeRecords(server.database, records);

beforeAll(async () => void (server = await startTestServer(await createExampleDatabase())));

it('shows a service with its access URLs, coverage and tables, whatever the case of the identifier', async () => {
  const { text, html } = await page('/resource', { id: 'IVO://Aurora.example/lantern/DR2' });
  expect(text).toContain('Lantern Northern Sky Survey');
  expect(html).toContain('<div class="copyable"><code>https://aurora.example.org/tap</code>');
  expect([...html.matchAll(/role="img" aria-label="(\w+):/g)].map(([, name]) => name)).toEqual([
    'Sky',
    'Time',
    'Spectrum',
  ]);
  expect(text).toContain('pos.eq.ra;meta.main');
  const { spatial } = await json('/resource', { id: 'ivo://aurora.example/tap' });
  expect(spatial).toEqual([{ frame: null, moc: '0/0-11' }]);
});

it('names the origin of coverage, and words an open end', async () => {
  await store(recordWith(`${profile(`${times('1999-07-23', '')}<AllSky/>`)}<spectral>1e-19 2e-19</spectral>`));
  const { text } = await page('/resource', { id: 'ivo://aurora.example/old' });
  expect(text).toContain("from 1999-07-23 on (converted from the record's STC profile)");
  expect(text).toContain('(as the record states it)');
  expect((await json('/resource', { id: 'ivo://aurora.example/old' })).coverageOrigins).toEqual([
    { axis: 'spatial', origin: 'stc' },
    { axis: 'spectral', origin: 'record' },
    { axis: 'temporal', origin: 'stc' },
  ]);
});

it('links relationships in both directions, and many of them on a page of their own', async () => {
  const content = `<relationship><relationshipType>IsDerivedFrom</relationshipType>
    <relatedResource ivo-id="ivo://t.example/parent">P</relatedResource><relatedResource ivo-id="ivo://t.example/lost">L</relatedResource></relationship>`;
  const children = Array.from({ length: 15 }, (_, index) =>
    recordXml(`ivo://t.example/child${index}`, { title: `Child ${index}`, content }),
  );
  await store(recordXml('ivo://t.example/parent', { title: 'The parent' }), ...children);
  const child = await page('/resource', { id: 'ivo://t.example/child0' });
  expect(child.text).toContain('ivo://t.example/lost (not in this registry)');
  const parent = await page(child.link('The parent'));
  expect(parent.text).toContain('Named under “Is derived from” by');
  expect(parent.link('Child 0')).toBe('/resource?id=ivo://t.example/child0');
  expect((await json(parent.link('and 3 more'))).total).toBe(15);
});

it('pages and searches 4,000 columns', async () => {
  const id = 'ivo://t.example/wide';
  await store(wideRecord(id, 8));
  // An update moves rows on disk.
  await server.database.pool.query("UPDATE rr.table_column SET unit = unit WHERE name IN ('c0', 'c700')");
  const overview = await page('/resource', { id });
  expect(overview.text).toContain('8, with 4,000 columns');
  expect(overview.html.length).toBeLessThan(30_000);
  const names = async (path: string, parameters = {}) =>
    (await json(path, parameters)).columns.map(({ name }: { name: string }) => name);
  const pages = await Promise.all(
    Array.from({ length: 16 }, (_, index) => names('/resource/columns', { id, page: String(index + 1) })),
  );
  expect(pages.flat()).toEqual(Array.from({ length: 4000 }, (_, index) => `c${index}`));
  expect(await names('/resource/columns', { id, q: 'QUANTITY 3999' })).toEqual(['c3999']);
  expect(await json(overview.link('wide.t3'))).toMatchObject({ total: 500, tables: [{ name: 'wide.t3' }] });
  expect(await names('/resource/columns', { id, q: 'y 3999.' })).toEqual([]);
  expect(await names('/resource/columns', { id, q: 'quantity 399.' })).toEqual(['c399']);
  for (const q of ['%', '.*', '(\\', '[«é'])
    expect((await page('/resource/columns', { id, q })).text).toContain('No columns');
});

it('shows a standard with its keys, also when asked for one of them', async () => {
  const body =
    '<endorsedVersion status="rec" use="preferred">1.2</endorsedVersion><key><name>Fast</name><description>Quick mode.</description></key>';
  await store(recordXml('ivo://t.example/std', { type: 'vstd:Standard', body }));
  const { text } = await page('/resource', { id: 'ivo://t.example/std#Fast' });
  expect(text).toContain('1.2 rec preferred');
  expect(text).toContain('#FastQuick mode.');
});

it("merges a service's parameters with its standard's", async () => {
  const intf = (name: string) =>
    `<interface xsi:type="vs:ParamHTTP" role="std"><accessURL>https://example.org/</accessURL><param use="required"><name>${name}</name></param></interface>`;
  await store(
    recordXml('ivo://t.example/protocol', { type: 'vstd:ServiceStandard', body: intf('POS') }),
    recordXml('ivo://t.example/service', {
      body: `<capability standardID="ivo://t.example/protocol">${intf('DEPTH')}</capability>`,
    }),
  );
  const { text } = await page((await page('/resource', { id: 'ivo://t.example/service' })).link('Parameters'));
  expect(text).toMatch(/POSrequiredstandard DEPTHrequiredservice/);
});

it('leads from a finding to its line of the XML', async () => {
  await store(recordXml('ivo://t.example/flawed', { body: '\n<coverage><spatial>99/1</spatial></coverage>' }));
  const overview = await page('/resource', { id: 'ivo://t.example/flawed' });
  expect(overview.link('coverage/moc')).toBe('/rules/coverage/moc');
  expect((await page(overview.link('line '))).html).toMatch(/id="line">[^<]*99\/1/);
});

it("keeps the history of a deleted record, with differences and old XML, but not the operator's paths", async () => {
  const id = 'ivo://t.example/changing';
  const provenance = { origin: 'import', location: '/private/place.xml' } as const;
  for (const parts of [{ title: 'Old' }, { title: 'New' }, { title: 'New', status: 'deleted' }]) {
    await storeRecords(server.database, [recordXml(id, parts)], provenance);
  }
  expect((await page('/resource', { id })).text).toContain('This record is deleted');
  const { html } = await page('/resource/history', { id, version: '2' });
  expect(html).toMatch(/<del>-\s*&lt;title&gt;<mark>Old.*<ins>\+\s*&lt;title&gt;<mark>New/);
  expect(html + JSON.stringify(await json('/resource/history', { id }))).not.toContain('private');

  const download = await fetch(address('/resource/xml', { id, version: '1', format: 'xml' }));
  expect(download.headers.get('content-disposition')).toBe('attachment; filename="t.example-changing.xml"');
  expect(parseRecord(await download.text()).xml).toBe(parseRecord(recordXml(id, { title: 'Old' })).xml);
  expect((await page('/resource/history', { id, version: '9' })).status).toBe(404);
});

it('folds a long description without losing a word of it', async () => {
  const description = Array.from({ length: 400 }, (_, index) => `Sentence ${index}.`).join(' ');
  await store(recordXml('ivo://t.example/long', { description }));
  const [before, after] = (await page('/resource', { id: 'ivo://t.example/long' })).text.split(
    'The rest of the description',
  );
  expect(after).toContain('Sentence 399.');
  expect(before! + after).toContain(description);
});

it('offers a search for a resource that it lacks', async () => {
  const { status, html } = await page('/resource', { id: 'ivo://t.example/none' });
  expect(status).toBe(404);
  expect(html).toContain('name="q" value="ivo://t.example/none"');
  expect((await page('/resource')).status).toBe(400);
});
