import { clip, counted } from '../../../base/text.js';
import { heldIdentifiers } from '../../../store/resources/held.js';
import { isText } from '../../../votable/shape.js';
import type { ResultColumn, Row } from '../../../votable/write/format.js';
import { disclosure, emptyState, externalLink, type Heading, table } from '../components.js';
import { downloadLinks } from '../downloads.js';
import { type Content, type Markup, markup } from '../markup.js';
import type { Visit } from '../visit.js';

const SHOWN_ROWS = 200;
const SHOWN_CHARACTERS = 300;

function heading({ name, unit, datatype }: ResultColumn): Heading {
  const text = unit === undefined ? name : `${name} [${unit}]`;
  return isText(datatype) ? text : { numeric: text };
}

async function cellsOf(visit: Visit, rows: readonly Row[]): Promise<Markup[][]> {
  const identifiers = new Set(rows.flat().flatMap((value) => /^ivo:\/\/\S+$/i.exec(value ?? '')?.[0] ?? []));
  const held = await heldIdentifiers(visit.site.database.db, [...identifiers]);
  const cell = (value: string): Content => {
    if (value.length > SHOWN_CHARACTERS) return clip(value, SHOWN_CHARACTERS);
    return held.has(value) ? markup`<a href="${visit.resource(value)}">${value}</a>` : externalLink(value);
  };
  return rows.map((row) => row.map((value) => markup`<div>${value !== null && cell(value)}</div>`));
}

function downloadTerms({ site }: Visit): Markup {
  const { hardRows, syncSeconds } = site.runner.limits;
  return markup`<p class="muted">A download has all rows, or it fails: the limits are ${counted(hardRows, 'row')} and ${syncSeconds} s of work.
The exact CSV is for programs. The spreadsheet's has an apostrophe before text that could be taken for a formula, such as -05:23:28.</p>`;
}

/** The first rows of a query. */
export async function resultOf(visit: Visit, query: string): Promise<Markup> {
  const result = await visit.site.runner.run(query, { origin: 'page', maxRows: SHOWN_ROWS, signal: visit.signal });
  const rows: Row[] = [];
  // One character more than is shown tells that a value is cut.
  const start = (row: Row): Row => row.map((value) => value?.slice(0, SHOWN_CHARACTERS + 1) ?? null);
  for await (const batch of result.batches) rows.push(...batch.map(start));
  if (rows.length === 0) {
    const advice = 'The query is valid, but nothing matches. RegTAP holds most identifiers and terms in lower case.';
    return emptyState('No rows', advice);
  }
  const title = `${result.overflow ? 'The first ' : ''}${counted(rows.length, 'row')}`;
  // Without scripts, Back can leave another query in the form.
  return markup`<section id="result"><div class="results-head"><h2>${title}</h2>${downloadLinks(visit)}</div>
${downloadTerms(visit)}<noscript>${disclosure('The query that gave these rows', markup`<pre>${query}</pre>`)}</noscript>
${table('Result', result.columns.map(heading), await cellsOf(visit, rows))}</section>`;
}
