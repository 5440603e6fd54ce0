import type { ValueType } from './types.js';

/** What a result column inherits when it is a plain copy of a table's column. */
export interface ColumnMetadata {
  readonly description?: string | undefined;
  readonly unit?: string | undefined;
  readonly ucd?: string | undefined;
  readonly utype?: string | undefined;
  /** The VOTable attributes of an uploaded column, where its type does not tell them. */
  readonly datatype?: string | undefined;
  readonly arraysize?: string | undefined;
  readonly xtype?: string | undefined;
}

export interface Column extends ColumnMetadata {
  readonly name: string;
  readonly type: ValueType;
}

/** Shapes and intervals are lists of numbers, timestamps ISO strings, and MOCs `int8multirange` literals. */
export type MemoryCell = null | boolean | number | bigint | string | readonly number[];

export type MemoryRow = readonly MemoryCell[];

/** One PostgreSQL array literal for each column. This is far smaller than the rows, and quick to pass to a thread. */
export interface PackedRows {
  readonly literals: readonly string[];
  /** The length of each column's longest cell. */
  readonly longest: readonly number[];
}

/** A table that travels with the statement as bound arrays, so that a read-only replica can query it. */
export interface MemoryTable {
  readonly schema: string;
  readonly name: string;
  readonly columns: readonly Column[];
  readonly rows: readonly MemoryRow[] | PackedRows;
}
