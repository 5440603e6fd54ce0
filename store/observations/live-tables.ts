import { sql } from 'kysely';
import { anyOf, rowCount } from '../../db/expressions.js';
import type { Db } from '../../db/schema/index.js';
import { type Column, PAGE_COLUMNS } from '../resources/tables.js';
import { readLiveDocument } from './documents.js';

export interface LiveTableSummary {
  readonly name: string;
  readonly description: string | null;
  readonly columnCount: number;
}

export interface LiveTables {
  /** `vosi` or `tap_schema`. */
  readonly origin: string;
  /** Of the service. */
  readonly url: string;
  readonly fetchedAt: Date;
  /** Of all that match, not just those in `tables`. */
  readonly total: number;
  /** By name. */
  readonly tables: readonly LiveTableSummary[];
}

export interface LiveSelection {
  readonly offset: number;
  readonly limit: number;
  readonly name?: string | undefined;
  /** Text in a table's name or description, or in a column's name or UCD. */
  readonly text?: string | undefined;
}

/** The tables that a TAP service last listed; undefined if it never has. There may be tens of thousands. */
export async function readLiveTables(
  db: Db,
  ivoid: string,
  { offset, limit, name, text }: LiveSelection,
): Promise<LiveTables | undefined> {
  const document = await readLiveDocument(db, ivoid, 'tables');
  if (document === undefined) return undefined;
  let own = db.selectFrom('spica.live_table').where('ivoid', '=', ivoid);
  if (name !== undefined) own = own.where('table_name', '=', name);
  if (text !== undefined) {
    own = own.where(sql<boolean>`(strpos(lower(concat(table_name, ' ', table_desc)), lower(${text})) > 0
      OR table_name IN (SELECT DISTINCT table_name FROM spica.live_column
        WHERE ivoid = ${ivoid} AND strpos(lower(concat(column_name, ' ', ucd)), lower(${text})) > 0))`);
  }
  const { total } = await own.select(rowCount.as('total')).executeTakeFirstOrThrow();
  const tables = await db
    .selectFrom(own.selectAll().orderBy('table_name').offset(offset).limit(limit).as('t'))
    .select([
      'table_name as name',
      'table_desc as description',
      sql<number>`(SELECT count(*)::int FROM spica.live_column
        WHERE ivoid = t.ivoid AND table_name = t.table_name)`.as('columnCount'),
    ])
    .orderBy('table_name')
    .execute();
  return { origin: document.content, url: document.url, fetchedAt: document.fetched_at, total, tables };
}

/** One page of a table's columns, in the service's order. */
export async function readLiveColumns(
  db: Db,
  ivoid: string,
  tableName: string,
  page = 1,
): Promise<Omit<Column, 'table'>[]> {
  const columns = await db
    .selectFrom('spica.live_column')
    .select(['column_name as name', 'column_desc as description', 'unit', 'ucd', 'datatype', 'arraysize'])
    .where('ivoid', '=', ivoid)
    .where('table_name', '=', tableName)
    .orderBy('position')
    .offset((page - 1) * PAGE_COLUMNS)
    .limit(PAGE_COLUMNS)
    .execute();
  return columns.map((column) => ({ ...column, statistics: null }));
}

export async function readLiveTableNames(db: Db, ivoid: string): Promise<string[]> {
  const rows = await db.selectFrom('spica.live_table').select('table_name').where('ivoid', '=', ivoid).execute();
  return rows.map(({ table_name }) => table_name);
}

/** By table, in the service's order. */
export async function readLiveColumnNames(
  db: Db,
  ivoid: string,
  tables: readonly string[],
): Promise<Map<string, string[]>> {
  const rows = await db
    .selectFrom('spica.live_column')
    .select(['table_name', sql<string[]>`array_agg(column_name ORDER BY position)`.as('names')])
    .where('ivoid', '=', ivoid)
    .where('table_name', '=', anyOf(tables))
    .groupBy('table_name')
    .execute();
  return new Map(rows.map(({ table_name, names }) => [table_name, names]));
}
