import type { Database } from '../../../db/database.js';
import { clip, counted } from '../../../lint/quote.js';
import { code, disclosure, number, section, table } from '../components.js';
import { type Content, joined, type Markup, markup } from '../markup.js';
import type { Visit } from '../visit.js';

type Text = string | null;

export const PAGE_COLUMNS = 250;
const OVERVIEW_TABLES = 25;

export interface TableSummary {
  readonly index: number;
  readonly name: Text;
  readonly description: Text;
  readonly columns: number;
}

export interface Column {
  readonly table: number;
  readonly name: Text;
  readonly ucd: Text;
  readonly unit: Text;
  readonly datatype: Text;
  readonly arraysize: Text;
  readonly description: Text;
}

export interface Selection {
  readonly table?: number | undefined;
  /** Text in a column's name, UCD, unit or description, or in its table's name. */
  readonly text?: string | undefined;
  readonly page?: number;
}

const TABLES = `
  SELECT table_index AS index, table_name AS name, coalesce(table_description, table_title) AS description,
    (SELECT count(*)::int FROM rr.table_column WHERE ivoid = $1 AND table_index = res_table.table_index) AS columns
  FROM rr.res_table WHERE ivoid = $1 AND ($2::int[] IS NULL OR table_index = ANY($2)) ORDER BY table_index LIMIT $3`;

// Names have no words, so that "mag" must find "vmag"; but it should not find the "image" of a description.
const SELECTED = String.raw`
  FROM rr.table_column WHERE ivoid = $1 AND ($2::int IS NULL OR table_index = $2) AND ($3::text IS NULL
    OR strpos(name, lower($3)) > 0
    OR concat_ws(' ', '', ucd, unit, column_description) ~* ('[^[:alpha:]]' || regexp_replace($3, '[[:punct:]]', '\\\&', 'g'))
    OR table_index IN (SELECT table_index FROM rr.res_table WHERE ivoid = $1 AND strpos(lower(table_name), lower($3)) > 0))`;

// RegTAP does not number columns. Their place on disk keeps the pages apart, and mostly follows the record.
const COLUMNS = `
  SELECT table_index AS table, name, ucd, unit, datatype, arraysize, column_description AS description ${SELECTED}
  ORDER BY table_index, ctid LIMIT ${PAGE_COLUMNS} OFFSET $4`;

/** The tables with these numbers, or else the first few. */
export async function readTables(
  { pool }: Database,
  ivoid: string,
  indexes?: readonly number[],
): Promise<TableSummary[]> {
  return (await pool.query<TableSummary>(TABLES, [ivoid, indexes, indexes?.length ?? OVERVIEW_TABLES])).rows;
}

export async function countColumns(
  { pool }: Database,
  ivoid: string,
  { table: index, text }: Selection,
): Promise<number> {
  return (
    (await pool.query<{ count: number }>(`SELECT count(*)::int ${SELECTED}`, [ivoid, index, text])).rows[0]?.count ?? 0
  );
}

export async function readColumns(
  { pool }: Database,
  ivoid: string,
  { table: index, text, page = 1 }: Selection,
): Promise<Column[]> {
  return (await pool.query<Column>(COLUMNS, [ivoid, index, text, (page - 1) * PAGE_COLUMNS])).rows;
}

export interface Tableset {
  readonly tableCount: number;
  readonly columnCount: number;
  /** The first few. */
  readonly tables: readonly TableSummary[];
  /** All of them, if they fit on a page; else none. */
  readonly columns: readonly Column[];
}

export async function readTableset(database: Database, ivoid: string): Promise<Tableset> {
  const [tables, columnCount, { rows }] = await Promise.all([
    readTables(database, ivoid),
    countColumns(database, ivoid, {}),
    database.pool.query<{ count: number }>('SELECT count(*)::int FROM rr.res_table WHERE ivoid = $1', [ivoid]),
  ]);
  const columns = columnCount <= PAGE_COLUMNS ? await readColumns(database, ivoid, {}) : [];
  return { tableCount: rows[0]?.count ?? 0, columnCount, tables, columns };
}

export function columnTable({ index, name: tableName }: TableSummary, columns: readonly Column[]): Content {
  const rows = columns
    .filter((column) => column.table === index)
    .map(({ name, description, unit, ucd, datatype, arraysize }) => [
      markup`<b class="name">${name}</b>`,
      description,
      unit,
      markup`<span class="name">${joined(ucd?.split(';') ?? [], markup`;<wbr>`)}</span>`,
      markup`<span class="name">${datatype}${arraysize !== null && arraysize !== '1' && `[${arraysize}]`}</span>`,
    ]);
  return (
    rows.length > 0 &&
    markup`<div class="columns">${table(`Columns of ${tableName ?? index}`, ['Name', 'Description', 'Unit', 'UCD', 'Type'], rows)}</div>`
  );
}

export function columnFinder(visit: Visit, ivoid: string, { table: index, text }: Selection): Markup {
  return markup`<form class="other" role="search" aria-label="Columns" action="${visit.link('/resource/columns')}">
<input type="hidden" name="id" value="${ivoid}">${index !== undefined && markup`<input type="hidden" name="table" value="${index}">`}
<input type="search" name="q" value="${text}" aria-label="Find a column" placeholder="Name, UCD or description"><button class="quiet">Find columns</button></form>`;
}

export function tableSection(
  visit: Visit,
  ivoid: string,
  { tableCount, columnCount, tables, columns }: Tableset,
): Content {
  if (tableCount === 0) return undefined;
  const link = (text: Content, index?: number): Markup =>
    markup`<a href="${visit.link('/resource/columns', { id: ivoid, table: index })}">${text}</a>`;
  const inline = (entry: TableSummary): Markup =>
    disclosure(
      markup`${code(entry.name)} <span class="muted">${counted(entry.columns, 'column')}</span>`,
      markup`<p>${entry.description}</p>${columnTable(entry, columns)}`,
      tableCount === 1 && columnCount <= 30,
    );
  const row = (entry: TableSummary): Content[] => [
    link(entry.name ?? `Table ${entry.index}`, entry.index),
    clip(entry.description ?? '', 200),
    number(entry.columns),
  ];
  return section(
    'tables',
    markup`Tables <small>${number(tableCount)}, with ${counted(columnCount, 'column')}</small>`,
    [
      columnCount > PAGE_COLUMNS
        ? [
            columnFinder(visit, ivoid, {}),
            table('Tables', ['Table', 'Description', { numeric: 'Columns' }], tables.map(row)),
          ]
        : tables.map(inline),
      tableCount > tables.length && markup`<p>${link(`The columns of all ${number(tableCount)} tables`)}</p>`,
    ],
  );
}
