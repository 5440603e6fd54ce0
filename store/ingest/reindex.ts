import { setImmediate as nextTurn } from 'node:timers/promises';
import type pg from 'pg';
import { errorMessage } from '../../base/errors.js';
import type { Database } from '../../db/database.js';
import type { Vocabularies } from '../../vocab/vocabularies.js';
import { type DerivedRows, deriveRows, replaceRows } from '../derived/rows.js';
import type { StoredRecord } from '../records/records.js';
import { reviveRecord } from '../records/stored-record.js';
import { loadVocabularies } from '../vocabularies/stored.js';
import { lockRecords } from '../write-lock.js';
import { BulkLoad } from './bulk-load.js';

const BATCH_RECORDS = 1000;
const BATCH_BYTES = 8_000_000;

type Stored = Pick<StoredRecord, 'ivoid' | 'version' | 'xml' | 'repairs' | 'headerIdentifier' | 'storedAt'>;

export interface ReindexResult {
  /** How many records were gone through. */
  readonly records: number;
  /** These keep the rows that they had. */
  readonly failures: readonly { readonly ivoid: string; readonly reason: string }[];
}

const NEXT_BATCH = `
  SELECT ivoid, version, CASE WHEN r.status = 'active' THEN xml END AS xml, repairs,
    header_identifier AS "headerIdentifier", stored_at AS "storedAt"
  FROM (
    SELECT ivoid, version, status, sum(size) OVER (ORDER BY ivoid) - size AS bytes_before
    FROM (SELECT * FROM spica.record WHERE ivoid > $1 ORDER BY ivoid LIMIT ${BATCH_RECORDS}) AS following
  ) AS r JOIN spica.record_version USING (ivoid, version)
  WHERE bytes_before < ${BATCH_BYTES}
  ORDER BY ivoid`;

/** All stored records, a batch at a time, with their rows. Those that cannot be derived are added to `failures`. */
export async function* deriveBatches(
  client: Pick<pg.PoolClient, 'query'>,
  vocabularies: Vocabularies,
  failures: { ivoid: string; reason: string }[],
): AsyncGenerator<{ batch: Stored[]; derived: Map<string, DerivedRows> }> {
  for (let last: string | undefined = ''; last !== undefined;) {
    const batch: Stored[] = (await client.query<Stored>(NEXT_BATCH, [last])).rows;
    const derived = new Map<string, DerivedRows>();
    for (const stored of batch) {
      const { ivoid, xml, storedAt } = stored;
      try {
        derived.set(ivoid, xml === null ? new Map() : deriveRows(reviveRecord(xml, stored), vocabularies, storedAt));
      } catch (error) {
        failures.push({ ivoid, reason: errorMessage(error) });
      }
      // PostgreSQL writes the batch before this one meanwhile.
      await nextTurn();
    }
    yield { batch, derived };
    last = batch.at(-1)?.ivoid;
  }
}

async function write(
  database: Database,
  batch: readonly Stored[],
  derived: ReadonlyMap<string, DerivedRows>,
): Promise<void> {
  await database.transaction(async (transaction) => {
    await lockRecords(transaction);
    const { rows } = await transaction.client.query<{ ivoid: string; version: number }>(
      'SELECT ivoid, version FROM spica.record WHERE ivoid = ANY($1)',
      [[...derived.keys()]],
    );
    // A record that changed since we read it already has newer rows than ours.
    const versions = new Map(batch.map(({ ivoid, version }) => [ivoid, version]));
    const current = new Set(
      rows.filter(({ ivoid, version }) => versions.get(ivoid) === version).map(({ ivoid }) => ivoid),
    );
    await replaceRows(transaction, new Map([...derived].filter(([ivoid]) => current.has(ivoid))), [...current]);
  });
}

/**
 * Derives all rows, findings and scores again from the stored XML. Each batch is one transaction, so queries and
 * harvests go on meanwhile. No version and no datestamp changes.
 */
export async function reindex(database: Database, onProgress?: (records: number) => void): Promise<ReindexResult> {
  const vocabularies = await loadVocabularies(database.db);
  const load = new BulkLoad(database);
  const failures: { ivoid: string; reason: string }[] = [];
  let records = 0;
  let writing = Promise.resolve();
  for await (const { batch, derived } of deriveBatches(database.pool, vocabularies, failures)) {
    await writing;
    writing = write(database, batch, derived);
    // The next await reports a failure; until then it must not count as unhandled.
    writing.catch(() => undefined);
    records += batch.length;
    onProgress?.(records);
  }
  await writing;
  await load.noteWritten(records, 0);
  await load.finish();
  return { records, failures };
}
