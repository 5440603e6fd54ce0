import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../tap/examples.js';
import { SERVED_TABLES } from '../../tap/tap-schema.js';
import { storeRecords } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { createExampleDatabase, startTestServer, tableOf, type TestServer } from '../support/server.js';
import { ENDLESS, HUGE, untilStatements, uploadForm, votable } from './support.js';

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer(await createExampleDatabase());
  await storeRecords(server.database, [recordXml('ivo://odd.example/a', { title: '&lt;b>"Größe", 星&amp;]]&gt;' })]);
});

const TITLE = "SELECT res_title, short_name FROM rr.resource WHERE ivoid = 'ivo://odd.example/a'";
const post = (body: FormData, url = server.url) => fetch(`${url}/tap/sync`, { method: 'POST', body });

describe('results', () => {
  test.each([
    ['csv', 'text/csv', 'res_title,short_name\r\n"<b>""Größe"", 星&]]>",\r\n'],
    ['tsv', 'text/tab-separated-values', 'res_title\tshort_name\n<b>"Größe", 星&]]>\t\n'],
  ])('as %s', async (format, type, body) => {
    const response = await server.sync(TITLE, { responseformat: format });
    expect(response.headers.get('content-type')).toContain(type);
    expect(await response.text()).toBe(body);
  });

  test.each(['votable', 'votable/b2'])('as %s, free text is unicodeChar', async (FORMAT) => {
    const { fields, rows } = await tableOf(await server.sync(TITLE, { FORMAT }));
    expect(fields[0]).toMatchObject({ datatype: 'unicodeChar', utype: 'xpath:title' });
    expect(rows).toEqual([['<b>"Größe", 星&]]>', null]]);
  });

  test('GET works, from any origin and with gzip', async () => {
    const query = new URLSearchParams({ Lang: 'ADQL-2.1', query: 'SELECT * FROM rr.resource', REQUEST: 'doQuery' });
    const response = await fetch(`${server.url}/tap/sync?${query}`);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'access-control-allow-origin': '*',
      'content-encoding': 'gzip',
    });
    expect((await tableOf(response)).rows).toHaveLength(42);
  });

  test.each([
    [0, 0, true],
    [41, 41, true],
    [42, 42, false],
  ])('MAXREC=%d', async (limit, count, overflow) => {
    const { fields, rows, text } = await tableOf(
      await server.sync('SELECT ivoid FROM rr.resource', { MAXREC: String(limit) }),
    );
    expect([fields.length, rows.length, text.includes('"OVERFLOW"')]).toEqual([1, count, overflow]);
  });

  test('without MAXREC, 200,000 rows come', async () => {
    const { data, overflow } = JSON.parse(await (await server.sync(HUGE, { FORMAT: 'json' })).text());
    expect([data.length, overflow]).toEqual([200_000, true]);
  });

  test('an error after the first rows is reported in the document', async () => {
    const numbers = votable(
      '<FIELD name="n" datatype="int"/>',
      Array.from({ length: 50_000 }, (_, n) => [String(49_999 - n)]),
    );
    const response = await post(uploadForm('SELECT 100 / n FROM TAP_UPLOAD.mine', numbers));
    expect(response.status).toBe(200);
    expect(await response.text()).toMatch(/<\/TABLE>\s*<INFO name="QUERY_STATUS" value="ERROR">.*division by zero/);
  });

  test.each(EXAMPLES)('the example "$name" finds something', async ({ query, name }) => {
    expect((await server.rows(query)).length).toBeGreaterThan(0);
    expect(await (await fetch(`${server.url}/tap/examples`)).text()).toContain(name);
  });

  test.each(SERVED_TABLES)('$schema.$name has the columns that TAP_SCHEMA lists', async ({ schema, name }) => {
    const { fields } = await tableOf(await server.sync(`SELECT * FROM ${schema}.${name}`));
    const listed = await server.rows(
      `SELECT column_name FROM TAP_SCHEMA.columns WHERE table_name = '${schema}.${name}' ORDER BY column_index`,
    );
    expect(fields.map((field) => field.name)).toEqual(listed.map(([column]) => String(column).replaceAll('"', '')));
  });
});

describe('refusals', () => {
  test.each([
    [{ QUERY: 'SELECT <x> FROM' }, 400, "Line 1, column 8: expected a value, found '&lt;'"],
    [{ QUERY: '' }, 400, 'QUERY is missing'],
    [{ LANG: 'SQL' }, 400, 'LANG=ADQL'],
    [{ MAXREC: '-1' }, 400, 'MAXREC must be a whole number'],
    [{ FORMAT: 'parquet' }, 400, 'not supported'],
    [{ query: 'SELECT 1 FROM rr.resource' }, 400, 'more than once'],
    [{ UPLOAD: 't,http://127.0.0.1:1/t.vot' }, 400, 'does not fetch uploads from URLs'],
    [{ QUERY: ' '.repeat(2 ** 22) }, 413, '1 MB'],
  ])('number %#', async (parameters, status, message) => {
    const response = await server.sync(TITLE, parameters as Record<string, string>);
    expect([response.status, await response.text()]).toEqual([status, expect.stringContaining(message)]);
  });
});

