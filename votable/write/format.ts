import type { Field } from '../types.js';

export type ResultColumn = Omit<Field, 'id' | 'ref'>;

/** Values as TABLEDATA and DALI spell them. */
export type Row = (string | null)[];

export interface ResultTable {
  readonly columns: readonly ResultColumn[];
  /** Can be iterated once. Leaving the loop early cancels the query. */
  readonly batches: AsyncIterable<Row[]> | Iterable<Row[]>;
  /** Whether MAXREC cut the result short; known after the last batch. */
  readonly overflow: boolean;
}

export interface Outcome {
  readonly overflow: boolean;
  readonly error?: string;
}

/** Writes one document. */
export interface Writer {
  readonly head: string;
  rows(rows: readonly Row[]): string;
  /** The same for one long row, in pieces that are quick to make. */
  longRow?(row: Row): Iterable<string>;
  /** What a row takes even if all its values are NULL. */
  readonly padding?: number;
  tail(outcome: Outcome): string;
}

interface Medium {
  readonly mediaType: string;
  readonly extension: string;
  /** Whether clients find an error at the end of the document. If not, the transfer must be seen to break. */
  readonly reportsErrors: boolean;
}

/** Text that is written as the rows come. */
export interface TextFormat extends Medium {
  open(columns: readonly ResultColumn[], firstRows: readonly Row[]): Writer;
}

/** Bytes whose start depends on all rows. */
export interface WholeFormat extends Medium {
  write(table: ResultTable): AsyncGenerator<Buffer>;
}

export type Format = TextFormat | WholeFormat;
