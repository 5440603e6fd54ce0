import type { Cell } from '../../votable/types.js';
import type { Note, Survey } from '../survey.js';
import { Tally } from '../tally.js';
import { Distribution, isNumeric } from '../values/distribution.js';
import { toNumber } from '../values/numbers.js';
import type { Axis, TableScan } from './axis.js';
import { positionAxis } from './position-axis.js';
import type { DataColumn } from './roles.js';
import { spectralAxes } from './spectral-axis.js';
import { timeAxes } from './time-axis.js';

/** Takes coverage and statistics from the rows of one table, as they pass. */
export class RowScanner implements TableScan {
  readonly unused = new Tally('row');
  readonly meanings: TableScan['meanings'] = new Map();
  readonly columns: readonly DataColumn[];
  readonly distributions: readonly (Distribution | undefined)[];
  readonly facility: string;
  rowCount = 0;
  private readonly axes: readonly Axis[];

  constructor(
    readonly survey: Survey,
    table: { readonly name: string; readonly columns: readonly DataColumn[]; readonly facility?: string },
    readonly note: Note,
  ) {
    this.columns = table.columns.map((column) => ({ ...column, ...survey.sheet?.reading(table.name, column.name) }));
    this.facility = survey.options.facility ?? table.facility ?? '';
    this.distributions = this.columns.map((column) =>
      column.datatype === undefined || isNumeric(column) ? new Distribution(this.columns.length) : undefined,
    );
    this.axes = [positionAxis(this) ?? [], timeAxes(this), spectralAxes(this)].flat();
  }

  /** Whether the cells of a column are looked at. A reader may pass null for the others. */
  wants(index: number): boolean {
    return (
      this.distributions[index] !== undefined ||
      this.axes.some(({ reads }) => reads.some((found) => found.index === index))
    );
  }

  add(row: readonly Cell[]): void {
    this.rowCount += 1;
    for (const axis of this.axes) axis.add(row, this.rowCount);
    for (let index = 0; index < row.length; index++) {
      const [distribution, cell] = [this.distributions[index], row[index]];
      if (distribution === undefined || cell === null) continue;
      const number = typeof cell === 'number' ? cell : toNumber(cell);
      if (number !== undefined && !Number.isNaN(number)) distribution.add(number);
    }
  }

  finish(): void {
    if (this.rowCount > 0) for (const axis of this.axes) axis.finish();
    else this.note('there are no rows');
    this.unused.report(this.note);
  }
}
