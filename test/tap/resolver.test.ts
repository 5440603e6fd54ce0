import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Command } from 'commander';
import fc from 'fast-check';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { resolverOption } from '../../cli/options/resolver.js';
import { isObjectName } from '../../search/input/position.js';
import { cellAt } from '../../sky/healpix.js';
import { SesameResolver } from '../../tap/resolver/resolver.js';
import { readSesame, SESAME_URL, sesameRequest } from '../../tap/resolver/sesame.js';
import { runSpica } from '../support/cli.js';
import { createTestDatabase, sqlRows, storeRecords } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { afterFile } from '../support/scratch.js';
import { startTestServer } from '../support/server.js';

const sesame = (inner: string) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<Sesame><Target option="SNV"><name>x</name>${inner}</Target></Sesame>`;
const found = (ra: unknown, dec: unknown, name = 'Fictional  &lt;1&gt;') =>
  sesame(`<Resolver name="S=Simbad"><INFO>Zero (0) answers</INFO></Resolver>
    <Resolver name="N=NED"><jradeg>${ra}</jradeg><jdedeg>${dec}</jdedeg><oname>${name}</oname></Resolver>`);

let asked: string[] = [];
let isDown = false;
const mock = createServer(({ url = '' }, response) => {
  const [path, query = ''] = url.split('?');
  const name = decodeURIComponent(query);
  asked.push(name);
  if (isDown || path !== '/nph-sesame/-ox/SNV') response.writeHead(502).end();
  else if (name === 'Nowhere') response.end(sesame('<INFO> *** Nothing found *** </INFO>'));
  else if (name === 'Page') response.end('<html>A secret</html>');
  else if (name === 'Error') response.end(sesame('<Resolver name="S=Simbad"><ERROR>down</ERROR></Resolver>'));
  else if (name === 'Off') response.end(found(10, 91));
  else if (name === 'Huge') response.end(sesame(' '.repeat(300_000)));
  else if (name !== 'Silent') response.end(found('010.68', '+41.27'));
});
await once(mock.listen(0, '127.0.0.1'), 'listening');
afterFile(() => void mock.close().closeAllConnections());
const url = `http://127.0.0.1:${(mock.address() as AddressInfo).port}/nph-sesame`;

const database = await createTestDatabase();
await storeRecords(database, [
  recordXml('ivo://t.example/here', { body: `<coverage><spatial>6/${cellAt(6, 10.68, 41.27)}</spatial></coverage>` }),
  recordXml('ivo://t.example/elsewhere', { body: '<coverage><spatial>3/700</spatial></coverage>' }),
]);
const server = await startTestServer(database, { resolver: { url } });
const QUERY = "SELECT ivoid FROM rr.stc_spatial WHERE 1 = CONTAINS(gavo_simbadpoint('M31'), coverage)";
const age = (interval: string) =>
  sqlRows(database, 'UPDATE spica.object_name SET resolved_at = now() - $1::interval', [interval]);

beforeEach(async () => {
  [asked, isDown] = [[], false];
  await sqlRows(database, 'DELETE FROM spica.object_name');
});

describe('a query', () => {
  test('takes the position as a constant', async () => {
    expect(await server.rows(QUERY)).toEqual([['ivo://t.example/here']]);
    const values =
      "COORD2(IVO_SIMBADPOINT('BD+40 124 & ''x''')), DISTANCE(gavo_simbadpoint('M31'), POINT(10.68, 40.27))";
    expect(await server.rows(`SELECT TOP 1 ${values} FROM rr.resource`)).toEqual([[41.27, expect.closeTo(1)]]);
    expect(asked).toEqual(['M31', "BD+40 124 & 'x'"]);
  });

  test('does so in a job, and in a thread if it is long', async () => {
    const body = new URLSearchParams({ LANG: 'ADQL', QUERY: QUERY + ' '.repeat(9000), PHASE: 'RUN' });
    const { url: job } = await fetch(`${server.url}/tap/async`, { method: 'POST', body });
    await vi.waitFor(async () => expect(await (await fetch(`${job}/phase`)).text()).toBe('COMPLETED'), 20_000);
    expect(asked).toEqual(['M31']);
  });

  test.each([
    ["gavo_simbadpoint('Nowhere')", 400, /knows no object .*Nowhere/],
    ['gavo_simbadpoint(short_name)', 400, /must be a string literal/],
    ["gavo_simbadpoint('-oI')", 400, /cannot be the name/],
    ["gavo_simbadpoint(' ')", 400, /cannot be the name/],
    ["gavo_simbadpoint('Page')", 503, /gave no usable answer/],
    [Array.from({ length: 21 }, (_, n) => `gavo_simbadpoint('N${n}')`).join(), 400, /20 objects at most/],
  ])('fails clearly (%#)', async (expression, status, message) => {
    const response = await server.sync(`SELECT ${expression} FROM rr.resource`);
    expect([response.status, await response.text()]).toEqual([status, expect.stringMatching(message)]);
  });

  test('on the command line has the resolver with its flag', async () => {
    const { stdout } = await runSpica(['query', QUERY, '--resolver', url], { database });
    expect(stdout).toContain('ivo://t.example/here');
  });
});

