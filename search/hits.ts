import type { Database } from '../db/database.js';
import { serviceTypeOf } from './service-types.js';

/** What a list of results shows of a resource. */
export interface Hit {
  readonly ivoid: string;
  readonly title: string | null;
  readonly shortName: string | null;
  readonly type: string | null;
  /** Its first 5,000 characters. */
  readonly description: string | null;
  readonly creators: string | null;
  readonly publisher: string | null;
  readonly updated: Date | null;
  /** The first few. */
  readonly subjects: readonly string[];
  readonly wavebands: readonly string[];
  readonly services: readonly string[];
}

const HITS = `
  SELECT ivoid, left(res_title, 500) AS title, left(short_name, 100) AS "shortName", res_type AS type,
    left(res_description, 5000) AS description, left(creator_seq, 2000) AS creators, updated,
    (SELECT role_name FROM rr.res_role WHERE ivoid = resource.ivoid AND base_role = 'publisher' LIMIT 1) AS publisher,
    ARRAY(SELECT left(res_subject, 100) FROM rr.res_subject WHERE ivoid = resource.ivoid AND res_subject <> '' LIMIT 30) AS subjects,
    coalesce(string_to_array(waveband, '#'), '{}') AS wavebands,
    ARRAY(SELECT DISTINCT standard_id FROM rr.capability WHERE ivoid = resource.ivoid AND standard_id IS NOT NULL) AS services
  FROM rr.resource WHERE ivoid = ANY($1) ORDER BY array_position($1, ivoid)`;

export async function readHits({ pool }: Database, ivoids: readonly string[]): Promise<Hit[]> {
  const { rows } = await pool.query<Hit>(HITS, [ivoids]);
  return rows.map((row) => ({ ...row, services: [...new Set(row.services.flatMap((id) => serviceTypeOf(id) ?? []))] }));
}
