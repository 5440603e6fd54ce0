import { once } from 'node:events';
import type { Server } from 'node:http';

export interface Loopback {
  /** Without a final slash. */
  readonly url: string;
  /** Cuts off the requests that are under way. */
  readonly close: () => Promise<void>;
}

/** Has a server listen on a free port of 127.0.0.1. */
export async function listenOnLoopback(server: Server): Promise<Loopback> {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = server.address();
  async function close(): Promise<void> {
    const closed = new Promise((resolve) => server.close(resolve));
    server.closeAllConnections();
    await closed;
  }
  return { url: `http://127.0.0.1:${typeof address === 'object' ? address?.port : address}`, close };
}
