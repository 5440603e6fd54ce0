import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import type { Database } from '../../db/database.js';
import { tryLock } from '../../db/locks.js';
import { packagePath } from '../../package-info.js';
import { codeDigests, digestSources, readSources } from '../../store/derived/code-digests.js';
import { SEARCH_INDEXES } from '../../store/derived/index-definitions.js';
import { markBehind, readBacklog } from '../../store/derived/stamps.js';
import { openDatabase } from '../../store/open.js';
import { catchUp, isBehind, reindex } from '../../store/upgrade/catch-up.js';
import { runSpica, serveSpica } from '../support/cli.js';
import { createTestDatabase, derivedTables, sqlRows, storeRecords } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { scratchFolder } from '../support/scratch.js';

const id = (name: string) => `ivo://t.example/${name}`;
const NONE = { records: 0, rows: 0, failed: 0 };
const PATIENCE = { timeout: 60_000 };

let database: Database;
let right: unknown;

const run = (text: string) => database.pool.query(text);
const backlog = () => readBacklog(database.db);
const titles = async () => (await sqlRows(database, 'SELECT res_title FROM rr.resource ORDER BY ivoid')).flat();
const indexes = async () =>
  (await sqlRows(database, "SELECT indexname::text FROM pg_indexes WHERE schemaname = 'rr' ORDER BY 1")).flat();

/** Leaves the rows and stamps as another version would have. */
const age = () =>
  run(`UPDATE rr.resource SET res_title = 'old'; DELETE FROM lint.finding;
    UPDATE spica.derivation SET mapping = 'other', rules = 'other'`);

/** Opens and closes it as a process does that finds it too large to catch up on the spot. */
const reopen = async () => (await openDatabase(database.settings, 0)).close();

beforeAll(async () => {
  database = await createTestDatabase();
  await storeRecords(
    database,
    ['a', 'b', 'c'].map((name) => recordXml(id(name), { title: name })),
  );
  right = await derivedTables(database);
});

beforeEach(async () => {
  expect([await isBehind(database), await backlog()]).toEqual([false, NONE]);
});

describe('the digests of the code', () => {
  it('follow every module that it imports, and no other', () => {
    const root = scratchFolder();
    const put = (path: string, text: string) => {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
    };
    const sources = readSources(packagePath(), ['store/upgrade/catch-up.ts']);
    for (const [path, text] of sources) put(path, text.replaceAll('\n', '\r\n'));
    const changedBy = (path: string) => {
      const before = digestSources(root);
      put(path, `${sources.get(path)}\nexport const more = 1;`);
      const after = digestSources(root);
      return [after.mapping !== before.mapping, after.rules !== before.rules];
    };
    expect(digestSources(root)).toEqual(codeDigests());
    expect(changedBy('regtap/mapping/curation.ts')).toEqual([true, true]);
    expect(changedBy('db/functions/words.ts')[0]).toBe(true);
    expect(changedBy('lint/rules/record-rules.ts')).toEqual([false, true]);
    expect(changedBy('store/upgrade/catch-up.ts')).toEqual([false, false]);
  });
});

it('derives only what is behind, and changes no record', async () => {
  const records = await sqlRows(database, 'SELECT * FROM spica.record ORDER BY 1');
  await age();
  await storeRecords(database, [recordXml(id('a'), { title: 'a' })]);
  await run(`UPDATE spica.derivation SET mapping = '${codeDigests().mapping}' WHERE ivoid = '${id('a')}'`);
  expect(await backlog()).toEqual({ records: 3, rows: 2, failed: 0 });
  expect(await catchUp(database)).toEqual({ records: 3, failures: [] });
  expect(await derivedTables(database)).toEqual(right);
  expect(await sqlRows(database, 'SELECT * FROM spica.record ORDER BY 1')).toEqual(records);

  await database.transaction((transaction) => markBehind(transaction, [id('b')]));
  expect(await catchUp(database)).toEqual({ records: 1, failures: [] });
});

it('goes on where it was stopped, in one process at a time', async () => {
  await age();
  // A size at which a batch is full.
  await run(`UPDATE spica.record SET size = size + 9e6 WHERE ivoid = '${id('a')}'`);
  const stop = new AbortController();
  await expect(catchUp(database, { signal: stop.signal, onProgress: () => stop.abort() })).rejects.toThrow(/abort/);
  expect(await titles()).toEqual(['a', 'old', 'old']);
  await run(`UPDATE spica.record SET size = size - 9e6 WHERE ivoid = '${id('a')}'`);

  const other = await openDatabase(database.settings);
  const lock = await tryLock(other, 'catching up');
  expect(await catchUp(database)).toBeUndefined();
  await lock!.release();
  expect(await catchUp(other).finally(() => other.close())).toEqual({ records: 2, failures: [] });
  expect(await derivedTables(database)).toEqual(right);
});

