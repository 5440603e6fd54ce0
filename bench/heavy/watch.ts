import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { timed } from '../processes.js';
import { download } from '../queries.js';

const PAUSE_MS = 20;

export interface Watched {
  readonly url: string;
  readonly node: number;
  readonly postmaster: number;
}

export interface Peaks {
  availabilitySeconds: number;
  nodeMegabytes: number;
  postgresMegabytes: number;
}

/** Empty if the process has ended meanwhile. */
function readProcess(pid: number | string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

function megabytesIn(status: string, field: string): number {
  return Number(new RegExp(`^${field}:\\s*(\\d+)`, 'm').exec(status)?.[1] ?? 0) / 1024;
}

/** What each of its processes has for itself, and the shared memory once. */
function postgresMegabytes(postmaster: number): number {
  const children = readProcess(postmaster, `task/${postmaster}/children`).trim().split(' ');
  const statuses = [postmaster, ...children].map((pid) => readProcess(pid, 'status'));
  const shared = Math.max(...statuses.map((status) => megabytesIn(status, 'RssShmem')));
  return statuses.reduce((sum, status) => sum + megabytesIn(status, 'RssAnon'), shared);
}

/** Asks for /tap/availability and samples the memory, for as long as the work takes. */
export async function watch<Result>(server: Watched, work: () => Promise<Result>): Promise<[Result, Peaks]> {
  const peaks = { availabilitySeconds: 0, nodeMegabytes: 0, postgresMegabytes: 0 };
  const sample = (): void => {
    peaks.nodeMegabytes = Math.max(peaks.nodeMegabytes, megabytesIn(readProcess(server.node, 'status'), 'VmRSS'));
    peaks.postgresMegabytes = Math.max(peaks.postgresMegabytes, postgresMegabytes(server.postmaster));
  };
  const sampler = setInterval(sample, PAUSE_MS);
  let done = false;
  const ask = async (): Promise<void> => {
    for (; !done; await sleep(PAUSE_MS)) {
      let answer = '';
      const seconds = await timed(async () => (answer = String(await download(`${server.url}/tap/availability`))));
      peaks.availabilitySeconds = Math.max(peaks.availabilitySeconds, answer.includes('>true<') ? seconds : Infinity);
    }
  };
  try {
    const [result] = await Promise.all([work().finally(() => (done = true)), ask()]);
    sample();
    return [result, peaks];
  } finally {
    clearInterval(sampler);
  }
}
