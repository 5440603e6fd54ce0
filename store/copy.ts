import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';

/** A number is an `integer`, a Date a `timestamptz`; a Buffer goes as it is. */
export type BinaryField = string | number | Date | Buffer | null;

const BINARY_HEADER = Buffer.from('PGCOPY\n\xff\r\n\0\0\0\0\0\0\0\0\0', 'latin1');
const POSTGRES_EPOCH = Date.UTC(2000, 0, 1);

export function postgresMicroseconds(time: Date): bigint {
  return BigInt(time.getTime() - POSTGRES_EPOCH) * 1000n;
}

/** A jsonb value starts with the version of its format. */
export function jsonbField(json: string): string {
  return `\x01${json}`;
}

export async function copyBinary(
  client: pg.PoolClient,
  table: string,
  columns: readonly string[],
  rows: readonly (readonly BinaryField[])[],
): Promise<void> {
  const chunks: Uint8Array[] = [];
  for (const row of rows) {
    chunks.push(integerBytes(row.length, 2));
    for (const field of row) {
      const bytes = field === null ? undefined : fieldBytes(field);
      chunks.push(integerBytes(bytes?.length ?? -1, 4));
      if (bytes !== undefined) chunks.push(bytes);
    }
  }
  await copyEncoded(client, table, columns, chunks);
}

function fieldBytes(field: NonNullable<BinaryField>): Buffer {
  if (typeof field === 'string') return Buffer.from(field);
  if (typeof field === 'number') return integerBytes(field, 4);
  if (!(field instanceof Date)) return field;
  const microseconds = Buffer.allocUnsafe(8);
  microseconds.writeBigInt64BE(postgresMicroseconds(field));
  return microseconds;
}

function integerBytes(value: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  bytes.writeIntBE(value, 0, length);
  return bytes;
}

/** `tuples` are rows in COPY's binary format. The names come from our own declarations, never from a record. */
export async function copyEncoded(
  client: pg.PoolClient,
  table: string,
  columns: readonly string[],
  tuples: readonly Uint8Array[],
): Promise<void> {
  if (tuples.length === 0) return;
  const data = Buffer.concat([BINARY_HEADER, ...tuples, integerBytes(-1, 2)]);
  await pipeline(
    Readable.from([data]),
    client.query(copyFrom(`COPY ${table} (${columns.join(', ')}) FROM STDIN (FORMAT binary)`)),
  );
}
