import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';

export interface MockRequest {
  readonly url: URL;
  readonly headers: IncomingHttpHeaders;
}

export type Answer = (request: MockRequest, response: ServerResponse) => void;

/** Fictional services on a port of the loopback, for the demo, the tests and the benchmark. */
export interface MockHost {
  /** Without a final slash. */
  readonly url: string;
  /** By path. An answer also takes what lies below its path, unless that has its own; all else gets a 404. */
  readonly answers: Map<string, Answer>;
  close(): Promise<void>;
}

function answerFor(answers: ReadonlyMap<string, Answer>, path: string): Answer | undefined {
  return answers.get(path) ?? (path === '' ? undefined : answerFor(answers, path.slice(0, path.lastIndexOf('/'))));
}

export async function serveMockHost(
  initial: Readonly<Record<string, Answer>> = {},
  onRequest?: Answer,
): Promise<MockHost> {
  const answers = new Map(Object.entries(initial));
  let url = '';
  const server = createServer(({ url: target = '/', headers }, response) => {
    // A request to a proxy names its whole URL.
    const request = { url: new URL(URL.canParse(target) ? target : `${url}/${target.replace(/^\//, '')}`), headers };
    onRequest?.(request, response);
    const answer = answerFor(answers, request.url.pathname);
    if (answer === undefined) response.writeHead(404).end();
    else answer(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = server.address();
  url = `http://127.0.0.1:${typeof address === 'object' ? address?.port : address}`;
  const close = async (): Promise<void> => {
    const closed = new Promise((resolve) => server.close(resolve));
    server.closeAllConnections();
    await closed;
  };
  return { url, answers, close };
}
