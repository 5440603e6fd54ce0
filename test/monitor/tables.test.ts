import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, it } from 'vitest';
import type { Database } from '../../db/database.js';
import { document, htmlPage, status, tapService, vosiTables, votable } from '../../monitor/mock/answers.js';
import type { Answer } from '../../monitor/mock/host.js';
import { monitor } from '../../monitor/monitor.js';
import { readLiveCapabilities } from '../../store/observations/documents.js';
import { readLiveColumns, readLiveTables } from '../../store/observations/live-tables.js';
import { readMonitorTotals } from '../../store/observations/states.js';
import { openDatabase } from '../../store/open.js';
import { QueryRunner } from '../../tap/query-runner.js';
import type { Table } from '../../voresource/tableset/model.js';
import { tablesetElement } from '../../voresource/tableset/write.js';
import { createTestDatabase, sqlRows, storeRecords } from '../support/database.js';
import { capability, daysAgo, MANNERS, mockHost, service } from './support.js';

const STARS: Table = {
  name: 'live.stars',
  description: 'Pulsating stars',
  columns: [
    { name: 'RA', ucd: 'POS.eq.ra', unit: 'deg', datatype: 'double', flags: ['indexed'] },
    { name: 'name', datatype: 'char', arraysize: '*' },
  ],
};
const LIVE = [STARS, { name: 'live.plates', columns: [{ name: 'id' }] }];
const LIVE_COLUMNS = ['live.plates id', 'live.stars RA', 'live.stars name'];
const DECLARED = tablesetElement([{ name: 'old.stars', description: 'Declared stars', columns: [{ name: 'Dec' }] }]);

let database: Database;
let number = 0;
beforeAll(async () => void (database = await createTestDatabase()));

async function tapHost(answers: Record<string, Answer> = {}) {
  const host = await mockHost({ '/tap': tapService(LIVE), ...answers });
  const ivoid = `ivo://example.org/tap${++number}`;
  await storeRecords(database, [service(ivoid, capability('TAP', `${host.url}/tap`) + DECLARED)]);
  const run = async (more = {}) =>
    (await monitor(database, { manners: MANNERS, ivoids: [ivoid], refetch: true, ...more })).counts.tables;
  const columns = async () =>
    (
      await sqlRows(
        database,
        `SELECT table_name || ' ' || column_name COLLATE "C" FROM glots.tables NATURAL JOIN glots.columns
         WHERE ivoid = $1 ORDER BY 1`,
        [ivoid],
      )
    ).flat();
  const fetches = () => host.asked().filter((path) => /\/tables|SELECT%20\*/.test(path));
  return { ...host, ivoid, run, columns, fetches };
}

async function adql(query: string) {
  const rows = [];
  for await (const batch of (await new QueryRunner(database).run(query)).batches) rows.push(...batch);
  return rows;
}

const byQuery =
  (choose: (query: URLSearchParams) => Answer): Answer =>
  (request, response) =>
    choose(request.url.searchParams)(request, response);

const tapSchema = (columns = votable(['TABLE_NAME', 'column_name', 'indexed'], [['s.t', 'x', '1']])) =>
  byQuery((query) =>
    query.get('QUERY')!.endsWith('columns') ? columns : votable(['table_name', 'description'], [['s.t', 'Things']]),
  );

