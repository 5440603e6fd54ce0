import type { Database } from '../../db/database.js';
import { anyOf, rowCount } from '../../db/expressions.js';
import type { Statistics } from '../../voresource/tableset/model.js';

export type ColumnStatistics = Readonly<Record<keyof Statistics, number | null>>;

interface Key {
  readonly table: number | null;
  readonly name: string | null;
}

const keyOf = ({ table, name }: Key): string => `${table} ${name}`;

/** Looks up these columns. Names are in lower case, so a table's B and b cannot be told apart, and get nothing. */
export async function readStatistics(
  { db }: Database,
  ivoid: string,
  columns: readonly Key[],
): Promise<(column: Key) => ColumnStatistics | null> {
  const tables = anyOf([...new Set(columns.flatMap(({ table }) => table ?? []))]);
  const names = anyOf(columns.flatMap(({ name }) => name ?? []));
  const rows = await db
    .selectFrom('rr.g_num_stat')
    .select(['table_index as table', 'name', 'min_value as min', 'percentile03', 'median', 'percentile97'])
    .select(['max_value as max', 'fill_factor as fillFactor'])
    .where('ivoid', '=', ivoid)
    .where('table_index', '=', tables)
    .where('name', '=', names)
    .execute();
  if (rows.length === 0) return () => null;
  const namesakes = await db
    .selectFrom('rr.table_column')
    .select(['table_index as table', 'name'])
    .where('ivoid', '=', ivoid)
    .where('table_index', '=', tables)
    .groupBy(['table_index', 'name'])
    .having(rowCount, '>', 1)
    .execute();
  const found = new Map(rows.map(({ table, name, ...statistics }) => [keyOf({ table, name }), statistics]));
  for (const column of namesakes) found.delete(keyOf(column));
  return (column) => found.get(keyOf(column)) ?? null;
}
