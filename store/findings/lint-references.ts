import { sql } from 'kysely';
import { groupBy } from '../../base/group-by.js';
import { anyOf, rowsLike } from '../../db/expressions.js';
import type { Db } from '../../db/schema/index.js';
import type { Finding } from '../../lint/finding.js';
import { lintReferences } from '../../lint/lint-references.js';
import type { Neighbours } from '../../lint/reference-rule.js';
import type { Facts, Reference } from '../../lint/references.js';
import { REFERENCE_RULES } from '../../lint/rules/reference-rules.js';

/** What the registry knows of the records that these references name. */
export async function readNeighbours(db: Db, references: readonly Reference[]): Promise<Neighbours> {
  const targets = [...new Set(references.map(({ target }) => target))];
  const known = db.selectFrom('spica.lint_facts').select(['ivoid', sql<Facts>`facts::json`.as('facts')]);
  const rows = await known.where('ivoid', '=', anyOf(targets)).execute();
  return { facts: new Map(rows.map(({ ivoid, facts }) => [ivoid, facts])), complete: true };
}

/** Replaces those findings on these records that depend on other records. */
export async function recheckReferences(db: Db, ivoids: readonly string[]): Promise<void> {
  const stored = db.selectFrom('spica.lint_reference').selectAll().where('ivoid', '=', anyOf(ivoids));
  const rows = await stored.orderBy('ivoid').orderBy('ordinal').execute();
  const neighbours = await readNeighbours(db, rows);
  const byRecord = groupBy(rows, ({ ivoid }) => ivoid);
  const findings = [...byRecord].flatMap(
    ([ivoid, references]) => lintReferences(ivoid, references, neighbours).findings,
  );
  await db
    .deleteFrom('lint.finding')
    .where('ivoid', '=', anyOf(ivoids))
    // As an expression, the rule cannot tempt the planner into reading all findings of a common rule by its index.
    .where(sql<boolean>`array_position(${REFERENCE_RULES.map(({ name }) => name)}::text[], rule) > 0`)
    .execute();
  await insertFindings(db, findings);
}

export async function insertFindings(db: Db, findings: readonly Finding[]): Promise<void> {
  if (findings.length === 0) return;
  const rows = findings.map(({ ivoid, rule, severity, path, line, value, message, hint, fix, count }) => {
    return {
      ivoid: ivoid ?? '',
      rule,
      severity,
      path,
      line,
      found_value: value,
      message,
      hint,
      fix,
      occurrences: count,
    };
  });
  await db
    .insertInto('lint.finding')
    .expression(db.selectFrom(rowsLike('lint.finding', rows)).selectAll())
    .execute();
}
