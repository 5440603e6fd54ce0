import type { Duplex } from 'node:stream';
import type pg from 'pg';

/** Rows for one table. The names come from our own declarations, never from a record. */
export interface Copy {
  readonly table: string;
  readonly columns: readonly string[];
  /** In COPY's binary format, cut anywhere. */
  readonly tuples: readonly Uint8Array[];
}

const BINARY_HEADER = Buffer.from('PGCOPY\n\xff\r\n\0\0\0\0\0\0\0\0\0', 'latin1');
const BINARY_TRAILER = Buffer.from([0xff, 0xff]);

/** PostgreSQL starts on a message only when it has all of it. */
const MESSAGE_BYTES = 64 * 1024;

function send(stream: Duplex, type: 'd' | 'c', parts: readonly Uint8Array[]): void {
  const head = Buffer.allocUnsafe(5);
  head.write(type);
  head.writeInt32BE(
    parts.reduce((sum, part) => sum + part.length, 4),
    1,
  );
  stream.write(head);
  for (const part of parts) stream.write(part);
}

/** CopyData messages, and then CopyDone. */
function sendTuples(stream: Duplex, tuples: readonly Uint8Array[]): void {
  let parts: Uint8Array[] = [BINARY_HEADER];
  let bytes = 0;
  for (const part of tuples) {
    parts.push(part);
    bytes += part.length;
    if (bytes < MESSAGE_BYTES) continue;
    send(stream, 'd', parts);
    parts = [];
    bytes = 0;
  }
  send(stream, 'd', [...parts, BINARY_TRAILER]);
  send(stream, 'c', []);
}

/**
 * Copies into several tables without waiting for the server in between. It would stand idle at each exchange, because
 * this process is busy with the next records. After an error, the protocol has the server drop the data that is left.
 */
export function copyIn(client: pg.PoolClient, copies: readonly Copy[]): Promise<void> {
  const filled = copies.filter(({ tuples }) => tuples.length > 0);
  if (filled.length === 0) return Promise.resolve();
  const statements = filled.map(
    ({ table, columns }) => `COPY ${table} (${columns.join(', ')}) FROM STDIN (FORMAT binary)`,
  );
  return new Promise((resolve, reject) => {
    const query = {
      submit(connection: pg.Connection): void {
        const { stream } = connection;
        stream.cork();
        connection.query(statements.join('; '));
        for (const { tuples } of filled) sendTuples(stream, tuples);
        stream.uncork();
      },
      // pg wraps this, to stop the timer of a query_timeout.
      callback: (error?: Error): void => (error === undefined ? resolve() : reject(error)),
      handleCopyInResponse: (): void => undefined,
      handleCommandComplete: (): void => undefined,
      handleError: (error: Error): void => query.callback(error),
      handleReadyForQuery: (): void => query.callback(),
    };
    client.query(query);
  });
}
