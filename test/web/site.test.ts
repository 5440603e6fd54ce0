import { beforeAll, describe, expect, it } from 'vitest';
import { EXAMPLES } from '../../tap/examples.js';
import { Harvester } from '../harvester/support.js';
import { createTestDatabase, storeRecords } from '../support/database.js';
import { httpStatus } from '../support/fake-registry.js';
import { createExampleDatabase, startTestServer, type TestServer } from '../support/server.js';
import { ATTACK, HOSTILE_ID, hostileRecord, visitor } from './support.js';

let server: TestServer;
const { page, json, address } = visitor(() => server);

const id = encodeURIComponent(HOSTILE_ID);
const attack = encodeURIComponent(ATTACK);
const PAGES: [path: string, status: number][] = [
  ['/', 200],
  ['/search?q=hostile', 200],
  [`/search?q=${attack}&creator=${attack}&related=${attack}`, 200],
  [`/search?pos=${attack}`, 400],
  ...['', '/columns', '/parameters', '/history', '/xml'].map((view): [string, number] => [
    `/resource${view}?id=${id}`,
    200,
  ]),
  [`/resource?id=${attack}`, 404],
  ['/publishers', 200],
  ['/publishers/hostile.example', 200],
  ['/rules/ucd/syntax', 200],
  ['/lint', 200],
  ['/query?query=SELECT * FROM rr.resource', 200],
  [`/query?query=${attack}`, 400],
  ['/status', 200],
  ['/about', 200],
  [`/${attack}`, 404],
];

beforeAll(async () => {
  server = await startTestServer(await createExampleDatabase());
  for (const edition of ['', ' again']) await storeRecords(server.database, [hostileRecord(edition)]);
});

describe.each(PAGES)('%s', (path, status) => {
  it('keeps text as text, under a strict policy', async () => {
    const { html, headers, links, status: actual } = await page(path);
    expect(actual).toBe(status);
    expect(headers.get('content-security-policy')).toMatch(/^default-src 'none';(?!.*(unsafe|\*))/);
    expect(html).not.toMatch(/<img src=x|<script>|"onmouseover|NaN|undefined|\[object/);
    expect(links.filter(({ href }) => !/^(\/(?![/\\])|#|https?:\/\/)/.test(href))).toEqual([]);
  });

  it('has a JSON twin', async () => {
    const twin = await fetch(address((await page(path)).link('This page as JSON')));
    expect([twin.status, twin.headers.get('content-type')]).toEqual([
      status,
      expect.stringMatching(/^application\/json/),
    ]);
    expect(await twin.json()).not.toEqual({});
  });

  it('stays below the prefix of a reverse proxy', async () => {
    const { html } = await page(path, {}, { headers: { 'x-forwarded-prefix': '/vo/registry' } });
    const targets = [...html.matchAll(/ (?:href|src|action)="(\/[^"]*)"/g)].map(([, target]) => target!);
    expect(targets.length).toBeGreaterThan(10);
    expect(targets.filter((target) => !target.startsWith('/vo/registry/'))).toEqual([]);
  });
});

it('no link on these pages is dead', async () => {
  const pages = await Promise.all(
    ['/', '/about', '/query', `/resource?id=${id}`, '/publishers/hostile.example'].map((path) => page(path)),
  );
  const targets = new Set(pages.flatMap(({ links }) => links.map(({ href }) => href)));
  // OAI-PMH answers only once the registry has an identity.
  for (const href of [...targets].filter((target) => /^\/(?!oai)/.test(target)))
    expect((await page(href)).status, href).toBe(200);
});

it('lets browsers keep an asset only under the address of its version', async () => {
  const [, href] = /rel="stylesheet" href="([^"]+)"/.exec((await page('/')).html)!;
  expect((await page(href!)).headers.get('cache-control')).toContain('immutable');
  expect((await page('/assets/site.css?v=old')).headers.get('cache-control')).toBe('no-cache');
});

describe('the console', () => {
  it('runs the examples, and lists the tables', async () => {
    const { link, text } = await page('/query');
    expect(text).toContain('rr.table_column');
    for (const { name } of EXAMPLES) expect((await page(link(name))).html, name).toContain('id="result"');
  });

  it('shows the first rows, and downloads all', async () => {
    const query = 'SELECT column_name FROM tap_schema.columns';
    const { text, link } = await page('/query', { query });
    expect(text).toContain('The first 200 rows');
    const rows = await server.rows(query);
    expect((await json('/query', { query })).data).toEqual(rows);
    expect((await page(link('CSV'))).html.trim().split('\r\n')).toHaveLength(rows.length + 1);
  });

  it('marks an error at its place', async () => {
    const query = "SELECT ivoid,\r\n'😀', titel FROM rr.resource";
    expect((await page('/query', { query })).html).toMatch(/'😀', <mark[^>]*>titel<\/mark> FROM/);
    expect((await json('/query', { query })).position).toEqual({ line: 2, column: 6 });
    expect((await page('/query', { query: 'SELECT 1/(cap_index - 1) FROM rr.capability' })).text).toContain(
      'division by zero',
    );
  });
});

it('the status shows sources with their runs, errors and held deletions', async () => {
  const harvester = await Harvester.create();
  const [shrinking, broken] = [await harvester.registry('a.example', 20), await harvester.registry('b.example')];
  await harvester.harvest(shrinking);
  for (let index = 0; index < 15; index++) shrinking.forget(`r${index}`);
  await harvester.harvest(shrinking, { full: true });
  broken.misbehave = httpStatus(404);
  await harvester.harvest(broken);
  const own = await startTestServer(harvester.database);
  const { text, link } = await visitor(() => own).page('/status');
  expect(text).toContain('15 deletions held back');
  expect(link('ivo://a.example/r0')).toBe('/resource?id=ivo://a.example/r0');
  expect(text).toContain((await harvester.status(broken)).error);
  expect(text).toMatch(/Needing attention2.*Next runNone planned.*Recent runs/);
});

it('an empty registry says what to do, and one without its database still answers with a page', async () => {
  const own = await startTestServer(await createTestDatabase());
  const { page: ownPage } = visitor(() => own);
  expect((await ownPage('/')).text).toContain('spica sources add --rofr');
  expect((await ownPage('/search')).text).toContain('Nothing matches');
  await own.database.close();
  expect(await ownPage('/search')).toMatchObject({
    status: 500,
    text: expect.stringContaining('a fault in the service'),
  });
});
