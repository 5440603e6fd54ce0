import { setTimeout as sleep } from 'node:timers/promises';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { TapError } from '../../tap/errors.js';
import { errorDocument, VOTABLE_MEDIA_TYPE } from '../../votable/write/votable.js';
import { Parameters } from '../../tap/parameters.js';
import type { UrlUploads } from '../../tap/url-uploads.js';
import { jobDocument, jobListDocument, parametersDocument, resultsDocument } from '../../tap/uws/documents.js';
import { isSecret, type JobFilter, JobList, newSecret } from '../../tap/uws/job-list.js';
import { ACTIVE_PHASES, type Job, PHASES } from '../../tap/uws/job.js';
import { readResult } from '../../tap/uws/results.js';
import { startJobWorker } from '../../tap/uws/worker.js';
import { responseLifetime, type Site } from '../site.js';
import type { ParameterReader } from './parameter-reader.js';
import { sendXml } from './send.js';

const LONGEST_WAIT_SECONDS = 50;

interface OfJob {
  Params: { id: string };
}

/** There are no accounts, so a cookie tells whose jobs to list. */
function visitorOf(request: FastifyRequest): string | undefined {
  const secret = /(?:^|;\s*)spica_visitor=([^;]*)/.exec(request.headers.cookie ?? '')?.[1];
  return secret !== undefined && isSecret(secret) ? secret : undefined;
}

function filterOf(parameters: Parameters): JobFilter {
  const phases = parameters.all('PHASE').map((given) => {
    const phase = PHASES.find((known) => known === given.toUpperCase());
    if (phase === undefined) throw new TapError(`PHASE must be one of ${PHASES.join(', ')}.`);
    return phase;
  });
  return { phases, after: parameters.time('AFTER'), last: parameters.wholeNumber('LAST', 1) };
}

const PLAIN_VALUES: Readonly<Record<string, (job: Job) => string>> = {
  phase: (job) => job.phase,
  executionduration: (job) => String(job.execution_duration),
  destruction: (job) => job.destruction.toISOString(),
  quote: () => '',
  owner: () => '',
};

/** The REST binding of UWS 1.1. */
export function jobRoutes(
  app: FastifyInstance,
  { site, reader, urlUploads }: { site: Site; reader: ParameterReader; urlUploads: UrlUploads | undefined },
  done: () => void,
): void {
  const { database, runner } = site;
  const jobs = new JobList(database, runner.limits);
  const worker = startJobWorker(database, runner, app.log, urlUploads);
  app.addHook('onClose', () => worker.stop());

  const listUrl = async (request: FastifyRequest): Promise<string> => `${await site.visitedUrl(request)}/tap/async`;
  const jobUrl = async (request: FastifyRequest, id: string): Promise<string> => `${await listUrl(request)}/${id}`;

  async function update(
    request: FastifyRequest<OfJob>,
    reply: FastifyReply,
    parameters: Parameters,
  ): Promise<FastifyReply> {
    await jobs.update(request.params.id, parameters);
    worker.wake();
    return reply.redirect(await jobUrl(request, request.params.id), 303);
  }

  async function remove(request: FastifyRequest<OfJob>, reply: FastifyReply): Promise<FastifyReply> {
    await jobs.delete(request.params.id);
    worker.wake();
    return reply.redirect(await listUrl(request), 303);
  }

  /** It asks the database, since another process may be running the job. */
  async function afterWaiting(id: string, parameters: Parameters, lifetime: AbortSignal): Promise<Job> {
    const seconds = parameters.wholeNumber('WAIT', -1) ?? 0;
    const deadline = performance.now() + 1000 * Math.min(seconds < 0 ? Infinity : seconds, LONGEST_WAIT_SECONDS);
    let job = await jobs.get(id);
    const awaited = parameters.one('PHASE')?.toUpperCase() ?? job.phase;
    for (
      let pause = 10;
      job.phase === awaited && ACTIVE_PHASES.includes(job.phase);
      pause = Math.min(1.5 * pause, 400)
    ) {
      if (performance.now() >= deadline || lifetime.aborted || site.closing.signal.aborted) break;
      await sleep(Math.min(pause, deadline - performance.now()));
      job = await jobs.get(id);
    }
    return job;
  }

  app.get('/', async (request, reply) => {
    const listed = await jobs.list(visitorOf(request) ?? '', filterOf(await reader.read(request, reply)));
    return sendXml(reply.header('cache-control', 'private, no-store'), jobListDocument(listed, await listUrl(request)));
  });
  app.post('/', async (request, reply) => {
    const visitor = visitorOf(request) ?? newSecret();
    const id = await jobs.create(visitor, await reader.read(request, reply));
    worker.wake();
    const lifetime = runner.limits.hardRetentionSeconds;
    reply.header('set-cookie', `spica_visitor=${visitor}; Path=/; Max-Age=${lifetime}; HttpOnly; SameSite=Lax`);
    return reply.redirect(await jobUrl(request, id), 303);
  });

  app.get<OfJob>('/:id', async (request, reply) => {
    const job = await afterWaiting(request.params.id, await reader.read(request, reply), responseLifetime(reply));
    return sendXml(reply, jobDocument(job, await jobUrl(request, job.id)));
  });
  app.delete<OfJob>('/:id', remove);
  app.post<OfJob>('/:id', async (request, reply) => {
    const parameters = await reader.read(request, reply);
    const action = parameters.one('ACTION');
    if (action !== undefined && action.toUpperCase() !== 'DELETE') throw new TapError('The only ACTION is DELETE.');
    return action === undefined ? update(request, reply, parameters) : remove(request, reply);
  });

  for (const [name, valueOf] of Object.entries(PLAIN_VALUES)) {
    app.get<OfJob>(`/:id/${name}`, async (request, reply) =>
      reply.type('text/plain').send(valueOf(await jobs.get(request.params.id))),
    );
  }
  for (const name of ['PHASE', 'EXECUTIONDURATION', 'DESTRUCTION']) {
    app.post<OfJob>(`/:id/${name.toLowerCase()}`, async (request, reply) => {
      const value = (await reader.read(request, reply)).one(name);
      if (value === undefined) throw new TapError(`The parameter ${name} is missing.`);
      return update(request, reply, new Parameters([[name, value]]));
    });
  }
  app.post<OfJob>('/:id/parameters', async (request, reply) =>
    update(request, reply, await reader.read(request, reply)),
  );
  app.get<OfJob>('/:id/parameters', async (request, reply) =>
    sendXml(reply, parametersDocument(await jobs.get(request.params.id))),
  );
  app.get<OfJob>('/:id/results', async (request, reply) => {
    const job = await jobs.get(request.params.id);
    return sendXml(reply, resultsDocument(job, await jobUrl(request, job.id)));
  });
  app.get<OfJob>('/:id/results/result', async (request, reply) => {
    const { id, phase, result_type } = await jobs.get(request.params.id);
    if (result_type === null) throw new TapError(`The job has no result: its phase is ${phase}.`, { status: 404 });
    return reply.type(result_type).send(readResult(database.db, id));
  });
  app.get<OfJob>('/:id/error', async (request, reply) => {
    const { error } = await jobs.get(request.params.id);
    if (error === null) throw new TapError('The job has no error.', { status: 404 });
    return reply.type(VOTABLE_MEDIA_TYPE).send(errorDocument(error));
  });
  done();
}
