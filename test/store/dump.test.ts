import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable, Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { type Database } from '../../db/database.js';
import { packagePath } from '../../package-info.js';
import { withhold } from '../../publisher/withhold.js';
import { DUMPED_TABLES } from '../../store/dump/format.js';
import { DumpReader } from '../../store/dump/reader.js';
import { restoreDump } from '../../store/dump/restore.js';
import { writeDump } from '../../store/dump/write.js';
import { saveIdentity } from '../../store/identity.js';
import { tablesLiving } from '../../store/lives.js';
import { openDatabase } from '../../store/open.js';
import { readVocabularyCache } from '../../vocab/cache.js';
import { Harvester } from '../harvester/support.js';
import { runSpica } from '../support/cli.js';
import { createTestDatabase, derivedTables, sqlRows, storeFiles, storeRecords } from '../support/database.js';
import type { FakeRegistry } from '../support/fake-registry.js';
import { recordXml } from '../support/records.js';
import { scratchFolder } from '../support/scratch.js';

let original: Harvester;
let registry: FakeRegistry;
let dump: Buffer;

async function dumpOf(database: Database) {
  const output = new PassThrough();
  return (await Promise.all([buffer(output), writeDump(database, output)]))[0];
}

async function contents(database: Database) {
  const tables = await derivedTables(database);
  for (const table of [...DUMPED_TABLES, 'spica.record_score']) {
    tables[table] = (await sqlRows(database, `SELECT t::text COLLATE "C" FROM ${table} AS t ORDER BY 1`)).flat();
  }
  return tables;
}

const edited = (edit: (text: string) => string) => gzipSync(edit(gunzipSync(dump).toString()));

beforeAll(async () => {
  original = await Harvester.create();
  const { database } = original;
  const identity = {
    title: 'Ours',
    email: 'a@example.org',
    baseUrl: 'https://example.org',
    authorities: ['Own.example'],
  } as const;
  await database.transaction((transaction) =>
    saveIdentity(transaction, { ...identity, organisation: undefined, fullRegistry: true }),
  );
  await original.rows(`INSERT INTO spica.vocabulary_file VALUES ('any.xsd', '<schema/>', 'digest')`);
  await original.rows(`INSERT INTO spica.setting VALUES ('any', 'value')`);
  await original.rows(
    `INSERT INTO spica.footprint VALUES ('ivo://gone.example/x', 'http://gone.example/moc', '{[0,4)}', '{1}', now())`,
  );
  await original.rows(`INSERT INTO spica.shared_authority VALUES ('shared.example', 'Shared.example', 1)`);
  await storeFiles(database, [packagePath('examples')]);
  registry = await original.registry('a.example', 16);
  registry.pageSize = 20;
  await original.harvest(registry);
  registry.put('r0', {
    title: 'Tab\t, \\N, Ångström 🔭 &amp; a bare &',
    description: 'A line of its own:\n\\.\nand more',
  });
  registry.put('r1', '<broken>\0</brokne>');
  registry.delete('r2');
  for (let index = 4; index < 16; index++) registry.forget(`r${index}`);
  await original.harvest(registry, { full: true });
  await withhold(database, [registry.id('r3')]);
  dump = await dumpOf(database);
});

it('knows the life of every table', async () => {
  const tables = await original.rows(`SELECT schemaname || '.' || tablename FROM pg_tables
    WHERE schemaname NOT IN ('pg_catalog', 'information_schema') AND tablename !~ '^kysely_'`);
  expect(tablesLiving('derived', 'observed', 'primary', 'transient').sort()).toEqual(tables.flat().sort());
});

