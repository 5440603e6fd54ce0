import { setTimeout as sleep } from 'node:timers/promises';
import { errorMessage } from '../base/errors.js';
import { followAborts } from '../base/signals.js';
import type { Database } from '../db/database.js';
import { tryLock } from '../db/locks.js';
import { noOutcomes } from '../store/ingest/ingestion.js';
import { Run, type RunOptions, type RunReport } from './run/run.js';
import { beginRun } from './run/run-book.js';
import { isActive, isFullRunRequested, listSources, lockName, readSource } from './sources/sources.js';
import type { Source } from '../db/schema/sources.js';

/** A source is run again when an authority moves to or from it. Sources that keep trading claims must not loop. */
const MAX_RUNS_PER_SOURCE = 3;

const LOCK_POLL_MS = 200;

export interface SourceOptions extends RunOptions {
  /** How long to wait for another process that is harvesting the source; not at all by default. */
  readonly patienceMs?: number;
}

export interface HarvestOptions extends SourceOptions {
  /** By default, all that are neither paused nor delisted, with those that are discovered on the way. */
  readonly sources?: readonly Source[];
  /** Called as each run ends. */
  readonly onReport?: (report: RunReport) => void;
}

/** The caller holds the source's lock. */
export async function runSource(database: Database, source: Source, options: RunOptions): Promise<RunReport> {
  return new Run(database, source, await beginRun(database, source), options).execute();
}

/** Runs a source under its lock. Undefined if somebody else is harvesting it, or if it is gone. */
async function tryHarvest(database: Database, known: Source, options: RunOptions): Promise<RunReport | undefined> {
  const lock = await tryLock(database, lockName(known));
  if (lock === undefined) return undefined;
  const stop = new AbortController();
  const unfollow = followAborts(stop, lock.lost, options.signal);
  try {
    const source = await readSource(database, known.id);
    return source && (await runSource(database, source, { ...options, signal: stop.signal }));
  } finally {
    unfollow();
    await lock.release();
  }
}

/** Harvests one source: in full the first time, and from then on what has changed. A failure is in the report. */
export async function harvestSource(
  database: Database,
  source: Source,
  options: SourceOptions = {},
): Promise<RunReport> {
  const notRun = (error: string): RunReport => {
    return { source, full: options.full === true, resumed: false, counts: noOutcomes(), warnings: [], error };
  };
  try {
    for (let waitedMs = 0; ; waitedMs += LOCK_POLL_MS) {
      const report = await tryHarvest(database, source, options);
      if (report !== undefined) return report;
      if ((await readSource(database, source.id)) === undefined) return notRun('The source was removed.');
      if (waitedMs >= (options.patienceMs ?? 0)) return notRun('Another process is harvesting this source.');
      await sleep(LOCK_POLL_MS, undefined, { signal: options.signal });
    }
  } catch (error) {
    return notRun(errorMessage(error));
  }
}

/** Harvests sources side by side, and returns the reports in the order in which the runs ended. */
export async function harvestSources(database: Database, options: HarvestOptions = {}): Promise<RunReport[]> {
  const reports: RunReport[] = [];
  const running = new Map<number, Promise<void>>();
  const isWanted = (source: Source): boolean => {
    const isChosen = options.sources?.some(({ id }) => id === source.id) ?? isActive(source);
    const earlier = reports.filter((report) => report.source.id === source.id);
    if (!isChosen || earlier.length >= MAX_RUNS_PER_SOURCE) return false;
    const last = earlier.at(-1);
    if (last === undefined) return true;
    return isFullRunRequested(source) && (last.error === undefined || last.source.url !== source.url);
  };
  const run = async (source: Source): Promise<void> => {
    const report = await harvestSource(database, source, options);
    reports.push(report);
    running.delete(source.id);
    options.onReport?.(report);
  };
  try {
    while (options.signal?.aborted !== true) {
      const ended = reports.length;
      const sources = await listSources(database);
      // A run that ended meanwhile may have changed what was just read.
      if (reports.length > ended) continue;
      for (const source of sources)
        if (!running.has(source.id) && isWanted(source)) running.set(source.id, run(source));
      if (running.size === 0) break;
      await Promise.race(running.values());
    }
  } finally {
    await Promise.all(running.values());
  }
  return reports;
}
