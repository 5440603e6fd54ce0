import { clip } from '../../../lint/quote.js';
import { readVersion } from '../../../store/records/records.js';
import { MEGABYTE, megabytes } from '../../../tap/limits.js';
import { XML_DECLARATION } from '../../../xml/markup.js';
import { emptyState, notice, number, pager } from '../components.js';
import { markup } from '../markup.js';
import { type Page, PageError, type Visit, type XmlDownload } from '../visit.js';
import { readHeading, resourcePage } from './frame.js';
import { noSuchVersion } from './history.js';

const MAX_JSON_LENGTH = 32 * MEGABYTE;
const PAGE_LINES = 2000;
const LONG_LINE = 200;
/** Shared among the lines of a page, since some records are one long line. */
const PAGE_CHARACTERS = 500_000;

/** The stored XML, with the line numbers that findings give. */
export async function xmlPage(visit: Visit): Promise<Page | XmlDownload> {
  const heading = await readHeading(visit);
  const version = visit.ordinal('version') ?? heading.version;
  const stored = await readVersion(visit.site.database.db, heading.ivoid, version);
  if (stored === undefined) throw noSuchVersion(version);
  const { xml } = stored;
  const data = { version, xml };
  if (xml === null)
    return resourcePage(
      visit,
      heading,
      data,
      emptyState('No XML', 'This version is a deletion. The history has the earlier ones.'),
    );
  if (visit.get('format') === 'xml') {
    return {
      name: heading.ivoid
        .replace(/^ivo:\/\//, '')
        .replace(/[^\w.-]+/g, '-')
        .slice(0, 100),
      xml: `${XML_DECLARATION}${xml}\n`,
    };
  }

  if (visit.get('format') === 'json' && xml.length > MAX_JSON_LENGTH) {
    const message = `XML over ${megabytes(MAX_JSON_LENGTH)} is not sent as JSON. Ask for format=xml.`;
    throw new PageError(400, 'That is too large', message);
  }

  const lines = xml.split('\n');
  const marked = visit.ordinal('line');
  const pages = Math.ceil(lines.length / PAGE_LINES);
  const page = Math.min(pages, visit.ordinal('page') ?? Math.ceil((marked ?? 1) / PAGE_LINES));
  const first = (page - 1) * PAGE_LINES + 1;
  let left = PAGE_CHARACTERS;
  let isCut = false;
  const shown = lines.slice(first - 1, first - 1 + PAGE_LINES).map((line, index) => {
    // A long line is broken at its tags, and keeps its one number.
    const text = line.length <= LONG_LINE ? line : clip(line, Math.max(LONG_LINE, left)).replace(/><(?!\/)/g, '>\n<');
    left -= text.length;
    isCut ||= left < 0 && line.length > LONG_LINE;
    return markup`<span data-line="${first + index}"${first + index === marked && markup` id="line"`}>${text}</span>`;
  });
  const content = markup`<div class="results-head"><p class="muted">Version ${version}${version !== heading.version && ', an earlier one'}${lines.length > 1 && `, ${number(lines.length)} lines`}</p>
<a class="button quiet" href="${visit.with({ format: 'xml', line: undefined })}">Download</a></div>
${isCut && notice('info', 'Long lines are cut short here. The download is complete.')}
<pre class="lines numbered">${shown}</pre>${pager(visit, page, pages)}`;
  return resourcePage(visit, heading, data, content);
}
