import type { NotNull, SelectQueryBuilder } from 'kysely';
import type { Database } from '../../db/database.js';
import { rowCount } from '../../db/expressions.js';
import type { Db, Schema } from '../../db/schema/index.js';
import type { Finding } from '../../lint/finding.js';
import { normalAuthority } from '../../vocab/ivoid.js';

const MOST_AFFECTED = 20;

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
  const records = db
    .selectFrom('spica.record_score')
    .select('ivoid')
    .where('authority', '=', normalAuthority(authority));
  const findings = selectFindings(db)
    .where('ivoid', 'in', records)
    .limit(limit ?? null)
    .offset(offset);
  return (rule === undefined ? findings : findings.where('rule', '=', rule)).execute();
}

/** The identifiers of an authority's active records. */
export async function listScoredRecords({ db }: Database, authority: string): Promise<string[]> {
  const records = db
    .selectFrom('spica.record_score')
    .select('ivoid')
    .where('authority', '=', normalAuthority(authority));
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
