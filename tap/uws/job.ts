import type { Selectable } from 'kysely';
import type { Database, Transaction } from '../../db/database.js';
import type { Db } from '../../db/schema/index.js';
import type { JobTable, Phase } from '../../db/schema/jobs.js';

export { type Phase, PHASES } from '../../db/schema/jobs.js';

export const ACTIVE_PHASES: readonly Phase[] = ['PENDING', 'QUEUED', 'EXECUTING'];

export type Job = Selectable<JobTable>;

export type JobDatabase = Db;

export function jobTables({ db }: Database | Transaction): Db {
  return db;
}
