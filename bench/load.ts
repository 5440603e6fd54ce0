/** Many clients at once, with and without the registry's own work beside them. */
import { errorMessage } from '../base/errors.js';
import { votable } from '../monitor/mock/answers.js';
import { serveMockHost } from '../monitor/mock/host.js';
import type { Installation } from './installation.js';
import { capability, serviceIdentifier, writeRecords } from './monitor/services.js';
import { quantile, timed } from './processes.js';
import { ask } from './queries.js';
import { AUTHORITY } from './registry/records.js';
import type { Source } from './registry/source.js';
import { duration, figure, heading, ratio } from './report.js';

const CLIENTS = 32;
const QUIET_SECONDS = 15;
const HOSTS = 20;
const SERVICES = 1000;
const HARVESTED_RECORDS = 1000;

/** Each client sends its next query as soon as it has an answer, until `isOver`. Returns the times of the answers. */
async function load(name: string, url: string, queries: readonly string[], isOver: () => boolean): Promise<number[]> {
  const times: number[] = [];
  const errors: string[] = [];
  const client = async (first: number): Promise<void> => {
    for (let turn = first; !isOver(); turn++) {
      await timed(() => ask(url, queries[turn % queries.length] ?? '')).then(
        (seconds) => times.push(seconds),
        (error: unknown) => errors.push(errorMessage(error)),
      );
    }
  };
  const seconds = await timed(() => Promise.all(Array.from({ length: CLIENTS }, (_, place) => client(place))));
  const latencies = [0.5, 0.99].map((share) => duration(quantile(times, share)));
  figure(name, ...latencies, (times.length / seconds).toFixed(0), String(errors.length), duration(seconds));
  if (errors.length > 0) figure('the first error', errors[0] ?? '');
  return times;
}

/** A harvest that writes, and a monitor run over services on the loopback. The load lasts until one of them ends. */
export async function measureLoad(
  installation: Installation,
  source: Source,
  tapUrl: string,
  queries: readonly string[],
): Promise<void> {
  const hosts = await Promise.all(Array.from({ length: HOSTS }, () => serveMockHost({ '': votable(['id'], [['1']]) })));
  try {
    const file = `${installation.dataDir}.xml`;
    const urls = Array.from({ length: SERVICES }, (_, number) => `${hosts[number % HOSTS]?.url}/${number}?`);
    writeRecords(
      file,
      urls.map((url) => [capability('ConeSearch', url)]),
    );
    await installation.run('import', file);

    heading(`${CLIENTS} clients with the client queries: median, 99th percentile, answers a second, errors, length`);
    const deadline = performance.now() + 1000 * QUIET_SECONDS;
    const quiet = await load('alone', tapUrl, queries, () => performance.now() > deadline);

    source.change(HARVESTED_RECORDS);
    const manners = ['--allow-private', '--monitor-pause', '0', '--skip-hosts', AUTHORITY];
    const work = [
      installation.run('harvest'),
      installation.run('monitor', ...manners, ...urls.map((_, number) => serviceIdentifier(number))),
    ];
    let isOver = false;
    const end = (): boolean => (isOver = true);
    void Promise.race(work).then(end, end);
    const busy = await load('during a harvest and a monitor run', tapUrl, queries, () => isOver);
    figure('its 99th percentile, to the median alone', ratio(quantile(busy, 0.99) / quantile(quiet, 0.5)));
    figure('the harvest, and the monitor run', ...(await Promise.all(work)).map(({ seconds }) => duration(seconds)));
    // This puts the changed records back.
    await installation.run('harvest', '--full');
  } finally {
    await Promise.all(hosts.map((host) => host.close()));
  }
}
