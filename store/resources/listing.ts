import { rowCount } from '../../db/expressions.js';
import type { Db } from '../../db/schema/index.js';
import { currentVersions } from '../records/records.js';

export async function countActive(db: Db): Promise<number> {
  const active = db.selectFrom('spica.record').where('status', '=', 'active');
  return (await active.select(rowCount.as('count')).executeTakeFirstOrThrow()).count;
}

/** A stretch of the active resources, in the order of their identifiers. */
export function listActive(db: Db, offset: number, limit: number): Promise<{ ivoid: string; storedAt: Date }[]> {
  return currentVersions(db)
    .select(['r.ivoid', 'v.stored_at as storedAt'])
    .where('r.status', '=', 'active')
    .orderBy('r.ivoid')
    .offset(offset)
    .limit(limit)
    .execute();
}