it('has each table after those that it refers to', async () => {
  const keys = await original.rows(
    `SELECT conrelid::regclass::text, confrelid::regclass::text FROM pg_constraint
     WHERE contype = 'f' AND conrelid = ANY($1::regclass[])`,
    [DUMPED_TABLES],
  );
  // The embedded server's role has the schema of its own name on its path.
  const place = (name: string) => DUMPED_TABLES.indexOf(name.includes('.') ? name : `spica.${name}`);
  expect(keys).not.toEqual([]);
  expect(keys.filter(([from, to]) => place(to) < 0 || place(to) > place(from))).toEqual([]);
});

it('brings the vocabularies into the data folder, for linting files', async () => {
  const { database } = await Harvester.create();
  const file = join(scratchFolder(), 'dump');
  writeFileSync(file, dump);
  expect((await runSpica(['restore', file], { database })).code).toBe(0);
  expect([...(await readVocabularyCache(database.settings.dataDir)).keys()]).toEqual(['any.xsd']);
});

it('gives equal tables and equal history, from which harvesting goes on', async () => {
  const copy = await Harvester.create();
  await restoreDump(copy.database, Readable.from([dump]));
  const restored = await contents(copy.database);
  expect(restored).toEqual(await contents(original.database));
  const empty = DUMPED_TABLES.filter((table) => restored[table]!.length === 0);
  // test/monitor/survival.test.ts fills the monitor's tables.
  const monitors = ['observation', 'live_document', 'live_table', 'live_column'];
  expect(empty).toEqual(['timetable', 'removed_source', 'job_outcome', ...monitors].map((name) => `spica.${name}`));
  expect(await copy.harvest(registry)).toMatchObject({ error: undefined, full: false, counts: { new: 0, changed: 0 } });
  expect((await copy.harvest(await copy.registry('b.example', 1))).counts.new).toBe(1);
});

it('is restored even if one record cannot be read any more', async () => {
  const copy = await Harvester.create();
  const bytes = edited((text) => text.replace('and more</description>', 'and more</descriptoin>'));
  expect((await restoreDump(copy.database, Readable.from([bytes]))).failures).toMatchObject([
    { ivoid: registry.id('r0') },
  ]);
  expect(await copy.ivoids()).toEqual((await original.ivoids()).filter((ivoid) => ivoid !== registry.id('r0')));
});

it('shows one moment, whatever is written meanwhile', async () => {
  const database = await createTestDatabase();
  await storeRecords(database, [recordXml('ivo://a.example/before')]);
  const output = new PassThrough();
  // The dump waits at this table, which comes before the records, until a record has been added.
  const dumping = await database.transaction(async ({ client }) => {
    await client.query('LOCK spica.held_deletion');
    const bytes = Promise.all([buffer(output), writeDump(database, output)]);
    await expect
      .poll(
        () =>
          sqlRows(database, `SELECT FROM pg_locks WHERE NOT granted AND relation = 'spica.held_deletion'::regclass`),
        { timeout: 60_000 },
      )
      .not.toEqual([]);
    await storeRecords(database, [recordXml('ivo://a.example/meanwhile')]);
    return { bytes };
  });
  const text = gunzipSync((await dumping.bytes)[0]).toString();
  expect(text).toContain('ivo://a.example/before');
  expect(text).not.toContain('meanwhile');
});

it('reports an output that fails, and leaves the database usable', async () => {
  const full = new Writable({ write: (_chunk, _encoding, done) => done(new Error('No space left')) });
  await expect(writeDump(original.database, full)).rejects.toThrow('No space left');
  expect(await original.ivoids()).not.toEqual([]);
});