it('does not count work as done whose inputs changed meanwhile', async () => {
  let catchingUp;
  await age();
  await database.transaction(async (transaction) => {
    await markBehind(transaction, [id('b')]);
    await new Promise((resolve) => (catchingUp = catchUp(database, { onProgress: resolve })));
  });
  await catchingUp;
  expect([await titles(), await isBehind(database)]).toEqual([['a', 'old', 'c'], true]);
  await catchUp(database);
});

it('gets past records that cannot be derived or stored, and tries them again on request', async () => {
  await age();
  await run(`ALTER TABLE rr.resource ADD CONSTRAINT no_b CHECK (res_title <> 'b');
    UPDATE spica.record_version SET xml = replace(xml, '</title>', '</tilte>') WHERE ivoid = '${id('a')}'`);
  expect((await catchUp(database))!.failures).toMatchObject([
    { ivoid: id('a') },
    { ivoid: id('b'), reason: expect.stringContaining('no_b') },
  ]);
  expect([await titles(), await isBehind(database)]).toEqual([['old', 'old', 'c'], false]);
  expect(await backlog()).toEqual({ ...NONE, failed: 2 });

  await run(`ALTER TABLE rr.resource DROP CONSTRAINT no_b;
    UPDATE spica.record_version SET xml = replace(xml, '</tilte>', '</title>')`);
  expect(await reindex(database)).toEqual({ records: 3, failures: [] });
  expect(await derivedTables(database)).toEqual(right);
});

it('replaces the SQL functions on opening, and outdated indexes afterwards', async () => {
  await run('CREATE INDEX operators_own ON rr.resource (created)');
  const before = await indexes();
  const { name } = SEARCH_INDEXES.find(({ table }) => table === 'rr.resource')!;
  await run(`ALTER INDEX rr.${name} RENAME TO ${name.slice(0, -12)}0123456789ab;
    CREATE INDEX resource_updated_btree ON rr.resource (updated);
    CREATE OR REPLACE FUNCTION spica.cell_reach(cell_order int) RETURNS float8 RETURN 0;
    UPDATE spica.digest SET digest = 'other', spica = '0.0.9'`);
  // What another version has opened is that version's to bring up to date.
  expect(await isBehind(database)).toBe(false);
  await reopen();
  expect(await sqlRows(database, 'SELECT spica.cell_reach(0) > 1')).toEqual([[true]]);
  expect(await indexes()).not.toContain(name);

  await database.transaction(async ({ client }) => {
    await client.query('SELECT FROM rr.resource');
    await catchUp(database);
  });
  expect(await indexes()).toEqual(expect.arrayContaining([name, 'resource_updated_btree']));
  expect(await isBehind(database)).toBe(true);
  await catchUp(database);
  expect(await indexes()).toEqual(before);
});

it('stops in the middle of building an index', async () => {
  const { name } = SEARCH_INDEXES.find(({ table }) => table === 'rr.resource')!;
  await run(`DROP INDEX rr.${name}`);
  await database.transaction(async ({ client }) => {
    await client.query('LOCK rr.resource');
    const stop = new AbortController();
    const stopped = expect(catchUp(database, { signal: stop.signal })).rejects.toThrow(/cancel/);
    const waiting = `SELECT FROM pg_stat_activity
      WHERE datname = current_database() AND wait_event_type = 'Lock' AND query LIKE 'CREATE INDEX%'`;
    await expect.poll(() => sqlRows(database, waiting), PATIENCE).toHaveLength(1);
    stop.abort();
    await stopped;
  });
  await reopen();
  expect(await indexes()).toContain(name);
});

it('leaves alone what a later version has derived', async () => {
  await run("UPDATE spica.digest SET digest = 'later', spica = '999.0.0'");
  await expect(reopen()).rejects.toThrow(/newer Spica \(999\.0\.0\)/);
  await run("UPDATE spica.digest SET spica = '0.0.9'");
  await age();
  await (await openDatabase(database.settings)).close();
  expect(await derivedTables(database)).toEqual(right);
});

it('says that it is behind until a server has caught up', async () => {
  await age();
  const query = ['query', '--format', 'csv', 'SELECT MAX(res_title) AS t FROM rr.resource'];
  expect(await runSpica(query, { database })).toMatchObject({
    code: 0,
    stdout: 't\nold\n',
    stderr: expect.stringContaining('behind: the rows and findings of 3 records'),
  });
  const server = await serveSpica(['--no-harvest'], { database });
  await server.waitForOutput(/caught up/);
  expect((await server.stop()).code).toBe(0);
  expect([await derivedTables(database), await backlog()]).toEqual([right, NONE]);
});
