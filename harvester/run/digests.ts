import { anyOf } from '../../db/expressions.js';
import type { Db } from '../../db/schema/index.js';
import type { Source } from '../../db/schema/sources.js';
import { provenanceOf } from '../sources/sources.js';

/**
 * The digests of these records as the source last sent them. One that was set aside since has none, because it must go
 * through the writer again, which clears that.
 */
export async function storedDigests(
  db: Db,
  source: Source,
  ivoids: readonly string[],
): Promise<Map<string, string | null>> {
  if (ivoids.length === 0) return new Map();
  const setAside = db.selectFrom('spica.set_aside').select('ivoid').where('source_id', '=', source.id);
  // IS NOT DISTINCT FROM keeps the planner off the index of sources, whose statistics a first harvest outruns.
  const rows = await db
    .selectFrom('spica.record')
    .select(['ivoid', 'raw_digest'])
    .where('ivoid', '=', anyOf(ivoids))
    .where('source_id', 'is not distinct from', source.id)
    .where('origin', '=', provenanceOf(source).origin)
    .where('ivoid', 'not in', setAside.where('ivoid', 'is not', null))
    .execute();
  return new Map(rows.map((row) => [row.ivoid, row.raw_digest]));
}
