import { anyOf } from '../../db/expressions.js';
import type { Db } from '../../db/schema/index.js';
import type { OaiHeader } from '../../oai/client/record.js';
import type { Listed } from '../run/listed.js';

type Stamp = Pick<OaiHeader, 'identifier' | 'datestamp'>;

function contradicts(live: Stamp, tombstone: Stamp): boolean {
  // One may have only the day.
  const isOlder = tombstone.datestamp < live.datestamp.slice(0, tombstone.datestamp.length);
  return isOlder || tombstone.identifier !== live.identifier;
}

/**
 * The ivoids of the announced deletions that may not mean the record which the source last showed: they are older than
 * that, or spell it otherwise. A registry that changes an identifier's case lists both the record and a deletion.
 */
export async function doubtfulTombstones(
  db: Db,
  sourceId: number,
  tombstones: ReadonlyMap<string, { readonly header: OaiHeader }>,
  unsaved: Listed,
): Promise<Set<string>> {
  if (tombstones.size === 0) return new Set();
  const saved = await db
    .selectFrom('spica.source_header')
    .select(['ivoid', 'identifier', 'datestamp'])
    .where('source_id', '=', sourceId)
    .where('ivoid', '=', anyOf([...tombstones.keys()]))
    .execute();
  const shown = new Map<string, Stamp>(saved.map((header) => [header.ivoid, header]));
  const doubtful = [...tombstones].filter(([ivoid, { header }]) => {
    const live = unsaved.get(ivoid) ?? shown.get(ivoid);
    return live !== undefined && contradicts(live, header);
  });
  return new Set(doubtful.map(([ivoid]) => ivoid));
}
