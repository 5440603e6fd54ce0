import { parse } from 'node:querystring';
import { constants } from 'node:zlib';
import compress from '@fastify/compress';
import cors from '@fastify/cors';
import Fastify, { type FastifyBaseLogger, type FastifyReply, type FastifyRequest, LogController } from 'fastify';
import type { Database } from '../db/database.js';
import type { HttpOptions } from '../http/http-client.js';
import type { PageLimits } from '../oai/provider/lists.js';
import { VERSION } from '../package-info.js';
import { DEFAULT_LIMITS, type Limits } from '../tap/limits.js';
import { QueryRunner } from '../tap/query-runner.js';
import { createResolver, type ResolverOptions } from '../tap/resolver/resolver.js';
import { metricsRoutes } from './metrics.js';
import { oaiRoutes } from './oai-routes.js';
import type { Branding } from './pages/branding.js';
import { pageRoutes } from './pages/routes.js';
import { demandReading, demandUploadRate, faultOfHead } from './request-guard.js';
import { Site } from './site.js';
import { MAX_FORM_BYTES } from './tap/parameter-reader.js';
import { tapRoutes } from './tap/routes.js';
import { Traffic } from './traffic.js';

/** How long requests under way may go on after a shutdown has begun. */
const GRACE_MS = 5000;
const REQUEST_TIMEOUT_MS = 300_000;

export interface ServerOptions {
  readonly host: string;
  readonly port: number;
  /** The public address, where neither the request nor our identity tells it. */
  readonly baseUrl?: string | undefined;
  readonly branding?: Branding | undefined;
  readonly logger?: FastifyBaseLogger;
  /** Whether the log of requests names the visitors' addresses. */
  readonly logAddresses?: boolean;
  readonly limits?: Partial<Limits>;
  readonly oaiLimits?: Partial<PageLimits>;
  /** How to fetch TAP uploads by URL. Without it, they are refused. */
  readonly urlUploads?: HttpOptions | undefined;
  /** Where to look up object names. Without it, they are refused. */
  readonly resolver?: ResolverOptions | false | undefined;
}

export interface RunningServer {
  readonly url: string;
  readonly close: () => Promise<void>;
}

export async function startServer(database: Database, options: ServerOptions): Promise<RunningServer> {
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const runner = new QueryRunner(database, limits, createResolver(database, options.resolver));
  const site = new Site(database, runner, options.baseUrl, options.branding?.look);
  const traffic = new Traffic(site.runner, options.logger, options.logAddresses);
  const app = Fastify({
    loggerInstance: options.logger,
    logController: new LogController({ disableRequestLogging: true }),
    // A query may come by GET.
    http: { maxHeaderSize: MAX_FORM_BYTES },
    requestTimeout: REQUEST_TIMEOUT_MS,
    frameworkErrors: (_error: Error, request: FastifyRequest, reply: FastifyReply): void => {
      traffic.follow(request, reply);
      reply.code(400).type('text/plain').send('The address is malformed.\n');
    },
    routerOptions: {
      ignoreTrailingSlash: true,
      ignoreDuplicateSlashes: true,
      maxParamLength: 500,
      // Unlike Fastify's own, it stops after a thousand parameters.
      querystringParser: (text) => parse(text),
    },
  });
  app.addHook('onRequest', (request, reply, done) => {
    traffic.follow(request, reply);
    reply.headers({ server: `Spica/${VERSION}`, 'x-content-type-options': 'nosniff' });
    const [status, message] = faultOfHead(request) ?? [];
    if (status !== undefined) return void reply.code(status).type('text/plain').send(`${message}\n`);
    demandUploadRate(request, reply, site.runner.limits);
    demandReading(request, reply, site.runner.limits);
    done();
  });
  await app.register(cors, { origin: '*', methods: ['GET', 'HEAD', 'POST', 'DELETE'], exposedHeaders: ['location'] });
  await app.register(compress, {
    encodings: ['gzip'],
    globalDecompression: false,
    customTypes: /^text\/|xml|json/,
    zlibOptions: { level: constants.Z_BEST_SPEED, chunkSize: 64 * 1024 },
  });
  await app.register(tapRoutes, { prefix: '/tap', site, urlUploads: options.urlUploads });
  await app.register(oaiRoutes, { site, limits: options.oaiLimits });
  await app.register(metricsRoutes, { database, traffic: traffic.registry });
  await app.register(pageRoutes, { site, branding: options.branding });

  // Learnt now, in case the database goes down before the first visit.
  await site.registeredUrl();

  async function close(): Promise<void> {
    site.closing.abort();
    const timer = setTimeout(() => app.server.closeAllConnections(), GRACE_MS);
    const sweeper = setInterval(() => app.server.closeIdleConnections(), 50);
    await app.close();
    clearTimeout(timer);
    clearInterval(sweeper);
  }
  try {
    await app.listen({ host: options.host, port: options.port, listenTextResolver: () => 'Listening' });
  } catch (error) {
    await close();
    throw error;
  }
  const host = options.host.includes(':') ? `[${options.host}]` : options.host;
  const address = app.server.address();
  return { url: `http://${host}:${typeof address === 'object' ? address?.port : options.port}`, close };
}
