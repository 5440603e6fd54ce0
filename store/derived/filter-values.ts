import type { Transaction } from '../../db/database.js';
import type { FilterValues } from '../../db/schema/search.js';
import type { TableDeclaration } from '../../regtap/declaration.js';
import type { Row, RowSet, Value } from '../../regtap/mapping/row-set.js';
import { column, PARENT_IVOID } from '../../regtap/tables/columns.js';

/** A server reads all of these when it starts. Gathering them from a million columns would take ten times as long. */
export const FILTER_VALUES_TABLE: TableDeclaration = {
  schema: 'spica',
  name: 'filter_values',
  std: false,
  life: 'derived',
  description: "What the search's filters count of each resource.",
  columns: [PARENT_IVOID, column('stated', 'unicodeChar', null, 'As JSON.')],
};

/** For each table of coverage, the column that is not NULL where a value could be read. */
export const COVERAGE_COLUMNS = { stc_spatial: 'coverage', stc_temporal: 'time_start', stc_spectral: 'spectral_start' };

function texts(values: readonly Value[]): string[] {
  return [...new Set(values)].filter((value) => typeof value === 'string');
}

export function filterValuesRow({ ivoid, tables }: RowSet): Row {
  const rows = (table: string): Row[] => tables.get(`rr.${table}`) ?? [];
  const stated = (table: string, name: string): string[] => texts(rows(table).map((row) => row[name]));
  const named = (role: string): string[] =>
    texts(rows('res_role').map((row) => (row.base_role === role ? row.role_name : null)));
  const values: FilterValues = {
    service: stated('capability', 'standard_id'),
    waveband: stated('resource', 'waveband').flatMap((list) => list.split('#')),
    subject: stated('res_subject', 'res_subject'),
    creator: named('creator'),
    publisher: named('publisher'),
    // The first word says what a column holds; the others only qualify it.
    ucd: texts(stated('table_column', 'ucd').map((ucd) => ucd.split(';', 1)[0])),
    coverage: Object.entries(COVERAGE_COLUMNS)
      .filter(([table, name]) => rows(table).some((row) => (row[name] ?? null) !== null))
      .map(([table]) => table),
  };
  return { ivoid, stated: JSON.stringify(values) };
}

const STATED_COVERAGE = Object.entries(COVERAGE_COLUMNS)
  .map(([table, name]) => `(SELECT '${table}' FROM rr.${table} WHERE ivoid = v.ivoid AND ${name} IS NOT NULL LIMIT 1)`)
  .join(', ');

/** For records whose coverage has come to differ from the mapping's. */
export async function restateCoverage({ client }: Transaction, ivoids: readonly string[]): Promise<void> {
  await client.query(
    `UPDATE spica.filter_values AS v
     SET stated = jsonb_set(stated::jsonb, '{coverage}', to_jsonb(array_remove(ARRAY[${STATED_COVERAGE}], NULL)))::json
     WHERE ivoid = ANY($1)`,
    [ivoids],
  );
}
