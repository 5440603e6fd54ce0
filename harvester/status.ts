import { sql } from 'kysely';
import type { Database } from '../db/database.js';
import { rowCount } from '../db/expressions.js';
import { heldLocks } from '../db/locks.js';
import type { OutcomeCounts } from '../store/ingest/ingestion.js';
import { type AuthorityStatus, isContested, listAuthorities } from './authorities/authorities.js';
import { type Hold, readHolds } from './deletions/holds.js';
import { INTERRUPTED } from './run/run-book.js';
import { isActive, listSources, lockName } from './sources/sources.js';
import type { RunWarning, Source, SourceKind } from '../db/schema/sources.js';
import { readTimetable, type Timetable } from './timetable.js';

export const RECENT_RUNS = 10;
const SHOWN_RECORDS = 20;

// Times are ISO 8601 strings in UTC, so that a status is the same as its JSON.

export interface RunStatus {
  readonly state: 'running' | 'complete' | 'incomplete';
  readonly full: boolean;
  readonly startedAt: string;
  readonly finishedAt: string | null;
  readonly counts: OutcomeCounts;
  readonly error: string | null;
  readonly warnings: readonly RunWarning[];
}

export interface SourceStatus {
  readonly url: string;
  readonly ivoid: string | null;
  readonly title: string;
  readonly kind: SourceKind;
  /** From its Identify; several are joined by commas. */
  readonly adminEmail: string | null;
  /** The Registry of Registries that named it; null if the operator did. */
  readonly discoveredFrom: string | null;
  readonly state: 'new' | 'ok' | 'harvesting' | 'failing' | 'paused' | 'delisted';
  readonly lastSuccess: string | null;
  readonly lastFullSuccess: string | null;
  /** When its identifiers and datestamps were last compared with ours. */
  readonly lastComparison: string | null;
  /** When it is due; null if it is paused or delisted. */
  readonly nextRun: string | null;
  /** Incomplete runs in a row. */
  readonly failures: number;
  /** Why the last run that ended was incomplete. */
  readonly error: string | null;
  readonly records: RecordCounts;
  readonly heldDeletions: number;
  /** The first few. */
  readonly heldIdentifiers: readonly string[];
  /** Why deletions or delistings are held, and what to do. */
  readonly holds: readonly Hold[];
  readonly setAside: number;
  /** The latest few. */
  readonly setAsideRecords: readonly { readonly ivoid: string | null; readonly reason: string }[];
  /** The latest first. */
  readonly runs: readonly RunStatus[];
}

export interface RecordCounts {
  readonly active: number;
  readonly inactive: number;
  readonly deleted: number;
}

export interface Status {
  /** From all origins, also imported and published ones. */
  readonly records: RecordCounts;
  readonly timetable: Timetable;
  readonly sources: readonly SourceStatus[];
  readonly unclaimedAuthorities: readonly AuthorityStatus[];
  readonly contestedAuthorities: readonly AuthorityStatus[];
}

type Details = Pick<SourceStatus, 'holds' | 'setAside' | 'setAsideRecords'> & {
  readonly runs: readonly Omit<RunStatus, 'state'>[];
};

async function readDetails({ db }: Database, source: Source): Promise<Details> {
  const setAside = await db
    .selectFrom('spica.set_aside')
    .select(['ivoid', 'reason', sql<number>`count(*) OVER ()::int`.as('total')])
    .where('source_id', '=', source.id)
    .orderBy('seen_at', 'desc')
    .orderBy('ivoid')
    .limit(SHOWN_RECORDS)
    .execute();
  const runs = await db
    .selectFrom('spica.harvest_run')
    .select(['is_full as full', 'started_at as startedAt', 'finished_at as finishedAt', 'counts', 'error', 'warnings'])
    .where('source_id', '=', source.id)
    .orderBy('id', 'desc')
    .limit(RECENT_RUNS)
    .execute();
  return {
    holds: await readHolds(db, source),
    setAside: setAside[0]?.total ?? 0,
    setAsideRecords: setAside.map(({ ivoid, reason }) => ({ ivoid, reason })),
    runs: runs.map((run) => ({
      ...run,
      startedAt: run.startedAt.toISOString(),
      finishedAt: run.finishedAt?.toISOString() ?? null,
    })),
  };
}

/** How the sources and their harvests are doing, as plain data. */
export async function readStatus(database: Database): Promise<Status> {
  const sources = await listSources(database);
  const locks = await heldLocks(database, sources.map(lockName));
  const tallies = await database.db
    .selectFrom('spica.record')
    .select(['source_id as id', 'status', rowCount.as('count')])
    .groupBy(['source_id', 'status'])
    .execute();
  const countRecords = (source?: Source): RecordCounts => {
    const own = tallies.filter(({ id }) => source === undefined || id === source.id);
    const sum = (status: string): number => own.reduce((n, row) => n + (row.status === status ? row.count : 0), 0);
    return { active: sum('active'), inactive: sum('inactive'), deleted: sum('deleted') };
  };
  const described: SourceStatus[] = [];
  for (const source of sources) {
    const details = await readDetails(database, source);
    described.push(describe(source, details, countRecords(source), locks.has(lockName(source))));
  }
  const authorities = await listAuthorities(database);
  return {
    records: countRecords(),
    timetable: await readTimetable(database),
    sources: described,
    unclaimedAuthorities: authorities.filter(({ basis }) => basis === 'unclaimed'),
    contestedAuthorities: authorities.filter(isContested),
  };
}

function describe(source: Source, details: Details, records: RecordCounts, isLocked: boolean): SourceStatus {
  const runs = details.runs.map((run, index): RunStatus => {
    if (run.error !== null) return { state: 'incomplete', ...run };
    if (run.finishedAt !== null) return { state: 'complete', ...run };
    return isLocked && index === 0 ? { state: 'running', ...run } : { state: 'incomplete', ...run, error: INTERRUPTED };
  });
  const error = runs.find(({ state }) => state !== 'running')?.error ?? null;
  const held = details.holds.filter(({ reason }) => reason !== 'mass-delisting');
  return {
    url: source.url,
    ivoid: source.ivoid,
    title: source.title,
    kind: source.kind,
    adminEmail: source.admin_email,
    discoveredFrom: source.discovered_from,
    state: isLocked ? 'harvesting' : restingState(source, error),
    lastSuccess: source.last_success_at?.toISOString() ?? null,
    lastFullSuccess: source.last_full_at?.toISOString() ?? null,
    lastComparison: source.last_compared_at?.toISOString() ?? null,
    nextRun: isActive(source) ? source.next_run_at.toISOString() : null,
    failures: source.failures,
    error,
    records,
    heldDeletions: held.reduce((sum, { count }) => sum + count, 0),
    heldIdentifiers: held
      .flatMap(({ items }) => items)
      .sort()
      .slice(0, SHOWN_RECORDS),
    holds: details.holds,
    setAside: details.setAside,
    setAsideRecords: details.setAsideRecords,
    runs,
  };
}

function restingState(source: Source, error: string | null): SourceStatus['state'] {
  if (source.paused) return 'paused';
  if (source.delisted) return 'delisted';
  if (error !== null) return 'failing';
  return source.last_success_at === null ? 'new' : 'ok';
}
