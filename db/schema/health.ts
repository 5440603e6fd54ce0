import type { ColumnType, Generated, Selectable } from 'kysely';

/** A `note` needs no attention: it fails no check and sends no alert. */
export type Severity = 'error' | 'warning' | 'note';

/** Something that the operator should know. Its sentences are plain text, and may quote strangers. */
export interface Problem {
  /** The same for as long as the problem lasts. */
  readonly id: string;
  readonly kind: string;
  readonly severity: Severity;
  /** The URL of the source that has it; null for a problem of the whole registry. */
  readonly source: string | null;
  readonly adminEmail: string | null;
  readonly summary: string;
  readonly cause: string;
  readonly nextStep: string;
  /** The first few of the records or sources concerned. */
  readonly items: readonly string[];
  /** How many there are in all. */
  readonly itemCount: number;
}

/** A problem that a channel has been told of, or is to be. The row goes when its end has been delivered. */
interface AlertTable {
  id: Generated<number>;
  /** A digest, since an address may hold a secret. */
  channel: string;
  problem: ColumnType<Problem, string, string>;
  started_at: Generated<Date>;
  ended_at: Date | null;
  /** Whether its start has been delivered. */
  is_announced: Generated<boolean>;
  /** Why its next message could not be delivered. */
  failure: string | null;
  failed_at: Date | null;
}

export interface HealthTables {
  'spica.alert': AlertTable;
  'spica.job_outcome': { job: string; trouble: string | null; next_at: Date };
}

export type Alert = Selectable<AlertTable>;
