import { setTimeout as sleep } from 'node:timers/promises';
import { keywordSearch } from './client-queries.js';
import { countsOf } from './harvests.js';
import type { Installation } from './installation.js';
import { quantile, timed } from './processes.js';
import { ask } from './queries.js';
import { duration, figure, megabytes } from './report.js';

const PAUSE_MS = 200;

export const LATENCY_HEADING = "Keyword search in a full harvest: 50, 95, 100%; the harvest's time and peak memory";

/** Asks one keyword search after another for as long as a full harvest runs. */
export async function measureLatency(name: string, installation: Installation, url: string): Promise<void> {
  let done = false;
  const harvest = installation.run('harvest', '--full').finally(() => (done = true));
  // The await below reports a failure.
  harvest.catch(() => undefined);
  const times: number[] = [];
  for (; !done; await sleep(PAUSE_MS)) times.push(await timed(() => ask(`${url}/tap`, keywordSearch('quasar'))));
  const run = await harvest;
  const latencies = [0.5, 0.95, 1].map((share) => duration(quantile(times, share)));
  figure(name, ...latencies, duration(run.seconds), megabytes(run.megabytes), countsOf(run));
}
