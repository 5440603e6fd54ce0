import multipart from '@fastify/multipart';
import type { FastifyError, FastifyInstance } from 'fastify';
import { MAX_QUERY_BYTES } from '../../adql/limits.js';
import { megabytes } from '../../base/bytes.js';
import type { HttpOptions } from '../../http/http-client.js';
import { isFullRegistry } from '../../publisher/full-registry.js';
import { TapError, toTapError } from '../../tap/errors.js';
import { examplesDocument } from '../../tap/examples.js';
import { errorDocument, VOTABLE_MEDIA_TYPE } from '../../votable/write/votable.js';
import { readQueryRequest } from '../../tap/request.js';
import { UrlUploads } from '../../tap/url-uploads.js';
import { availabilityDocument } from '../../tap/vosi/availability.js';
import { capabilitiesDocument } from '../../tap/vosi/capabilities.js';
import { tableDocument, tablesetDocument } from '../../tap/vosi/tables.js';
import { responseLifetime, type Site } from '../site.js';
import { jobRoutes } from './job-routes.js';
import { MAX_FORM_BYTES, ParameterReader } from './parameter-reader.js';
import { sendAtOnce, sendXml } from './send.js';

function asTapError(error: FastifyError): TapError {
  if (error.code === 'FST_ERR_CTP_BODY_TOO_LARGE') {
    return new TapError(`The request is too large: a query may have ${megabytes(MAX_QUERY_BYTES)}.`, { status: 413 });
  }
  if (error.code === 'FST_ERR_CTP_INVALID_MEDIA_TYPE') {
    return new TapError('Send parameters as application/x-www-form-urlencoded or multipart/form-data.', {
      status: 415,
    });
  }
  const isBadRequest = error.statusCode !== undefined && error.statusCode < 500;
  return isBadRequest ? new TapError('The request is malformed.', { cause: error }) : toTapError(error);
}

interface TapOptions {
  readonly site: Site;
  readonly urlUploads: HttpOptions | undefined;
}

/** Everything below /tap. */
export async function tapRoutes(app: FastifyInstance, options: TapOptions): Promise<void> {
  const { site } = options;
  const { runner, database } = site;
  const { limits } = runner;
  const reader = new ParameterReader(limits);
  const urlUploads = options.urlUploads && new UrlUploads(limits, options.urlUploads);
  const upSince = new Date();
  let described: { readonly facts: string; readonly since: Date } | undefined;

  app.removeAllContentTypeParsers();
  await app.register(multipart);
  const asText = { parseAs: 'string', bodyLimit: MAX_FORM_BYTES } as const;
  app.addContentTypeParser(['application/x-www-form-urlencoded', 'text/plain'], asText, (_, body, done) =>
    done(null, body),
  );

  app.setErrorHandler((cause: FastifyError, request, reply) => {
    const error = asTapError(cause);
    if (error.status >= 500) request.log.error({ err: error.cause ?? error }, 'A TAP request failed');
    if (error.status === 503) reply.header('retry-after', '5');
    // The client may still be sending, and must be read out before it listens.
    request.raw.unpipe().resume();
    return reply.code(error.status).type(VOTABLE_MEDIA_TYPE).send(errorDocument(error.message));
  });
  app.setNotFoundHandler(() => {
    throw new TapError('This TAP service has /sync, /async, /capabilities, /tables, /availability and /examples.', {
      status: 404,
    });
  });

  app.route({
    method: ['GET', 'POST'],
    url: '/sync',
    async handler(request, reply) {
      const parameters = await reader.read(request, reply);
      const signal = responseLifetime(reply);
      const query = await readQueryRequest(parameters, limits, { signal, urlUploads, hold: reader.holder(signal) });
      return sendAtOnce(reply, query.format, await runner.run(query.query, { ...query, origin: 'sync', signal }));
    },
  });
  await app.register(jobRoutes, { prefix: '/async', site, reader, urlUploads });

  app.get('/', async (request, reply) => reply.redirect(`${await site.visitedUrl(request)}/query`));
  app.get('/capabilities', async (request, reply) => {
    const tapUrl = `${await site.publicUrl(request)}/tap`;
    const fullRegistry = await isFullRegistry(database);
    // All else that the capabilities say is fixed while the process runs.
    const facts = `${fullRegistry} ${await site.registeredUrl()}`;
    if (described?.facts !== facts) described = { facts, since: new Date() };
    reply.header('last-modified', described.since.toUTCString());
    return sendXml(
      reply,
      capabilitiesDocument({ tapUrl, limits, fullRegistry, fetchesUploads: urlUploads !== undefined }),
    );
  });
  app.get('/availability', async (_, reply) => sendXml(reply, await availabilityDocument(runner, upSince)));
  app.get('/examples', async (request, reply) =>
    reply.type('application/xhtml+xml; charset=utf-8').send(examplesDocument(await site.visitedUrl(request))),
  );
  app.get('/tables', async (request, reply) => {
    const detail = (await reader.read(request, reply)).one('DETAIL');
    return sendXml(reply, tablesetDocument(detail?.toLowerCase() === 'min' ? 'min' : 'max'));
  });
  app.get<{ Params: { name: string } }>('/tables/:name', (request, reply) => {
    const document = tableDocument(request.params.name);
    if (document === undefined) throw new TapError('There is no such table. /tables lists them all.', { status: 404 });
    return sendXml(reply, document);
  });
}
