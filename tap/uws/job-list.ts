import { randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import { MEGABYTE } from '../../base/bytes.js';
import type { Database, Transaction } from '../../db/database.js';
import { rowCount } from '../../db/expressions.js';
import { lockInTransaction } from '../../db/locks.js';
import type { Db } from '../../db/schema/index.js';
import type { Phase } from '../../db/schema/jobs.js';
import { TapError, unavailable } from '../errors.js';
import type { Limits } from '../limits.js';
import type { Parameters } from '../parameters.js';
import { ACTIVE_PHASES, type Job } from './job.js';
import { storeUpload } from './stored-uploads.js';

export interface JobFilter {
  readonly phases: readonly Phase[];
  readonly after: Date | undefined;
  readonly last: number | undefined;
}

export type JobSummary = Pick<Job, 'id' | 'phase' | 'creation_time'> & { readonly run_id: string | null };

/** They steer the job, and are no parameters of its query. */
const CONTROLS = new Set(['PHASE', 'ACTION', 'EXECUTIONDURATION', 'DESTRUCTION']);
const MAX_PARAMETER_BYTES = 2 * MEGABYTE;

export function newSecret(): string {
  return randomBytes(16).toString('hex');
}

export function isSecret(text: string): boolean {
  return /^[\da-f]{32}$/.test(text);
}

export async function storedBytes(db: Db): Promise<number> {
  const total = sql<number>`coalesce(sum(stored_bytes), 0)`.as('total');
  return (await db.selectFrom('spica.job').select(total).executeTakeFirstOrThrow()).total;
}

/** How many jobs there are in each phase, for all processes together. */
export async function countJobs(db: Db): Promise<Map<Phase, number>> {
  const rows = await db
    .selectFrom('spica.job')
    .select(['phase', rowCount.as('count')])
    .groupBy('phase')
    .execute();
  return new Map(rows.map(({ phase, count }) => [phase, count]));
}

export const STORE_IS_FULL =
  'The space for jobs is used up. Please delete jobs that you no longer need, or try again later.';

/** What visitors can do to jobs. The jobs live in PostgreSQL, so that every process sees the same. */
export class JobList {
  private readonly db: Db;

  constructor(
    private readonly database: Database,
    private readonly limits: Limits,
  ) {
    this.db = database.db;
  }

  async create(visitor: string, parameters: Parameters): Promise<string> {
    const id = newSecret();
    await this.change(async (transaction) => {
      await this.checkRoom(transaction, undefined, this.limits.storedJobs, 'stored');
      const job = await transaction.db
        .insertInto('spica.job')
        .values({
          id,
          visitor,
          parameters: '[]',
          execution_duration: this.limits.defaultJobSeconds,
          destruction: new Date(1000 * (Math.floor(Date.now() / 1000) + this.limits.defaultRetentionSeconds)),
        })
        .returningAll()
        .executeTakeFirstOrThrow();
      await this.apply(transaction, job, parameters);
    });
    return id;
  }

  /** Takes new parameters and uploads, then EXECUTIONDURATION, DESTRUCTION and PHASE; all of them or none. */
  update(id: string, parameters: Parameters): Promise<void> {
    return this.change(async (transaction) => this.apply(transaction, await this.get(id, transaction.db), parameters));
  }

  async get(id: string, db = this.db): Promise<Job> {
    const jobs = db.selectFrom('spica.job').selectAll().where('destruction', '>', new Date());
    const job = isSecret(id) ? await jobs.where('id', '=', id).executeTakeFirst() : undefined;
    if (job === undefined)
      throw new TapError('There is no such job. It may have been deleted, or have expired.', { status: 404 });
    return job;
  }

  /** The newest first. */
  list(visitor: string, { phases, after, last }: JobFilter): Promise<JobSummary[]> {
    const runId = sql<
      string | null
    >`jsonb_path_query_first(parameters, 'strict $[*] ? (@[0] == "RUNID") [1]') #>> '{}'`;
    let jobs = this.db
      .selectFrom('spica.job')
      .select(['id', 'phase', 'creation_time', runId.as('run_id')])
      .where('visitor', '=', visitor)
      .where('destruction', '>', new Date());
    if (phases.length > 0) jobs = jobs.where('phase', 'in', phases);
    if (after !== undefined) jobs = jobs.where('creation_time', '>', after);
    return jobs
      .orderBy('creation_time', 'desc')
      .limit(Math.min(last ?? Infinity, this.limits.storedJobs))
      .execute();
  }

  async delete(id: string): Promise<void> {
    await this.db
      .deleteFrom('spica.job')
      .where('id', '=', (await this.get(id)).id)
      .execute();
  }

  /** Changes take turns, so that the limits hold across processes. */
  private change(work: (transaction: Transaction) => Promise<void>): Promise<void> {
    return this.database.transaction(async (transaction) => {
      await lockInTransaction(transaction, 'job list');
      await work(transaction);
    });
  }

  private async apply(transaction: Transaction, job: Job, parameters: Parameters): Promise<void> {
    await this.addParameters(transaction, job, parameters);
    const row = transaction.db.updateTable('spica.job').where('id', '=', job.id);
    const duration = parameters.wholeNumber('EXECUTIONDURATION');
    if (duration !== undefined) {
      // Zero asks for no limit, and gets the most there is.
      const allowed = Math.min(duration || Infinity, this.limits.hardJobSeconds);
      await row.set({ execution_duration: allowed }).where('phase', 'in', ['PENDING', 'QUEUED']).execute();
    }
    const destruction = parameters.time('DESTRUCTION');
    if (destruction !== undefined) {
      const latest = job.creation_time.getTime() + 1000 * this.limits.hardRetentionSeconds;
      await row.set({ destruction: new Date(Math.min(destruction.getTime(), latest)) }).execute();
    }
    const phase = parameters.one('PHASE')?.toUpperCase();
    if (phase === 'ABORT') {
      await row.set({ phase: 'ABORTED', end_time: new Date() }).where('phase', 'in', ACTIVE_PHASES).execute();
    } else if (phase === 'RUN' && job.phase === 'PENDING') {
      await this.checkRoom(transaction, 'QUEUED', this.limits.queuedJobs, 'queued');
      await row.set({ phase: 'QUEUED' }).execute();
    } else if (phase !== undefined && phase !== 'RUN') {
      throw new TapError('PHASE must be RUN or ABORT.');
    }
  }

  /** A parameter replaces its earlier value, but uploads add up. */
  private async addParameters(transaction: Transaction, job: Job, { entries, files }: Parameters): Promise<void> {
    const added = entries.filter(([name]) => !CONTROLS.has(name));
    if (added.length === 0 && files.size === 0) return;
    if (job.phase !== 'PENDING')
      throw new TapError('The parameters of a job can change only while it is PENDING.', { status: 409 });
    const replaced = new Set(added.map(([name]) => name).filter((name) => name !== 'UPLOAD'));
    const parameters = JSON.stringify([...job.parameters.filter(([name]) => !replaced.has(name)), ...added]);

    const { db } = transaction;
    for (const [part, bytes] of files) {
      await db.deleteFrom('spica.job_upload').where('job_id', '=', job.id).where('part', '=', part).execute();
      await storeUpload(transaction, job.id, part, bytes);
    }
    const uploaded = sql<number>`coalesce(sum(length(bytes)), 0)::float8`.as('size');
    const { size } = await db
      .selectFrom('spica.job_upload')
      .select(uploaded)
      .where('job_id', '=', job.id)
      .executeTakeFirstOrThrow();
    if (size > this.limits.uploadBytes || parameters.length > MAX_PARAMETER_BYTES) {
      throw new TapError("The job's parameters and uploads are too large.", { status: 413 });
    }
    await db
      .updateTable('spica.job')
      .set({ parameters, stored_bytes: size + parameters.length })
      .where('id', '=', job.id)
      .execute();
    if ((await storedBytes(db)) > this.limits.storedBytes) throw unavailable(STORE_IS_FULL);
  }

  private async checkRoom(
    transaction: Transaction,
    phase: Phase | undefined,
    most: number,
    what: string,
  ): Promise<void> {
    const jobs = transaction.db.selectFrom('spica.job').select(rowCount.as('count'));
    const { count } = await (phase === undefined ? jobs : jobs.where('phase', '=', phase)).executeTakeFirstOrThrow();
    if (count >= most) throw unavailable(`The service has its limit of ${most} ${what} jobs. Please try again later.`);
  }
}
