import { type RawBuilder, sql } from 'kysely';
import { rowCount } from '../db/expressions.js';
import type { Db } from '../db/schema/index.js';

// Both are read from the present state, not from the last run's counts: an incremental run counts only what changed.

export const RECENT_DELETION_DAYS = 7;

/** Some records of one source. */
export interface Loss {
  readonly sourceId: number;
  readonly count: number;
  /** The first few. */
  readonly ivoids: readonly string[];
}

export interface Refusal extends Loss {
  readonly authority: string;
  /** The URL of the source that manages the authority; null if it is one of our own. */
  readonly manager: string | null;
}

function firstFew(column: string): RawBuilder<string[]> {
  return sql`(array_agg(${sql.ref(column)} ORDER BY ${sql.ref(column)}))[:20]`;
}

/** The records that publishers offer in ivo_managed under somebody else's authority, the largest group first. */
export async function readRefusals(db: Db): Promise<Refusal[]> {
  // Raw, because a set operation stays quick where the statistics are stale, as they are after a first harvest.
  const { rows } = await sql<Refusal>`
    WITH untaken AS (
      SELECT source_id, ivoid FROM spica.source_header
      WHERE source_id IN (SELECT id FROM spica.source WHERE kind = 'publisher' AND uses_set)
      EXCEPT SELECT source_id, ivoid FROM spica.record
      EXCEPT SELECT source_id, ivoid FROM spica.set_aside
    ), managers AS (
      SELECT authority, id, url FROM spica.authority JOIN spica.source ON id = source_id
      WHERE authority NOT IN (SELECT authority FROM spica.own_authority)
      UNION ALL SELECT authority, NULL, NULL FROM spica.own_authority
    )
    SELECT source_id AS "sourceId", authority, url AS manager, count(*)::int AS count, ${firstFew('ivoid')} AS ivoids
    FROM untaken JOIN managers ON authority = substring(ivoid FROM '^ivo://([^/?#]+)')
    WHERE id IS DISTINCT FROM source_id
    GROUP BY source_id, authority, url ORDER BY count DESC, authority`.execute(db);
  return rows;
}

/** The records that we held and that their source has deleted lately, unless the operator has accepted that since. */
export function readRecentDeletions(db: Db): Promise<Loss[]> {
  const since = sql<Date>`greatest(deletions_accepted_at, now() - ${RECENT_DELETION_DAYS} * interval '1 day')`;
  return db
    .selectFrom('spica.record')
    .innerJoin('spica.source', 'id', 'source_id')
    .select(['id as sourceId', rowCount.as('count'), firstFew('record.ivoid').as('ivoids')])
    .where('status', '=', 'deleted')
    .where('version', '>', 1)
    .where('spica.record.ivoid', 'not in', db.selectFrom('spica.withheld').select('ivoid'))
    .where('datestamp', '>', since)
    .groupBy('id')
    .execute();
}
