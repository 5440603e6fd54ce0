import { EventEmitter, once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeAll, expect, test, vi } from 'vitest';
import { dublinCore } from '../../oai/provider/dublin-core.js';
import { fromTree } from '../../oai/provider/formats.js';
import { MAX_FIXES } from '../../store/findings/mend-records.js';
import { hasMoreLines } from '../../store/records/version-diff.js';
import { parseRecord } from '../../voresource/read-record.js';
import { holdUntilSent } from '../../web/large-bodies.js';
import { createTestDatabase, storeFiles, storeRecords } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { scratchFolder } from '../support/scratch.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { uploadForm, votable } from '../tap/support.js';
import { visitor } from './support.js';

const id = 'ivo://example.org/large';
const largest = 'ivo://example.org/largest';
const largestXml = recordXml(largest, { body: `<!--${'Größe 🔭 '.repeat(1_000_000)}-->` });
let server: TestServer;
const { page, json } = visitor(() => server);
const post = (body: FormData) =>
  fetch(`${server.url}/tap/sync`, { method: 'POST', body, headers: { 'accept-encoding': 'identity' } });

beforeAll(async () => {
  const database = await createTestDatabase();
  const file = join(scratchFolder(), 'large.xml');
  writeFileSync(file, recordXml(id, { title: 'Große Liste', body: `<padding>${'x'.repeat(600_000)}</padding>` }));
  await storeFiles(database, [file]);
  await storeRecords(database, [largestXml]);
  const limits = { uploadRateSeconds: 0.5, unreadSeconds: 0.5, bufferedUploadBytes: 3_000_000 };
  server = await startTestServer(database, { limits });
});

test('the pages of a large record come from a thread like any others', async () => {
  expect((await page('/resource', { id })).text).toContain('Große Liste');
  expect(await json('/resource/xml', { id })).toMatchObject({ version: 1, xml: expect.stringContaining('padding') });
  const download = await page('/resource/xml', { id, format: 'xml' });
  expect(download.headers.get('content-disposition')).toBe('attachment; filename="example.org-large.xml"');
  expect(await page('/resource/xml', { id, version: '7' })).toMatchObject({ status: 404, text: /no such version/ });
});

test.for([`/resource/xml?format=xml&id=`, '/oai?verb=GetRecord&metadataPrefix=ivo_vor&identifier='])(
  'XML that is read in pieces comes whole from %s',
  async (path) => {
    for (const encoding of ['gzip', 'identity']) {
      const response = await fetch(server.url + path + largest, { headers: { 'accept-encoding': encoding } });
      expect((await response.text()).includes(parseRecord(largestXml).xml)).toBe(true);
    }
  },
);

test('large answers that wait to be read are bounded together, and freed once they are sent', () => {
  const send = () => {
    const [raw, body] = [Object.assign(new EventEmitter(), { req: { socket: {} } }), new Uint8Array(60_000_000)];
    holdUntilSent({ raw }, body);
    return { raw, body };
  };
  const [sent, brokenOff] = [send(), send()];
  expect(send).toThrow('busy');
  sent.raw.emit('finish');
  for (const { raw } of [sent, brokenOff]) raw.emit('close');
  expect([sent.body.length, brokenOff.body.length]).toEqual([0, 60_000_000]);
  send().raw.emit('close');
});

test('an upload whose answer is not read is ended, and gives its room to others', async () => {
  const table = votable('<FIELD name="t" datatype="char" arraysize="*"/>', [['x'.repeat(2_000_000)]]);
  // One row, so that the query has ended by then.
  const unread = await post(uploadForm(`SELECT ${Array(11).fill('t')} FROM TAP_UPLOAD.mine`, table));
  expect(unread.status).toBe(200);
  const status = async () => (await post(uploadForm('SELECT COUNT(*) FROM TAP_UPLOAD.mine', table))).status;
  await vi.waitFor(async () => expect(await status()).toBe(200), { timeout: 20_000, interval: 200 });
  await expect(unread.text()).rejects.toThrow();
});

test('a page checks a record with too many fixes, but leaves mending it to the command', async () => {
  const columns = Array.from(
    { length: MAX_FIXES + 1 },
    (_, n) => `<column><name>c${n}</name><unit>m/s2</unit></column>`,
  );
  const body = new FormData();
  body.set('xml', recordXml(id, { body: `<tableset><schema><table>${columns.join('')}</table></schema></tableset>` }));
  const response = await fetch(`${server.url}/lint?format=xml`, { method: 'POST', body });
  expect([response.status, await response.text()]).toEqual([400, expect.stringContaining('up to 10,000 fixes')]);
});

test('a long query is compiled in a thread, and its faults keep their place', async () => {
  const padding = '\n'.repeat(9000);
  expect(await server.rows(`SELECT ivoid${padding}FROM rr.resource ORDER BY 1`)).toEqual([[id], [largest]]);
  const answer = await json('/query', { query: `SELECT${padding}nothing FROM rr.resource` });
  expect(answer.position).toEqual({ line: 9001, column: 1 });
});

test.for(['b, 7, a', '2, 7, a', `b, 7, a${' '.repeat(9000)}`])(
  'query %# finds the columns of a large upload',
  async (items) => {
    const fields =
      '<FIELD name="a" datatype="int"/><FIELD name="t" datatype="unicodeChar" arraysize="*"/><FIELD name="b" datatype="int"/>';
    const table = votable(fields, [['1', 'ß'.repeat(600_000), '2']]);
    const response = await post(uploadForm(`SELECT ${items} FROM TAP_UPLOAD.mine`, table));
    expect(await response.text()).toContain('<TD>2</TD><TD>7</TD><TD>1</TD>');
  },
);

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
  ['datatype="double" arraysize="*" xtype="polygon"', '1 '.repeat(200_002), 'more than 100,000 vertices'],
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
