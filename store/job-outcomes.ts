import { sql } from 'kysely';
import { withoutNul } from '../base/text.js';
import type { Db } from '../db/schema/index.js';

/** The recurring jobs that keep how they last went, for every process to see. */
export type RecurringJob = 'monitor' | 'vocabularies';

const NOW = sql<Date>`now()`;

/** `trouble` is null if all went well. */
export async function noteOutcome(db: Db, job: RecurringJob, trouble: string | null, pauseMs: number): Promise<void> {
  const outcome = {
    trouble: trouble && withoutNul(trouble),
    next_at: sql<Date>`now() + ${pauseMs} * interval '1 millisecond'`,
  };
  await db
    .insertInto('spica.job_outcome')
    .values({ job, ...outcome })
    .onConflict((conflict) => conflict.column('job').doUpdateSet(outcome))
    .execute();
}

/** Whether the job has never run, or its pause is over. */
export async function isJobDue(db: Db, job: RecurringJob): Promise<boolean> {
  const pause = db.selectFrom('spica.job_outcome').select('job').where('job', '=', job).where('next_at', '>', NOW);
  return (await pause.executeTakeFirst()) === undefined;
}

/** What went wrong last time. A job that is more than a day late has been switched off, and has no trouble. */
export async function readTrouble(db: Db, job: RecurringJob): Promise<string | undefined> {
  const outcome = await db
    .selectFrom('spica.job_outcome')
    .select('trouble')
    .where('job', '=', job)
    .where('next_at', '>', sql<Date>`now() - interval '1 day'`)
    .executeTakeFirst();
  return outcome?.trouble ?? undefined;
}
