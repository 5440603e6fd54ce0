import { connect } from 'node:net';
import type { PoolClient } from 'pg';

const CANCEL_REQUEST_CODE = 80877102;
const TIMEOUT_MS = 8000;

/**
 * Asks PostgreSQL to stop what this connection is doing, and tells whether it answered. The protocol's own request
 * needs no free connection and, unlike pg_cancel_backend, cannot hit another session. The connection must stay open
 * until then, or a pooler forgets whom the request is for. It must not be used again, since the request may act late.
 */
export function cancelStatement(client: PoolClient): Promise<boolean> {
  const { stream } = client.connection;
  if (stream.destroyed || !('processID' in client && 'secretKey' in client)) return Promise.resolve(false);
  const request = Buffer.alloc(16);
  request.writeInt32BE(request.length, 0);
  request.writeInt32BE(CANCEL_REQUEST_CODE, 4);
  request.writeInt32BE(Number(client.processID), 8);
  request.writeInt32BE(Number(client.secretKey), 12);

  const { host, port } = client;
  const socket = host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host);
  // Not end(): PgBouncer drops a request whose sender has closed its side.
  socket.resume().write(request);
  return new Promise((resolve) => {
    // If the request is lost, the server still notices the closed connection, or the statement times out.
    const giveUp = (): void => settle(false);
    function settle(isAnswered: boolean): void {
      stream.off('close', giveUp);
      socket.destroy();
      resolve(isAnswered);
    }
    stream.once('close', giveUp);
    socket.on('error', giveUp).setTimeout(TIMEOUT_MS, giveUp);
    socket.on('end', () => settle(true));
  });
}
