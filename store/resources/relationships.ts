import type { Database } from '../../db/database.js';

/** Of each kind; a large service is named by twenty thousand records. */
const SHOWN = 12;

export interface Relationship {
  /** Whether this record names the other, or the other names this one. */
  readonly direction: 'out' | 'in';
  readonly type: string | null;
  readonly ivoid: string | null;
  readonly name: string | null;
  /** The other's title, if this registry has it. */
  readonly title: string | null;
  /** How many there are of this direction and type. */
  readonly total: number;
}

// The lateral join looks up the titles of only those that are shown.
const RELATIONSHIPS = `
  WITH link AS (
    SELECT 'out' AS direction, relationship_type AS type, related_id AS other, related_name AS name
    FROM rr.relationship WHERE ivoid = $1
    UNION SELECT 'in', relationship_type, ivoid, NULL FROM rr.relationship WHERE related_id = $1
  )
  SELECT direction, type, other AS ivoid, name, (SELECT res_title FROM rr.resource WHERE ivoid = other) AS title, total
  FROM (SELECT direction, type, count(*)::int AS total FROM link GROUP BY 1, 2) AS kind, LATERAL (
    SELECT other, name FROM link WHERE link.direction = kind.direction AND link.type IS NOT DISTINCT FROM kind.type
    ORDER BY other, name LIMIT ${SHOWN}
  ) AS first
  ORDER BY direction DESC, type, other, name`;

export async function readRelationships({ pool }: Database, ivoid: string): Promise<Relationship[]> {
  return (await pool.query<Relationship>(RELATIONSHIPS, [ivoid])).rows;
}
