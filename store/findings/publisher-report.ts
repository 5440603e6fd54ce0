import { sql } from 'kysely';
import { counted } from '../../base/text.js';
import type { Database } from '../../db/database.js';
import { rowCount } from '../../db/expressions.js';
import type { Db } from '../../db/schema/index.js';
import type { Skipped } from '../../lint/finding.js';
import { NO_UAT } from '../../lint/record/subjects.js';
import { NO_SCHEMAS } from '../../lint/record/validation.js';
import { MOST_EXAMPLES, rankFixes, type Tally } from '../../lint/report/ranking.js';
import type { AuthorityFigures, PublisherReport } from '../../lint/report/report.js';
import { ERROR_COST, FULL_SCORE, WARNING_COST } from '../../lint/score.js';
import { normalAuthority } from '../../vocab/ivoid.js';
import { hasSchemas, loadVocabularies } from '../vocabularies/stored.js';
import { readUnscored } from './unscored.js';

const HISTORY_LENGTH = 30;
const MOST_GAPS = 10;

const SCORE = ['authority', 'scored_at as scoredAt', 'records', 'errors', 'warnings', 'score'] as const;
const FINDING = 'rule, severity, ivoid, path, line, found_value AS value, message, hint, fix, occurrences AS count';

const COUNTS = [
  sql<number>`coalesce(sum(error_findings), 0)::int`.as('errorFindings'),
  sql<number>`coalesce(sum(warning_findings), 0)::int`.as('warningFindings'),
  sql<number>`count(*) FILTER (WHERE validation <> 'full')::int`.as('unvalidated'),
] as const;

// A record at 0 gains only what lifts it above 0.
const TALLY_RULES = `
  SELECT rule, severity, records, findings, occurrences, gain, (
    SELECT json_agg(example) FROM (
      SELECT DISTINCT ON (ivoid) ${FINDING} FROM lint.finding
      WHERE ivoid = ANY(first_records) AND rule || '' = broken.rule ORDER BY ivoid, line, message
    ) AS example
  ) AS examples
  FROM (
    SELECT rule, severity, count(*)::int AS records, sum(findings)::int AS findings,
      sum(occurrences)::float8 AS occurrences, (array_agg(ivoid ORDER BY ivoid))[:${MOST_EXAMPLES}] AS first_records,
      sum(greatest(0, ${FULL_SCORE} - ${ERROR_COST} * (errors - (severity = 'error')::int)
        - ${WARNING_COST} * (warnings - (severity = 'warning')::int)) - score)::float8 AS gain
    FROM (
      SELECT rule, severity, ivoid, errors, warnings, score, count(*) AS findings, sum(occurrences) AS occurrences
      FROM spica.record_score JOIN lint.finding USING (ivoid) WHERE authority = $1
      GROUP BY rule, severity, ivoid, errors, warnings, score
    ) AS by_record GROUP BY rule, severity
  ) AS broken`;

/** The present figures of each authority that has active records, by name. */
export function listAuthorityScores({ db }: Database): Promise<AuthorityFigures[]> {
  const latest = db.selectFrom('spica.authority_score').distinctOn('authority').select(SCORE);
  const counts = db.selectFrom('spica.record_score').select(['authority', ...COUNTS]);
  return db
    .selectFrom(latest.orderBy('authority').orderBy('scored_at', 'desc').as('latest'))
    .innerJoin(counts.groupBy('authority').as('counts'), 'counts.authority', 'latest.authority')
    .selectAll('latest')
    .select(['errorFindings', 'warningFindings', 'unvalidated'])
    .orderBy('latest.authority')
    .execute();
}

/** The checks that the stored findings on an authority's records do not include. */
async function readSkipped(db: Db, authority: string, unvalidated: number): Promise<Skipped[]> {
  const gaps = await db
    .selectFrom('spica.record_score')
    .innerJoin('spica.validation as v', 'v.ivoid', 'spica.record_score.ivoid')
    .select(['gap', rowCount.as('records')])
    .where('authority', '=', authority)
    .where('validation', '=', 'partial')
    .groupBy('gap')
    .orderBy('records', 'desc')
    .orderBy('gap')
    .execute();
  const reasons = gaps
    .slice(0, MOST_GAPS)
    .map(({ gap, records }) => `Validation was incomplete for ${counted(records, 'record')}. ${gap}`);
  const waiting = gaps.reduce((rest, { records }) => rest - records, unvalidated);
  if (waiting > 0) {
    const way = '`spica serve` validates in the background, and `spica lint --authority NAME --validate` at once.';
    const have = `${counted(waiting, 'record')} ${waiting === 1 ? 'has' : 'have'}`;
    reasons.unshift(`${have} not been validated. ${(await hasSchemas(db)) ? way : NO_SCHEMAS}`);
  }
  const withoutUat = (await loadVocabularies(db)).uat === undefined ? ['subject/deprecated', 'subject/not-uat'] : [];
  return [
    ...reasons.map((reason) => ({ rule: 'schema/invalid', reason })),
    ...withoutUat.map((rule) => ({ rule, reason: NO_UAT })),
  ];
}

/** Undefined if no record of the authority has ever come in, usable or not. */
export async function readPublisherReport({ db, pool }: Database, name: string): Promise<PublisherReport | undefined> {
  const authority = normalAuthority(name);
  const scores = db.selectFrom('spica.authority_score').select(SCORE).where('authority', '=', authority);
  const history = (await scores.orderBy('scored_at', 'desc').limit(HISTORY_LENGTH).execute()).reverse();
  const unscored = await readUnscored(db, authority);
  if (authority === '' || history.length + unscored.inactive + unscored.deleted + unscored.setAsideCount === 0) {
    return undefined;
  }
  const none = { authority, scoredAt: new Date(), records: 0, errors: 0, warnings: 0, score: null };
  const present = history.at(-1) ?? none;
  const records = db.selectFrom('spica.record_score').where('authority', '=', authority);
  const counts = await records.select(COUNTS).executeTakeFirstOrThrow();
  const fixes = rankFixes((await pool.query<Tally>(TALLY_RULES, [authority])).rows, present.records);
  const skipped = present.records === 0 ? [] : await readSkipped(db, authority, counts.unvalidated);
  return { ...present, fixes, history, ...counts, ...unscored, skipped };
}
