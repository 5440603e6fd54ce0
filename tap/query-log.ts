import { type TapError, toTapError } from './errors.js';
import { ENDED, TimeoutError } from './statement.js';

/** `page`: the query page. `internal`: made by Spica itself, for a search or a check of availability. */
export const QUERY_ORIGINS = ['sync', 'async', 'page', 'internal'] as const;
/** `rejected`: the query is at fault. `unavailable`: the service was too busy, or its database away. */
export const QUERY_OUTCOMES = ['ok', 'rejected', 'timeout', 'cancelled', 'unavailable', 'failed'] as const;

export interface QueryReport {
  readonly origin: (typeof QUERY_ORIGINS)[number];
  readonly adql: string;
  /** From its arrival to its last row, delivery included. */
  readonly ms: number;
  /** How much of that it waited for a place. */
  readonly waitMs: number;
  readonly rows: number;
  readonly outcome: (typeof QUERY_OUTCOMES)[number];
  readonly error: string | undefined;
}

export type QueryListener = (report: QueryReport) => void;

/** Follows one query, and reports it once, however it ends. */
export class QueryTrace {
  rows = 0;
  private waitMs = 0;
  private readonly start = performance.now();
  private isReported = false;

  constructor(
    private readonly query: Pick<QueryReport, 'origin' | 'adql'>,
    private readonly listener: QueryListener | undefined,
    private readonly signal: AbortSignal | undefined,
  ) {
    // A result that nobody starts to read ends in no other way.
    signal?.addEventListener('abort', this.cancel);
  }

  async waitFor(place: Promise<void>): Promise<void> {
    const since = performance.now();
    await place.finally(() => (this.waitMs = performance.now() - since));
  }

  readonly cancel = (): void => this.end(ENDED);

  readonly fail = (cause: unknown): never => {
    const error = toTapError(cause);
    this.end(error);
    throw error;
  };

  end(error?: TapError): void {
    if (this.isReported) return;
    this.isReported = true;
    this.signal?.removeEventListener('abort', this.cancel);
    const { query, rows, waitMs } = this;
    const ms = performance.now() - this.start;
    this.listener?.({ ...query, ms, waitMs, rows, outcome: outcomeOf(error), error: error?.message });
  }
}

function outcomeOf(error: TapError | undefined): QueryReport['outcome'] {
  if (error === undefined) return 'ok';
  if (error === ENDED) return 'cancelled';
  if (error instanceof TimeoutError) return 'timeout';
  if (error.status === 503) return 'unavailable';
  return error.status < 500 ? 'rejected' : 'failed';
}
