import type { Database } from '../../db/database.js';
import type { RecordStatus } from '../../voresource/record.js';
import type { Criteria } from '../criteria.js';
import { IVOID } from '../query/terms.js';

const MOST_LISTED = 200;

/** What a search asks for by identifier or relationship, but cannot find, since only active records have rows. */
export interface Absent {
  /** A relationship may give only a name. */
  readonly ivoid: string | null;
  readonly name: string | null;
  /** Null if this registry has no such record. */
  readonly status: RecordStatus | null;
  /** Of all, be they listed or not. */
  readonly total: number;
}

const ABSENT = `
  SELECT *, count(*) OVER ()::int AS total FROM (
    SELECT ivoid, NULL AS name, status FROM spica.record
    WHERE status <> 'active' AND (starts_with(ivoid, $1) OR ivoid || '/' = $1)
    UNION SELECT related_id, related_name, status FROM rr.relationship AS link LEFT JOIN spica.record ON record.ivoid = related_id
    WHERE link.ivoid = $2 AND status IS DISTINCT FROM 'active'
  ) AS absent ORDER BY ivoid, name LIMIT ${MOST_LISTED}`;

export async function readAbsent({ pool }: Database, { words, related }: Criteria): Promise<Absent[]> {
  const start = words.find((word) => IVOID.test(word))?.toLowerCase();
  if (start === undefined && related === undefined) return [];
  return (await pool.query<Absent>(ABSENT, [start ?? null, related ?? null])).rows;
}
