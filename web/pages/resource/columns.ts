import { counted } from '../../../base/text.js';
import { readDetails } from '../../../store/resources/details.js';
import { countColumns, PAGE_COLUMNS, readColumns, readTables } from '../../../store/resources/tables.js';
import { byline, emptyState, pager, section } from '../components.js';
import { markup } from '../markup.js';
import type { Page, Visit } from '../visit.js';
import { tableAddress } from './access.js';
import { readHeading, resourcePage } from './frame.js';
import { columnFinder, columnsOf, rowCount } from './tables.js';

export async function columnsPage(visit: Visit): Promise<Page> {
  const { database } = visit.site;
  const heading = await readHeading(visit);
  const { ivoid } = heading;
  const selection = { table: visit.ordinal('table'), text: visit.soughtText };
  const total = await countColumns(database, ivoid, selection);
  const { page, pages } = visit.paging(total, PAGE_COLUMNS);
  const columns = await readColumns(database, ivoid, { ...selection, page });
  const tables = await readTables(database, ivoid, [...new Set(columns.map(({ table }) => table))]);

  const sections = tables.map((table) =>
    section(
      `table-${table.index}`,
      table.name ?? `Table ${table.index}`,
      markup`<p>${table.description} <span class="muted">${rowCount(table)}</span></p>${columnsOf(table, columns)}`,
    ),
  );
  const nothing =
    selection.text === undefined
      ? 'The record lists none here.'
      : 'Try a shorter part of a name, a UCD or a description.';
  const content = markup`${tableAddress((await readDetails(database, ivoid))?.interfaces ?? [])}${columnFinder(visit, ivoid, selection)}
${byline([
  `${counted(total, 'column')}, as the record states them`,
  pages > 1 && `page ${page} of ${pages}`,
  (selection.table ?? selection.text) !== undefined &&
    markup`<a href="${visit.link('/resource/columns', { id: ivoid })}">show all</a>`,
  markup`names are in lower case, and the <a href="${visit.link('/resource/xml', { id: ivoid })}">XML</a> has their spelling`,
])}
${total === 0 ? emptyState('No columns', nothing) : sections}${pager(visit, page, pages)}`;
  return resourcePage(visit, heading, { total, page, pageSize: PAGE_COLUMNS, tables, columns }, content);
}
