import { createServer } from 'node:http';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { capped, collect } from '../../base/streams.js';
import { listenOnLoopback } from '../../http/loopback.js';
import { encodeResponse, MAX_BODY_BYTES, requestArguments } from './http.js';
import type { Repository } from './repository.js';
import { respond } from './respond.js';
import type { PageLimits } from './lists.js';

export interface LoopbackRegistry {
  /** The OAI-PMH base URL. */
  readonly url: string;
  readonly close: () => Promise<void>;
}

/** Serves a repository over OAI-PMH on a free port of 127.0.0.1. */
export async function serveRepository(repository: Repository, limits: Partial<PageLimits>): Promise<LoopbackRegistry> {
  const server = createServer();
  const { url: origin, close } = await listenOnLoopback(server);
  const url = `${origin}/oai`;

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const form = capped<string>(
      request.setEncoding('utf8'),
      MAX_BODY_BYTES,
      () => new Error('The request is too long.'),
    );
    const given = requestArguments(request.url ?? '', (await collect(form)).join(''));
    const xml = await respond(given, { repository, baseUrl: url, limits });
    const { headers, body } = await encodeResponse(xml, request.headers['accept-encoding']);
    response.writeHead(200, { ...headers, 'content-length': body.length }).end(body);
  }

  server.on('request', (request, response) => {
    answer(request, response).catch((error: unknown) => {
      response.writeHead(500, { 'content-type': 'text/plain; charset=utf-8' }).end(String(error));
    });
  });

  return { url, close };
}
