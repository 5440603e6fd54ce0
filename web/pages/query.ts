import { clip, counted } from '../../lint/quote.js';
import { type QueryPosition, TapError } from '../../tap/errors.js';
import { EXAMPLES } from '../../tap/examples.js';
import { JSON_FORMAT } from '../../votable/write/json.js';
import type { ResultColumn, Row } from '../../tap/result.js';
import { SERVED_SCHEMAS } from '../../tap/tap-schema.js';
import { isText } from '../../votable/shape.js';
import { emptyState, externalLink, list, notice, section, table } from './components.js';
import { downloadFormat, downloadLinks } from './downloads.js';
import { type Content, type Markup, markup } from './markup.js';
import { schemaBrowser } from './schema-browser.js';
import type { Download, Page, Visit } from './visit.js';

const SHOWN_ROWS = 200;
const SHOWN_CHARACTERS = 300;
const LINES_AROUND_FAULT = 2;

function cell(visit: Visit, value: string | null): Content {
  if (value === null) return undefined;
  if (value.length > SHOWN_CHARACTERS) return clip(value, SHOWN_CHARACTERS);
  return /^ivo:\/\/\S+$/.test(value) ? markup`<a href="${visit.resource(value)}">${value}</a>` : externalLink(value);
}

function heading({ name, unit, datatype }: ResultColumn): string | { numeric: string } {
  const text = unit === undefined ? name : `${name} [${unit}]`;
  return isText(datatype) ? text : { numeric: text };
}

async function resultOf(visit: Visit, query: string): Promise<Markup> {
  const result = await visit.site.runner.run(query, { origin: 'page', maxRows: SHOWN_ROWS, signal: visit.signal });
  const rows: Markup[][] = [];
  const show = (row: Row): Markup[] => row.map((value) => markup`<div>${cell(visit, value)}</div>`);
  for await (const batch of result.batches) rows.push(...batch.map(show));
  if (rows.length === 0)
    return emptyState(
      'No rows',
      'The query is valid, but nothing matches. RegTAP holds most identifiers and terms in lower case.',
    );
  const title = `${result.overflow ? 'The first ' : ''}${counted(rows.length, 'row')}`;
  return markup`<section id="result"><div class="results-head"><h2>${title}</h2>${downloadLinks(visit)}</div>
${table('Result', result.columns.map(heading), rows)}</section>`;
}

/** The lines around a fault, with the word at its place marked. The column counts code points. */
function markedFault(query: string, { line, column }: QueryPosition): Markup {
  const lines = query.split(/\r\n|\r|\n/);
  const characters = Array.from(lines[line - 1] ?? '');
  const rest = characters.slice(column - 1).join('');
  const word = /^(?:[\w.]+|\S)/u.exec(rest)?.[0] ?? '';
  const before = [
    ...lines.slice(Math.max(0, line - 1 - LINES_AROUND_FAULT), line - 1),
    characters.slice(0, column - 1).join(''),
  ];
  const after = [rest.slice(word.length), ...lines.slice(line, line + LINES_AROUND_FAULT)];
  return markup`<pre>${before.join('\n')}<mark class="fault" data-line="${line}" data-column="${column}">${word || ' '}</mark>${after.join('\n')}</pre>`;
}

function consolePage(visit: Visit, query: string, outcome: Content): Page {
  const examples = EXAMPLES.map(
    (example) =>
      markup`<a href="${visit.link('/query', { query: example.query })}">${example.name}</a><br><span class="muted">${example.description}</span>`,
  );
  const height = Math.min(24, Math.max(7, query.split('\n').length + 1));
  const body = markup`<h1>ADQL console</h1>
<div class="split"><div><form class="stack" action="${visit.link('/query')}">
<div class="field"><label for="query">Query</label>
<textarea id="query" name="query" rows="${height}" spellcheck="false" autocapitalize="off" required>
${query}</textarea></div>
<button>Run</button></form>
${outcome}
${section('examples', 'Examples', list(examples, 'spaced'))}</div>
${schemaBrowser(visit)}</div>`;
  return { title: 'ADQL console', data: { examples: EXAMPLES, schemas: SERVED_SCHEMAS }, body };
}

export async function queryPage(visit: Visit): Promise<Page | Download> {
  const query = visit.get('query');
  if (query === undefined) return consolePage(visit, EXAMPLES[0]?.query ?? '', undefined);
  try {
    const format = visit.get('format') === 'json' ? JSON_FORMAT : downloadFormat(visit);
    if (format === undefined) return consolePage(visit, query, await resultOf(visit, query));
    const result = await visit.site.runner.run(query, { origin: 'page', signal: visit.signal });
    return { name: format === JSON_FORMAT ? undefined : 'result', format, result };
  } catch (error) {
    if (!(error instanceof TapError) || error.status === 500) throw error;
    const { message, status } = error;
    const position = error.position && { line: error.position.line, column: error.position.column };
    const outcome = notice('error', markup`<p>${message}</p>${position && markedFault(query, position)}`);
    return { ...consolePage(visit, query, outcome), status, data: { error: message, position } };
  }
}
