import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\0': '\uFFFD',
};
const SPECIAL = /[\\\n\r\t\0]/;

/** One value in COPY's text format. */
export function copyField(value: string | number | null | undefined): string {
  if (value === undefined || value === null) return '\\N';
  if (typeof value === 'number') return String(value);
  return SPECIAL.test(value) ? value.replace(/[\\\n\r\t\0]/g, (character) => ESCAPES[character] ?? character) : value;
}

/** `lines` are in COPY's text format. */
export async function copyText(
  client: pg.PoolClient,
  table: string,
  columns: readonly string[],
  lines: readonly Uint8Array[],
): Promise<void> {
  if (lines.length > 0) await copy(client, `${table} (${columns.join(', ')}) FROM STDIN`, lines);
}

/** A number is an `integer`, a Date a `timestamptz`; a Buffer goes as it is. */
export type BinaryField = string | number | Date | Buffer | null;

const BINARY_HEADER = Buffer.from('PGCOPY\n\xff\r\n\0\0\0\0\0\0\0\0\0', 'latin1');
const POSTGRES_EPOCH = Date.UTC(2000, 0, 1);

/** A jsonb value starts with the version of its format. */
export function jsonbField(json: string): string {
  return `\x01${json}`;
}

/** For large texts: neither side has to escape them. */
export async function copyBinary(
  client: pg.PoolClient,
  table: string,
  columns: readonly string[],
  rows: readonly (readonly BinaryField[])[],
): Promise<void> {
  if (rows.length === 0) return;
  const chunks: Uint8Array[] = [BINARY_HEADER];
  for (const row of rows) {
    chunks.push(integerBytes(row.length, 2));
    for (const field of row) {
      const bytes = field === null ? undefined : fieldBytes(field);
      chunks.push(integerBytes(bytes?.length ?? -1, 4));
      if (bytes !== undefined) chunks.push(bytes);
    }
  }
  chunks.push(integerBytes(-1, 2));
  await copy(client, `${table} (${columns.join(', ')}) FROM STDIN (FORMAT binary)`, chunks);
}

function fieldBytes(field: NonNullable<BinaryField>): Buffer {
  if (typeof field === 'string') return Buffer.from(field);
  if (typeof field === 'number') return integerBytes(field, 4);
  if (!(field instanceof Date)) return field;
  const microseconds = Buffer.allocUnsafe(8);
  microseconds.writeBigInt64BE(BigInt(field.getTime() - POSTGRES_EPOCH) * 1000n);
  return microseconds;
}

function integerBytes(value: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  bytes.writeIntBE(value, 0, length);
  return bytes;
}

/** The names in `clause` come from our own declarations, never from a record. */
async function copy(client: pg.PoolClient, clause: string, chunks: readonly Uint8Array[]): Promise<void> {
  await pipeline(Readable.from([Buffer.concat(chunks)]), client.query(copyFrom(`COPY ${clause}`)));
}
