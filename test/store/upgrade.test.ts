import fc from 'fast-check';
import { Migrator } from 'kysely';
import { expect, test } from 'vitest';
import { compileAdql } from '../../adql/compile.js';
import { Database } from '../../db/database.js';
import { MIGRATIONS } from '../../migrations/index.js';
import { buildIndexes } from '../../store/derived/indexes.js';
import { openDatabase } from '../../store/open.js';
import { createDatabaseUrl, derivedTables, sqlRows, storeRecords } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { afterFile, scratchFolder } from '../support/scratch.js';

const RECORD = recordXml('ivo://t.example/old', {
  title: 'Radio/optical &lt;pairs&gt;',
  body: `<coverage><spatial>6/100-103</spatial></coverage><tableset><schema><name>s</name><table><name>t</name>
    <column><name>c</name><description>Flux/noise &lt;ratio&gt;</description></column></table></schema></tableset>`,
});

const TEXTS = fc.sample(fc.string({ unit: fc.constantFrom(...'ab /<>.-é星', 'stars', 'http://') }), {
  seed: 9,
  numRuns: 500,
});

const CELL_STATISTICS = "SELECT FROM pg_stats WHERE attname = 'coverage_cells'";

const vectors = (database: Database) =>
  sqlRows(database, 'SELECT spica.words(text)::text FROM unnest($1::text[]) AS text', [TEXTS]);

test('a database that stopped at migration 0008 opens whole, and its indexes still serve', async () => {
  const settings = { dataDir: scratchFolder(), databaseUrl: await createDatabaseUrl('empty') };
  const old = new Database(settings, { connectionString: settings.databaseUrl }, undefined);
  const provider = { getMigrations: async () => MIGRATIONS };
  await new Migrator({ db: old.db, provider, migrationTableSchema: 'spica' }).migrateTo('0008-harvester');
  await buildIndexes(old);
  await storeRecords(old, [RECORD]);
  const before = [await derivedTables(old), await vectors(old)];
  expect(await sqlRows(old, CELL_STATISTICS)).toHaveLength(1);
  await old.close();

  const database = await openDatabase(settings);
  afterFile(() => database.close());
  expect(await sqlRows(database, 'SELECT count(*)::int FROM spica.kysely_migration')).toEqual([
    [Object.keys(MIGRATIONS).length],
  ]);
  expect([await derivedTables(database), await vectors(database)]).toEqual(before);
  expect(await sqlRows(database, CELL_STATISTICS)).toEqual([]);

  const { sql, parameters } = compileAdql(
    "SELECT name FROM rr.table_column WHERE 1 = ivo_hasword(column_description, 'ratio')",
  );
  await database.transaction(async ({ client }) => {
    await client.query('SET LOCAL enable_seqscan = off');
    expect(JSON.stringify((await client.query(`EXPLAIN ${sql}`, parameters)).rows)).toContain(
      'table_column_column_description_words',
    );
    expect(Object.values((await client.query(sql, parameters)).rows[0])).toEqual(['c']);
  });
});
