import { branch, leaf, xmlDocument } from '../../xml/markup.js';
import type { Job } from './job.js';
import type { JobSummary } from './job-list.js';

const UWS = { 'xmlns:uws': 'http://www.ivoa.net/xml/UWS/v1.0' };
const VERSION = { version: '1.1' };

function uwsDocument(name: string, values: Readonly<Record<string, string>>, children: readonly string[]): string {
  return xmlDocument(name, { ...UWS, ...values }, ['xlink', 'xsi'], children);
}

function nillable(name: string, time: Date | null): string {
  return time === null ? branch(name, { 'xsi:nil': 'true' }, []) : leaf(name, time.toISOString());
}

function parameterElements({ parameters }: Job): string[] {
  return parameters.map(([name, value]) => leaf('uws:parameter', value, { id: name.toLowerCase() }));
}

function resultElements({ phase, result_type, result_size }: Job, jobUrl: string): string[] {
  const link = { 'xlink:type': 'simple', 'xlink:href': `${jobUrl}/results/result` };
  const facts = { size: result_size ?? undefined, 'mime-type': result_type ?? undefined };
  return phase === 'COMPLETED' ? [branch('uws:result', { id: 'result', ...link, ...facts }, [])] : [];
}

function errorSummary({ error, error_is_transient }: Job): string {
  const type = error_is_transient ? 'transient' : 'fatal';
  return error === null ? '' : branch('uws:errorSummary', { type, hasDetail: 'true' }, [leaf('uws:message', error)]);
}

export function jobDocument(job: Job, jobUrl: string): string {
  return uwsDocument('uws:job', VERSION, [
    leaf('uws:jobId', job.id),
    leaf('uws:runId', job.parameters.find(([name]) => name === 'RUNID')?.[1]),
    nillable('uws:ownerId', null),
    leaf('uws:phase', job.phase),
    nillable('uws:quote', null),
    leaf('uws:creationTime', job.creation_time.toISOString()),
    nillable('uws:startTime', job.start_time),
    nillable('uws:endTime', job.end_time),
    leaf('uws:executionDuration', job.execution_duration),
    leaf('uws:destruction', job.destruction.toISOString()),
    branch('uws:parameters', {}, parameterElements(job)),
    branch('uws:results', {}, resultElements(job, jobUrl)),
    errorSummary(job),
  ]);
}

export function parametersDocument(job: Job): string {
  return uwsDocument('uws:parameters', {}, parameterElements(job));
}

export function resultsDocument(job: Job, jobUrl: string): string {
  return uwsDocument('uws:results', {}, resultElements(job, jobUrl));
}

export function jobListDocument(jobs: readonly JobSummary[], listUrl: string): string {
  const references = jobs.map(({ id, phase, run_id, creation_time }) =>
    branch('uws:jobref', { id, 'xlink:type': 'simple', 'xlink:href': `${listUrl}/${id}` }, [
      leaf('uws:phase', phase),
      leaf('uws:runId', run_id ?? undefined),
      leaf('uws:creationTime', creation_time.toISOString()),
    ]),
  );
  return uwsDocument('uws:jobs', VERSION, references);
}
