import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import { listenOnLoopback, type Loopback } from '../../http/loopback.js';

export interface MockRequest {
  readonly url: URL;
  readonly headers: IncomingHttpHeaders;
}

export type Answer = (request: MockRequest, response: ServerResponse) => void;

/** Fictional services on a port of the loopback, for the demo, the tests and the benchmark. */
export interface MockHost extends Loopback {
  /** By path. An answer also takes what lies below its path, unless that has its own; all else gets a 404. */
  readonly answers: Map<string, Answer>;
}

function answerFor(answers: ReadonlyMap<string, Answer>, path: string): Answer | undefined {
  return answers.get(path) ?? (path === '' ? undefined : answerFor(answers, path.slice(0, path.lastIndexOf('/'))));
}

export async function serveMockHost(
  initial: Readonly<Record<string, Answer>> = {},
  onRequest?: Answer,
): Promise<MockHost> {
  const answers = new Map(Object.entries(initial));
  const server = createServer(({ url: target = '/', headers }, response) => {
    // A request to a proxy names its whole URL.
    const request = { url: new URL(URL.canParse(target) ? target : `${url}/${target.replace(/^\//, '')}`), headers };
    onRequest?.(request, response);
    const answer = answerFor(answers, request.url.pathname);
    if (answer === undefined) response.writeHead(404).end();
    else answer(request, response);
  });
  const { url, close } = await listenOnLoopback(server);
  return { url, answers, close };
}
