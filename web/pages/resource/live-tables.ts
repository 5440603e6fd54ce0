import { clip, counted, withCommas } from '../../../base/text.js';
import { type LiveTables, readLiveColumns, readLiveTables } from '../../../store/observations/live-tables.js';
import type { Heading } from '../../../store/resources/heading.js';
import { PAGE_COLUMNS } from '../../../store/resources/tables.js';
import { byline, code, emptyState, pager, section, table, time } from '../components.js';
import { type Content, type Markup, markup } from '../markup.js';
import { type Page, PageError, type Visit } from '../visit.js';
import { readHeading, resourcePage } from './frame.js';
import { columnTable } from './tables.js';

const OVERVIEW_TABLES = 10;
const PAGE_TABLES = 100;
const PATH = '/resource/tables';

function originOf({ origin, url, fetchedAt }: LiveTables): Markup {
  const source = origin === 'vosi' ? 'VOSI tables' : 'TAP_SCHEMA';
  return markup`<p class="muted">From the ${source} of the service at ${url}, fetched on ${time(fetchedAt, 'day')}.</p>`;
}

function tableList(visit: Visit, id: string, { tables }: LiveTables): Markup {
  const rows = tables.map(({ name, description, columnCount }) => [
    markup`<a href="${visit.link(PATH, { id, table: name })}">${name}</a>`,
    clip(description ?? '', 200),
    columnCount === 0 ? 'unknown' : withCommas(columnCount),
  ]);
  return table('Live tables', ['Table', 'Description', { numeric: 'Columns' }], rows);
}

export async function readFirstLiveTables(
  visit: Visit,
  { ivoid, hasLiveTables }: Heading,
): Promise<LiveTables | undefined> {
  return hasLiveTables
    ? readLiveTables(visit.site.database.db, ivoid, { offset: 0, limit: OVERVIEW_TABLES })
    : undefined;
}

export function liveTableSection(visit: Visit, id: string, live: LiveTables | undefined): Content {
  if (live === undefined) return undefined;
  return section('live-tables', markup`Live tables <small>${withCommas(live.total)}</small>`, [
    originOf(live),
    tableList(visit, id, live),
    live.total > live.tables.length &&
      markup`<p><a href="${visit.link(PATH, { id })}">All ${withCommas(live.total)} tables</a></p>`,
  ]);
}

async function oneTablePage(visit: Visit, heading: Heading, name: string): Promise<Page> {
  const { db } = visit.site.database;
  const live = await readLiveTables(db, heading.ivoid, { offset: 0, limit: 1, name });
  const found = live?.tables[0];
  if (live === undefined || found === undefined) {
    throw new PageError(
      404,
      'There is no such table',
      `The service did not list ${clip(name, 200)} when it was last asked.`,
    );
  }
  const { page, pages } = visit.paging(found.columnCount, PAGE_COLUMNS);
  const columns = await readLiveColumns(db, heading.ivoid, name, page);
  const all = markup`<a href="${visit.link(PATH, { id: heading.ivoid })}">all tables</a>`;
  const content = section('table', code(name), [
    markup`<p>${found.description}</p>`,
    originOf(live),
    byline([columns.length === 0 ? 'The service gave no columns' : counted(found.columnCount, 'column'), all]),
    columnTable(name, columns),
    pager(visit, page, pages),
  ]);
  return resourcePage(visit, heading, { ...live, page, pageSize: PAGE_COLUMNS, columns }, content);
}

/** The tables that the service itself lists, or the columns of one. */
export async function liveTablesPage(visit: Visit): Promise<Page> {
  const heading = await readHeading(visit);
  const { ivoid } = heading;
  const name = visit.get('table');
  if (name !== undefined) return oneTablePage(visit, heading, name);
  const text = visit.soughtText;
  const read = (page: number): Promise<LiveTables | undefined> =>
    readLiveTables(visit.site.database.db, ivoid, { offset: (page - 1) * PAGE_TABLES, limit: PAGE_TABLES, text });
  const asked = heading.hasLiveTables ? await read(visit.page) : undefined;
  if (asked === undefined) {
    const nothing = emptyState(
      'No live tables',
      'This is no TAP service, or this registry has not fetched its tables.',
    );
    return resourcePage(visit, heading, { total: 0, tables: [] }, nothing);
  }
  const { page, pages } = visit.paging(asked.total, PAGE_TABLES);
  const live = page === visit.page ? asked : ((await read(page)) ?? asked);
  const content = markup`${originOf(live)}
<form class="other" role="search" aria-label="Tables" action="${visit.link(PATH)}"><input type="hidden" name="id" value="${ivoid}">
<input type="search" name="q" value="${text}" aria-label="Find a table" placeholder="Table, column or UCD"><button class="quiet">Find tables</button></form>
${byline([
  counted(live.total, 'table'),
  pages > 1 && `page ${page} of ${pages}`,
  text !== undefined && markup`<a href="${visit.link(PATH, { id: ivoid })}">show all</a>`,
])}
${live.total === 0 ? emptyState('No tables', 'Try a shorter part of a name or a UCD.') : tableList(visit, ivoid, live)}${pager(visit, page, pages)}`;
  return resourcePage(visit, heading, { ...live, page, pageSize: PAGE_TABLES }, content);
}
