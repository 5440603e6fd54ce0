import { availableParallelism } from 'node:os';
import type pg from 'pg';
import type { CompiledQuery } from '../adql/compile.js';
import type { MemoryTable } from '../adql/tables.js';
import { release } from '../base/release.js';
import { collect } from '../base/streams.js';
import type { Database } from '../db/database.js';
import { boundSession } from '../db/query-session.js';
import type { ResultTable, Row } from '../votable/write/format.js';
import { Admission, type Load } from './admission.js';
import { describeColumn, respellRows } from './columns.js';
import { compileQuery } from './compile-query.js';
import { TapError } from './errors.js';
import { DEFAULT_LIMITS, type Limits } from './limits.js';
import { type QueryListener, type QueryReport, QueryTrace } from './query-log.js';
import { NO_RESOLVER, type Resolver } from './resolver/resolver.js';
import { ENDED, Statement, type StatementOptions } from './statement.js';
import { NO_UPLOADS, type UploadValues, withValues } from './upload-values.js';

export interface RunOptions {
  /** For the log; `internal` unless given. */
  readonly origin?: QueryReport['origin'];
  readonly maxRows?: number;
  readonly uploads?: readonly MemoryTable[];
  /** Of the uploads, if they are large. The query uses them up. */
  readonly uploadValues?: UploadValues;
  /** How long the database may work; `syncSeconds` unless given. */
  readonly seconds?: number;
  /** For a query of Spica's own making, whose parts need not share their memory, since their number is bounded. */
  readonly isRoomy?: boolean;
  /** Aborting it cancels the query. */
  readonly signal?: AbortSignal;
}

/** Runs ADQL read-only, on connections of its own and on the replica if there is one. All failures are TapErrors. */
export class QueryRunner {
  /** Hears of each query when it has ended. */
  listener: QueryListener | undefined;
  private readonly pool: pg.Pool;
  private readonly admission: Admission;

  constructor(
    database: Database,
    readonly limits: Limits = DEFAULT_LIMITS,
    readonly resolver: Resolver = NO_RESOLVER,
  ) {
    const { databaseUrl, readDatabaseUrl = databaseUrl } = database.settings;
    this.admission = new Admission(limits, readDatabaseUrl === undefined ? availableParallelism() : undefined);
    this.pool = database.createPool({
      max: limits.concurrentQueries,
      replica: true,
      settings: {
        default_transaction_read_only: 'on',
        // Statement keeps the exact time; this also ends the queries of a process that has died.
        statement_timeout: `${Math.ceil(limits.syncSeconds + limits.deliverySeconds)}s`,
        client_min_messages: 'error',
      },
      prepare: (client) => boundSession(client, limits.temporaryBytes),
    });
  }

  get load(): Load {
    return this.admission.load;
  }

  /** Resolves when the first rows are there. The caller must read the batches, or abort the signal. */
  async run(query: string | CompiledQuery, options: RunOptions = {}): Promise<ResultTable> {
    const { maxRows = this.limits.defaultRows, uploads = [], seconds = this.limits.syncSeconds, signal } = options;
    const isAdql = typeof query === 'string';
    const { origin = 'internal' } = options;
    const trace = new QueryTrace({ origin, adql: isAdql ? query : query.sql }, this.listener, signal);
    const compiled = isAdql
      ? await compileQuery({ query, uploads, maxRows }, this.resolver, signal).catch(trace.fail)
      : query;
    const workBytes = options.isRoomy === true ? undefined : compiled.workBytes;
    const { uploadValues = NO_UPLOADS } = options;
    const parameters = withValues(compiled.parameters, uploadValues);
    const statement = await this.start({ ...compiled, parameters, workBytes }, seconds, signal, trace).catch(
      trace.fail,
    );
    // The database has answered, so it has read them.
    release(uploadValues.bytes);
    const types = compiled.columns.map(({ type }) => type);
    // DALI wants MAXREC=0 answered with an overflow, whatever the query would give.
    const result = { columns: compiled.columns.map(describeColumn), batches: batches(), overflow: maxRows === 0 };

    async function* batches(): AsyncGenerator<Row[]> {
      let left = maxRows;
      try {
        for (let rows = await statement.next(); rows.length > 0; rows = await statement.next()) {
          result.overflow ||= rows.splice(left).length > 0;
          left -= rows.length;
          trace.rows += rows.length;
          if (rows.length > 0) yield await respellRows(types, rows, signal);
        }
        trace.end();
      } catch (error) {
        trace.fail(error);
      } finally {
        trace.cancel();
        statement.cancel();
      }
    }
    return result;
  }

  /** All rows at once, for results that are known to be small. */
  async rows(query: string | CompiledQuery, options?: RunOptions): Promise<Row[]> {
    const { batches } = await this.run(query, options);
    return (await collect(batches)).flat();
  }

  private async start(
    compiled: Pick<StatementOptions, 'sql' | 'parameters' | 'workBytes'>,
    seconds: number,
    signal: AbortSignal | undefined,
    trace: QueryTrace,
  ): Promise<Statement> {
    const lifetime = new AbortController();
    const cancel = (): void => lifetime.abort(signal?.reason instanceof TapError ? signal.reason : ENDED);
    signal?.addEventListener('abort', cancel);
    lifetime.signal.addEventListener('abort', () => signal?.removeEventListener('abort', cancel));
    if (signal?.aborted) cancel();
    try {
      await trace.waitFor(this.admission.enter(lifetime));
      const client = await this.pool.connect();
      if (lifetime.signal.aborted) client.release();
      lifetime.signal.throwIfAborted();
      const statement = new Statement(client, { ...this.limits, ...compiled, seconds, lifetime });
      await statement.ready();
      return statement;
    } catch (error) {
      lifetime.abort(ENDED);
      throw error;
    }
  }
}
