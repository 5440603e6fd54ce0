import type { Database } from '../../../db/database.js';
import { groupBy } from '../../../lint/report/report.js';
import { list, number, section } from '../components.js';
import { type Content, markup } from '../markup.js';
import type { Visit } from '../visit.js';
import { relationshipName } from './names.js';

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

function target(visit: Visit, { ivoid, name, title }: Relationship): Content {
  if (ivoid !== null && title !== null) return markup`<a href="${visit.resource(ivoid)}">${title}</a>`;
  return markup`${name} ${ivoid !== null && markup`<span class="identifier">${ivoid} (not in this registry)</span>`}`;
}

export function relationshipSection(visit: Visit, ivoid: string, relationships: readonly Relationship[]): Content {
  const heading = ({ direction, type }: Relationship): string =>
    direction === 'out' ? relationshipName(type) : `Named under “${relationshipName(type)}” by`;
  const groups = [...groupBy(relationships, heading)].map(([name, members]) => {
    const further = (members[0]?.total ?? 0) - members.length;
    const more =
      further > 0 &&
      markup`<p><a href="${visit.link('/search', { related: ivoid })}">and ${number(further)} more</a></p>`;
    return markup`<h3>${name}</h3>${list(members.map((member) => target(visit, member)))}${more}`;
  });
  return groups.length > 0 && section('relationships', 'Related resources', groups);
}