it("answers TOPCAT's queries from the record, and from the service once it has been asked", async () => {
  const { ivoid, url, run, columns } = await tapHost();
  const services = () =>
    adql(`SELECT ivoid, short_name, res_title, accessurl, ntable FROM (SELECT ivoid, accessurl, COUNT(ivoid) AS ntable
      FROM glots.services JOIN glots.tables USING (ivoid) GROUP BY ivoid) AS t JOIN rr.resource USING (ivoid)`);
  const tables = (word: string) =>
    adql(`SELECT ivoid, table_name, table_desc FROM glots.tables
      WHERE (1=ivo_nocasematch(table_name, '%${word}%') OR 1=ivo_hasWord(table_desc, '${word}'))`);
  expect((await services()).map(String)).toEqual([`${ivoid},,A fictional catalogue,${url}/tap,1`]);
  expect(await tables('declared')).toEqual([[ivoid, 'old.stars', 'Declared stars']]);
  expect(await columns()).toEqual(['old.stars dec']);

  expect(await run()).toMatchObject({ up: 1 });
  expect((await services()).map(String)).toEqual([`${ivoid},,A fictional catalogue,${url}/tap,2`]);
  expect(await tables('pulsating')).toEqual([[ivoid, 'live.stars', 'Pulsating stars']]);
  expect(await tables('PLAT')).toEqual([[ivoid, 'live.plates', null]]);
  expect(await columns()).toEqual(LIVE_COLUMNS);
  expect(await sqlRows(database, 'SELECT table_name FROM rr.res_table')).toEqual([['old.stars']]);

  expect(await readLiveTables(database.db, ivoid, { offset: 1, limit: 5 })).toMatchObject({
    origin: 'vosi',
    total: 2,
    tables: [{ name: 'live.stars', columnCount: 2 }],
  });
  expect(await readLiveColumns(database.db, ivoid, 'live.stars')).toMatchObject([
    { name: 'RA', ucd: 'pos.eq.ra', unit: 'deg' },
    { name: 'name', arraysize: '*' },
  ]);
  const indexed = database.db.selectFrom('spica.live_column').select('column_name').where('ivoid', '=', ivoid);
  expect(await indexed.where('table_name', '=', 'live.stars').where('indexed', '=', 1).execute()).toEqual([
    { column_name: 'RA' },
  ]);
  expect(await readLiveCapabilities(database.db, ivoid)).toEqual([
    { standardId: 'ivo://ivoa.net/std/tap', accessUrls: [`${url}/tap`] },
  ]);
  expect(await readMonitorTotals(database.db)).toMatchObject({ interfaces: { up: 1 }, tapServices: 1, tablesets: 1 });
});

it('asks on if only a few tables came with columns, and keeps those if nothing else comes', async () => {
  const few = document(tablesetElement([STARS, { name: 'live.plates', columns: [] }, { name: 'x', columns: [] }]));
  const { run, answers, columns } = await tapHost({ '/tap/tables': few });
  expect(await run()).toMatchObject({ up: 1 });
  expect(await columns()).toEqual(['live.stars RA', 'live.stars name']);
  answers.set(
    '/tap/tables',
    byQuery((query) => (query.get('detail') === 'max' ? vosiTables(LIVE) : few)),
  );
  await run();
  expect(await columns()).toEqual(LIVE_COLUMNS);
});

it('makes the words of fetched tables again when it catches up with another version', async () => {
  await (await tapHost()).run();
  const found = () => adql(`SELECT table_name FROM glots.tables WHERE 1 = ivo_hasword(table_desc, 'pulsating')`);
  const before = await found();
  await database.pool.query(`CREATE OR REPLACE FUNCTION spica.words(text) RETURNS tsvector LANGUAGE sql IMMUTABLE
    AS $$ SELECT 'other'::tsvector $$; UPDATE spica.live_table SET table_desc = table_desc; DELETE FROM spica.digest`);
  await (await openDatabase(database.settings)).close();
  expect([before.length > 0, await found()]).toEqual([true, before]);
});

it('fetches once a month, and conditionally', async () => {
  const { run, fetches, requests, columns } = await tapHost();
  await run({ now: daysAgo(31) });
  expect(fetches()).toEqual(['/tap/tables']);
  await run({ now: daysAgo(5), refetch: false });
  expect(fetches()).toEqual([]);
  expect(await run({ refetch: false })).toMatchObject({ up: 1 });
  expect(requests.find(({ url }) => url.pathname === '/tap/tables')?.headers['if-none-match']).toMatch(/^"\w+"$/);
  expect(await columns()).toEqual(LIVE_COLUMNS);
});

