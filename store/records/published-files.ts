import { sql } from 'kysely';
import type { Db } from '../../db/schema/index.js';
import { currentVersions } from './records.js';

export interface PublishedFile {
  readonly ivoid: string;
  readonly identifier: string;
  /** The file that it was last published from. */
  readonly location: string;
}

/** Our own records that have not been withdrawn. */
export function listPublished(db: Db): Promise<PublishedFile[]> {
  return currentVersions(db)
    .select(['r.ivoid', 'r.identifier', 'v.location'])
    .where('r.origin', '=', 'published')
    .where('r.status', '<>', 'deleted')
    .orderBy('r.ivoid')
    .execute();
}

/** A file that has moved makes no new version, but must not be missed in its old folder. */
export async function noteLocations(db: Db, locations: ReadonlyMap<string, string>): Promise<void> {
  const moved = sql<{
    ivoid: string;
    location: string;
  }>`unnest(${[...locations.keys()]}::text[], ${[...locations.values()]}::text[])`;
  await db
    .updateTable('spica.record_version as v')
    .from(['spica.record as r', moved.as<'moved'>(sql`moved (ivoid, location)`)])
    .set((row) => ({ location: row.ref('moved.location') }))
    .whereRef('r.ivoid', '=', 'moved.ivoid')
    .whereRef('v.ivoid', '=', 'r.ivoid')
    .whereRef('v.version', '=', 'r.version')
    .whereRef('v.location', '<>', 'moved.location')
    .execute();
}
