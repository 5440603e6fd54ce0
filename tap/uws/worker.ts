import { sql } from 'kysely';
import type { Database } from '../../db/database.js';
import type { Db } from '../../db/schema/index.js';
import type { Task } from '../../jobs/job.js';
import { type JobLogger, type Scheduler, startScheduler } from '../../jobs/scheduler.js';
import { TapError, toTapError } from '../errors.js';
import { writeResult } from '../formats/write-result.js';
import type { Limits } from '../limits.js';
import { Parameters } from '../parameters.js';
import { QueryRunner } from '../query-runner.js';
import type { Resolver } from '../resolver/resolver.js';
import { readQueryRequest } from '../request.js';
import { TimeoutError } from '../statement.js';
import type { UrlUploads } from '../url-uploads.js';
import type { Job } from './job.js';
import { dropResult, storeResult } from './results.js';
import { readStoredUploads } from './stored-uploads.js';

const LOOK_MS = 500;
const FAILURE = 'Running TAP jobs failed';

/** A job that has been cut off this often may be what ends the processes. */
const MAX_ATTEMPTS = 3;

type Outcome = Partial<Pick<Job, 'phase' | 'error' | 'error_is_transient' | 'result_type' | 'result_size'>>;

/**
 * Runs queued jobs. Each is worked on under a lock of its own, so a job that is EXECUTING but not locked has lost its
 * process and is started again. When the worker stops, jobs under way go back into the queue.
 */
export function startJobWorker(
  database: Database,
  { limits, listener, resolver }: QueryRunner,
  logger: JobLogger,
  urlUploads?: UrlUploads,
): Scheduler {
  const worker = new JobWorker(database, limits, logger, urlUploads, resolver);
  worker.runner.listener = listener;
  const queue = {
    name: 'job',
    everyMs: LOOK_MS,
    concurrency: limits.concurrentJobs,
    abortsWhenNotDue: true,
    failure: FAILURE,
    due: (): Promise<string[]> => worker.unfinished(),
    run: (task: Task): Promise<void> => worker.execute(task),
  };
  return startScheduler(database, [queue], logger);
}

class JobWorker {
  readonly runner: QueryRunner;
  private readonly db: Db;

  constructor(
    private readonly database: Database,
    private readonly limits: Limits,
    private readonly logger: JobLogger,
    private readonly urlUploads: UrlUploads | undefined,
    resolver: Resolver,
  ) {
    this.db = database.db;
    const places = limits.concurrentJobs;
    const jobLimits = { ...limits, concurrentQueries: places, slowQueries: places, syncSeconds: limits.hardJobSeconds };
    this.runner = new QueryRunner(database, jobLimits, resolver);
  }

  /** The oldest first. Jobs whose time is up are destroyed on the way. */
  async unfinished(): Promise<string[]> {
    await this.db.deleteFrom('spica.job').where('destruction', '<=', new Date()).execute();
    const jobs = this.db.selectFrom('spica.job').select('id').where('phase', 'in', ['QUEUED', 'EXECUTING']);
    return (await jobs.orderBy('creation_time').execute()).map(({ id }) => id);
  }

  async execute({ key: id, signal, lost }: Task): Promise<void> {
    const row = this.db.updateTable('spica.job').where('id', '=', id).where('phase', 'in', ['QUEUED', 'EXECUTING']);
    const started = { phase: 'EXECUTING', start_time: new Date(), attempts: sql<number>`attempts + 1` } as const;
    const job = await row.set(started).returningAll().executeTakeFirst();
    if (job === undefined) return;
    await dropResult(this.db, id);
    const outcome = await this.produce(job, signal).catch((error: unknown) =>
      signal.aborted ? undefined : this.failure(error),
    );
    // Another process may have the job by now.
    if (lost.aborted) return;
    if (outcome?.phase !== 'COMPLETED') await dropResult(this.db, id);
    if (outcome !== undefined) await row.set({ ...outcome, end_time: new Date() }).execute();
    else await row.set({ phase: 'QUEUED', start_time: null, attempts: job.attempts - 1 }).execute();
  }

  private async produce(job: Job, signal: AbortSignal): Promise<Outcome> {
    if (job.attempts > MAX_ATTEMPTS)
      throw new TapError(`The job was interrupted ${MAX_ATTEMPTS} times and has been given up.`);
    const parameters = new Parameters(job.parameters);
    for (const [part, bytes] of await readStoredUploads(this.database, job.id)) parameters.files.set(part, bytes);
    const request = await readQueryRequest(parameters, this.limits, { signal, urlUploads: this.urlUploads });
    const result = await this.runner.run(request.query, {
      ...request,
      origin: 'async',
      seconds: job.execution_duration,
      signal,
    });
    const size = await storeResult(this.db, job.id, writeResult(request.format, result), this.limits);
    return { phase: 'COMPLETED', result_type: request.format.mediaType, result_size: size };
  }

  private failure(cause: unknown): Outcome {
    const error = toTapError(cause);
    if (error.status >= 500) this.logger.error({ err: error }, FAILURE);
    // UWS has a job that outruns its execution duration aborted.
    const phase = error instanceof TimeoutError ? 'ABORTED' : 'ERROR';
    return { phase, error: error.message, error_is_transient: error.status === 503 };
  }
}