describe('the search page', () => {
  const search = (query: string) => fetch(`${server.url}/search?${query}`);

  test('finds by name, and says what it took the name for', async () => {
    expect(await (await search('pos=M31&radius=1&format=json')).json()).toMatchObject({
      hits: [{ ivoid: 'ivo://t.example/here' }],
      object: { name: 'M31', mainName: 'Fictional <1>', ra: 10.68, dec: 41.27 },
    });
    expect(await (await search('pos=M31')).text()).toContain('M31 as Fictional &lt;1&gt;, at 10.68000 +41.27000');
    expect(await (await search('pos=M31&format=csv')).text()).toContain('ivo://t.example/here');
    expect(asked).toEqual(['M31']);
  });

  test('tells an unknown name from a resolver that is down', async () => {
    const unknown = await search('pos=Nowhere&radius=1&format=json');
    expect([unknown.status, await unknown.json()]).toMatchObject([
      400,
      { problems: { pos: expect.stringContaining('knows no object') } },
    ]);
    isDown = true;
    const down = await search('pos=M31');
    expect([down.status, await down.text()]).toEqual([503, expect.stringContaining('HTTP status 502')]);
  });

  test('tells names from coordinates, be those mistyped', () => {
    const names = ['M31', 'm 31', 'HD 1', '3C 273', '30 Dor', '2MASS J0535-0523', '* alf Ori', 'α Cen'];
    expect(names.filter((name) => !isObjectName(name))).toEqual([]);
    expect(['', '83.8', '5h35m17s −5°23′28″', '83.8deg, -5.4deg', '1 2 3'].filter(isObjectName)).toEqual([]);
  });
});

test('without the flag nobody is asked, and the message says how to get it', async () => {
  const plain = await startTestServer(database);
  for (const response of [await plain.sync(QUERY), await fetch(`${plain.url}/search?pos=M31`)]) {
    expect([response.status, await response.text()]).toEqual([400, expect.stringContaining('spica serve --resolver')]);
  }
  expect(asked).toEqual([]);
});

describe('the resolver', () => {
  const resolver = (options = {}) => new SesameResolver(database, { url, ...options });

  test('asks once for all visitors and processes', async () => {
    const first = resolver();
    await Promise.all([first.resolve('M 31'), first.resolve(' M  31')]);
    await resolver().resolve('M 31');
    expect(asked).toEqual(['M 31']);
  });

  test('asks again for an unknown name after an hour, and for a position after a month', async () => {
    const both = () => Promise.allSettled([resolver().resolve('M1'), resolver().resolve('Nowhere')]);
    await both();
    asked = [];
    await both();
    await age('2 hours');
    await both();
    expect(asked).toEqual(['Nowhere']);
    await age('31 days');
    isDown = true;
    expect(await resolver().resolve('M1')).toMatchObject({ ra: 10.68 });
    expect(asked).toEqual(['Nowhere', 'M1']);
  });

  test.each(['Page', 'Error', 'Off', 'Huge'])('neither keeps nor repeats the answer for %s', async (name) => {
    const message = `'${name}' could not be looked up: the name resolver gave no usable answer. Try again shortly, or give coordinates.`;
    await expect(resolver().resolve(name)).rejects.toMatchObject({ status: 503, message });
    expect(await sqlRows(database, 'SELECT name FROM spica.object_name')).toEqual([]);
  });

  test('gives up on silence', async () => {
    await expect(resolver({ timeoutMs: 50 }).resolve('Silent')).rejects.toThrow('did not answer in time');
  });

  test('keeps to its rate, which the cache does not count against', async () => {
    const limited = resolver({ requestsPerMinute: 2 });
    for (const name of ['M1', 'M2', 'M1']) await limited.resolve(name);
    await expect(limited.resolve('M3')).rejects.toThrow('2 times a minute');
    expect(asked).toEqual(['M1', 'M2']);
  });
});

test('any name reaches Sesame as it is, and any position comes back', () => {
  const degrees = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', minLength: 1 }), degrees(0, 360), degrees(-90, 90), (name, ra, dec) => {
      expect(decodeURIComponent(new URL(sesameRequest(url, name)).search)).toBe(`?${name}`);
      expect(readSesame(Buffer.from(found(ra, dec)))).toMatchObject({ ra: ra + 0, dec: dec + 0 });
    }),
    { seed: 17 },
  );
});

test.each([
  [[], undefined],
  [['--resolver'], { url: SESAME_URL }],
  [['--resolver', url], { url }],
  [['--resolver', 'off'], false],
])('the arguments %j mean %j', (words, expected) => {
  expect(new Command().addOption(resolverOption()).parse(words, { from: 'user' }).opts().resolver).toEqual(expected);
});
