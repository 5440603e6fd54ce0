import multipart from '@fastify/multipart';
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Searcher } from '../../search/searcher.js';
import { holdUntilSent } from '../large-bodies.js';
import { responseLifetime, type Site } from '../site.js';
import { sendResult } from '../tap/send.js';
import { aboutPage } from './about.js';
import { addAssetRoutes } from './assets.js';
import type { Branding } from './branding.js';
import { postedQuery, queryPage } from './console/page.js';
import { wholeOrFailing } from './downloads.js';
import { errorPage, toPageError } from './errors.js';
import { changeLog } from './feeds/changes.js';
import { robots, sitemap } from './feeds/crawlers.js';
import { homePage } from './home.js';
import { lintFormPage, lintResultPage } from './lint/form.js';
import { MAX_FIELD_BYTES, tooLarge } from './lint/submission.js';
import { requestHarvest } from './lint/harvest-request.js';
import { publisherPage } from './lint/publisher.js';
import { publishersPage } from './lint/publishers.js';
import { privacyPage } from './privacy.js';
import { render, type Rendered } from './render.js';
import { followShortLink } from './resource/short-link.js';
import { resourceView } from './resource/views.js';
import { rulePage, rulesPage } from './lint/rules.js';
import { searchPage } from './search/page.js';
import { statusPage } from './status.js';
import { type Download, type Page, PageError, type Redirection, Visit } from './visit.js';

const HEADERS = {
  // The one other address is that of a SAMP hub on the visitor's own machine.
  'content-security-policy':
    "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; font-src 'self'; connect-src http://localhost:21012; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
  'referrer-policy': 'same-origin',
  'cache-control': 'no-cache',
};

type Request = FastifyRequest<{ Params: { '*'?: string } }>;
type Answer = Page | Download | Rendered | Redirection;
type Handler = (visit: Visit, request: Request) => Answer | Promise<Answer>;

function attach(reply: FastifyReply, fileName: string | undefined): FastifyReply {
  return fileName === undefined ? reply : reply.header('content-disposition', `attachment; filename="${fileName}"`);
}

function send(reply: FastifyReply, visit: Visit, answer: Answer): FastifyReply {
  reply.headers(HEADERS);
  if ('location' in answer) return reply.redirect(answer.location, 303);
  if ('result' in answer) {
    const { name, format, result } = answer;
    if (name === undefined) return sendResult(reply, format, result);
    return sendResult(attach(reply, `${name}.${format.extension}`), format, wholeOrFailing(result));
  }
  const { status, type, content, fileName } = 'content' in answer ? answer : render(visit, answer);
  if (typeof content !== 'string') holdUntilSent(reply, content);
  return attach(reply, fileName).code(status).type(type).send(content);
}

/** The pages for people, each with its JSON twin. */
export async function pageRoutes(
  app: FastifyInstance,
  { site, branding }: { site: Site; branding?: Branding | undefined },
): Promise<void> {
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
  const asBytes = { parseAs: 'buffer', bodyLimit: MAX_FIELD_BYTES } as const;
  app.addContentTypeParser('application/x-www-form-urlencoded', asBytes, (_, body, done) => done(null, body));

  const route = (method: 'GET' | 'POST', url: string, handler: Handler): void => {
    app.route<{ Params: Request['params'] }>({
      method,
      url,
      async handler(request, reply) {
        const visit = new Visit(site, request.url, await site.visitedUrl(request), responseLifetime(reply));
        await site.noteBacklog();
        return send(reply, visit, await handler(visit, request));
      },
    });
  };
  const rest = ({ params }: Request): string => (params['*'] ?? '').replace(/\/$/, '');

  route('GET', '/', (visit) => homePage(visit, searcher));
  route('GET', '/search', (visit) => searchPage(visit, searcher));
  route('GET', '/resource', (visit) => resourceView(visit, 'overview'));
  for (const view of ['columns', 'tables', 'parameters', 'related', 'findings', 'history', 'xml'] as const) {
    route('GET', `/resource/${view}`, (visit) => resourceView(visit, view));
  }
  route('GET', '/I/*', (visit, request) => followShortLink(visit, rest(request)));
  route('GET', '/publishers', publishersPage);
  route('GET', '/publishers/*', (visit, request) => publisherPage(visit, rest(request)));
  route('POST', '/publishers/*', (visit, request) => requestHarvest(visit, rest(request)));
  route('GET', '/rules', rulesPage);
  route('GET', '/rules/*', (visit, request) => rulePage(visit, rest(request)));
  route('GET', '/lint', lintFormPage);
  route('POST', '/lint', lintResultPage);
  route('GET', '/query', queryPage);
  route('POST', '/query', postedQuery);
  route('GET', '/status', statusPage);
  route('GET', '/about', aboutPage);
  const privacy = branding?.privacy;
  if (privacy !== undefined) route('GET', '/privacy', () => privacyPage(privacy));
  route('GET', '/changes', changeLog);
  route('GET', '/robots.txt', robots);
  route('GET', '/sitemap.xml', (visit) => sitemap(visit));
  addAssetRoutes(app, branding?.files);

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
    const error =
      cause.statusCode === 413 && request.routeOptions.url === '/lint' ? tooLarge('The text') : toPageError(cause);
    if (error.status >= 500) request.log.error({ err: cause.cause ?? cause }, 'A page failed');
    return sendError(error, request, reply);
  });
}
