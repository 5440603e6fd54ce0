import type { Input, Sample } from '../input.js';
import type { Survey } from '../survey.js';
import type { Table } from '../tables.js';

/** The tables in a file, or why it is not data. Such a file is passed over if it was merely found in a folder. */
export type Outcome = Table[] | string;

/** A kind of data file. One that has rows passes them through a `RowScanner` for each table. */
export interface Format {
  /** Without the dot. Folders are searched for files that end so; what a file is, its bytes decide. */
  readonly extensions: readonly string[];
  /** Whether the layout is worked out from the values, so that any text might pass for it. */
  readonly isInferred?: boolean;
  sniff(sample: Sample): boolean;
  /** Damaged data is a `DraftError`. */
  read(input: Input, survey: Survey): Outcome | Promise<Outcome>;
  /** The tables that take all files together. */
  finish?(): Table[];
}
