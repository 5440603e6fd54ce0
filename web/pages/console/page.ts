import type { FastifyRequest } from 'fastify';
import { TapError } from '../../../tap/errors.js';
import { EXAMPLES } from '../../../tap/examples.js';
import { SERVED_SCHEMAS } from '../../../tap/tap-schema.js';
import { JSON_FORMAT } from '../../../votable/write/json.js';
import { MAX_CONSOLE_BYTES } from '../../request-guard.js';
import { editorLink } from '../assets.js';
import { list, notice, section } from '../components.js';
import { consoleLink, downloadFormat, isSafeAddress } from '../downloads.js';
import { type Content, markup } from '../markup.js';
import { type Download, type Page, PageError, type Redirection, Visit } from '../visit.js';
import { faultNotice } from './fault.js';
import { resultOf } from './result.js';
import { schemaBrowser } from './schema-browser.js';

function consolePage(visit: Visit, query: string, outcome: Content): Page {
  const examples = EXAMPLES.map(
    (example) =>
      markup`<a href="${visit.link('/query', { query: example.query })}">${example.name}</a><br><span class="muted">${example.description}</span>`,
  );
  const height = Math.min(24, Math.max(7, query.split('\n').length + 1));
  const body = markup`<h1>ADQL console</h1>
<div class="split"><div><form class="stack" method="post" action="${visit.link('/query')}" autocomplete="off">
<div class="field"><label for="query">Query</label>
<textarea id="query" name="query" rows="${height}" spellcheck="false" autocapitalize="off">
${query}</textarea></div>
<button>Run</button></form>
<div id="outcome">${outcome}</div>
${section('examples', 'Examples', list(examples, 'spaced'))}</div>
${schemaBrowser(visit)}</div>`;
  const editor = editorLink(visit);
  return {
    title: 'ADQL console',
    data: { examples: EXAMPLES, schemas: SERVED_SCHEMAS },
    body,
    head: editor !== undefined && markup`<script type="module" src="${editor}"></script>`,
    twin: isSafeAddress(visit.with({})) ? undefined : consoleLink(visit, 'This page as JSON', query, 'json'),
  };
}

function blankPage(visit: Visit): Page {
  return consolePage(visit, '', notice('info', 'The query is empty. Write one, or start from an example below.'));
}

async function answer(visit: Visit, query: string): Promise<Page | Download> {
  const { runner } = visit.site;
  const options = { origin: 'page', signal: visit.signal } as const;
  try {
    if (visit.get('format') === 'json') return { format: JSON_FORMAT, result: await runner.run(query, options) };
    const format = downloadFormat(visit);
    if (format === undefined) return consolePage(visit, query, await resultOf(visit, query));
    const result = await runner.run(query, { ...options, maxRows: runner.limits.hardRows });
    return { name: 'result', format, result };
  } catch (error) {
    if (!(error instanceof TapError) || error.status === 500) throw error;
    const { message, status } = error;
    const position = error.position && { line: error.position.line, column: error.position.column };
    const page = consolePage(visit, query, faultNotice(visit, query, error));
    return { ...page, status, data: { error: message, position } };
  }
}

export function queryPage(visit: Visit, { url }: FastifyRequest): Page | Promise<Page | Download> {
  const query = visit.get('query');
  if (query !== undefined) return answer(visit, query);
  return /[?&]query=/.test(url) ? blankPage(visit) : consolePage(visit, EXAMPLES[0]?.query ?? '', undefined);
}

/** The form is posted, since proxies refuse long addresses. A short query is sent on to one that can be bookmarked. */
export async function postedQuery(bare: Visit, { body }: FastifyRequest): Promise<Page | Download | Redirection> {
  if (!Buffer.isBuffer(body)) throw new PageError(415, 'The form cannot be read', 'Send the field query URL-encoded.');
  if (body.length > MAX_CONSOLE_BYTES) {
    const message = `The console takes ${MAX_CONSOLE_BYTES / 1024} kB. For a longer query, use /tap.`;
    throw new PageError(413, 'That is too large', message);
  }
  const url = `/query?${bare.parameters.toString()}&${body.toString()}`;
  const visit = new Visit(bare.site, url, bare.baseUrl, bare.signal);
  const query = visit.get('query');
  if (query === undefined) return { location: visit.link('/query', { query: '' }) };
  return isSafeAddress(visit.with({})) ? { location: visit.with({}) } : answer(visit, query);
}
