import type { Database, Transaction } from '../../db/database.js';
import type { OpenList, Source } from '../../db/schema/sources.js';
import { listedBy } from '../run/listed.js';
import { type HeldDeletion, saveHolds } from './holds.js';

/** What a source's whole list has left out. */
export interface Absence {
  readonly ivoids: readonly string[];
  /** How many records the source answers for. */
  readonly total: number;
  /** Whether the list had nothing, or only the records by which a registry describes itself. */
  readonly isEmpty: boolean;
}

// A source answers for the harvested records of its authorities, but for those that another claimant supplies, and for
// what it brought that has no manager. A mirror's list counts whoever answers for its records.
// A broken record is known by its header alone, which may name it otherwise than its earlier version did.
// Raw, because set operations stay quick where the statistics are stale, as they are after a first harvest.
const FIND_ABSENT = `
  WITH answerable AS (
    SELECT record.ivoid FROM spica.record LEFT JOIN spica.authority AS manager USING (authority)
      LEFT JOIN spica.source AS supplier ON supplier.id = record.source_id
    WHERE $1 = CASE WHEN basis <> 'assigned' AND authority = ANY(supplier.claims) THEN supplier.id
                    ELSE coalesce(manager.source_id, supplier.id) END
      AND status <> 'deleted' AND origin IN ('harvest', 'mirror')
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
  ) AS ivoids, EXISTS (SELECT FROM absent) AND CASE WHEN $2 THEN NOT EXISTS (SELECT FROM listed) ELSE NOT EXISTS (
    SELECT ivoid FROM answerable INTERSECT SELECT ivoid FROM listed
    EXCEPT SELECT ivoid FROM rr.resource WHERE res_type IN ('vg:registry', 'vg:authority')
  ) END AS "isEmpty"`;

export async function findAbsent(database: Database, source: Source): Promise<Absence> {
  const { rows } = await database.pool.query<Absence>(FIND_ABSENT, [source.id, source.kind === 'mirror']);
  return rows[0] ?? { ivoids: [], total: 0, isEmpty: false };
}

/** After a whole list: replaces the held deletions, and forgets what belonged to records that are gone. */
export async function settleAbsence({ db }: Transaction, list: OpenList, held: readonly HeldDeletion[]): Promise<void> {
  const id = list.source_id;
  await db.deleteFrom('spica.held_deletion').where('source_id', '=', id).execute();
  await saveHolds(db, id, held);
  const headers = db.selectFrom('spica.source_header').select('ivoid').where('source_id', '=', id);
  const holds = db.selectFrom('spica.held_deletion').select('ivoid').where('source_id', '=', id);
  await db
    .deleteFrom('spica.source_header')
    .where('source_id', '=', id)
    .where('ivoid', 'in', headers.except(listedBy(db, id)).except(holds))
    .execute();
  if (held.length > 0) return;

  const setAside = db.deleteFrom('spica.set_aside').where('source_id', '=', id);
  const named = db.selectFrom('spica.set_aside').select('ivoid');
  await setAside.where('ivoid', 'in', named.except(listedBy(db, id))).execute();
  const inUse = db.selectFrom('spica.record').select('ivoid').where('status', '<>', 'deleted');
  await db
    .deleteFrom('spica.authority as managed')
    .where('source_id', '=', id)
    .where('basis', '=', 'unclaimed')
    .where((row) => row.not(row.exists(inUse.where('authority', '=', row.ref('managed.authority')))))
    .execute();
}
