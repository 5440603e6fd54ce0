import { type CompiledQuery, compileAdql, LongSqlError } from '../adql/compile.js';
import { AdqlError } from '../adql/errors.js';
import type { MemoryTable } from '../adql/tables.js';
import { threadTask } from '../jobs/threads/task.js';
import type { Position } from '../sky/sphere.js';
import { type QueryPosition, TapError, toTapError } from './errors.js';
import type { Resolver } from './resolver/resolver.js';
import { TAP_SCHEMA_TABLES } from './tap-schema.js';

/** Nearly all queries are within these, and compile in less time than it takes to hand them to a thread. */
const SHORT_QUERY = 8 * 1024;
const SHORT_SQL = 512 * 1024;
const FEW_COLUMNS = 100;
const MAX_OBJECTS = 20;

export interface Source {
  readonly query: string;
  readonly uploads: readonly MemoryTable[];
  readonly maxRows: number;
}

interface Attempt extends Source {
  readonly objects: ReadonlyMap<string, Position>;
}

type Outcome = CompiledQuery | { readonly objectName: string; readonly position: QueryPosition };

function compile({ query, uploads, objects, maxRows }: Attempt, maxSqlLength?: number): Outcome {
  try {
    const tables = [...TAP_SCHEMA_TABLES, ...uploads];
    // One more row tells whether there is an overflow.
    return compileAdql(query, { tables, objects, maxRows: maxRows === 0 ? 0 : maxRows + 1, maxSqlLength });
  } catch (error) {
    if (!(error instanceof AdqlError)) throw error;
    const { objectName, line, column } = error;
    if (objectName !== undefined) return { objectName, position: { line, column } };
    throw new TapError(error.message, { position: { line, column } });
  }
}

const compileInThread = threadTask('tap/compile-query', (source: Attempt) => compile(source), { fault: TapError });

/** In a thread if it could take long. */
async function attempt(source: Attempt, signal: AbortSignal | undefined): Promise<Outcome> {
  const columns = source.uploads.reduce((sum, table) => sum + table.columns.length, 0);
  if (source.query.length > SHORT_QUERY || columns > FEW_COLUMNS) return compileInThread(source, signal);
  try {
    return compile(source, SHORT_SQL);
  } catch (error) {
    if (error instanceof LongSqlError) return compileInThread(source, signal);
    throw error;
  }
}

/** Compiles a query, and looks up the objects that it names. */
export async function compileQuery(
  source: Source,
  resolver: Resolver,
  signal: AbortSignal | undefined,
): Promise<CompiledQuery> {
  const objects = new Map<string, Position>();
  for (;;) {
    const outcome = await attempt({ ...source, objects }, signal);
    if (!('objectName' in outcome)) return outcome;
    const { objectName, position } = outcome;
    if (objects.size === MAX_OBJECTS)
      throw new TapError(`A query may name ${MAX_OBJECTS} objects at most.`, { position });
    if (signal?.aborted === true) throw new TapError('The query was cancelled.');
    const object = await resolver.resolve(objectName).catch((error: unknown) => {
      const { message, status, cause } = toTapError(error);
      throw new TapError(message, { status, position, cause });
    });
    objects.set(objectName, object);
  }
}
