import type { Cell, RowBatch } from '../../votable/types.js';
import type { Note } from '../errors.js';
import type { Survey } from '../survey.js';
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
    for (let index = 0; index < row.length; index++) this.measure(index, row[index]);
  }

  /** Builds rows only from the columns that cannot be taken whole. */
  addBatch(batch: RowBatch): void {
    const numbers = this.columns.map((_, index) => (this.distributions[index] ? batch.numbers(index) : undefined));
    const byRow = this.axes.filter((axis) => {
      const columns = axis.reads.flatMap(({ index }) => numbers[index] ?? []);
      if (axis.addNumbers === undefined || columns.length < axis.reads.length) return axis.reads.length > 0;
      axis.addNumbers(columns, this.rowCount + 1);
      return false;
    });
    const unmeasured: number[] = [];
    this.distributions.forEach((distribution, index) => {
      const values = numbers[index];
      if (values !== undefined) distribution?.addAll(values);
      else if (distribution !== undefined) unmeasured.push(index);
    });
    const wanted = new Set([...unmeasured, ...byRow.flatMap(({ reads }) => reads.map(({ index }) => index))]);
    for (const [place, row] of (wanted.size === 0 ? [] : batch.rows((index) => wanted.has(index))).entries()) {
      for (const axis of byRow) axis.add(row, this.rowCount + place + 1);
      for (const index of unmeasured) this.measure(index, row[index]);
    }
    this.rowCount += batch.length;
  }

  finish(): void {
    if (this.rowCount > 0) for (const axis of this.axes) axis.finish();
    else this.note('there are no rows');
    this.unused.report(this.note);
  }

  private measure(index: number, cell: Cell | undefined): void {
    const distribution = this.distributions[index];
    if (distribution !== undefined && cell !== null)
      distribution.add(typeof cell === 'number' ? cell : (toNumber(cell) ?? NaN));
  }
}
