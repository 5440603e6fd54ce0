import { type CompiledQuery, compileAdql, LongSqlError } from '../adql/compile.js';
import { AdqlError } from '../adql/errors.js';
import type { MemoryTable } from '../adql/tables.js';
import { threadTask } from '../jobs/threads/task.js';
import { TapError } from './errors.js';
import { TAP_SCHEMA_TABLES } from './tap-schema.js';

/** Nearly all queries are within these, and compile in less time than it takes to hand them to a thread. */
const SHORT_QUERY = 8 * 1024;
const SHORT_SQL = 512 * 1024;
const FEW_COLUMNS = 100;

export interface Source {
  readonly query: string;
  readonly uploads: readonly MemoryTable[];
  readonly maxRows: number;
}

function compile({ query, uploads, maxRows }: Source, maxSqlLength?: number): CompiledQuery {
  try {
    const tables = [...TAP_SCHEMA_TABLES, ...uploads];
    // One more row tells whether there is an overflow.
    return compileAdql(query, { tables, maxRows: maxRows === 0 ? 0 : maxRows + 1, maxSqlLength });
  } catch (error) {
    if (!(error instanceof AdqlError)) throw error;
    throw new TapError(error.message, { position: { line: error.line, column: error.column } });
  }
}

const compileInThread = threadTask('tap/compile-query', (source: Source) => compile(source), { fault: TapError });

/** Compiles a query, in a thread if that could take long. */
export async function compileQuery(source: Source, signal: AbortSignal | undefined): Promise<CompiledQuery> {
  const columns = source.uploads.reduce((sum, table) => sum + table.columns.length, 0);
  if (source.query.length > SHORT_QUERY || columns > FEW_COLUMNS) return compileInThread(source, signal);
  try {
    return compile(source, SHORT_SQL);
  } catch (error) {
    if (error instanceof LongSqlError) return compileInThread(source, signal);
    throw error;
  }
}
