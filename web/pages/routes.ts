import formbody from '@fastify/formbody';
import multipart from '@fastify/multipart';
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Searcher } from '../../search/searcher.js';
import { responseLifetime, type Site } from '../site.js';
import { sendResult } from '../tap/send.js';
import { aboutPage } from './about.js';
import { addAssetRoutes } from './assets.js';
import { errorPage, toPageError } from './errors.js';
import { homePage } from './home.js';
import { layout } from './layout.js';
import { lintFormPage, lintResultPage } from './lint-form.js';
import { MAX_SUBMISSION_BYTES, readSubmission } from './lint-submission.js';
import { publisherPage } from './publisher.js';
import { publishersPage } from './publishers.js';
import { queryPage } from './query.js';
import { columnsPage } from './resource/columns.js';
import { historyPage } from './resource/history.js';
import { overviewPage } from './resource/overview.js';
import { parametersPage } from './resource/parameters.js';
import { xmlPage } from './resource/xml.js';
import { rulePage, rulesPage } from './rules.js';
import { searchPage } from './search/page.js';
import { statusPage } from './status.js';
import { type Download, type Page, PageError, Visit } from './visit.js';

const HEADERS = {
  'content-security-policy':
    "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
  'referrer-policy': 'same-origin',
  'cache-control': 'no-cache',
};

/** Filters combine without end, and a crawler would try them all. */
const ROBOTS = 'User-agent: *\nDisallow: /search?\nDisallow: /query?\nDisallow: /resource/\nDisallow: /tap/\n';

type Request = FastifyRequest<{ Params: { '*'?: string } }>;
type Answer = Page | Download;
type Handler = (visit: Visit, request: Request) => Answer | Promise<Answer>;

function send(reply: FastifyReply, visit: Visit, answer: Answer): FastifyReply {
  reply.headers(HEADERS);
  if ('body' in answer) {
    reply.code(answer.status ?? 200);
    if (visit.get('format') === 'json') return reply.type('application/json; charset=utf-8').send(answer.data);
    return reply.type('text/html; charset=utf-8').send(layout(visit, answer).text);
  }
  // As an attachment, since a browser would render any XHTML in a stranger's record.
  const fileName = `${answer.name}.${'xml' in answer ? 'xml' : answer.format.extension}`;
  if (answer.name !== undefined) reply.header('content-disposition', `attachment; filename="${fileName}"`);
  if ('xml' in answer) return reply.type('application/xml; charset=utf-8').send(answer.xml);
  return sendResult(reply, answer.format, answer.result);
}

/** The pages for people, each with its JSON twin. */
export async function pageRoutes(app: FastifyInstance, { site }: { site: Site }): Promise<void> {
  const searcher = new Searcher(site.database, site.runner, site.closing.signal);
  let prepared: Promise<void> | undefined;
  app.addHook('onListen', (done) => {
    prepared = searcher
      .prepare()
      .catch((err: unknown) => app.log.warn({ err }, 'The search filters cannot be read yet'));
    done();
  });
  app.addHook('onClose', async () => prepared);

  app.removeAllContentTypeParsers();
  await app.register(multipart);
  // Percent signs make a form up to three times as long as its text.
  await app.register(formbody, { bodyLimit: 3 * MAX_SUBMISSION_BYTES });

  const route = (method: 'GET' | 'POST', url: string, handler: Handler): void => {
    app.route<{ Params: Request['params'] }>({
      method,
      url,
      async handler(request, reply) {
        const visit = new Visit(site, request.url, await site.visitedUrl(request), responseLifetime(reply));
        return send(reply, visit, await handler(visit, request));
      },
    });
  };
  const rest = ({ params }: Request): string => (params['*'] ?? '').replace(/\/$/, '');

  route('GET', '/', (visit) => homePage(visit, searcher));
  route('GET', '/search', (visit) => searchPage(visit, searcher));
  route('GET', '/resource', overviewPage);
  route('GET', '/resource/columns', columnsPage);
  route('GET', '/resource/parameters', parametersPage);
  route('GET', '/resource/history', historyPage);
  route('GET', '/resource/xml', xmlPage);
  route('GET', '/publishers', publishersPage);
  route('GET', '/publishers/*', (visit, request) => publisherPage(visit, rest(request)));
  route('GET', '/rules', rulesPage);
  route('GET', '/rules/*', (visit, request) => rulePage(visit, rest(request)));
  route('GET', '/lint', lintFormPage);
  route('POST', '/lint', (visit, request) => lintResultPage(visit, readSubmission(request)));
  route('GET', '/query', queryPage);
  route('GET', '/status', statusPage);
  route('GET', '/about', aboutPage);
  app.get('/robots.txt', (_, reply) => reply.type('text/plain').send(ROBOTS));
  addAssetRoutes(app);

  async function sendError(error: PageError, request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    // The registered address is in the database, whose absence may be the error.
    const visit = new Visit(site, request.url, await site.visitedUrl(request).catch(() => ''), responseLifetime(reply));
    if (error.status === 503) reply.header('retry-after', '5');
    return send(reply.removeHeader('content-disposition'), visit, errorPage(visit, error));
  }
  app.setNotFoundHandler((request, reply) =>
    sendError(
      new PageError(404, 'There is no such page', 'The address may be mistyped, or cut short.'),
      request,
      reply,
    ),
  );
  app.setErrorHandler((cause: FastifyError, request, reply) => {
    const error = toPageError(cause);
    if (error.status >= 500) request.log.error({ err: cause.cause ?? cause }, 'A page failed');
    return sendError(error, request, reply);
  });
}
