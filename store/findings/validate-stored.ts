import { setImmediate as nextTurn } from 'node:timers/promises';
import { shortDigest } from '../../base/digest.js';
import { errorMessage } from '../../base/errors.js';
import type { Database } from '../../db/database.js';
import { anyOf, rowsLike } from '../../db/expressions.js';
import type { ValidationTable } from '../../db/schema/findings.js';
import { type LintOptions, runRecordRules } from '../../lint/lint-record.js';
import { CORE_ONLY } from '../../lint/record/validation.js';
import { codeDigests } from '../derived/code-digests.js';
import type { StoredRecord } from '../records/records.js';
import { reviveRecord } from '../records/stored-record.js';
import { hasSchemas, loadVocabularies, vocabularyVersion } from '../vocabularies/stored.js';
import { inWritersTurn } from '../write-lock.js';
import { loadSchemas } from './lint-records.js';
import { scoreValidated, VALIDATED_GROUP } from './refresh-reports.js';

const BATCH_RECORDS = 500;
const BATCH_BYTES = 8_000_000;
/** The validator builds a tree of its own, and keeps the memory for as long as its thread lives. */
const MAX_MEGABYTES = 8;
const TOO_LARGE = `${CORE_ONLY} The record has more than ${MAX_MEGABYTES} MB; "spica lint" with its identifier validates it.`;

type Due = Pick<StoredRecord, 'ivoid' | 'version' | 'repairs' | 'headerIdentifier' | 'storedAt'> & {
  /** Null if it is too large. */
  readonly xml: string | null;
};

// A pending record belongs to a load that is still under way, and is scored at its end.
const DUE = `
  SELECT ivoid, version, size FROM spica.record AS r
  WHERE status = 'active' AND ivoid > $2 AND ($3::text IS NULL OR authority = $3)
    AND NOT EXISTS (SELECT FROM spica.validation WHERE ivoid = r.ivoid AND version = r.version AND stamp = $1)
    AND NOT EXISTS (SELECT FROM spica.lint_pending WHERE ivoid = r.ivoid)`;

const NEXT_BATCH = `
  SELECT ivoid, version, CASE WHEN size <= ${MAX_MEGABYTES} << 20 THEN xml END AS xml, repairs,
    header_identifier AS "headerIdentifier", stored_at AS "storedAt"
  FROM (
    SELECT *, sum(size) OVER (ORDER BY ivoid) - size AS bytes_before
    FROM (${DUE} ORDER BY ivoid LIMIT ${BATCH_RECORDS}) AS due
  ) AS batch JOIN spica.record_version USING (ivoid, version)
  WHERE bytes_before < ${BATCH_BYTES}
  ORDER BY ivoid`;

/** Changes with the schemas and with the rules. */
async function currentStamp({ db }: Database): Promise<string> {
  return shortDigest(await vocabularyVersion(db), codeDigests().rules);
}

export async function isValidationDue(database: Database): Promise<boolean> {
  if (!(await hasSchemas(database.db))) return false;
  return (await database.pool.query(`${DUE} LIMIT 1`, [await currentStamp(database), '', null])).rows.length > 0;
}

/** All rules run, since what one of them finds is not said again as a fault against the schema. */
function validate(stored: Due, options: LintOptions): Pick<ValidationTable, 'gap' | 'findings'> {
  if (stored.xml === null) return { gap: TOO_LARGE, findings: null };
  const isOfGroup = ({ rule }: { readonly rule: string }): boolean => rule.startsWith(VALIDATED_GROUP);
  try {
    const { findings, skipped } = runRecordRules(reviveRecord(stored.xml, stored), options);
    return {
      gap: skipped.find(isOfGroup)?.reason ?? null,
      findings: findings
        .filter(isOfGroup)
        .map(({ value, count, ...rest }) => ({ ...rest, found_value: value, occurrences: count })),
    };
  } catch (error) {
    return { gap: `The validator failed: ${errorMessage(error)}`, findings: null };
  }
}

function save(database: Database, results: readonly ValidationTable[]): Promise<void> {
  const ivoids = results.map(({ ivoid }) => ivoid);
  return inWritersTurn(database, async (transaction) => {
    const { db } = transaction;
    await db.deleteFrom('spica.validation').where('ivoid', '=', anyOf(ivoids)).execute();
    await db
      .insertInto('spica.validation')
      .expression(db.selectFrom(rowsLike('spica.validation', results)).selectAll())
      .execute();
    const pending = db.selectFrom('spica.lint_pending').select('ivoid').where('ivoid', '=', anyOf(ivoids));
    const changed = new Set((await pending.execute()).map(({ ivoid }) => ivoid));
    await scoreValidated(
      transaction,
      ivoids.filter((ivoid) => !changed.has(ivoid)),
    );
  });
}

export interface ValidationPass {
  /** In lower case. Without it, the records of all authorities. */
  readonly authority?: string;
  /** Ends the pass after the records that are done. */
  readonly signal?: AbortSignal;
}

/** Validates the active records that are new, or were validated against other schemas. Returns how many. */
export async function validateStored(database: Database, { authority, signal }: ValidationPass = {}): Promise<number> {
  let records = 0;
  for (let last = ''; signal?.aborted !== true;) {
    // Read before the schemas, so that an update in between makes the batch due again.
    const stamp = await currentStamp(database);
    const [schemas, vocabularies] = [await loadSchemas(database), await loadVocabularies(database.db)];
    if (schemas === undefined) break;
    const { rows } = await database.pool.query<Due>(NEXT_BATCH, [stamp, last, authority ?? null]);
    if (rows.length === 0) break;
    const results: ValidationTable[] = [];
    for (const stored of rows) {
      const { ivoid, version, storedAt: now } = stored;
      results.push({ ivoid, version, stamp, ...validate(stored, { schemas, vocabularies, lines: 'canonical', now }) });
      last = ivoid;
      // Harvests share the thread.
      await nextTurn();
      if (signal?.aborted) break;
    }
    await save(database, results);
    records += results.length;
  }
  return records;
}
