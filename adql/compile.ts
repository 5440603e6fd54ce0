import type { Position } from '../sky/sphere.js';
import { emitStatement } from './emit/queries.js';
import { locateErrors } from './errors.js';
import { parseAdql } from './parse/parse.js';
import { shareMemory } from './plan/memory.js';
import { Context } from './resolve/context.js';
import { resolveStatement } from './resolve/queries.js';
import { render } from './sql.js';
import type { Column, MemoryTable } from './tables.js';

export interface CompileOptions {
  /** Tables beside the published ones: TAP_SCHEMA and uploads. */
  readonly tables?: readonly MemoryTable[];
  /** The positions of the objects that the query names. */
  readonly objects?: ReadonlyMap<string, Position>;
  readonly maxRows?: number;
  /** For a caller that is short of time. A query of a few lines can have megabytes of SQL, which take long to write. */
  readonly maxSqlLength?: number | undefined;
}

/** The SQL would be longer than `maxSqlLength`. */
export class LongSqlError extends Error {}

export interface CompiledQuery {
  readonly sql: string;
  readonly parameters: string[];
  readonly columns: readonly Column[];
  /** The memory for each sort and hash table, if the query has so many that they must have less than usual. */
  readonly workBytes: number | undefined;
}

/** Translates ADQL to PostgreSQL's SQL. Throws an `AdqlError`. */
export function compileAdql(text: string, options: CompileOptions = {}): CompiledQuery {
  const { tables = [], objects = new Map<string, Position>(), maxRows, maxSqlLength = Infinity } = options;
  const statement = parseAdql(text);
  return locateErrors(text, () => {
    const context = new Context(tables, objects);
    const query = resolveStatement(statement, context);
    const limit = maxRows === undefined ? query.limit : Math.min(query.limit ?? maxRows, maxRows);
    const columns = query.columns.map((column): Column => ({
      ...column,
      type: column.type === 'null' ? 'char' : column.type,
    }));
    const emitted = emitStatement(context.commonTables, { ...query, limit });
    if (emitted.length > maxSqlLength) throw new LongSqlError();
    const { stringBytes, workBytes } = shareMemory(context.commonTables, query);
    return { ...render(emitted, stringBytes), columns, workBytes };
  });
}
