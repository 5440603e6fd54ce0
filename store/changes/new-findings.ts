import type { Database } from '../../db/database.js';
import type { FindingCounts } from '../../db/schema/changes.js';

export interface NewFindings {
  readonly sequence: string;
  readonly ivoid: string;
  readonly title: string | null;
  readonly changedAt: Date;
  /** For each rule, in how many more places than before the record broke it. */
  readonly added: FindingCounts;
}

// The join with rr.resource leaves out what is deleted or withheld.
const NEW_FINDINGS = `
  SELECT c.sequence, c.ivoid, res_title AS title, changed_at AS "changedAt", added
  FROM (
    SELECT sequence, ivoid, changed_at, findings, lag(findings) OVER (PARTITION BY ivoid ORDER BY sequence) AS before
    FROM spica.change JOIN (SELECT ivoid FROM spica.record WHERE authority = $1) AS own USING (ivoid)
    WHERE kind = 'findings' ORDER BY sequence DESC
  ) AS c JOIN rr.resource USING (ivoid), LATERAL (
    SELECT jsonb_object_agg(rule, more) AS added
    FROM jsonb_each_text(findings) AS broken (rule, places),
      LATERAL (SELECT places::bigint - coalesce((before ->> rule)::bigint, 0) AS more) AS difference
    WHERE more > 0
  ) AS grown
  WHERE added IS NOT NULL ORDER BY c.sequence DESC LIMIT $2`;

/** The latest times that an active record of an authority got findings which it did not have before. */
export async function readNewFindings({ pool }: Database, authority: string, limit: number): Promise<NewFindings[]> {
  return (await pool.query<NewFindings>(NEW_FINDINGS, [authority, limit])).rows;
}
