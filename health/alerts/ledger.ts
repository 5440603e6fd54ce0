import { sql } from 'kysely';
import { anyOf } from '../../db/expressions.js';
import type { Alert, Problem } from '../../db/schema/health.js';
import type { Db } from '../../db/schema/index.js';
import { storable } from '../../harvester/warnings.js';

// What each channel has been told, and what it is yet to be told. Changes are made under the channel's lock.

/** The oldest first. */
export function readAlerts(db: Db, channel: string): Promise<Alert[]> {
  return db.selectFrom('spica.alert').selectAll().where('channel', '=', channel).orderBy('id').execute();
}

type Course = Partial<Pick<Alert, 'started_at' | 'ended_at' | 'is_announced'>>;

export async function addAlerts(db: Db, channel: string, problems: readonly Problem[], course?: Course): Promise<void> {
  for (const problem of problems) {
    await db
      .insertInto('spica.alert')
      .values({ channel, problem: JSON.stringify(problem), ...course })
      .execute();
  }
}

export async function endAlerts(db: Db, alerts: readonly Alert[]): Promise<void> {
  if (alerts.length === 0) return;
  const ids = alerts.map(({ id }) => id);
  await db
    .updateTable('spica.alert')
    .set({ ended_at: sql`now()` })
    .where('id', '=', anyOf(ids))
    .execute();
}

export async function noteAnnounced(db: Db, { id }: Alert): Promise<void> {
  await db.updateTable('spica.alert').set({ is_announced: true, failure: null }).where('id', '=', id).execute();
}

export async function forgetAlert(db: Db, { id }: Alert): Promise<void> {
  await db.deleteFrom('spica.alert').where('id', '=', id).execute();
}

export async function noteUndelivered(db: Db, { id }: Alert, failure: string): Promise<void> {
  const failed = { failure: storable(failure), failed_at: sql<Date>`now()` };
  await db.updateTable('spica.alert').set(failed).where('id', '=', id).execute();
}

/** Why deliveries fail. A channel that nobody has tried for a day is no longer in the settings. */
export async function readUndelivered(db: Db): Promise<string[]> {
  const rows = await db
    .selectFrom('spica.alert')
    .select('failure')
    .distinct()
    .where('failed_at', '>', sql<Date>`now() - interval '1 day'`)
    .execute();
  return rows.flatMap(({ failure }) => failure ?? []);
}
