import { MEGABYTE, megabytes } from '../../../base/bytes.js';
import { clip, counted } from '../../../base/text.js';
import { readXml } from '../../../store/records/read-xml.js';
import { type Row, rowsOf } from '../../../xml/indent.js';
import { XML_DECLARATION } from '../../../xml/markup.js';
import { findElement } from '../../../xml/path.js';
import { emptyState, notice, pager } from '../components.js';
import { markup } from '../markup.js';
import { fileNameOf, type Page, PageError, type Visit, type XmlDownload } from '../visit.js';
import { readHeading, resourcePage } from './frame.js';
import { noSuchVersion } from './history.js';

const MAX_JSON_LENGTH = 32 * MEGABYTE;
const PAGE_ROWS = 2000;
const SHORT_ROW = 200;
/** Shared among the rows of a page, since one text can be very long. */
const PAGE_CHARACTERS = 500_000;

interface Rows {
  readonly rows: readonly Row[];
  readonly page: number;
  readonly pages: number;
  readonly lines: number;
  readonly marked: Row | undefined;
}

/** The rows of the page that is asked for, or else of that with the first row to mark. Past the end, the last page. */
function pageOfRows(xml: string, wanted: number | undefined, isToMark: (row: Row) => boolean): Rows {
  let [count, lines, page] = [0, 0, 1];
  let marked: Row | undefined;
  let rows: Row[] = [];
  let first: Row[] | undefined;
  for (const row of rowsOf(xml)) {
    const own = Math.ceil(++count / PAGE_ROWS);
    if (own > page && (wanted === undefined ? marked === undefined : own <= wanted)) {
      first ??= rows;
      [page, rows] = [own, []];
    }
    if (own === page) rows.push(row);
    if (marked === undefined && isToMark(row)) marked = row;
    lines = row.line;
  }
  const isChosen = wanted !== undefined || marked !== undefined;
  return {
    ...(isChosen ? { rows, page } : { rows: first ?? rows, page: 1 }),
    pages: Math.ceil(count / PAGE_ROWS),
    lines,
    marked,
  };
}

/** The stored XML, with the line numbers that findings give. `path` marks an element, and `line` a line. */
export async function xmlPage(visit: Visit): Promise<Page | XmlDownload> {
  const heading = await readHeading(visit);
  const version = visit.ordinal('version') ?? heading.version;
  const xml = await readXml(visit.site.database, heading.ivoid, version);
  if (xml === undefined) throw noSuchVersion(version);
  const data = { version, xml };
  if (xml === null)
    return resourcePage(
      visit,
      heading,
      data,
      emptyState('No XML', 'This version is a deletion. The history has the earlier ones.'),
    );
  if (visit.get('format') === 'xml') {
    return { name: fileNameOf(heading.ivoid), xml: `${XML_DECLARATION}${xml}\n` };
  }

  if (visit.get('format') === 'json' && xml.length > MAX_JSON_LENGTH) {
    const message = `XML over ${megabytes(MAX_JSON_LENGTH)} is not sent as JSON. Ask for format=xml.`;
    throw new PageError(400, 'That is too large', message);
  }

  const [line, path] = [visit.ordinal('line'), visit.get('path')];
  const element = path === undefined || path === '/' ? undefined : findElement(xml, path);
  const { rows, page, pages, lines, marked } = pageOfRows(xml, visit.ordinal('page'), (row) =>
    element === undefined ? row.line === line : row.end > element.start,
  );
  let left = PAGE_CHARACTERS;
  let isCut = false;
  const shown = rows.map((row, index) => {
    const whole = xml.slice(row.start, row.end);
    const text = clip(whole, Math.max(SHORT_ROW, left));
    left -= text.length;
    isCut ||= text !== whole;
    const isMarked = row === marked || (element !== undefined && row.end > element.start && row.start < element.end);
    // The pieces of a long line share its number.
    const number = row.line !== rows[index - 1]?.line && markup` data-line="${row.line}"`;
    return markup`<span${number}${isMarked && markup` class="marked"`}${row === marked && markup` id="line"`}>${'  '.repeat(row.indent)}${text}</span>`;
  });
  const current = markup`, an earlier one. <a href="${visit.link('/resource/xml', { id: heading.ivoid })}">Show the current one</a>`;
  const content = markup`<div class="results-head"><p class="muted">Version ${version}${version !== heading.version && current}${lines > 1 && ` · ${counted(lines, 'line')}`}${rows.some(({ indent }) => indent > 0) && ' · long lines are broken and indented here'}</p>
<a class="button quiet" href="${visit.with({ format: 'xml', line: undefined, path: undefined })}">Download</a></div>
${isCut && notice('info', 'Long lines are cut short here. The download is complete.')}
<pre class="lines numbered">${shown}</pre>${pager(visit, page, pages)}`;
  return resourcePage(visit, heading, data, content);
}
