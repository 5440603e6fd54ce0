import { createHash } from 'node:crypto';
import type { Transaction } from '../../db/database.js';

// The caller holds the write lock until it commits. So entries become visible in the order of their numbers, and
// none can turn up behind a reader's cursor.
const NEXT_NUMBER = '(SELECT coalesce(max(sequence), 0) FROM spica.change)';

// The subqueries pin the plans, which must be right without statistics too.
const LOG_RECORDS = `
  INSERT INTO spica.change (sequence, kind, ivoid, version, changed_at, rows_digest)
  SELECT ${NEXT_NUMBER} + row_number() OVER (ORDER BY place, entry.version),
    kind, written.ivoid, entry.version, changed_at, written.digest
  FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS written (ivoid, digest, place)
  LEFT JOIN LATERAL (
    SELECT version, rows_digest FROM spica.change WHERE ivoid = written.ivoid AND kind <> 'findings'
    ORDER BY ivoid DESC, sequence DESC LIMIT 1
  ) AS logged ON true,
  LATERAL (
    SELECT * FROM (
      SELECT version, stored_at AS changed_at, CASE WHEN status = 'deleted' THEN 'deleted'
        WHEN version = 1 OR lag(status) OVER (ORDER BY version) = 'deleted' THEN 'new' ELSE 'changed' END AS kind
      FROM spica.record_version WHERE ivoid = written.ivoid AND version >= coalesce(logged.version, 0)
    ) AS stored WHERE version > coalesce(logged.version, 0)
    UNION ALL
    SELECT version, now(), 'derived' FROM spica.record
    WHERE ivoid = written.ivoid AND version = logged.version AND status = 'active'
      AND written.digest IS DISTINCT FROM logged.rows_digest
  ) AS entry`;

const LOG_FINDINGS = `
  INSERT INTO spica.change (sequence, kind, ivoid, version, changed_at, findings)
  SELECT ${NEXT_NUMBER} + row_number() OVER (ORDER BY place),
    'findings', checked.ivoid, (SELECT version FROM spica.record WHERE ivoid = checked.ivoid), now(), present.findings
  FROM unnest($1::text[]) WITH ORDINALITY AS checked (ivoid, place), LATERAL (
    SELECT coalesce(jsonb_object_agg(rule, places), '{}') AS findings
    FROM (SELECT rule, sum(occurrences) AS places FROM lint.finding WHERE ivoid = checked.ivoid GROUP BY rule) AS broken
  ) AS present
  WHERE present.findings <> coalesce((
    SELECT findings FROM spica.change WHERE ivoid = checked.ivoid AND kind = 'findings'
    ORDER BY ivoid DESC, sequence DESC LIMIT 1
  ), '{}')`;

function digestOf(rows: ReadonlyMap<string, Buffer>): string {
  const digest = createHash('sha1');
  for (const bytes of rows.values()) digest.update(bytes);
  return digest.digest('base64url');
}

/**
 * For records whose rows were just written, logs each version that the log lacks, or else that the rows are other
 * than before. Deriving the same rows again logs nothing.
 */
export async function logRecords(
  { client }: Transaction,
  rows: ReadonlyMap<string, ReadonlyMap<string, Buffer>>,
): Promise<void> {
  await client.query(LOG_RECORDS, [[...rows.keys()], [...rows.values()].map(digestOf)]);
}

/** Logs those of these records whose findings, now complete, differ from the last that were logged. */
export async function logFindings({ client }: Transaction, ivoids: readonly string[]): Promise<void> {
  await client.query(LOG_FINDINGS, [ivoids]);
}
