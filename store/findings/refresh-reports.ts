import type pg from 'pg';
import type { Database, Transaction } from '../../db/database.js';
import { anyOf } from '../../db/expressions.js';
import { ERROR_COST, FULL_SCORE, WARNING_COST } from '../../lint/score.js';
import { logFindings } from '../changes/write.js';
import { hasSchemas } from '../vocabularies/stored.js';
import { inWritersTurn } from '../write-lock.js';
import { recheckObserved } from './lint-observed.js';
import { recheckReferences } from './lint-references.js';

const CHUNK_RECORDS = 4000;

/** Once a record is validated, its findings of this group are those that were made with the schemas. */
export const VALIDATED_GROUP = 'schema/';

// Scalar subqueries and OFFSET 0 pin the plans, which must be right without statistics too.
// A service that twenty thousand records refer to makes them due only if it changes in what they depend on.
const TAKE_DUE_RECORDS = `
  DECLARE due NO SCROLL CURSOR FOR
  WITH changed AS MATERIALIZED (SELECT DISTINCT ivoid FROM spica.lint_pending),
  altered AS MATERIALIZED (
    SELECT ivoid FROM changed
    WHERE (SELECT hashtextextended(facts, 0) FROM spica.lint_facts WHERE ivoid = changed.ivoid)
      IS DISTINCT FROM (SELECT facts_digest FROM spica.record_score WHERE ivoid = changed.ivoid)
  )
  SELECT ivoid FROM changed
  UNION SELECT referring.ivoid FROM altered, LATERAL (
    SELECT ivoid FROM spica.lint_reference WHERE target = altered.ivoid OFFSET 0
  ) AS referring
  ORDER BY 1;
  DELETE FROM spica.lint_pending`;

const APPLY_VALIDATIONS = `
  WITH validated AS MATERIALIZED (
    SELECT ivoid, findings FROM spica.validation AS v
    WHERE ivoid = ANY($1) AND findings IS NOT NULL AND version = (SELECT version FROM spica.record WHERE ivoid = v.ivoid)
  ), replaced AS (
    DELETE FROM lint.finding WHERE ivoid = ANY(ARRAY(SELECT ivoid FROM validated)) AND starts_with(rule || '', '${VALIDATED_GROUP}')
  )
  INSERT INTO lint.finding SELECT found.* FROM validated, json_populate_recordset(NULL::lint.finding, findings) AS found`;

const SCORE_RECORDS = `
  INSERT INTO spica.record_score
    (ivoid, authority, facts_digest, errors, warnings, score, error_findings, warning_findings, validation)
  SELECT ivoid, (SELECT authority FROM spica.record WHERE ivoid = held.ivoid), hashtextextended(facts, 0),
    errors, warnings, greatest(0, ${FULL_SCORE} - ${ERROR_COST} * errors - ${WARNING_COST} * warnings),
    error_findings, warning_findings, coalesce((
      SELECT CASE WHEN gap IS NULL THEN 'full' ELSE 'partial' END FROM spica.validation
      WHERE ivoid = held.ivoid AND version = (SELECT version FROM spica.record WHERE ivoid = held.ivoid)
    ), 'none')
  FROM spica.lint_facts AS held, LATERAL (
    SELECT count(DISTINCT rule) FILTER (WHERE severity = 'error') AS errors,
           count(DISTINCT rule) FILTER (WHERE severity = 'warning') AS warnings,
           count(*) FILTER (WHERE severity = 'error') AS error_findings,
           count(*) FILTER (WHERE severity = 'warning') AS warning_findings
    FROM lint.finding WHERE ivoid = held.ivoid
  ) AS broken
  WHERE ivoid = ANY($1)
  RETURNING authority`;

const SCORE_AUTHORITIES = `
  INSERT INTO spica.authority_score (authority, scored_at, records, errors, warnings, score, provisional)
  SELECT name, clock_timestamp(), figures.* FROM unnest($1::text[]) AS name, LATERAL (
    SELECT count(*)::int, coalesce(sum(errors), 0)::int, coalesce(sum(warnings), 0)::int, round(avg(score), 1)::float8,
      $2 AND coalesce(bool_or(validation = 'none'), false)
    FROM spica.record_score WHERE authority = name
  ) AS figures (records, errors, warnings, score, provisional)
  WHERE NOT EXISTS (
    SELECT FROM (SELECT * FROM spica.authority_score WHERE authority = name ORDER BY scored_at DESC LIMIT 1) AS last
    WHERE (last.records, last.errors, last.warnings, last.score)
      IS NOT DISTINCT FROM (figures.records, figures.errors, figures.warnings, figures.score)
  )`;

const DROP_PROVISIONAL = `
  DELETE FROM spica.authority_score AS last WHERE authority = ANY($1) AND provisional
    AND scored_at = (SELECT max(scored_at) FROM spica.authority_score WHERE authority = last.authority)`;

async function nextDue(client: pg.PoolClient): Promise<string[]> {
  return (await client.query<{ ivoid: string }>(`FETCH ${CHUNK_RECORDS} FROM due`)).rows.map(({ ivoid }) => ivoid);
}

/** Returns the authorities that these records have or had. */
async function scoreRecords(transaction: Transaction, ivoids: readonly string[]): Promise<string[]> {
  const { db, client } = transaction;
  await client.query(APPLY_VALIDATIONS, [ivoids]);
  await logFindings(transaction, ivoids);
  const forget = db.deleteFrom('spica.record_score').where('ivoid', '=', anyOf(ivoids));
  const before = await forget.returning('authority').execute();
  const after = await client.query<{ authority: string }>(SCORE_RECORDS, [ivoids]);
  return [...before, ...after.rows].map(({ authority }) => authority);
}

async function scoreAuthorities({ db, client }: Transaction, authorities: Iterable<string>): Promise<void> {
  // A record whose identifier is no IVOID has no authority.
  const named = [...new Set(authorities)].filter((authority) => authority !== '');
  await client.query(SCORE_AUTHORITIES, [named, await hasSchemas(db)]);
}

/** Scores records that have just been validated. Figures that were waiting for this leave the history. */
export async function scoreValidated(transaction: Transaction, ivoids: readonly string[]): Promise<void> {
  const authorities = await scoreRecords(transaction, ivoids);
  await transaction.client.query(DROP_PROVISIONAL, [authorities]);
  await scoreAuthorities(transaction, authorities);
}

/** Brings the findings that depend on other records or on observations, and the scores, up to date with the records that changed. */
export async function refreshReports(database: Database): Promise<void> {
  const pending = await database.db.selectFrom('spica.lint_pending').select('ivoid').limit(1).execute();
  if (pending.length === 0) return;
  await inWritersTurn(database, async (transaction) => {
    const { db, client } = transaction;
    await client.query(TAKE_DUE_RECORDS);
    const authorities = new Set<string>();
    for (let chunk = await nextDue(client); chunk.length > 0; chunk = await nextDue(client)) {
      await recheckReferences(db, chunk);
      await recheckObserved(db, chunk);
      for (const authority of await scoreRecords(transaction, chunk)) authorities.add(authority);
    }
    await scoreAuthorities(transaction, authorities);
  });
}
