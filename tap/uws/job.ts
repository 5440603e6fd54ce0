import type { Selectable } from 'kysely';
import type { JobTable, Phase } from '../../db/schema/jobs.js';

export { type Phase, PHASES } from '../../db/schema/jobs.js';

export const ACTIVE_PHASES: readonly Phase[] = ['PENDING', 'QUEUED', 'EXECUTING'];

export type Job = Selectable<JobTable>;
