import { beforeAll, expect, test } from 'vitest';
import { createTestDatabase, storeRecords } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { visitor } from './support.js';

const ODD = [
  '\r\n',
  '\n',
  '\r',
  '\t',
  '  ',
  '\u00a0',
  '\u0085',
  '\u2028',
  '%0A',
  '+',
  '?x=1',
  '#',
  '\\',
  '/../',
  'İ',
  '😀',
];
const idOf = (odd: string) => `ivo://odd.example/A${odd}b`;
const store = (id: string) =>
  recordXml(
    id.replace(/[\r\n\t]/g, (character) => `&#${character.charCodeAt(0)};`),
    { title: 'Odd' },
  );

let server: TestServer;
const { page, json } = visitor(() => server);
beforeAll(async () => {
  server = await startTestServer(await createTestDatabase());
  await storeRecords(server.database, [...ODD.map(idOf), 'ivo://odd.example/c\nd\re', 'ivo://x\r\ny/z'].map(store));
});

test.each(ODD)('an identifier with %j has its own pages', async (odd) => {
  expect((await json('/resource', { id: idOf(odd) })).identifier).toBe(idOf(odd));
  const overview = await page('/resource', { id: idOf(odd) });
  for (const tab of ['History', 'XML']) expect((await json(overview.link(tab))).identifier).toBe(idOf(odd));
});

test('a form, which sends every line break as CR LF, finds the record too', async () => {
  expect((await json('/resource', { id: 'ivo://odd.example/c\r\nd\r\ne' })).identifier).toBe(
    'ivo://odd.example/c\nd\re',
  );
});

test('an authority with a line break has its page', async () => {
  expect((await page('/resource', { id: 'ivo://x\r\ny/z' })).status).toBe(200);
  expect((await page(`/publishers/${encodeURIComponent('x\r\ny')}`)).status).toBe(200);
});
