import { clip, counted, withCommas } from '../../../base/text.js';
import {
  type Column,
  PAGE_COLUMNS,
  type Selection,
  type Tableset,
  type TableSummary,
} from '../../../store/resources/tables.js';
import type { ColumnStatistics } from '../../../store/resources/statistics.js';
import { code, disclosure, section, table } from '../components.js';
import { type Content, joined, type Markup, markup } from '../markup.js';
import type { Visit } from '../visit.js';

/** Whole numbers may be identifiers, and keep their digits. */
function rounded(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(6))).replace(/^-/, '−');
}

function span(from: number | null, to: number | null): string | undefined {
  if (from === null) return to === null ? undefined : `up to ${rounded(to)}`;
  if (to === null) return `from ${rounded(from)}`;
  return from === to ? rounded(from) : `${rounded(from)} to ${rounded(to)}`;
}

function values({ min, max, percentile03, percentile97, median, fillFactor }: ColumnStatistics): Markup {
  const range = span(min, max);
  const notes = [
    range === undefined && span(percentile03, percentile97)?.replace(/^/, 'mostly '),
    median !== null && `median ${rounded(median)}`,
    fillFactor !== null && fillFactor < 1 && `${fillPercentage(fillFactor)} filled`,
  ].filter((note) => typeof note === 'string');
  const lines = [
    ...(range === undefined ? [] : [range]),
    ...notes.map((note) => markup`<span class="muted">${note}</span>`),
  ];
  return markup`<span class="key">${joined(lines, markup`<br>`)}</span>`;
}

/** Rounded down, so that a column with gaps never looks full. */
function fillPercentage(share: number): string {
  return share > 0 && share < 0.001 ? 'under 0.1%' : `${Math.floor(share * 1000 + 1e-9) / 10}%`;
}

export function rowCount({ rows }: TableSummary): string | undefined {
  return rows === null ? undefined : counted(rows, 'row');
}

export function columnTable(tableName: string, own: readonly Omit<Column, 'table'>[]): Content {
  const hasValues = own.some(({ statistics }) => statistics !== null);
  const headings = ['Name', 'Description', ...(hasValues ? ['Values'] : []), 'Unit', 'UCD', 'Type'];
  const rows = own.map(({ name, description, statistics, unit, ucd, datatype, arraysize }) => [
    markup`<b class="name">${name}</b>`,
    description,
    ...(hasValues ? [statistics && values(statistics)] : []),
    unit,
    markup`<span class="name">${joined(ucd?.split(';') ?? [], markup`;<wbr>`)}</span>`,
    markup`<span class="name">${datatype}${arraysize !== null && arraysize !== '1' && `[${arraysize}]`}</span>`,
  ]);
  return rows.length > 0 && markup`<div class="columns">${table(`Columns of ${tableName}`, headings, rows)}</div>`;
}

/** Those of the columns that are this table's. */
export function columnsOf({ index, name }: TableSummary, columns: readonly Column[]): Content {
  return columnTable(
    name ?? `table ${index}`,
    columns.filter((column) => column.table === index),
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
      markup`${code(entry.name)} <span class="muted">${[counted(entry.columns, 'column'), rowCount(entry)].filter(Boolean).join(', ')}</span>`,
      markup`<p>${entry.description}</p>${columnsOf(entry, columns)}`,
      tableCount === 1 && columnCount <= 30,
    );
  const hasRows = tables.some(({ rows }) => rows !== null);
  const row = (entry: TableSummary): Content[] => [
    link(entry.name ?? `Table ${entry.index}`, entry.index),
    clip(entry.description ?? '', 200),
    withCommas(entry.columns),
    ...(hasRows ? [entry.rows !== null && withCommas(entry.rows)] : []),
  ];
  return section(
    'tables',
    markup`Tables <small>${withCommas(tableCount)}, with ${counted(columnCount, 'column')}</small>`,
    [
      markup`<p class="muted">As the record states them.</p>`,
      columnCount > PAGE_COLUMNS
        ? [
            columnFinder(visit, ivoid, {}),
            table(
              'Tables',
              ['Table', 'Description', { numeric: 'Columns' }, ...(hasRows ? [{ numeric: 'Rows' }] : [])],
              tables.map(row),
            ),
          ]
        : tables.map(inline),
      tableCount > tables.length && markup`<p>${link(`The columns of all ${withCommas(tableCount)} tables`)}</p>`,
    ],
  );
}
