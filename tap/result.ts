import type { Field } from '../votable/types.js';

export type ResultColumn = Omit<Field, 'id' | 'ref'>;

/** Values as TABLEDATA and DALI spell them. */
export type Row = (string | null)[];

export interface QueryResult {
  readonly columns: readonly ResultColumn[];
  /** Can be iterated once. Leaving the loop early cancels the query. */
  readonly batches: AsyncIterable<Row[]> | Iterable<Row[]>;
  /** Whether MAXREC cut the result short; known after the last batch. */
  readonly overflow: boolean;
}
