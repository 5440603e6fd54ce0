import type { Database } from '../db/database.js';
import { heldLocks } from '../db/locks.js';
import type { OutcomeCounts } from '../store/ingest/ingestion.js';
import { type AuthorityStatus, isContested, listAuthorities } from './authorities/authorities.js';
import { INTERRUPTED } from './run/run-book.js';
import { isActive, listSources, lockName } from './sources/sources.js';
import type { Source, SourceKind } from '../db/schema/sources.js';
import { readTimetable, type Timetable } from './timetable.js';
import type { RunWarning } from './warnings.js';

const RECENT_RUNS = 10;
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
  /** The Registry of Registries that named it; null if the operator did. */
  readonly discoveredFrom: string | null;
  readonly state: 'new' | 'ok' | 'harvesting' | 'failing' | 'paused' | 'delisted';
  readonly lastSuccess: string | null;
  readonly lastFullSuccess: string | null;
  /** When a server will harvest it next; null if none will. */
  readonly nextRun: string | null;
  /** Incomplete runs in a row. */
  readonly failures: number;
  /** Why the last run that ended was incomplete. */
  readonly error: string | null;
  readonly records: RecordCounts;
  readonly heldDeletions: number;
  /** The first few. */
  readonly heldIdentifiers: readonly string[];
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

type Details = Pick<SourceStatus, 'heldDeletions' | 'heldIdentifiers' | 'setAside' | 'setAsideRecords'> & {
  readonly id: number;
  readonly runs: readonly Omit<RunStatus, 'state'>[];
};

const iso = (column: string): string => `to_char(${column}, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;

const DETAILS = `
  SELECT id,
    (SELECT count(*)::int FROM spica.held_deletion WHERE source_id = source.id) AS "heldDeletions",
    ARRAY(SELECT ivoid FROM spica.held_deletion WHERE source_id = source.id ORDER BY 1 LIMIT $1) AS "heldIdentifiers",
    (SELECT count(*)::int FROM spica.set_aside WHERE source_id = source.id) AS "setAside",
    ARRAY(SELECT json_build_object('ivoid', ivoid, 'reason', reason) FROM spica.set_aside
          WHERE source_id = source.id ORDER BY seen_at DESC, ivoid LIMIT $1) AS "setAsideRecords",
    ARRAY(SELECT json_build_object('full', is_full, 'startedAt', ${iso('started_at')},
            'finishedAt', ${iso('finished_at')}, 'counts', counts, 'error', error, 'warnings', warnings)
          FROM spica.harvest_run WHERE source_id = source.id ORDER BY id DESC LIMIT $2) AS runs
  FROM spica.source`;

/** How the sources and their harvests are doing, as plain data. */
export async function readStatus(database: Database): Promise<Status> {
  const sources = await listSources(database);
  const locks = await heldLocks(database, sources.map(lockName));
  const { rows: details } = await database.pool.query<Details>(DETAILS, [SHOWN_RECORDS, RECENT_RUNS]);
  const { rows: tallies } = await database.pool.query<{ id: number | null; status: string; count: number }>(
    'SELECT source_id AS id, status, count(*)::int FROM spica.record GROUP BY 1, 2',
  );
  const countRecords = (source?: Source): RecordCounts => {
    const own = tallies.filter(({ id }) => source === undefined || id === source.id);
    const sum = (status: string): number => own.reduce((n, row) => n + (row.status === status ? row.count : 0), 0);
    return { active: sum('active'), inactive: sum('inactive'), deleted: sum('deleted') };
  };
  const authorities = await listAuthorities(database);
  return {
    records: countRecords(),
    timetable: await readTimetable(database),
    sources: sources.flatMap((source) => {
      const found = details.find(({ id }) => id === source.id);
      return found === undefined ? [] : describe(source, found, countRecords(source), locks.has(lockName(source)));
    }),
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
  return {
    url: source.url,
    ivoid: source.ivoid,
    title: source.title,
    kind: source.kind,
    discoveredFrom: source.discovered_from,
    state: isLocked ? 'harvesting' : restingState(source, error),
    lastSuccess: source.last_success_at?.toISOString() ?? null,
    lastFullSuccess: source.last_full_at?.toISOString() ?? null,
    nextRun: isActive(source) ? source.next_run_at.toISOString() : null,
    failures: source.failures,
    error,
    records,
    heldDeletions: details.heldDeletions,
    heldIdentifiers: details.heldIdentifiers,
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
