import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { createTestDatabase } from '../support/database.js';
import { afterFile } from '../support/scratch.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { uploadForm, votable } from './support.js';

const FIELD = '<FIELD name="n" datatype="int"/>';
const TABLE = votable(FIELD, [['1'], ['2']]);
const SUM = 'SELECT SUM(n) FROM tap_upload.t';
const SECRET = 'hunter2';
const LIMITS = { uploadBytes: 4000, uploadCells: 10, fetchSeconds: 30, concurrentFetches: 1 };

const asked: string[] = [];
let open: string;
let inner: string;
let server: TestServer;
let hasty: TestServer;
let strict: TestServer;

const redirect = (response: ServerResponse, location: string) => response.writeHead(302, { location }).end();
const ANSWERS: Record<string, (response: ServerResponse) => unknown> = {
  '/t;v=1,2': (response) => response.end(TABLE),
  '/t': (response) => response.end(TABLE),
  '/gz': (response) => response.end(gzipSync(TABLE)),
  '/moved': (response) => redirect(response, '/t'),
  '/inwards': (response) => redirect(response, `${inner}/${SECRET}`),
  '/scheme': (response) => redirect(response, `${SECRET}:x`),
  '/loop': (response) => redirect(response, '/loop'),
  '/missing': (response) => response.writeHead(404, SECRET).end(SECRET),
  '/page': (response) => response.end(`<${SECRET}>${SECRET}</x>`),
  '/cell': (response) => response.end(votable(FIELD, [[SECRET]])),
  '/cells': (response) => response.end(votable(FIELD, Array(11).fill(['1']))),
  '/large': (response) => response.end(TABLE.padEnd(4001)),
  '/half': (response) => response.end(TABLE.padEnd(2500)),
  '/endless': (response) => response.write(TABLE.padEnd(5000)),
  '/silent': () => undefined,
};

async function host(address: string) {
  const mock = createServer((request, response) => {
    asked.push(`${address}${request.url}`);
    ANSWERS[request.url!]?.(response);
  });
  await once(mock.listen(0, address), 'listening');
  afterFile(() => void mock.close().closeAllConnections());
  return `http://${address}:${(mock.address() as AddressInfo).port}`;
}

beforeAll(async () => {
  [open, inner] = [await host('127.0.0.1'), await host('127.0.0.2')];
  // The first mock stands for a public host, and the second for one inside the operator's network.
  const urlUploads = { env: {}, isPrivate: (address: string) => address !== '127.0.0.1' };
  server = await startTestServer(await createTestDatabase(), { urlUploads, limits: LIMITS });
  const others = await createTestDatabase();
  hasty = await startTestServer(others, { urlUploads, limits: { fetchSeconds: 0.05 } });
  strict = await startTestServer(others, { urlUploads: { env: {} } });
});

async function answer(upload: string, on = server, query = SUM) {
  const response = await on.sync(query, { UPLOAD: upload, FORMAT: 'csv' });
  return [response.status, await response.text()] as const;
}

test.each(['/t', '/gz', '/moved', '/t;v=1,2'])('a table is fetched from %s', async (path) => {
  expect(await answer(`t,${open}${path}`)).toEqual([200, expect.stringMatching(/\n3\r?\n$/)]);
});

test('tables come by URL and inline in one query, within one limit', async () => {
  const post = (table: string) =>
    fetch(`${server.url}/tap/sync`, {
      method: 'POST',
      body: uploadForm('SELECT COUNT(*) FROM tap_upload.t, tap_upload.mine', table, {
        upload: `t,${open}/half;mine,param:t`,
        format: 'json',
      }),
    });
  expect(await (await post(TABLE)).json()).toMatchObject({ data: [[4]] });
  expect((await post(TABLE.padEnd(2500))).status).toBe(413);
});

test('a job fetches its table when it runs', async () => {
  const body = new URLSearchParams({ LANG: 'ADQL', QUERY: SUM, UPLOAD: `t,${open}/t`, FORMAT: 'json', PHASE: 'RUN' });
  const { url } = await fetch(`${server.url}/tap/async`, { method: 'POST', body });
  await expect.poll(async () => (await fetch(`${url}/phase`)).text(), { timeout: 60_000 }).toBe('COMPLETED');
  expect(await (await fetch(`${url}/results/result`)).json()).toMatchObject({ data: [[3]] });
});

test.each([
  ['/inwards', 400, 'does not lead to a public address'],
  ['/scheme', 400, 'Only http and https'],
  ['/loop', 400, 'redirects too often'],
  ['/missing', 400, 'HTTP status 404'],
  ['/page', 400, 'no VOTable that can be read'],
  ['/cell', 400, 'no VOTable that can be read'],
  ['/cells', 400, '10 cells at most'],
  ['/large', 400, 'too large'],
  ['/endless', 413, 'larger than the limit'],
])('%s is refused without a word of what came', async (path, status, message) => {
  const [given, text] = await answer(`t,${open}${path}`);
  expect([given, text]).toEqual([status, expect.stringContaining(message)]);
  expect(text).not.toMatch(/hunter2|127\.0\.0/);
});

test('no request reaches an address that is not public', async () => {
  expect(await answer(`t,${inner}/t`)).toEqual([400, expect.stringContaining('public address')]);
  expect(await answer(`t,${open}/unasked`, strict)).toEqual([400, expect.stringContaining('public address')]);
  expect(asked.filter((request) => /^127\.0\.0\.2|unasked/.test(request))).toEqual([]);
});

test('a silent host holds one place, until the visitor or the time is gone', async () => {
  const visitor = new AbortController();
  const waiting = server.sync(SUM, { UPLOAD: `t,${open}/silent` }, { signal: visitor.signal }).catch(() => undefined);
  await expect.poll(() => asked).toContain('127.0.0.1/silent');
  expect((await answer(`t,${open}/t`))[0]).toBe(503);
  visitor.abort();
  await waiting;
  await expect.poll(async () => (await answer(`t,${open}/t`))[0], { timeout: 20_000 }).toBe(200);
  expect(await answer(`t,${open}/silent`, hasty)).toEqual([400, expect.stringContaining('too slow')]);
});

test('the capabilities declare uploads by URL only where they are on, and say when they last changed', async () => {
  const plain = await startTestServer(strict.database);
  const [on, off] = [await fetch(`${server.url}/tap/capabilities`), await fetch(`${plain.url}/tap/capabilities`)];
  expect((await on.text()).match(/(?<=#upload-)\w+/g)).toEqual(['inline', 'http', 'https']);
  const text = await off.text();
  expect(text.match(/(?<=#upload-)\w+/g)).toEqual(['inline']);
  expect(text).toMatch(/#features-adql-conditional">\s*<feature>\s*<form>COALESCE</);
  expect(text.match(/VOSI#tables[^"]*/g)).toEqual(['VOSI#tables', 'VOSI#tables-1.1']);
  const modified = on.headers.get('last-modified')!;
  expect(new Date(modified).toUTCString()).toBe(modified);
  const again = await fetch(`${server.url}/tap/capabilities`, { method: 'HEAD' });
  expect(again.headers.get('last-modified')).toBe(modified);
});
