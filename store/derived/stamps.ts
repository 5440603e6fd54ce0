import { sql } from 'kysely';
import type { Transaction } from '../../db/database.js';
import type { Db } from '../../db/schema/index.js';
import { lockRecords } from '../write-lock.js';
import { codeDigests } from './code-digests.js';

// Each record's stamp, in spica.derivation, names the code that made its rows. It is written together with them, so
// what is left to do is always known, whichever process stopped or whichever version wrote last.

/** Counts of records. */
export interface Backlog {
  /** Their rows or their findings were made by other code, or from other inputs. */
  readonly records: number;
  /** Those of them whose rows may differ, and not just their findings. */
  readonly rows: number;
  /** This code has failed on them, and they keep the rows that they had. */
  readonly failed: number;
}

/** With `failed`, the records are not tried again until the code changes or the operator asks. */
export async function stamp({ client }: Transaction, ivoids: readonly string[], failed = false): Promise<void> {
  if (ivoids.length === 0) return;
  const { mapping, rules } = codeDigests();
  await client.query(
    `INSERT INTO spica.derivation (ivoid, mapping, rules, failed) SELECT unnest($1::text[]), $2, $3, $4
     ON CONFLICT (ivoid) DO UPDATE SET mapping = $2, rules = $3, failed = $4`,
    [ivoids, mapping, rules, failed],
  );
}

/** Has these records, or all, derived again. Call it in the transaction that changes something they depend on. */
export async function markBehind(transaction: Transaction, ivoids?: readonly string[]): Promise<void> {
  await lockRecords(transaction);
  // A stamp that was never there before also voids the work of whoever is deriving them from the old inputs.
  await transaction.client.query(
    `UPDATE spica.derivation SET mapping = pg_current_xact_id()::text WHERE $1::text[] IS NULL OR ivoid = ANY($1)`,
    [ivoids ?? null],
  );
}

export async function readBacklog(db: Db): Promise<Backlog> {
  const { mapping, rules } = codeDigests();
  const isBehind = sql<boolean>`(mapping <> ${mapping} OR rules <> ${rules})`;
  return db
    .selectFrom('spica.derivation')
    .select([
      sql<number>`count(*) FILTER (WHERE ${isBehind})::int`.as('records'),
      sql<number>`count(*) FILTER (WHERE mapping <> ${mapping})::int`.as('rows'),
      sql<number>`count(*) FILTER (WHERE NOT ${isBehind})::int`.as('failed'),
    ])
    .where(sql<boolean>`${isBehind} OR failed`)
    .executeTakeFirstOrThrow();
}