describe('a database with data', () => {
  let database: Database;
  let before: unknown;
  beforeAll(async () => {
    database = await createTestDatabase();
    await storeRecords(database, [recordXml('ivo://mine.example/precious')]);
    before = await contents(database);
  });

  it.each<[string, () => Buffer, RegExp]>([
    ['is empty', () => Buffer.alloc(0), /not a file that "spica dump" wrote/],
    ['is not packed', () => Buffer.from('<xml/>\n'), /not a file that "spica dump" wrote/],
    ['is something else', () => gzipSync('{"format": "other"}\n'), /not a file that "spica dump" wrote/],
    ['is cut off', () => dump.subarray(0, dump.length / 2), /cut off/],
    ['lacks its checksum', () => dump.subarray(0, -4), /damaged/],
    [
      'has a flipped bit',
      () => Buffer.from(dump).fill(dump[dump.length >> 1]! ^ 4, dump.length >> 1, (dump.length >> 1) + 1),
      /damaged/,
    ],
    ['lacks its last line', () => edited((text) => text.replace('{"end":true}\n', '')), /cut off/],
    ['has a later format', () => edited((text) => text.replace('"version":1', '"version":2')), /newer Spica/],
    [
      'has a later migration',
      () => edited((text) => text.replace('"migrations":[', '$&"9999-future",')),
      /newer Spica/,
    ],
    ['has a later table', () => edited((text) => text.replace('"tables":[', '$&"future.table",')), /newer Spica/],
    [
      'names another table',
      () => edited((text) => text.replace('"table":"record"', '"table":"job"')),
      /no known table/,
    ],
    [
      'has SQL for a column',
      () => edited((text) => text.replace('"only_row"', '"only_row) FROM STDIN; --"')),
      /damaged/,
    ],
    ['has a bad row', () => edited((text) => text.replace('\tactive\t', '\tasleep\t')), /damaged in the table record/],
  ])('is left as it was by a dump that %s', async (_, bytes, message) => {
    await expect(restoreDump(database, Readable.from([bytes()]), true)).rejects.toThrow(message);
    expect(await contents(database)).toEqual(before);
  });

  it('is overwritten only when asked', async () => {
    await expect(restoreDump(database, Readable.from([dump]))).rejects.toThrow(/--force/);
    expect(await contents(database)).toEqual(before);
    await restoreDump(database, Readable.from([dump]), true);
    expect(await contents(database)).toEqual(await contents(original.database));
  });
});

it('is read the same however it is cut into chunks', async () => {
  const row = fc.string({ unit: fc.constantFrom('a', '.', '\\\\', '\t') }).map((text) => `${text}\n`);
  const property = fc.asyncProperty(
    fc.array(fc.array(row), { maxLength: 3 }),
    fc.integer({ min: 1, max: 9 }),
    async (tables, size) => {
      const text = tables.map((rows) => `heading\n${rows.join('')}\\.\n`).join('');
      const packed = gzipSync(text, { level: 0 });
      const reader = new DumpReader(
        Readable.from(
          Array.from({ length: packed.length / size + 1 }, (_, index) =>
            packed.subarray(index * size, (index + 1) * size),
          ),
        ),
      );
      for (const rows of tables) {
        expect(await reader.line()).toBe('heading');
        expect(String(await buffer(reader.rows()))).toBe(rows.join(''));
      }
      await reader.end();
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

it('moves an installation to an embedded server by the commands', async () => {
  const [folder, dataDir] = [scratchFolder(), scratchFolder()];
  const file = join(folder, 'backup');
  const options = { database: original.database };
  writeFileSync(file, 'notes');
  expect(await runSpica(['dump', file], options)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('it exists'),
  });
  expect(readFileSync(file, 'utf8')).toBe('notes');
  expect(await runSpica(['dump', join(folder, 'no/such')], options)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('ENOENT'),
  });
  writeFileSync(file, dump);
  expect(await runSpica(['dump', file], options)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('and 1 source to'),
  });
  expect(readdirSync(folder)).toEqual(['backup']);

  const embedded = await openDatabase({ dataDir });
  try {
    expect(await runSpica(['restore', folder, '--data', dataDir])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('not restored'),
    });
    expect(await runSpica(['restore', file, '--data', dataDir])).toMatchObject({ code: 0, stderr: '' });
    expect(await contents(embedded)).toEqual(await contents(original.database));
  } finally {
    await embedded.close();
  }
});
