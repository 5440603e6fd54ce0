import { SPREADSHEET_CSV } from '../../votable/write/delimited.js';
import type { Format } from '../../tap/formats/index.js';
import { TABLEDATA } from '../../votable/write/votable.js';
import { type Markup, markup } from './markup.js';
import type { Visit } from './visit.js';

const FORMATS = new Map([
  ['votable', TABLEDATA],
  ['csv', SPREADSHEET_CSV],
]);

/** The format in which the visitor asks for the result as a file, if they do. */
export function downloadFormat(visit: Visit): Format | undefined {
  return FORMATS.get(visit.get('format') ?? '');
}

export function downloadLinks(visit: Visit): Markup {
  return markup`<p class="downloads">Download
<a class="button quiet" href="${visit.with({ format: 'votable' })}" rel="nofollow">VOTable</a>
<a class="button quiet" href="${visit.with({ format: 'csv' })}" rel="nofollow">CSV</a></p>`;
}
