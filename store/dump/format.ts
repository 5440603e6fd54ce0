import { isObject, type JsonObject, stringsIn } from '../../base/json.js';
import { MIGRATIONS } from '../../migrations/index.js';
import { tablesLiving } from '../lives.js';

// A dump is gzipped text: a JSON header line; for each table a JSON line, its rows in COPY's text format and a line
// with `\.`; and a last JSON line. docs/operating.md describes it.

export const FORMAT = 'spica-dump';
export const FORMAT_VERSION = 1;
export const END_OF_ROWS = '\\.\n';

/** All that cannot be made again offline. */
export const DUMPED_TABLES: readonly string[] = tablesLiving('primary', 'observed');

/** In a dump, the tables of the schema `spica` go by their bare names. */
export function nameInDump(table: string): string {
  return table.replace(/^spica\./, '');
}

function tableNamed(name: unknown): string | undefined {
  return DUMPED_TABLES.find((table) => nameInDump(table) === name);
}

/** The file cannot be written or used; the message says why. */
export class DumpError extends Error {
  override readonly name = 'DumpError';
}

export interface DumpSummary {
  readonly records: number;
  readonly versions: number;
  readonly sources: number;
  /** Of the records' current XML. */
  readonly bytes: number;
}

export const SUMMARY_QUERY = `
  SELECT count(*) FILTER (WHERE status <> 'deleted')::int AS records, coalesce(sum(size), 0)::float8 AS bytes,
    (SELECT count(*)::int FROM spica.record_version) AS versions, (SELECT count(*)::int FROM spica.source) AS sources
  FROM spica.record`;

export interface TableHeading {
  /** Its qualified name. */
  readonly table: string;
  readonly columns: readonly string[];
}

function parseLine(line: string): JsonObject {
  try {
    const value: unknown = JSON.parse(line);
    return isObject(value) ? value : {};
  } catch {
    return {};
  }
}

export function notADump(): DumpError {
  return new DumpError('This is not a file that "spica dump" wrote.');
}

/** Throws unless this Spica can load the dump that starts with this line. */
export function parseHeader(line: string): DumpSummary {
  const header = parseLine(line);
  if (header.format !== FORMAT) throw notADump();
  const isKnown =
    stringsIn(header.migrations).every((name) => Object.hasOwn(MIGRATIONS, name)) &&
    stringsIn(header.tables).every((name) => tableNamed(name) !== undefined);
  if (header.version !== FORMAT_VERSION || !isKnown) {
    throw new DumpError(`This dump was written by a newer Spica (${String(header.spica)}). Upgrade to load it.`);
  }
  const count = (name: string): number => Number(header[name]) || 0;
  return { records: count('records'), versions: count('versions'), sources: count('sources'), bytes: count('bytes') };
}

/** Undefined for the last line. */
export function parseHeading(line: string): TableHeading | undefined {
  const heading = parseLine(line);
  if (heading.end === true) return undefined;
  const table = tableNamed(heading.table);
  const columns = stringsIn(heading.columns);
  if (table === undefined || columns.length === 0) throw new DumpError('The dump is damaged: it names no known table.');
  return { table, columns };
}
