import { type SelectQueryBuilder, sql } from 'kysely';
import type { Database } from '../../db/database.js';
import { anyOf, rowCount } from '../../db/expressions.js';
import type { Schema } from '../../db/schema/index.js';
import { type ColumnStatistics, readStatistics } from './statistics.js';

type Text = string | null;

export const PAGE_COLUMNS = 250;
const OVERVIEW_TABLES = 25;

export interface TableSummary {
  readonly index: number;
  readonly name: Text;
  readonly description: Text;
  readonly columns: number;
  readonly rows: number | null;
}

export interface Column {
  readonly table: number;
  readonly name: Text;
  readonly ucd: Text;
  readonly unit: Text;
  readonly datatype: Text;
  readonly arraysize: Text;
  readonly description: Text;
  readonly statistics: ColumnStatistics | null;
}

export interface Selection {
  readonly table?: number | undefined;
  /** Text in a column's name, UCD, unit or description, or in its table's name. */
  readonly text?: string | undefined;
  readonly page?: number;
}

export interface Tableset {
  readonly tableCount: number;
  readonly columnCount: number;
  /** The first few. */
  readonly tables: readonly TableSummary[];
  /** All of them, if they fit on a page; else none. */
  readonly columns: readonly Column[];
}

/** The tables with these numbers, or else the first few. */
export function readTables({ db }: Database, ivoid: string, indexes?: readonly number[]): Promise<TableSummary[]> {
  const tables = db
    .selectFrom('rr.res_table as t')
    .select((row) => [
      'table_index as index',
      'table_name as name',
      row.fn.coalesce('table_description', 'table_title').as('description'),
      row
        .selectFrom('rr.table_column as c')
        .select(rowCount.as('count'))
        .where('c.ivoid', '=', ivoid)
        .whereRef('c.table_index', '=', 't.table_index')
        .$asScalar()
        .as('columns'),
      sql<number | null>`nrows::float8`.as('rows'),
    ])
    .where('ivoid', '=', ivoid)
    .orderBy('table_index');
  return (
    indexes === undefined ? tables.limit(OVERVIEW_TABLES) : tables.where('table_index', '=', anyOf(indexes))
  ).execute();
}

function selectColumns(
  { db }: Database,
  ivoid: string,
  { table, text }: Selection,
): SelectQueryBuilder<Schema, 'rr.table_column', object> {
  let columns = db.selectFrom('rr.table_column').where('ivoid', '=', ivoid);
  if (table !== undefined) columns = columns.where('table_index', '=', table);
  if (text === undefined) return columns;
  const namedTables = db
    .selectFrom('rr.res_table')
    .select('table_index')
    .where('ivoid', '=', ivoid)
    .where(sql<boolean>`strpos(lower(table_name), lower(${text})) > 0`);
  // Names have no words, so that "mag" must find "vmag"; but it should not find the "image" of a description.
  const wordStart = `[^[:alpha:]]${text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}`;
  return columns.where((row) =>
    row.or([
      sql<boolean>`strpos(name, lower(${text})) > 0`,
      sql<boolean>`concat_ws(' ', '', ucd, unit, column_description) ~* ${wordStart}`,
      row('table_index', 'in', namedTables),
    ]),
  );
}

export async function countColumns(database: Database, ivoid: string, selection: Selection): Promise<number> {
  return (await selectColumns(database, ivoid, selection).select(rowCount.as('count')).executeTakeFirstOrThrow()).count;
}

/** In the order of the record. */
export async function readColumns(database: Database, ivoid: string, selection: Selection): Promise<Column[]> {
  const columns = await selectColumns(database, ivoid, selection)
    .select([
      'table_index as table',
      'name',
      'ucd',
      'unit',
      'datatype',
      'arraysize',
      'column_description as description',
    ])
    .$narrowType<{ table: number }>()
    .orderBy('table_index')
    .orderBy('column_ordinal')
    // Rows that an upgrade has not yet derived again have no ordinal. Their place on disk mostly follows the record.
    .orderBy(sql`ctid`)
    .limit(PAGE_COLUMNS)
    .offset(((selection.page ?? 1) - 1) * PAGE_COLUMNS)
    .execute();
  const statisticsOf = await readStatistics(database, ivoid, columns);
  return columns.map((column) => ({ ...column, statistics: statisticsOf(column) }));
}

export async function readTableset(database: Database, ivoid: string): Promise<Tableset> {
  const counted = database.db.selectFrom('rr.res_table').select(rowCount.as('tableCount')).where('ivoid', '=', ivoid);
  const [tables, columnCount, { tableCount }] = await Promise.all([
    readTables(database, ivoid),
    countColumns(database, ivoid, {}),
    counted.executeTakeFirstOrThrow(),
  ]);
  const columns = columnCount <= PAGE_COLUMNS ? await readColumns(database, ivoid, {}) : [];
  return { tableCount, columnCount, tables, columns };
}
