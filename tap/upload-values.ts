/**
 * The columns of large uploads wait for their statement as bytes, and the compiler sees only names for them. As strings
 * they would stay on the main thread's heap for long.
 */
import { randomUUID } from 'node:crypto';
import { packedRows } from '../adql/row-packer.js';
import type { MemoryTable } from '../adql/tables.js';
import { MEGABYTE } from '../base/bytes.js';

export interface UploadValues {
  readonly bytes: Uint8Array;
  /** Where each column is in them, by the name that stands in for it. */
  readonly spans: ReadonlyMap<string, readonly [start: number, end: number]>;
}

export interface Uploads extends UploadValues {
  readonly tables: readonly MemoryTable[];
}

export const NO_UPLOADS: Uploads = { tables: [], bytes: new Uint8Array(), spans: new Map() };

export function withValuesApart(tables: readonly MemoryTable[]): Uploads {
  const literals = tables.flatMap((table) => packedRows(table).literals);
  const size = literals.reduce((sum, literal) => sum + Buffer.byteLength(literal), 0);
  if (size <= MEGABYTE) return { ...NO_UPLOADS, tables };
  const bytes = Buffer.allocUnsafe(size);
  const spans = new Map<string, [number, number]>();
  let end = 0;
  const setApart = (literal: string): string => {
    const [name, start] = [randomUUID(), end];
    end += bytes.write(literal, start);
    spans.set(name, [start, end]);
    return name;
  };
  const named = tables.map((table) => {
    const rows = packedRows(table);
    return { ...table, rows: { ...rows, literals: rows.literals.map(setApart) } };
  });
  return { tables: named, bytes, spans };
}

/** A statement's parameters, with the columns in place of their names. */
export function withValues(parameters: readonly string[], { bytes, spans }: UploadValues): (string | Uint8Array)[] {
  return parameters.map((value) => {
    const span = spans.get(value);
    return span === undefined ? value : bytes.subarray(...span);
  });
}
