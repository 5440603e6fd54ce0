import type pg from 'pg';
import type { Finding } from '../../lint/finding.js';
import { lintReferences } from '../../lint/lint-references.js';
import type { Neighbours } from '../../lint/reference-rule.js';
import type { Facts, Reference } from '../../lint/references.js';
import { REFERENCE_RULES } from '../../lint/rules/reference-rules.js';

/** What the registry knows of the records that these references name. */
export async function readNeighbours(
  client: Pick<pg.PoolClient, 'query'>,
  references: readonly Reference[],
): Promise<Neighbours> {
  const { rows } = await client.query<{ ivoid: string; facts: Facts }>(
    'SELECT ivoid, facts::json FROM spica.lint_facts WHERE ivoid = ANY($1)',
    [[...new Set(references.map(({ target }) => target))]],
  );
  return { facts: new Map(rows.map(({ ivoid, facts }) => [ivoid, facts])), complete: true };
}

/** Replaces those findings on these records that depend on other records. */
export async function recheckReferences(client: pg.PoolClient, ivoids: readonly string[]): Promise<void> {
  const { rows } = await client.query<Reference & { ivoid: string }>(
    'SELECT * FROM spica.lint_reference WHERE ivoid = ANY($1) ORDER BY ivoid, ordinal',
    [ivoids],
  );
  const neighbours = await readNeighbours(client, rows);
  const byRecord = new Map<string, Reference[]>(ivoids.map((ivoid) => [ivoid, []]));
  for (const row of rows) byRecord.get(row.ivoid)?.push(row);
  const findings: Finding[] = [...byRecord].flatMap(
    ([ivoid, references]) => lintReferences(ivoid, references, neighbours).findings,
  );
  // As an expression, the rule cannot tempt the planner into reading all findings of a common rule by its index.
  await client.query(`DELETE FROM lint.finding WHERE ivoid = ANY($1) AND array_position($2::text[], rule) > 0`, [
    ivoids,
    REFERENCE_RULES.map(({ name }) => name),
  ]);
  if (findings.length === 0) return;
  await client.query('INSERT INTO lint.finding SELECT * FROM json_populate_recordset(NULL::lint.finding, $1)', [
    JSON.stringify(findings.map(({ value, count, ...rest }) => ({ ...rest, found_value: value, occurrences: count }))),
  ]);
}
