import type { Cell } from '../../votable/types.js';
import type { Note } from '../errors.js';
import type { Survey } from '../survey.js';
import type { Column } from '../tables.js';
import type { Tally } from '../tally.js';
import type { Distribution } from '../values/distribution.js';
import type { DataColumn, Found } from './roles.js';

/** A table whose rows are about to be read. */
export interface TableScan {
  readonly survey: Survey;
  readonly columns: readonly DataColumn[];
  readonly note: Note;
  readonly unused: Tally;
  readonly distributions: readonly (Distribution | undefined)[];
  /** Any text that says where the data was taken. */
  readonly facility: string;
  /** What the columns, by their places, turned out to mean. */
  readonly meanings: Map<number, Pick<Column, 'ucd' | 'unit'>>;
}

/** Takes one kind of coverage from the rows of a table. */
export interface Axis {
  /** The columns whose cells it takes. */
  readonly reads: readonly Found[];
  add(row: readonly Cell[], rowNumber: number): void;
  /** A quicker way for many rows, if all that it `reads` are numbers. NaN is null. */
  readonly addNumbers?: (columns: readonly ArrayLike<number>[], firstRowNumber: number) => void;
  /** Says what was inferred. */
  finish(): void;
}

export function shown(...cells: readonly (Cell | undefined)[]): string {
  return cells.map((cell) => String(cell ?? '')).join(' ');
}
