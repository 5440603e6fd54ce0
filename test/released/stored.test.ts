import { createReadStream } from 'node:fs';
import type pg from 'pg';
import { beforeAll, describe, expect, it } from 'vitest';
import { compileAdql } from '../../adql/compile.js';
import type { Database } from '../../db/database.js';
import { readChanges, START } from '../../store/changes/read.js';
import { restoreDump } from '../../store/dump/restore.js';
import { createTestDatabase, derivedTables, sqlRows, storeRecords } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { loadSnapshot, releasedFile } from './support.js';

/** What cannot be made again from anything else. */
const KEPT = [
  'identity',
  'own_authority',
  'source',
  'authority',
  'harvest_run',
  'held_deletion',
  'record',
  'record_version',
  'set_aside',
];

type Reader = Pick<pg.Client, 'query'>;

const columns: Record<string, string[]> = {};
let released: Record<string, string[]>;
let upgraded: Database;
let restored: Database;

/** The released columns of the kept tables, as text. */
async function keptRows(reader: Reader) {
  const tables: Record<string, string[]> = {};
  for (const table of KEPT) {
    const { rows } = await reader.query(`SELECT ROW(${columns[table]})::text AS line FROM spica.${table}`);
    tables[table] = rows.map(({ line }) => line).sort();
  }
  return tables;
}

beforeAll(async () => {
  const { client, open } = await loadSnapshot();
  for (const table of KEPT)
    columns[table] = (await client.query(`TABLE spica.${table}`)).fields.map(({ name }) => name);
  released = await keptRows(client);
  upgraded = await open();
  restored = await createTestDatabase();
  expect((await restoreDump(restored, createReadStream(releasedFile('format-1.dump')))).failures).toEqual([]);
});

it('has a released row in each kept table to look for', () => {
  expect(KEPT.filter((table) => released[table]!.length === 0)).toEqual([]);
  expect([released.record!.length, released.record_version!.length]).toEqual([14, 16]);
});

it('derives the same rows and findings from the database as from the dump', async () => {
  expect(await derivedTables(upgraded)).toEqual(await derivedTables(restored));
});

describe.each([
  ['a database of schema 9', () => upgraded],
  ['a dump of format 1', () => restored],
])('%s', (_, database) => {
  it('keeps records, history, deletions, sources and identity', async () => {
    expect(await keptRows(database().pool)).toEqual(released);
  });

  it('keeps the history of the scores', async () => {
    const scores = "SELECT score FROM spica.authority_score WHERE authority = 'aurora.example' ORDER BY scored_at";
    expect((await sqlRows(database(), scores)).slice(0, 2)).toEqual([[99.4], [99.3]]);
  });

  it.each([
    ["rr.resource WHERE 1 = ivo_hasword(res_title, 'édition')", 'resource_res_title_words'],
    ['rr.stc_spatial WHERE 1 = CONTAINS(POINT(83.82, -5.39), coverage)', 'stc_spatial_coverage'],
  ])('answers from an index: %s', async (from, index) => {
    const { sql, parameters } = compileAdql(`SELECT ivoid FROM ${from}`);
    await database().transaction(async ({ client }) => {
      await client.query('SET LOCAL enable_seqscan = off');
      expect(JSON.stringify((await client.query(`EXPLAIN ${sql}`, parameters)).rows)).toContain(index);
      expect((await client.query(sql, parameters)).rows.flatMap(Object.values)).toContain('ivo://aurora.example/orion');
    });
  });

  it('has every kept version in the change log', async () => {
    const page = await readChanges(database(), { after: START, limit: 100, kinds: ['new', 'changed', 'deleted'] });
    const logged = page!.changes.map(({ ivoid, version, kind }) => [ivoid, version, kind === 'deleted']);
    const kept = "SELECT ivoid, version, status = 'deleted' FROM spica.record_version";
    expect(logged.sort()).toEqual((await sqlRows(database(), kept)).sort());
  });

  it('goes on counting versions', async () => {
    await storeRecords(database(), [recordXml('ivo://standards.example/lightcurve')]);
    const version = "SELECT version FROM spica.record WHERE ivoid = 'ivo://standards.example/lightcurve'";
    expect(await sqlRows(database(), version)).toEqual([[2]]);
  });
});
