import { clip, counted } from '../../../lint/quote.js';
import {
  type Column,
  PAGE_COLUMNS,
  type Selection,
  type Tableset,
  type TableSummary,
} from '../../../store/resources/tables.js';
import { code, disclosure, number, section, table } from '../components.js';
import { type Content, joined, type Markup, markup } from '../markup.js';
import type { Visit } from '../visit.js';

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
