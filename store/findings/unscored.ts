import { sql } from 'kysely';
import { rowCount } from '../../db/expressions.js';
import type { Db } from '../../db/schema/index.js';
import type { SetAside, Unscored } from '../../lint/report/report.js';

const MOST_LISTED = 200;

const AUTHORITY = sql<string | null>`substring(ivoid FROM '^ivo://([^/?#]+)')`;

/** The newest copy of each record. One without an identifier belongs to each authority that its source manages. */
async function listSetAside(db: Db, authority: string): Promise<SetAside[]> {
  const manager = db.selectFrom('spica.authority').select('source_id').where('authority', '=', authority);
  const key = sql<string>`coalesce(ivoid, digest)`;
  return db
    .selectFrom('spica.set_aside as aside')
    .distinctOn(key)
    .select(['ivoid', 'reason', 'seen_at as seenAt'])
    .select((row) => {
      const held = row.selectFrom('spica.record_score as held').select('held.ivoid');
      return row
        .exists(held.whereRef('held.ivoid', '=', 'aside.ivoid'))
        .$castTo<boolean>()
        .as('hasEarlierVersion');
    })
    .where((row) => row(AUTHORITY, '=', authority).or(row(AUTHORITY, 'is', null).and('source_id', 'in', manager)))
    .orderBy(key)
    .orderBy('seen_at', 'desc')
    .execute();
}

/** What an authority has here that its score does not cover. */
export async function readUnscored(db: Db, authority: string): Promise<Unscored> {
  const setAside = await listSetAside(db, authority);
  const statuses = await db
    .selectFrom('spica.record')
    .select(['status', rowCount.as('records')])
    .where('authority', '=', authority)
    .where('status', '<>', 'active')
    .groupBy('status')
    .execute();
  const count = (wanted: string): number => statuses.find(({ status }) => status === wanted)?.records ?? 0;
  return {
    inactive: count('inactive'),
    deleted: count('deleted'),
    setAsideCount: setAside.length,
    setAside: setAside.slice(0, MOST_LISTED),
  };
}

/** How many records were set aside, by the authority that their identifiers name. */
export async function countSetAside(db: Db): Promise<Map<string, number>> {
  const rows = await db
    .selectFrom('spica.set_aside')
    .select([AUTHORITY.as('authority'), sql<number>`count(DISTINCT ivoid)::int`.as('records')])
    .groupBy(AUTHORITY)
    .execute();
  return new Map(rows.flatMap(({ authority, records }) => (authority === null ? [] : [[authority, records]])));
}
