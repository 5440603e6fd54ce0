import { connect } from 'node:net';
import type { PoolClient } from 'pg';

const CANCEL_REQUEST_CODE = 80877102;
const TIMEOUT_MS = 5000;

/**
 * Asks PostgreSQL to stop what this connection is doing. The protocol's own request needs no free connection and,
 * unlike pg_cancel_backend, cannot hit another session. The connection must not be used again, since the request may
 * arrive late.
 */
export function cancelStatement(client: PoolClient): void {
  if (!('processID' in client && 'secretKey' in client)) return;
  const request = Buffer.alloc(16);
  request.writeInt32BE(request.length, 0);
  request.writeInt32BE(CANCEL_REQUEST_CODE, 4);
  request.writeInt32BE(Number(client.processID), 8);
  request.writeInt32BE(Number(client.secretKey), 12);

  const { host, port } = client;
  const socket = host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host);
  // If the request is lost, the server still notices the closed connection, or the statement times out.
  socket.on('error', () => socket.destroy());
  socket.setTimeout(TIMEOUT_MS, () => socket.destroy());
  socket.end(request);
}
