import type { FastifyError } from 'fastify';
import { toTapError } from '../../tap/errors.js';
import { searchForm } from './components.js';
import { markup } from './markup.js';
import { type Page, PageError, type Visit } from './visit.js';

export function toPageError(cause: FastifyError): PageError {
  if (cause instanceof PageError) return cause;
  if (cause.statusCode !== undefined && cause.statusCode < 500) {
    return new PageError(cause.statusCode, 'The request cannot be read', 'It is malformed, or too large.');
  }
  const { status, message } = toTapError(cause);
  return new PageError(status, status === 503 ? 'Please try again shortly' : 'That did not work', message);
}

export function errorPage(visit: Visit, { status, title, message, suggestion }: PageError): Page {
  const body = markup`<div class="narrow fault"><p class="kicker">Error ${status}</p><h1>${title}</h1>
<p class="lead">${message}</p>
${searchForm(visit, suggestion)}
<p>You can also <a href="${visit.link('/search')}">browse all resources</a>,
look up a <a href="${visit.link('/publishers')}">publisher</a>,
or read <a href="${visit.link('/about')}">how to connect a program</a>.</p></div>`;
  return { title, status, data: { error: message }, body };
}
