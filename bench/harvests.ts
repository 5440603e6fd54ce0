import { createReadStream } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import sax from 'sax';
import { harvestSources } from '../harvester/harvest.js';
import { dueLateIndexes } from '../store/derived/late-indexes.js';
import { areWordsPending } from '../store/derived/resource-words.js';
import { openDatabase } from '../store/open.js';
import type { Installation } from './installation.js';
import { type Finished, quantile, timed } from './processes.js';
import { CHANGED_RECORDS, type Source } from './registry/source.js';
import { duration, figure, heading, megabytes, ratio } from './report.js';

/** Enough to include the run in which PostgreSQL merges the pending entries of the coverage index. */
const INCREMENTAL_RUNS = 9;

/** The floor for one core: reading the XML and doing nothing with it. */
async function saxPass(pages: readonly string[]): Promise<void> {
  for (const page of pages) {
    const parser = sax.parser(true, { xmlns: true });
    for await (const text of createReadStream(page, 'utf8')) parser.write(String(text));
    parser.close();
  }
}

export function countsOf({ output }: Finished): string {
  return output.replace(/^.*?(?=\d+ new)/, '');
}

/** Waits until the server has built them, and returns the seconds that it took. */
export function awaitLateIndexes(installation: Installation): Promise<number> {
  return installation.inspect((database) =>
    timed(async () => {
      while ((await dueLateIndexes(database)).length > 0 || (await areWordsPending(database))) await sleep(500);
    }),
  );
}

/** Returns the seconds that the first harvest took. */
export async function measureFullHarvests(installation: Installation, source: Source): Promise<number> {
  const floor = await timed(() => saxPass(source.pages));
  const report = (name: string, run: Finished): void =>
    figure(name, duration(run.seconds), ratio(run.seconds / floor), megabytes(run.megabytes), countsOf(run));
  heading('Full harvests, whole process: time, ratio to a bare sax pass, peak memory');
  figure('a bare sax pass', duration(floor));
  const first = await installation.run('harvest');
  report('the first', first);
  figure('the late indexes, by the server afterwards', duration(await awaitLateIndexes(installation)));
  report('nothing changed', await installation.run('harvest', '--full'));
  return first.seconds;
}

/** `harvest` gives the number of records that changed. */
async function measureIncrements(name: string, source: Source, harvest: () => Promise<number>): Promise<void> {
  const times: number[] = [];
  while (times.length < INCREMENTAL_RUNS) {
    source.change();
    const started = performance.now();
    const changed = await harvest();
    times.push((performance.now() - started) / 1000);
    if (changed !== CHANGED_RECORDS) throw new Error(`${changed} records changed, not ${CHANGED_RECORDS}.`);
  }
  figure(name, ...[0.5, 1].map((share) => duration(quantile(times, share))));
}

export async function measureIncrementalHarvests(installation: Installation, source: Source): Promise<void> {
  heading(`Incremental harvests of ${CHANGED_RECORDS} records: median and slowest of ${INCREMENTAL_RUNS}`);
  await measureIncrements('whole process', source, async () =>
    Number(/(\d+) changed/.exec((await installation.run('harvest')).output)?.[1]),
  );
  const database = await openDatabase({ dataDir: installation.dataDir });
  try {
    await measureIncrements(
      'in a running process, as by the schedule',
      source,
      async () => (await harvestSources(database))[0]?.counts.changed ?? 0,
    );
  } finally {
    await database.close();
  }
}