describe('uploads', () => {
  const FIELDS = `<FIELD name="id" datatype="long"/><FIELD name="Odd name" datatype="unicodeChar" arraysize="*"/>
    <FIELD name="ok" datatype="boolean"/><FIELD name="f" datatype="float" unit="mag"/><FIELD name="b" datatype="unsignedByte"/>
    <FIELD name="t" datatype="char" arraysize="*" xtype="timestamp"/><FIELD name="p" datatype="double" arraysize="2" xtype="point"/>
    <FIELD name="m" datatype="char" arraysize="*" xtype="moc"/><FIELD name="a" datatype="short" arraysize="*"/>`;
  const TABLE = votable(FIELDS, [
    [
      '9007199254740993',
      '星 "\\{,}',
      'T',
      '-Inf',
      '255',
      '2020-01-02T03:04:05.678901',
      '83.82 -5.39',
      '1/3 2/',
      '1 2 3',
    ],
    Array(9).fill(''),
  ]);

  test('every kind of value comes back, also from BINARY2 and gzip', async () => {
    const sent = await tableOf(TABLE);
    const binary = await tableOf(
      await post(uploadForm('SELECT * FROM TAP_UPLOAD.mine', TABLE, { format: 'votable/b2' })),
    );
    const again = await tableOf(await post(uploadForm('SELECT * FROM TAP_UPLOAD.mine', gzipSync(binary.text))));
    for (const { fields, rows } of [binary, again])
      expect({ fields, rows }).toEqual({ fields: sent.fields, rows: sent.rows });
  });

  test('targets join against coverage, and a table can be used twice', async () => {
    const query = `SELECT DISTINCT ivoid FROM TAP_UPLOAD.mine AS a JOIN TAP_UPLOAD.mine AS b USING ("Odd name")
      JOIN rr.stc_spatial ON 1 = CONTAINS(a.p, coverage) AND 1 = INTERSECTS(coverage, CIRCLE(b.p, 0.1))`;
    const expected = await server.rows(
      'SELECT ivoid FROM rr.stc_spatial WHERE 1 = CONTAINS(POINT(83.82, -5.39), coverage)',
    );
    expect(expected.length).toBeGreaterThan(2);
    expect((await tableOf(await post(uploadForm(query, TABLE)))).rows.sort()).toEqual(expected.sort());
  });

  test.each([
    ['a,b\n1,2', 400, 'cannot be used'],
    [votable('<FIELD name="n" datatype="int"/>', [['x']]), 400, 'not a valid int'],
    [' '.repeat(21 * 2 ** 20), 413, '20 MB'],
    [' '.repeat(30 * 2 ** 20), 413, '20 MB'],
  ])('refusal number %#', async (table, status, message) => {
    const response = await post(uploadForm('SELECT * FROM TAP_UPLOAD.mine', table));
    expect([response.status, await response.text()]).toEqual([status, expect.stringContaining(message)]);
  });
});

describe('slow queries', () => {
  test.each([ENDLESS, HUGE])('a client that hangs up cancels its statement', async (query) => {
    const client = new AbortController();
    const response = server.sync(query, { MAXREC: '20000000' }, { signal: client.signal }).catch(() => undefined);
    await untilStatements(server.database, 1);
    client.abort();
    await response;
    await expect(untilStatements(server.database, 0)).resolves.toBeUndefined();
  });

  test('a query past its time is stopped', async () => {
    const hasty = await startTestServer(server.database, { limits: { syncSeconds: 0.2 } });
    expect(await (await hasty.sync(ENDLESS)).text()).toContain('longer than its limit');
    await untilStatements(server.database, 0);
  });

  test('when all places are taken, slow queries give way to a cheap one', async () => {
    const small = await startTestServer(server.database, {
      limits: { concurrentQueries: 2, slowQueries: 1, slowSeconds: 0.1 },
    });
    const client = new AbortController();
    const slow = [1, 2].map(() =>
      small.sync(ENDLESS, {}, { signal: client.signal }).then(
        (response) => response.status,
        () => 0,
      ),
    );
    await untilStatements(server.database, 2);
    expect(await small.rows('SELECT COUNT(*) FROM rr.resource')).toEqual([[42]]);
    expect(await Promise.race(slow)).toBe(503);
    client.abort();
    await untilStatements(server.database, 0);
  });
});

describe('VOSI', () => {
  const get = async (path: string, headers = {}) => (await fetch(`${server.url}/tap/${path}`, { headers })).text();

  test('tables come whole, without columns, or singly', async () => {
    expect(await get('tables')).toContain('<name>res_title</name>');
    expect(await get('tables?detail=min')).toMatch(/^(?![^]*<column)[^]*rr\.stc_spatial/);
    expect(await get('tables/rr.res_date')).toMatch(/<vosi:table [^]*date_value/);
    expect((await fetch(`${server.url}/tap/tables/spica.record`)).status).toBe(404);
    expect(await get('availability')).toContain('<vosi:available>true<');
  });

  test('capabilities have the address that a proxy reports, and no data model for a partial registry', async () => {
    const proxied = { 'x-forwarded-proto': 'https', 'x-forwarded-host': 'vo.example', 'x-forwarded-prefix': '/reg/' };
    expect(await get('capabilities', proxied)).toContain('>https://vo.example/reg/tap<');
    expect(await get('capabilities', { forwarded: 'for=x;proto=https;host="vo.example:444"' })).toContain(
      '>https://vo.example:444/tap<',
    );
    expect(await get('capabilities', { 'x-forwarded-host': '"><x>' })).toContain(`>${server.url}/tap<`);
    expect(await get('capabilities')).not.toContain('dataModel');
  });
});
