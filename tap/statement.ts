import type { Connection, PoolClient, Submittable } from 'pg';
import { megabytes } from '../base/bytes.js';
import { bindLargeValues } from '../db/bind.js';
import { cancelStatement } from '../db/cancel.js';
import type { Row } from '../votable/write/format.js';
import { databaseDown, TapError, toTapError } from './errors.js';

/** PostgreSQL sends 8 kB at a time. A write for each piece would make pyvo's searches up to a sixth slower. */
const BATCH_BYTES = 64 * 1024;

/** Reading from PostgreSQL pauses when this much is waiting for the consumer. */
const HIGH_WATER_BYTES = 256 * 1024;

/** A backend keeps much of the memory that it took for a statement of this length, so it is not used again. */
const LARGE_STATEMENT = 512 * 1024;

export interface StatementOptions {
  readonly sql: string;
  readonly parameters: readonly (string | Uint8Array | null)[];
  /** For each sort and hash table, if that is less than the session's `work_mem`. */
  readonly workBytes: number | undefined;
  /** How long the database may work, without the time spent waiting for the consumer. */
  readonly seconds: number;
  readonly hardJobSeconds: number;
  readonly stallSeconds: number;
  readonly rowBytes: number;
  /** Aborting it cancels the statement. The statement aborts it as soon as it has ended. */
  readonly lifetime: AbortController;
}

export class TimeoutError extends TapError {}

function timeout({ seconds, hardJobSeconds }: StatementOptions): TimeoutError {
  const advice = 'Check that every join has a condition, and narrow the query with WHERE or TOP.';
  const longer = seconds < hardJobSeconds ? ` An asynchronous TAP job may ask for up to ${hardJobSeconds} s.` : '';
  return new TimeoutError(`The query ran longer than its limit of ${seconds} s. ${advice}${longer}`);
}

/**
 * Runs one statement in one round trip, and streams its rows as PostgreSQL's text. Back-pressure comes from pausing the
 * socket, not from a cursor, so the database fills the next batch while this one is written. It releases the client.
 */
export class Statement implements Submittable {
  /** pg sets this if the connection has a query_timeout, whose timer it stops. */
  callback: (() => void) | undefined;
  private rows: Row[] = [];
  private waitingBytes = 0;
  private bytesSinceRow = 0;
  private state: 'running' | 'cancelling' | 'finished' = 'running';
  private failure: TapError | undefined;
  private wake: (() => void) | undefined;
  private timer: NodeJS.Timeout | undefined;
  private remainingMs: number;
  private readonly isLarge: boolean;
  /** Undefined while reading is paused. */
  private workingSince: number | undefined;

  constructor(
    private readonly client: PoolClient,
    private readonly options: StatementOptions,
  ) {
    this.remainingMs = 1000 * options.seconds;
    const { sql, parameters } = options;
    this.isLarge = parameters.reduce((sum, value) => sum + (value?.length ?? 0), sql.length) > LARGE_STATEMENT;
    options.lifetime.signal.addEventListener('abort', () => this.finish(toTapError(options.lifetime.signal.reason)));
    client.on('error', this.onConnectionError);
    client.connection.stream.on('data', this.onData);
    this.resume();
    client.query(this);
  }

  /** Waits until there is a batch of rows or the statement has ended, and throws if it failed before any rows. */
  async ready(): Promise<void> {
    while (this.waitingBytes < BATCH_BYTES && this.state !== 'finished')
      await new Promise<void>((resolve) => (this.wake = resolve));
    if (this.failure && this.rows.length === 0) throw this.failure;
  }

  /** The next rows; none at the end. */
  async next(): Promise<Row[]> {
    await this.ready();
    const rows = this.rows;
    this.rows = [];
    this.waitingBytes = 0;
    if (this.state === 'running' && this.workingSince === undefined) this.resume();
    return rows;
  }

  cancel(): void {
    this.options.lifetime.abort(ENDED);
  }

  // pg calls submit and the handlers.

  submit(connection: Connection): void {
    connection.stream.cork();
    const { workBytes } = this.options;
    if (workBytes !== undefined) {
      // Up to the Sync, all is one transaction. Having no result, this adds no row.
      const text = `SELECT WHERE set_config('work_mem', $1, true) IS NULL`;
      connection.parse({ name: '', text, types: [] }, true);
      connection.bind({ values: [`${Math.ceil(workBytes / 1024)}kB`] }, true);
      connection.execute({}, true);
    }
    connection.parse({ name: '', text: this.options.sql, types: [] }, true);
    const { parameters } = this.options;
    const texts = parameters.filter((value) => value === null || typeof value === 'string');
    if (this.isLarge || texts.length < parameters.length) bindLargeValues(connection, parameters);
    else connection.bind({ values: texts }, true);
    connection.execute({}, true);
    connection.sync();
    connection.stream.uncork();
  }

  handleDataRow(message: { readonly fields: Row; readonly length: number }): void {
    if (this.state !== 'running') return;
    this.rows.push(message.fields);
    this.waitingBytes += message.length;
    this.bytesSinceRow = 0;
    if (this.waitingBytes >= HIGH_WATER_BYTES) this.pause();
    if (this.waitingBytes >= BATCH_BYTES) this.wake?.();
  }

  handleCommandComplete(): void {
    // The connection is free only once it is ready for the next query.
  }

  handleReadyForQuery(): void {
    this.finish(undefined, true);
  }

  handleError(error: Error): void {
    const failure = toTapError(error);
    this.finish(failure, failure.status === 400);
  }

  private readonly onConnectionError = (error: Error): void => this.finish(toTapError(error));

  /** pg would gather a row of any size in memory. */
  private readonly onData = (chunk: Buffer): void => {
    this.bytesSinceRow += chunk.length;
    if (this.bytesSinceRow <= this.options.rowBytes) return;
    this.finish(new TapError(`A row of the result is larger than ${megabytes(this.options.rowBytes)}.`));
  };

  private pause(): void {
    if (this.workingSince === undefined) return;
    this.remainingMs -= performance.now() - this.workingSince;
    this.workingSince = undefined;
    this.client.connection.stream.pause();
    const { stallSeconds } = this.options;
    this.failAfter(1000 * stallSeconds, () => new TapError(`The result was not read for ${stallSeconds} seconds.`));
  }

  private resume(): void {
    this.workingSince = performance.now();
    this.client.connection.stream.resume();
    this.failAfter(this.remainingMs, () => timeout(this.options));
  }

  private failAfter(milliseconds: number, failure: () => TapError): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.finish(failure()), Math.max(0, milliseconds));
  }

  private finish(failure: TapError | undefined, reusable = false): void {
    if (this.state !== 'running') return;
    this.state = 'cancelling';
    clearTimeout(this.timer);
    this.callback?.();

    const { client } = this;
    const stream = client.connection.stream.off('data', this.onData);
    if (reusable) {
      stream.resume();
      client.off('error', this.onConnectionError).release(this.isLarge);
      return this.report(failure);
    }
    stream.pause();
    // Only a database that answers can blame the query for the time.
    if (!(failure instanceof TimeoutError)) this.report(failure);
    void cancelStatement(client).then((isAnswered) => {
      stream.destroy();
      client.release(true);
      this.report(isAnswered ? failure : databaseDown(failure));
    });
  }

  private report(failure: TapError | undefined): void {
    if (this.state === 'finished') return;
    this.state = 'finished';
    this.failure = failure;
    this.options.lifetime.abort(ENDED);
    this.wake?.();
  }
}

/** Given as the reason, since the default one costs a stack trace for every query. */
export const ENDED = new TapError('The query was cancelled.');
