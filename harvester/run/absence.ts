import type { Database, Transaction } from '../../db/database.js';
import type { OpenList, Source } from '../../db/schema/sources.js';

const MAX_UNASKED_DELETIONS = 10;
const MAX_UNASKED_SHARE = 0.1;

/** What a full list has left out. */
export interface Absence {
  readonly ivoids: readonly string[];
  /** How many records the source answers for. */
  readonly total: number;
}

// A source answers for all harvested records of its authorities, and for what it brought that has no manager.
// A broken record is known by its header alone, which may name it otherwise than its earlier version did.
const FIND_ABSENT = `
  WITH answerable AS (
    SELECT ivoid, version FROM spica.record LEFT JOIN spica.authority AS manager USING (authority)
    WHERE coalesce(manager.source_id, record.source_id) = $1 AND status <> 'deleted' AND origin IN ('harvest', 'mirror')
      AND authority NOT IN (SELECT authority FROM spica.own_authority)
  ),
  listed AS (SELECT unnest(ivoids) COLLATE "C" AS ivoid FROM spica.listed WHERE source_id = $1),
  absent AS (SELECT ivoid FROM answerable EXCEPT SELECT ivoid FROM listed),
  broken AS (SELECT ivoid FROM spica.set_aside WHERE source_id = $1 INTERSECT SELECT ivoid FROM listed)
  SELECT (SELECT count(*)::int FROM answerable) AS total, ARRAY(
    SELECT ivoid FROM absent WHERE NOT EXISTS (
      SELECT FROM spica.record JOIN spica.record_version USING (ivoid, version)
      WHERE ivoid = absent.ivoid AND lower(header_identifier) IN (SELECT ivoid FROM broken) OFFSET 0
    ) ORDER BY 1
  ) AS ivoids`;

export async function findAbsent(database: Database, source: Source): Promise<Absence> {
  const { rows } = await database.pool.query<Absence>(FIND_ABSENT, [source.id]);
  return rows[0] ?? { ivoids: [], total: 0 };
}

/** Why the absent records should not be deleted unasked, if there is a reason. */
export function reasonToHold({ ivoids, total }: Absence, list: OpenList, isShort: boolean): string | undefined {
  if (ivoids.length === 0) return undefined;
  if (list.listed === 0) return 'the list was empty';
  if (isShort) return 'the list was shorter than it announced';
  if (list.nameless > 0) return 'they may be among the records that were too broken to show an identifier';
  const isMany = ivoids.length > MAX_UNASKED_DELETIONS && ivoids.length > MAX_UNASKED_SHARE * total;
  return isMany ? 'that is too many to delete unasked' : undefined;
}

/** After a full list: replaces the held deletions, and forgets what belonged to records that are gone. */
export async function settleAbsence({ client }: Transaction, list: OpenList, held: readonly string[]): Promise<void> {
  const id = list.source_id;
  await client.query('DELETE FROM spica.held_deletion WHERE source_id = $1', [id]);
  await client.query('INSERT INTO spica.held_deletion SELECT $1, unnest($2::text[])', [id, held]);
  if (held.length > 0) return;
  await client.query(
    `DELETE FROM spica.set_aside WHERE source_id = $1 AND CASE WHEN ivoid IS NULL THEN $2 ELSE ivoid IN (
       SELECT ivoid FROM spica.set_aside EXCEPT SELECT unnest(ivoids) FROM spica.listed WHERE source_id = $1) END`,
    [id, list.nameless === 0],
  );
  await client.query(
    `DELETE FROM spica.authority AS managed WHERE source_id = $1 AND basis = 'unclaimed'
       AND NOT EXISTS (SELECT FROM spica.record WHERE authority = managed.authority AND status <> 'deleted')`,
    [id],
  );
}

export async function countHeldDeletions(database: Database, source: Source): Promise<number> {
  const { rows } = await database.pool.query<{ count: number }>(
    'SELECT count(*)::int FROM spica.held_deletion WHERE source_id = $1',
    [source.id],
  );
  return rows[0]?.count ?? 0;
}