it('keeps what it had after a failed, empty or cut-off answer, and takes a good one whole', async () => {
  const { run, answers, columns } = await tapHost();
  await run();
  const whole = tablesetElement([
    { name: 'a', columns: [{ name: 'é' }] },
    { name: 'b', columns: [{ name: 'y' }] },
  ]);
  const bad = ['', '<tableset/>', whole.slice(0, whole.indexOf('</table>') + 8), whole.slice(0, -40)].map((text) =>
    document(text),
  );
  for (const answer of [status(500), htmlPage('Oops'), ...bad]) {
    answers.set('/tap/tables', answer);
    expect(await run()).toMatchObject({ up: 0 });
    expect(await columns()).toEqual(LIVE_COLUMNS);
  }
  answers.set(
    '/tap/tables',
    document(gzipSync(Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${whole}`, 'latin1'))),
  );
  await run();
  expect(await columns()).toEqual(['a é', 'b y']);
});

it('fetches for one record what many records name', async () => {
  const host = await mockHost({ '/tap': tapService(LIVE) });
  const names = ['tap', 'stars', 'plates', 'quasars'];
  await storeRecords(
    database,
    names.map((name) => service(`ivo://many.example/${name}`, capability('TAP', `${host.url}/tap`))),
  );
  const { counts } = await monitor(database, { manners: MANNERS, authority: 'many.example' });
  expect(counts).toMatchObject({ services: { up: 4 }, tables: { up: 1 } });
  expect(host.asked()).toHaveLength(3);
  expect(await adql("SELECT DISTINCT ivoid FROM glots.tables WHERE ivoid LIKE 'ivo://many%'")).toEqual([
    ['ivo://many.example/tap'],
  ]);
});

describe('fallbacks', () => {
  const onlyMinimal: Answer = (request, response) =>
    (request.url.pathname === '/tap/tables' && request.url.search !== '?detail=min' ? status(500) : vosiTables(LIVE))(
      request,
      response,
    );

  it('asks for the names and then for each table; one that fails keeps its columns', async () => {
    const { run, fetches, columns, answers } = await tapHost({ '/tap/tables': onlyMinimal });
    await run();
    expect(fetches()).toEqual([
      '/tap/tables',
      '/tap/tables?detail=min',
      '/tap/tables/live.stars',
      '/tap/tables/live.plates',
    ]);
    expect(await columns()).toEqual(LIVE_COLUMNS);
    answers.set('/tap/tables/live.plates', status(404));
    expect(await run()).toMatchObject({ up: 1 });
    expect(await columns()).toEqual(LIVE_COLUMNS);
  });

  it('asks for the columns where a service leaves them out', async () => {
    const bare = vosiTables(LIVE.map((table) => ({ ...table, columns: [] })));
    const answer = byQuery((query) => (query.get('detail') === 'max' ? vosiTables(LIVE) : bare));
    const { run, fetches, columns } = await tapHost({ '/tap/tables': answer });
    await run();
    expect(fetches()).toEqual(['/tap/tables', '/tap/tables?detail=max']);
    expect(await columns()).toEqual(LIVE_COLUMNS);
  });

  it('queries TAP_SCHEMA, and takes no result that was cut short', async () => {
    const overflow = document(
      `<VOTABLE><RESOURCE><TABLE><FIELD name="table_name" datatype="char" arraysize="*"/></TABLE>
       <INFO value="OVERFLOW" name="QUERY_STATUS"/></RESOURCE></VOTABLE>`,
    );
    const { run, columns, answers, ivoid } = await tapHost({
      '/tap/tables': status(404),
      '/tap/sync': tapSchema(overflow),
    });
    expect(await run()).toMatchObject({ down: 1 });
    expect(await columns()).toEqual(['old.stars dec']);
    answers.set('/tap/sync', tapSchema());
    await run();
    expect(await columns()).toEqual(['s.t x']);
    expect(await adql(`SELECT table_desc, table_origin FROM glots.tables WHERE ivoid = '${ivoid}'`)).toEqual([
      ['Things', 'tap_schema'],
    ]);
  });
});
