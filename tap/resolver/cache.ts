import { sql } from 'kysely';
import type { Db } from '../../db/schema/index.js';
import type { SkyObject } from './sesame.js';

/** An unknown name may be tomorrow's supernova, or the resolver may have had a bad moment. */
const FRESH_SINCE = sql<Date>`now() - CASE WHEN ra IS NULL THEN interval '1 hour' ELSE interval '30 days' END`;
const KEPT_SINCE = sql<Date>`now() - CASE WHEN ra IS NULL THEN interval '1 hour' ELSE interval '1 year' END`;

export interface CachedName {
  /** Undefined for an unknown name. */
  readonly object: SkyObject | undefined;
  readonly isFresh: boolean;
}

export async function readCachedName(db: Db, resolver: string, name: string): Promise<CachedName | undefined> {
  const row = await db
    .selectFrom('spica.object_name')
    .select(['ra', 'dec', 'main_name', sql<boolean>`resolved_at > ${FRESH_SINCE}`.as('isFresh')])
    .where('resolver', '=', resolver)
    .where('name', '=', name)
    .executeTakeFirst();
  if (row === undefined) return undefined;
  const { ra, dec, main_name: mainName, isFresh } = row;
  return { object: ra === null || dec === null ? undefined : { ra, dec, mainName: mainName ?? undefined }, isFresh };
}

export async function cacheName(db: Db, resolver: string, name: string, object: SkyObject | undefined): Promise<void> {
  const { ra = null, dec = null, mainName = null } = object ?? {};
  const answer = { ra, dec, main_name: mainName, resolved_at: sql<Date>`now()` };
  await db.deleteFrom('spica.object_name').where('resolved_at', '<', KEPT_SINCE).execute();
  await db
    .insertInto('spica.object_name')
    .values({ resolver, name, ...answer })
    .onConflict((conflict) => conflict.columns(['resolver', 'name']).doUpdateSet(answer))
    .execute();
}
