import type { ColumnType, Generated, Selectable } from 'kysely';
import type { OaiWarning } from '../../oai/client/errors.js';
import type { OutcomeCounts } from './records.js';

export type WarningCode =
  | OaiWarning['code']
  | 'set-aside'
  | 'refused'
  | 'no-managed-set'
  | 'unclaimed-authority'
  | 'contested-authority'
  | 'held-deletions'
  | 'held-delistings'
  | 'comparison'
  | 'clock'
  | 'discovery';

/** One kind of fault that a run got past. */
export interface RunWarning {
  readonly code: WarningCode;
  readonly count: number;
  /** The first few. */
  readonly messages: readonly string[];
}

/** A `rofr` is harvested like a publisher, and also names further sources. */
export type SourceKind = 'publisher' | 'mirror' | 'rofr';

/** Why a source manages an authority: it claims it, it was the first to bring it, or the operator said so. */
export type Basis = 'claimed' | 'unclaimed' | 'assigned';

interface SourceTable {
  id: Generated<number>;
  url: string;
  kind: SourceKind;
  /** Of its vg:Registry record. */
  ivoid: string | null;
  title: Generated<string>;
  /** The authorities that it says it manages, in lower case. */
  claims: Generated<string[]>;
  /** Whether its claims come from its own Identify, not from a Registry of Registries. */
  describes_itself: Generated<boolean>;
  /** The URL of the Registry of Registries that named it; null if the operator did. */
  discovered_from: string | null;
  delisted: Generated<boolean>;
  paused: Generated<boolean>;
  /** Whether its last complete list was of the set ivo_managed. */
  uses_set: Generated<boolean>;
  /** By the source's own clock: when its last complete list began. */
  watermark: Date | null;
  /** Counted, not flagged, so that a request made in mid-run outlasts that run. */
  full_requests: Generated<number>;
  full_requests_served: Generated<number>;
  last_success_at: Date | null;
  last_full_at: Date | null;
  /** Incomplete runs in a row. */
  failures: Generated<number>;
  next_run_at: Generated<Date>;
  /** When its identifiers and datestamps were last compared with ours. */
  last_compared_at: Date | null;
  /** Its Registry of Registries has dropped it together with too many others. */
  delisting_held: Generated<boolean>;
  /** From its Identify; several are joined by commas. */
  admin_email: string | null;
  /** When a visitor last made it due. */
  asked_at: Date | null;
  /** The operator has accepted all its deletions up to this time. */
  deletions_accepted_at: Date | null;
}

interface RunTable {
  id: Generated<number>;
  source_id: number;
  is_full: Generated<boolean>;
  started_at: Generated<Date>;
  finished_at: Date | null;
  error: string | null;
  counts: ColumnType<OutcomeCounts, string, string>;
  warnings: ColumnType<RunWarning[], string | undefined, string>;
}

/** A list that has not been read to its end. It may take several runs. */
interface OpenListTable {
  source_id: number;
  /** The only run that may write for this source. */
  run_id: number;
  started_at: Generated<Date>;
  /** Null in a full list. */
  from_date: Date | null;
  uses_set: boolean;
  full_requests: number;
  token: string | null;
  first_response_date: Date | null;
  /** How many records have come. */
  listed: Generated<number>;
  /** How many of them were too broken to show their identifier. */
  nameless: Generated<number>;
}

export type HoldReason =
  'mass-deletion' | 'empty-list' | 'short-list' | 'nameless-records' | 'unconfirmed' | 'contested' | 'unclaimed-move';

interface HeldDeletionTable {
  source_id: number;
  ivoid: string;
  reason: Generated<HoldReason>;
  /** What went wrong when a source was asked for the record. */
  detail: string | null;
}

/** The live records as a source last listed them, whether or not we took them. */
export interface SourceHeaderTable {
  source_id: number;
  ivoid: string;
  /** As the source wrote it, which need not be the record's own identifier. */
  identifier: string;
  /** As the source wrote it. */
  datestamp: string;
}

export interface SourceTables {
  'spica.source': SourceTable;
  'spica.removed_source': { url: string; ivoid: string | null };
  'spica.authority': { authority: string; source_id: number; basis: Basis };
  'spica.harvest_run': RunTable;
  'spica.open_list': OpenListTable;
  'spica.listed': { source_id: number; ivoids: string[] };
  'spica.held_deletion': HeldDeletionTable;
  'spica.source_header': SourceHeaderTable;
  'spica.timetable': { only_row: Generated<boolean>; pattern: string; full_days: number };
}

export type Source = Selectable<SourceTable>;
export type OpenList = Selectable<OpenListTable>;
