import { formatMoc } from '../sky/moc-ascii.js';
import { unpackMoc } from '../sky/packed-moc.js';
import type { ResourceRecord } from '../voresource/record.js';
import { qualifiedName } from './declaration.js';
import type { Problem, Value } from './mapping/row-set.js';
import { mapRecord } from './rows.js';
import { PUBLISHED_TABLES } from './schema.js';

/** Every column of its table. Timestamps are ISO strings in UTC, and coverage is an ASCII MOC. */
export type RegTapRow = Record<string, string | number | null>;

export interface RecordRows {
  /** By qualified name, such as `rr.capability`. Tables without rows are left out, and so is `monitor.coverage_origin` if all coverage is the record's own. */
  readonly tables: Record<string, RegTapRow[]>;
  /** The values that could not go into their columns. */
  readonly problems: readonly Problem[];
}

function plain(value: Value): RegTapRow[string] {
  return typeof value === 'object' && value !== null ? formatMoc(unpackMoc(value)) : (value ?? null);
}

/** A record's rows in the RegTAP tables, apart from rr.tap_table, which depends on other records too. */
export function recordToRows(record: ResourceRecord): RecordRows {
  const mapped = mapRecord(record);
  const tables: RecordRows['tables'] = {};
  for (const table of PUBLISHED_TABLES) {
    const rows = mapped.tables.get(qualifiedName(table));
    if (rows === undefined) continue;
    // A caller that loads these tables into RegTAP's has no use for one that says nothing new.
    if (table.name === 'coverage_origin' && rows.every(({ origin }) => origin === 'record')) continue;
    tables[qualifiedName(table)] = rows.map((row) =>
      Object.fromEntries(table.columns.map(({ name }) => [name, plain(row[name])])),
    );
  }
  return { tables, problems: mapped.problems };
}
