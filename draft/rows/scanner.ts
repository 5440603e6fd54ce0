import type { Cell } from '../../votable/types.js';
import type { Note, Survey } from '../survey.js';
import { Tally } from '../tally.js';
import type { Axis, TableScan } from './axis.js';
import { positionAxis } from './position-axis.js';
import type { DataColumn } from './roles.js';
import { spectralAxes } from './spectral-axis.js';
import { timeAxes } from './time-axis.js';

/** Takes coverage from the rows of one table, as they pass. */
export class RowScanner implements TableScan {
  readonly unused = new Tally('row');
  readonly meanings: TableScan['meanings'] = new Map();
  rowCount = 0;
  private readonly axes: readonly Axis[];

  constructor(
    readonly survey: Survey,
    readonly columns: readonly DataColumn[],
    readonly note: Note,
  ) {
    this.axes = [positionAxis(this) ?? [], timeAxes(this), spectralAxes(this)].flat();
  }

  add(row: readonly Cell[]): void {
    this.rowCount += 1;
    for (const axis of this.axes) axis.add(row, this.rowCount);
  }

  finish(): void {
    if (this.rowCount > 0) for (const axis of this.axes) axis.finish();
    else this.note('there are no rows');
    this.unused.report(this.note);
  }
}
