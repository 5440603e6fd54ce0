import { TapError } from '../../tap/errors.js';
import { csvFormat, SPREADSHEET_CSV } from '../../votable/write/delimited.js';
import type { Format, ResultTable, Row } from '../../votable/write/format.js';
import { TABLEDATA } from '../../votable/write/votable.js';
import { type Markup, markup } from './markup.js';
import type { Visit } from './visit.js';

/** Proxies refuse addresses from 8 kB on, and nginx a redirection to one from 4 kB on. */
const SAFE_ADDRESS_LENGTH = 2000;

const DOWNLOADS: readonly (readonly [name: string, format: Format, text: string, explanation: string])[] = [
  // A browser saves whatever ends well, so the transfer must break even where the document can hold the error.
  ['votable', { ...TABLEDATA, reportsErrors: false }, 'VOTable', 'With types, units and UCDs'],
  ['exact-csv', csvFormat(), 'Exact CSV', 'For programs: every value as it is'],
  ['csv', SPREADSHEET_CSV, 'Spreadsheet CSV', 'Text that looks like a formula gets an apostrophe before it'],
];

/** The format in which the visitor asks for the result as a file, if they do. */
export function downloadFormat(visit: Visit): Format | undefined {
  return DOWNLOADS.find(([name]) => name === visit.get('format'))?.[1];
}

/** The same result, but it fails where the limit on rows would cut it short. */
export function wholeOrFailing(result: ResultTable): ResultTable {
  async function* batches(): AsyncGenerator<Row[]> {
    yield* result.batches;
    if (result.overflow) throw new TapError('The result has more rows than a download may have. This is only a part.');
  }
  return { columns: result.columns, batches: batches(), overflow: false };
}

export function isSafeAddress(address: string): boolean {
  return address.length <= SAFE_ADDRESS_LENGTH;
}

/** A link to the console, or a form where its address would be too long. */
export function consoleLink(visit: Visit, text: string, query: string, format?: string): Markup {
  const address = visit.link('/query', { query, format });
  if (isSafeAddress(address)) return markup`<a href="${address}" rel="nofollow">${text}</a>`;
  return markup`<form class="inline" method="post" action="${visit.link('/query', { format })}">
<input type="hidden" name="query" value="${query}"><button class="link">${text}</button></form>`;
}

/** Where the script puts a button that sends a VOTable by SAMP, or a resource to the programs that take one. */
export function sampPlace(votable: string, name: string, ivoid?: string): Markup {
  return markup`<span class="samp" data-votable="${votable}" data-name="${name}"${ivoid !== undefined && markup` data-ivoid="${ivoid}"`}></span>`;
}

export function downloadLinks(visit: Visit): Markup {
  const query = visit.get('query');
  const isPosted = query !== undefined && !isSafeAddress(visit.with({}));
  const choices = DOWNLOADS.map(([format, , text, explanation]) =>
    isPosted
      ? markup`<button class="quiet" name="format" value="${format}" title="${explanation}">${text}</button>`
      : markup`<a class="button quiet" href="${visit.with({ format })}" rel="nofollow" title="${explanation}">${text}</a>`,
  );
  const content = markup`Download ${choices}${sampPlace(visit.with({ format: 'votable' }), query === undefined ? 'resources' : 'result')}`;
  return isPosted
    ? markup`<form class="downloads" method="post" action="${visit.link('/query')}"><input type="hidden" name="query" value="${query}">${content}</form>`
    : markup`<p class="downloads">${content}</p>`;
}
