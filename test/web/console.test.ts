import { beforeAll, expect, it } from 'vitest';
import { createExampleDatabase, startTestServer, type TestServer } from '../support/server.js';
import { visitor } from './support.js';

let server: TestServer;
const { page, address } = visitor(() => server);
const post = (fields: Record<string, string>) =>
  page('/query', {}, { method: 'POST', body: new URLSearchParams(fields), redirect: 'manual' });
const pairs = (top: number) => `SELECT TOP ${top} a.description FROM tap_schema.columns AS a, tap_schema.columns AS b`;

beforeAll(async () => {
  server = await startTestServer(await createExampleDatabase(), { limits: { defaultRows: 300, hardRows: 20_000 } });
});

it("downloads more than TAP's default, names the limit, and fails past it", async () => {
  expect((await page('/query', { query: pairs(20_001) })).text).toContain('the limits are 20,000 rows and 60 s');
  const whole = await page('/query', { query: pairs(400), format: 'votable' });
  expect(whole.html.match(/<TR>/g)).toHaveLength(400);
  for (const format of ['votable', 'csv', 'exact-csv']) {
    await expect(page('/query', { query: pairs(20_001), format })).rejects.toThrow(/terminated|failed/);
  }
});

it('offers the exact CSV beside that for spreadsheets', async () => {
  const { link } = await page('/query', { query: "SELECT TOP 1 '-05:23:28' AS de FROM rr.resource" });
  expect((await page(link('Exact CSV'))).html).toBe('de\r\n-05:23:28\r\n');
  expect((await page(link('Spreadsheet CSV'))).html).toBe("de\r\n'-05:23:28\r\n");
});

it('sends a short query on to its address, and keeps a long one out of all addresses', async () => {
  const query = 'SELECT TOP 1 1 AS one FROM rr.resource';
  expect(address((await post({ query })).headers.get('location')!).searchParams.get('query')).toBe(query);
  const long = `${query} -- ${'<'.repeat(5000)}`;
  const { text, links } = await post({ query: long });
  expect(text).toContain('1 row');
  expect(links.filter(({ href }) => href.length > 2000)).toEqual([]);
  expect((await post({ query: long, format: 'exact-csv' })).html).toBe('one\r\n1\r\n');
  expect((await post({ query: 'x'.repeat(300_000) })).status).toBe(413);
});

it('leaves a blank query blank', async () => {
  const { html } = await page((await post({ query: ' \n' })).headers.get('location')!);
  expect(html).toMatch(/>\n<\/textarea>.*The query is empty/s);
});

it('links only the identifiers that have a page', async () => {
  const query = "SELECT TOP 1 'ivo://aurora.example/tap' AS a, 'ivo://ivoa.net/std/none' AS b FROM rr.resource";
  const names = (await page('/query', { query })).links.map(({ name }) => name);
  expect(names.filter((name) => name.startsWith('ivo://'))).toEqual(['ivo://aurora.example/tap']);
});

it('says what to do after a timeout', async () => {
  const hasty = await startTestServer(server.database, { limits: { syncSeconds: 0.05 } });
  const query = `SELECT COUNT(*) FROM ${[...'abcde'].map((name) => `tap_schema.columns AS ${name}`).join(', ')}`;
  expect((await visitor(() => hasty).page('/query', { query })).text).toMatch(/every join has a condition.*run_async/);
});

it('leads from the examples to the console, and serves their style and its editor', async () => {
  const { html, link } = await page('/tap/examples');
  expect((await page(/stylesheet" href="([^"]+)/.exec(html)![1]!)).headers.get('content-type')).toContain('text/css');
  const result = await page(link('Run it in the console'));
  expect(result.html).toContain('id="result"');
  expect((await page(/src="([^"]*editor\.js[^"]*)/.exec(result.html)![1]!)).html).toContain('CodeMirror');
});
