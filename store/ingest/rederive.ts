import { setImmediate as nextTurn } from 'node:timers/promises';
import type pg from 'pg';
import { errorMessage } from '../../base/errors.js';
import type { Database } from '../../db/database.js';
import type { Db } from '../../db/schema/index.js';
import { codeDigests } from '../derived/code-digests.js';
import { type DerivedRows, deriveRows, replaceRows } from '../derived/rows.js';
import { stamp } from '../derived/stamps.js';
import type { StoredRecord } from '../records/records.js';
import { reviveRecord } from '../records/stored-record.js';
import { loadVocabularies } from '../vocabularies/stored.js';
import { inWritersTurn } from '../write-lock.js';
import { BulkLoad } from './bulk-load.js';
import { isDataFault } from './data-fault.js';

const BATCH_RECORDS = 1000;
const BATCH_BYTES = 8_000_000;

type Stored = Pick<StoredRecord, 'ivoid' | 'version' | 'xml' | 'repairs' | 'headerIdentifier' | 'storedAt'> & State;

interface State {
  readonly ivoid: string;
  /** Differs once the record has been changed, derived again or marked as behind. */
  readonly state: string;
}

export interface Failure {
  readonly ivoid: string;
  readonly reason: string;
}

export interface ReindexResult {
  /** How many records were gone through. */
  readonly records: number;
  /** These keep the rows that they had. */
  readonly failures: readonly Failure[];
}

export interface Pass {
  readonly onProgress?: ((records: number) => void) | undefined;
  readonly signal?: AbortSignal;
}

interface Batch {
  readonly states: readonly State[];
  readonly derived: ReadonlyMap<string, DerivedRows>;
  readonly failures: readonly Failure[];
}

const STATES = `
  SELECT ivoid, version, status, size, mapping, rules, concat_ws(' ', version, mapping, rules) AS state
  FROM spica.record LEFT JOIN spica.derivation USING (ivoid)`;

const NEXT_BATCH = `
  SELECT ivoid, version, state, CASE WHEN r.status = 'active' THEN xml END AS xml, repairs,
    header_identifier AS "headerIdentifier", stored_at AS "storedAt"
  FROM (
    SELECT *, sum(size) OVER (ORDER BY ivoid) - size AS bytes_before FROM (
      ${STATES} WHERE ivoid > $1 AND ($2 OR mapping <> $3 OR rules <> $4) ORDER BY ivoid LIMIT ${BATCH_RECORDS}
    ) AS following
  ) AS r JOIN spica.record_version USING (ivoid, version)
  WHERE bytes_before < ${BATCH_BYTES}
  ORDER BY ivoid`;

/** The stored records, a batch at a time, with their rows. */
export async function* deriveBatches(
  client: Pick<pg.PoolClient, 'query'>,
  db: Db,
  which: 'all' | 'behind',
  signal?: AbortSignal,
): AsyncGenerator<Batch> {
  const { mapping, rules } = codeDigests();
  for (let last = ''; ;) {
    const { rows } = await client.query<Stored>(NEXT_BATCH, [last, which === 'all', mapping, rules]);
    if (rows.length === 0) return;
    // Inputs are read after the states, so that a change of them voids the batch.
    const vocabularies = await loadVocabularies(db);
    const derived = new Map<string, DerivedRows>();
    const failures: Failure[] = [];
    for (const stored of rows) {
      signal?.throwIfAborted();
      const { ivoid, xml, storedAt } = stored;
      try {
        derived.set(ivoid, xml === null ? new Map() : deriveRows(reviveRecord(xml, stored), vocabularies, storedAt));
      } catch (error) {
        failures.push({ ivoid, reason: errorMessage(error) });
      }
      last = ivoid;
      // PostgreSQL writes the batch before this one meanwhile.
      await nextTurn();
    }
    yield { states: rows.map(({ ivoid, state }) => ({ ivoid, state })), derived, failures };
  }
}

/** Returns the failures among `states`. A batch that PostgreSQL refuses is halved until the record to blame is alone. */
async function write(database: Database, batch: Batch): Promise<Failure[]> {
  const { states, derived, failures } = batch;
  try {
    return await inWritersTurn(database, async (transaction) => {
      const read = new Map(states.map(({ ivoid, state }) => [ivoid, state]));
      const { rows } = await transaction.client.query<State>(`${STATES} WHERE ivoid = ANY($1)`, [[...read.keys()]]);
      // Otherwise the record has newer rows than ours, or needs them.
      const current = new Set(rows.filter(({ ivoid, state }) => read.get(ivoid) === state).map(({ ivoid }) => ivoid));
      const fresh = new Map([...derived].filter(([ivoid]) => current.has(ivoid)));
      await replaceRows(transaction, fresh, [...fresh.keys()]);
      const failed = failures.filter(({ ivoid }) => current.has(ivoid));
      await stamp(
        transaction,
        failed.map(({ ivoid }) => ivoid),
        true,
      );
      return failed;
    });
  } catch (error) {
    if (!isDataFault(error) || derived.size === 0) throw error;
    if (states.length === 1) {
      const reason = `The database refused its rows: ${errorMessage(error)}`;
      return write(database, { states, derived: new Map(), failures: states.map(({ ivoid }) => ({ ivoid, reason })) });
    }
    const middle = Math.floor(states.length / 2);
    const first = await write(database, { ...batch, states: states.slice(0, middle) });
    return [...first, ...(await write(database, { ...batch, states: states.slice(middle) }))];
  }
}

/**
 * Derives rows, findings and scores again from the stored XML. Each batch is one transaction, so queries and harvests
 * go on meanwhile. No version and no datestamp changes.
 */
export async function rederive(database: Database, which: 'all' | 'behind', pass: Pass): Promise<ReindexResult> {
  const failures: Failure[] = [];
  let records = 0;
  let writing = Promise.resolve();
  try {
    for await (const batch of deriveBatches(database.pool, database.db, which, pass.signal)) {
      await writing;
      writing = write(database, batch).then((failed) => void failures.push(...failed));
      // The next await reports a failure; until then it must not count as unhandled.
      writing.catch(() => undefined);
      records += batch.states.length;
      pass.onProgress?.(records);
    }
  } finally {
    await writing;
  }
  const load = new BulkLoad(database);
  await load.noteWritten(records, 0);
  await load.finish();
  return { records, failures };
}
