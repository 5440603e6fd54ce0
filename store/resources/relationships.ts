import type { Database } from '../../db/database.js';
import type { RecordStatus } from '../../voresource/record.js';

/** Of each kind; a large service is named by twenty thousand records. */
const SHOWN = 12;
export const PAGE_RELATIONSHIPS = 200;

export interface Relationship {
  /** Whether this record names the other, or the other names this one. */
  readonly direction: 'out' | 'in';
  readonly type: string | null;
  readonly ivoid: string | null;
  readonly name: string | null;
  /** The other's title, if this registry has it. */
  readonly title: string | null;
  /** Null if this registry has no record of the other. */
  readonly status: RecordStatus | null;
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
  SELECT direction, type, other AS ivoid, name, (SELECT res_title FROM rr.resource WHERE ivoid = other) AS title,
    (SELECT status FROM spica.record WHERE ivoid = other) AS status, total
  FROM (SELECT direction, type, count(*)::int AS total FROM link
    WHERE $2::text IS NULL OR (direction = $2 AND coalesce(type, '') = $3) GROUP BY 1, 2) AS kind, LATERAL (
    SELECT other, name FROM link WHERE link.direction = kind.direction AND link.type IS NOT DISTINCT FROM kind.type
    ORDER BY other, name LIMIT $4 OFFSET $5
  ) AS first
  ORDER BY direction DESC, type, other, name`;

export interface RelationshipPage extends Pick<Relationship, 'direction' | 'type'> {
  readonly page: number;
}

/** The first few of each kind, or a page of one kind. */
export async function readRelationships(
  { pool }: Database,
  ivoid: string,
  kind?: RelationshipPage,
): Promise<Relationship[]> {
  const selection =
    kind === undefined
      ? [null, null, SHOWN, 0]
      : [kind.direction, kind.type ?? '', PAGE_RELATIONSHIPS, (kind.page - 1) * PAGE_RELATIONSHIPS];
  return (await pool.query<Relationship>(RELATIONSHIPS, [ivoid, ...selection])).rows;
}
