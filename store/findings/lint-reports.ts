import type { NotNull, SelectQueryBuilder } from 'kysely';
import type { Database } from '../../db/database.js';
import { rowCount } from '../../db/expressions.js';
import type { Db, Schema } from '../../db/schema/index.js';
import type { Finding, Skipped } from '../../lint/finding.js';
import { NO_UAT } from '../../lint/record/subjects.js';
import { MOST_EXAMPLES, rankFixes, type Tally } from '../../lint/report/ranking.js';
import type { AuthorityScore, PublisherReport } from '../../lint/report/report.js';
import { loadVocabularies } from '../vocabularies/stored.js';

const HISTORY_LENGTH = 30;
const MOST_AFFECTED = 20;

const SCORE = ['authority', 'scored_at as scoredAt', 'records', 'errors', 'warnings', 'score'] as const;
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
export async function listAuthorityScores({ db }: Database): Promise<AuthorityScore[]> {
  const scores = db.selectFrom('spica.authority_score').distinctOn('authority').select(SCORE);
  const rows = await scores.orderBy('authority').orderBy('scored_at', 'desc').execute();
  return rows.filter(({ records }) => records > 0);
}

function selectFindings(db: Db): SelectQueryBuilder<Schema, 'lint.finding', Finding> {
  return db
    .selectFrom('lint.finding')
    .select([
      'rule',
      'severity',
      'ivoid',
      'path',
      'line',
      'found_value as value',
      'message',
      'hint',
      'fix',
      'occurrences as count',
    ])
    .orderBy('ivoid')
    .orderBy('line', (order) => order.asc().nullsFirst())
    .orderBy('rule')
    .orderBy('message')
    .$narrowType<{
      rule: NotNull;
      path: NotNull;
      severity: Finding['severity'];
      message: NotNull;
      hint: NotNull;
      count: NotNull;
    }>();
}

/** The findings that were made when a record was stored, in the order of its lines. */
export function readFindings({ db }: Database, ivoid: string): Promise<Finding[]> {
  return selectFindings(db).where('ivoid', '=', ivoid).execute();
}

export interface FindingSelection {
  readonly rule?: string | undefined;
  readonly limit?: number | undefined;
  readonly offset?: number | undefined;
}

/** The stored findings on an authority's records, by record and line. */
export function readAuthorityFindings(
  { db }: Database,
  authority: string,
  { rule, limit, offset = 0 }: FindingSelection = {},
): Promise<Finding[]> {
  const records = db.selectFrom('spica.record_score').select('ivoid').where('authority', '=', normalised(authority));
  const findings = selectFindings(db)
    .where('ivoid', 'in', records)
    .limit(limit ?? null)
    .offset(offset);
  return (rule === undefined ? findings : findings.where('rule', '=', rule)).execute();
}

/** The identifiers of an authority's active records. */
export async function listScoredRecords({ db }: Database, authority: string): Promise<string[]> {
  const records = db.selectFrom('spica.record_score').select('ivoid').where('authority', '=', normalised(authority));
  return (await records.orderBy('ivoid').execute()).map(({ ivoid }) => ivoid);
}

/** The authorities with the most records that break this rule. */
export function mostAffected({ db }: Database, rule: string): Promise<{ authority: string; records: number }[]> {
  return db
    .selectFrom('spica.record_score')
    .select(['authority', rowCount.as('records')])
    .where('ivoid', 'in', db.selectFrom('lint.finding').select('ivoid').where('rule', '=', rule))
    .where('authority', '<>', '')
    .groupBy('authority')
    .orderBy('records', 'desc')
    .orderBy('authority')
    .limit(MOST_AFFECTED)
    .execute();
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
  const rows = await database.db
    .selectFrom('spica.authority_score')
    .select(SCORE)
    .where('authority', '=', normalised(authority))
    .orderBy('scored_at', 'desc')
    .limit(HISTORY_LENGTH)
    .execute();
  const [present] = rows;
  return (
    present && { ...present, fixes: rankFixes(await tallyRules(database, present.authority)), history: rows.reverse() }
  );
}
