import type { Database } from '../db/database.js';
import { readRecentDeletions, readRefusals } from '../harvester/losses.js';
import { isHarvesterRunning } from '../harvester/schedule.js';
import { listSources } from '../harvester/sources/sources.js';
import { readStatus, type SourceStatus, type Status } from '../harvester/status.js';
import { type Backlog, readBacklog } from '../store/derived/stamps.js';
import { type MonitorTotals, readMonitorTotals } from '../store/observations/states.js';
import { needsAttention, type Problem, type Severity, toProblems } from './problem.js';
import { REGISTRY_PROBLEMS } from './problems/of-registry.js';
import { SOURCE_PROBLEMS } from './problems/of-source.js';

export interface SourceHealth extends Omit<SourceStatus, 'state'> {
  /** `degraded`: its runs are complete, but a problem needs attention. */
  readonly state: SourceStatus['state'] | 'degraded';
}

export interface Health extends Omit<Status, 'sources'> {
  /** Whether no problem needs attention. */
  readonly healthy: boolean;
  /** The gravest first. */
  readonly problems: readonly Problem[];
  /** Whether a server is harvesting on schedule. If not, nothing starts a run that is due. */
  readonly harvesterRunning: boolean;
  readonly sources: readonly SourceHealth[];
  readonly monitor: MonitorTotals;
  /** What is left to catch up with. */
  readonly backlog: Backlog;
}

export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'note'];

/** The one judgement, as plain data. Visitors get the same verdict as the operator, without the private details. */
export async function readHealth(database: Database, reader: 'operator' | 'visitor'): Promise<Health> {
  const { db } = database;
  const status = await readStatus(database);
  const harvesterRunning = await isHarvesterRunning(database);
  const facts = {
    ...status,
    database,
    harvesterRunning,
    backlog: await readBacklog(db),
    isPrivate: reader === 'operator',
  };
  const problems: Problem[] = [];
  for (const [kind, diagnose] of Object.entries(REGISTRY_PROBLEMS))
    problems.push(...toProblems(kind, await diagnose(facts)));

  const ids = new Map((await listSources(database)).map(({ url, id }) => [url, id]));
  const [refusals, deletions] = [await readRefusals(db), await readRecentDeletions(db)];
  const sources = status.sources.map((source): SourceHealth => {
    const isOwn = ({ sourceId }: { sourceId: number }): boolean => sourceId === ids.get(source.url);
    const own = {
      ...source,
      harvesterRunning,
      refusals: refusals.filter(isOwn),
      recentDeletions: deletions.find(isOwn),
    };
    const found = Object.entries(SOURCE_PROBLEMS).flatMap(([kind, diagnose]) =>
      toProblems(kind, diagnose(own), source),
    );
    problems.push(...found);
    return source.state === 'ok' && found.some(needsAttention) ? { ...source, state: 'degraded' } : source;
  });
  problems.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  return {
    healthy: !problems.some(needsAttention),
    problems,
    harvesterRunning,
    ...status,
    sources,
    monitor: await readMonitorTotals(db),
    backlog: facts.backlog,
  };
}
