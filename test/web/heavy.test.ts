import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeAll, expect, test } from 'vitest';
import { dublinCore } from '../../oai/provider/dublin-core.js';
import { fromTree } from '../../oai/provider/formats.js';
import { hasMoreLines } from '../../store/records/version-diff.js';
import { createTestDatabase, storeFiles } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { scratchFolder } from '../support/scratch.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { uploadForm, votable } from '../tap/support.js';
import { visitor } from './support.js';

const id = 'ivo://example.org/large';
let server: TestServer;
const { page, json } = visitor(() => server);
const post = (body: FormData) => fetch(`${server.url}/tap/sync`, { method: 'POST', body });

beforeAll(async () => {
  const database = await createTestDatabase();
  const file = join(scratchFolder(), 'large.xml');
  writeFileSync(file, recordXml(id, { title: 'Große Liste', body: `<padding>${'x'.repeat(600_000)}</padding>` }));
  await storeFiles(database, [file]);
  const limits = { uploadRateSeconds: 0.5, bufferedUploadBytes: 3_000_000 };
  server = await startTestServer(database, { limits });
});

test('the pages of a large record come from a thread like any others', async () => {
  expect((await page('/resource', { id })).text).toContain('Große Liste');
  expect(await json('/resource/xml', { id })).toMatchObject({ version: 1, xml: expect.stringContaining('padding') });
  const download = await page('/resource/xml', { id, format: 'xml' });
  expect(download.headers.get('content-disposition')).toBe('attachment; filename="example.org-large.xml"');
  expect(await page('/resource/xml', { id, version: '7' })).toMatchObject({ status: 404, text: /no such version/ });
});

test('a long query is compiled in a thread, and its faults keep their place', async () => {
  const padding = '\n'.repeat(9000);
  expect(await server.rows(`SELECT ivoid${padding}FROM rr.resource`)).toEqual([[id]]);
  const answer = await json('/query', { query: `SELECT${padding}nothing FROM rr.resource` });
  expect(answer.position).toEqual({ line: 9001, column: 1 });
});

test('a stalled upload is ended, and gives its room to others', async () => {
  const table = votable('<FIELD name="n" datatype="int"/>', [['1']]) + ' '.repeat(2_000_000);
  const socket = connect(Number(new URL(server.url).port), '127.0.0.1');
  await once(socket, 'connect');
  socket.write(
    'POST /tap/sync HTTP/1.1\r\nhost: localhost\r\ncontent-type: multipart/form-data; boundary=b\r\n' +
      `content-length: 9000000\r\n\r\n--b\r\ncontent-disposition: form-data; name="t"; filename="t"\r\n\r\n${table}`,
  );
  expect(await text(socket)).toMatch(/^HTTP\/1.1 408[^]*value="ERROR">The request came too slowly/);
  expect(await (await post(uploadForm('SELECT * FROM TAP_UPLOAD.mine', table))).text()).toContain('<TD>1</TD>');
});

test.for([
  ['datatype="bit" arraysize="*"', '1'.repeat(1_000_001), 'more than 1,000,000 values'],
  ['datatype="double" arraysize="999999999"', '', 'larger than a cell may be'],
  [`datatype="int" unit="${'m'.repeat(1000)}"`, '', 'more than 1000 characters'],
])('an upload past limit number %# is refused', async ([field, cell, message]) => {
  const table = votable(`<FIELD name="n" ${field}/>`, [[cell!]]);
  const response = await post(uploadForm('SELECT * FROM TAP_UPLOAD.mine', table));
  expect([response.status, await response.text()]).toEqual([400, expect.stringContaining(message!)]);
});

test('an overlong address or head is refused before any work is done', async () => {
  const status = async (path: string, headers = {}) => (await fetch(server.url + path, { headers })).status;
  expect(await status(`/search?${'a=1&'.repeat(201)}`)).toBe(414);
  expect(await status(`/search?x=${'a'.repeat(40_000)}`)).toBe(414);
  expect(await status(`/tap/tables?${'a=1&'.repeat(1001)}`)).toBe(400);
  expect(await status('/about', { cookie: 'a'.repeat(70_000) })).toBe(431);
});

test('Dublin Core leaves a large tableset unread, and nothing else', () => {
  const record = (tables: string) => recordXml(id, { body: `<tableset>${tables}</tableset><rights>Free</rights>` });
  const write = fromTree(dublinCore);
  expect(write(record('<unclosed>'.repeat(110_000)), {})).toBe(write(record(''), {}));
});

test('the lines of a difference are counted without making them', () => {
  expect([2, 3].map((most) => hasMoreLines('<a><b></b>\n</a>', most))).toEqual([true, false]);
});
