import type { FastifyInstance } from 'fastify';
import { MAX_BODY_BYTES, requestArguments } from '../oai/provider/http.js';
import type { PageLimits } from '../oai/provider/lists.js';
import { holdUntilSent } from './large-bodies.js';
import { answerOai } from './oai-answer.js';
import { responseLifetime, type Site } from './site.js';

/** The second is where DaCHS has it, so that an adopted registry can keep its address. */
const PATHS = ['/oai', '/oai.xml'];

export interface OaiOptions {
  readonly site: Site;
  readonly limits?: Partial<PageLimits> | undefined;
}

export function oaiRoutes(app: FastifyInstance, { site, limits }: OaiOptions, done: () => void): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'string', bodyLimit: MAX_BODY_BYTES }, (_, body, parsed) =>
    parsed(null, body),
  );
  app.setErrorHandler((error: Error & { statusCode?: number }, request, reply) => {
    reply.type('text/plain; charset=utf-8');
    if (error.statusCode !== undefined && error.statusCode < 500)
      return reply.code(error.statusCode).send('The request is malformed or too long.\n');
    request.log.error({ err: error }, 'An OAI-PMH request failed');
    // Harvesters know this as a reason to ask again.
    return reply.code(503).header('retry-after', '30').send('The registry cannot answer at the moment.\n');
  });

  for (const url of PATHS)
    app.route({
      method: ['GET', 'POST'],
      url,
      compress: false,
      async handler(request, reply) {
        const given = requestArguments(request.url, typeof request.body === 'string' ? request.body : '');
        // Java's default Accept names text/html too, but only browsers name XHTML.
        if (given.size === 0 && request.method === 'GET' && request.headers.accept?.includes('application/xhtml+xml')) {
          return reply.redirect(`${await site.visitedUrl(request)}/about`);
        }
        const baseUrl = `${await site.publicUrl(request)}${url}`;
        const question = {
          query: given.toString(),
          baseUrl,
          limits,
          acceptEncoding: request.headers['accept-encoding'],
        };
        const { headers, body } = await answerOai(site.database, question, responseLifetime(reply));
        holdUntilSent(reply, body);
        return reply.headers(headers).send(body);
      },
    });
  done();
}
