import { once } from 'node:events';
import type { Server } from 'node:http';

export interface Loopback {
  /** Without a final slash. */
  readonly url: string;
  /** Cuts off the requests that are under way. */
  readonly close: () => Promise<void>;
}

/** Has a server listen on 127.0.0.1, by default on any free port. */
export async function listenOnLoopback(server: Server, port = 0): Promise<Loopback> {
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const address = server.address();
  async function close(): Promise<void> {
    const closed = new Promise((resolve) => server.close(resolve));
    server.closeAllConnections();
    await closed;
  }
  return { url: `http://127.0.0.1:${typeof address === 'object' ? address?.port : port}`, close };
}
