import { arrayLiteral } from './sql.js';
import type { MemoryRow, PackedRows } from './tables.js';

/** Turns rows into one array literal for each column, a batch at a time, so that the rows need not be kept. */
export class RowPacker {
  /** The characters so far. */
  length = 0;
  private readonly columns: string[][];

  constructor(columnCount: number) {
    this.columns = Array.from({ length: columnCount }, () => []);
  }

  add(rows: readonly MemoryRow[]): this {
    if (rows.length === 0) return this;
    for (const [index, parts] of this.columns.entries()) {
      const cells = rows.map(({ [index]: cell = null }) =>
        cell !== null && typeof cell === 'object' ? arrayLiteral(cell) : cell,
      );
      const part = arrayLiteral(cells).slice(1, -1);
      parts.push(part);
      this.length += part.length + 1;
    }
    return this;
  }

  finish(): PackedRows {
    return { literals: this.columns.map((parts) => `{${parts.join(',')}}`) };
  }
}
