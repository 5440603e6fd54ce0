import { MEGABYTE } from '../base/bytes.js';
import { withCommas } from '../base/text.js';

export const DATATYPES = [
  'boolean',
  'bit',
  'unsignedByte',
  'short',
  'int',
  'long',
  'char',
  'unicodeChar',
  'float',
  'double',
  'floatComplex',
  'doubleComplex',
] as const;

export type Datatype = (typeof DATATYPES)[number];

export interface Field {
  readonly name: string;
  readonly datatype: Datatype;
  readonly id?: string;
  readonly arraysize?: string;
  readonly xtype?: string;
  readonly unit?: string;
  readonly ucd?: string;
  readonly utype?: string;
  /** The ID of a COOSYS, a TIMESYS or another element. */
  readonly ref?: string;
  readonly description?: string;
  /** The value that stands for NULL, from VALUES. */
  readonly nullValue?: string;
}

export interface Param extends Field {
  readonly value: string;
}

export interface CoordinateSystem {
  readonly system?: string;
  readonly equinox?: string;
  readonly epoch?: string;
}

export interface TimeSystem {
  readonly timeorigin?: string;
  readonly timescale?: string;
  readonly refposition?: string;
}

export interface VotableTable {
  readonly name?: string;
  readonly id?: string;
  readonly utype?: string;
  readonly description?: string;
  readonly resourceDescription?: string;
  readonly fields: readonly Field[];
  readonly params: readonly Param[];
  /** By ID. Those that the document declares after the table appear once they have been read. */
  readonly coordinateSystems: ReadonlyMap<string, CoordinateSystem>;
  readonly timeSystems: ReadonlyMap<string, TimeSystem>;
  /** OVERFLOW or ERROR, if DALI's QUERY_STATUS says so. It may follow the rows, and appears once it has been read. */
  readonly queryStatus: ReadonlySet<string>;
}

/** A `long` is a bigint; a bit is a boolean. */
export type Primitive = number | bigint | boolean | null;

/**
 * Empty cells, NaN and a field's null value are all null. Arrays are flat, whatever their shape, and keep NaN and the
 * null value; a complex number is an array of two.
 */
export type Cell = Primitive | string | Primitive[];

/** Rows that are decoded only as far as they are asked for. */
export interface RowBatch {
  readonly length: number;
  /** A column of single numbers, with NaN for null, if the format has it ready. */
  numbers(index: number): Float64Array | undefined;
  /** The cells of other columns are null. */
  rows(wanted: (index: number) => boolean): Cell[][];
}

export type VotableEvent =
  | { readonly kind: 'table'; readonly table: VotableTable }
  | { readonly kind: 'rows'; readonly table: VotableTable; readonly rows: Cell[][] };

export class VotableError extends Error {
  override readonly name = 'VotableError';
}

/** Hears of a cell that is no value of its field's type. Unless it throws, the cell is null. */
export type OnUnreadable = (field: Pick<Field, 'name' | 'datatype'>, text: string) => void;

export function refuseCell({ name, datatype }: Pick<Field, 'name' | 'datatype'>, text: string): never {
  throw new VotableError(`"${text.slice(0, 40)}" in the column ${name} is not a valid ${datatype}`);
}

/** The longest cell that is read, in characters or bytes. */
export const MAX_CELL_LENGTH = 32 * MEGABYTE;

/** The most numbers and truth values in one row. A bit of the file takes eight bytes once it is read. */
export const MAX_ROW_VALUES = 1_000_000;

export function tooManyValues(): VotableError {
  return new VotableError(`the arrays of a row have more than ${withCommas(MAX_ROW_VALUES)} values`);
}
