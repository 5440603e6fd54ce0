import type { Database } from '../../db/database.js';
import type { Finding, Skipped } from '../../lint/finding.js';
import { NO_UAT } from '../../lint/record/subjects.js';
import { MOST_EXAMPLES, rankFixes, type Tally } from '../../lint/report/ranking.js';
import type { AuthorityScore, PublisherReport } from '../../lint/report/report.js';
import { loadVocabularies } from '../vocabularies/stored.js';

const HISTORY_LENGTH = 30;

const SCORE = 'authority, scored_at AS "scoredAt", records, errors, warnings, score';
const FINDING = 'rule, severity, ivoid, path, line, found_value AS value, message, hint, fix, occurrences AS count';
const OF_AUTHORITY = 'ivoid IN (SELECT ivoid FROM spica.record_score WHERE authority = $1)';

/** As we keep it: in lower case, and without ivo://. */
function normalised(authority: string): string {
  return authority
    .trim()
    .toLowerCase()
    .replace(/^ivo:\/\/|\/$/g, '')
    .replaceAll('\0', '\uFFFD');
}

/** The present figures of each authority that has active records, by name. */
export async function listAuthorityScores({ pool }: Database): Promise<AuthorityScore[]> {
  const { rows } = await pool.query<AuthorityScore>(
    `SELECT DISTINCT ON (authority) ${SCORE} FROM spica.authority_score ORDER BY authority, scored_at DESC`,
  );
  return rows.filter(({ records }) => records > 0);
}

/** The findings that were made when a record was stored, in the order of its lines. */
export async function readFindings({ pool }: Database, ivoid: string): Promise<Finding[]> {
  const query = `SELECT ${FINDING} FROM lint.finding WHERE ivoid = $1 ORDER BY line NULLS FIRST, rule, message`;
  return (await pool.query<Finding>(query, [ivoid])).rows;
}

export interface FindingSelection {
  readonly rule?: string | undefined;
  readonly limit?: number | undefined;
  readonly offset?: number | undefined;
}

/** The stored findings on an authority's records, by record and line. */
export async function readAuthorityFindings(
  { pool }: Database,
  authority: string,
  { rule, limit, offset }: FindingSelection = {},
): Promise<Finding[]> {
  const { rows } = await pool.query<Finding>(
    `SELECT ${FINDING} FROM lint.finding WHERE ${OF_AUTHORITY} AND ($2::text IS NULL OR rule = $2)
     ORDER BY ivoid, line NULLS FIRST, rule, message LIMIT $3 OFFSET $4`,
    [normalised(authority), rule, limit, offset],
  );
  return rows;
}

/** The identifiers of an authority's active records. */
export async function listScoredRecords({ pool }: Database, authority: string): Promise<string[]> {
  const query = 'SELECT ivoid FROM spica.record_score WHERE authority = $1 ORDER BY ivoid';
  return (await pool.query<{ ivoid: string }>(query, [normalised(authority)])).rows.map(({ ivoid }) => ivoid);
}

/** The checks that the stored findings do not include. */
export async function skippedAtIngestion({ db }: Database): Promise<Skipped[]> {
  const reason = 'Records are not validated as they come in. Lint a record by its identifier, or add --validate.';
  const withoutUat = (await loadVocabularies(db)).uat === undefined ? ['subject/deprecated', 'subject/not-uat'] : [];
  return [
    ...['schema/extension', 'schema/invalid'].map((rule) => ({ rule, reason })),
    ...withoutUat.map((rule) => ({ rule, reason: NO_UAT })),
  ];
}

async function tallyRules({ pool }: Database, authority: string): Promise<Tally[]> {
  const { rows } = await pool.query<Tally>(
    `SELECT rule, records, occurrences, (
       SELECT json_agg(example) FROM (
         SELECT DISTINCT ON (ivoid) ${FINDING} FROM lint.finding
         WHERE ivoid = ANY(first_records) AND rule || '' = broken.rule ORDER BY ivoid, line, message
       ) AS example
     ) AS examples
     FROM (
       SELECT rule, count(*)::int AS records, sum(occurrences)::float8 AS occurrences,
         (array_agg(ivoid ORDER BY ivoid))[:${MOST_EXAMPLES}] AS first_records
       FROM (
         SELECT rule, ivoid, sum(occurrences) AS occurrences FROM lint.finding WHERE ${OF_AUTHORITY} GROUP BY rule, ivoid
       ) AS by_record GROUP BY rule
     ) AS broken`,
    [authority],
  );
  return rows;
}

/** Undefined if we have never held an active record of the authority. */
export async function readPublisherReport(database: Database, authority: string): Promise<PublisherReport | undefined> {
  const { rows } = await database.pool.query<AuthorityScore>(
    `SELECT ${SCORE} FROM spica.authority_score WHERE authority = $1 ORDER BY scored_at DESC LIMIT ${HISTORY_LENGTH}`,
    [normalised(authority)],
  );
  const [present] = rows;
  return (
    present && { ...present, fixes: rankFixes(await tallyRules(database, present.authority)), history: rows.reverse() }
  );
}
