import { arrayLiteral } from './sql.js';
import type { MemoryRow, MemoryTable, PackedRows } from './tables.js';

/** Turns rows into one array literal for each column, a batch at a time, so that the rows need not be kept. */
export class RowPacker {
  /** The characters so far. */
  length = 0;
  private readonly columns: string[][];
  private readonly longest: number[] = [];

  constructor(columnCount: number) {
    this.columns = Array.from({ length: columnCount }, () => []);
  }

  add(rows: readonly MemoryRow[]): this {
    if (rows.length === 0) return this;
    for (const [index, parts] of this.columns.entries()) {
      const cells = rows.map(({ [index]: cell = null }) =>
        cell !== null && typeof cell === 'object' ? arrayLiteral(cell) : cell,
      );
      this.longest[index] = cells.reduce<number>(
        (most, cell) => (typeof cell === 'string' ? Math.max(most, cell.length) : most),
        this.longest[index] ?? 0,
      );
      const part = arrayLiteral(cells).slice(1, -1);
      if (parts.length > 0) parts.push(',');
      parts.push(part);
      this.length += part.length + 1;
    }
    return this;
  }

  finish(): PackedRows {
    return { literals: this.columns.map((parts) => ['{', ...parts, '}'].join('')), longest: this.longest };
  }
}

const packed = new WeakMap<MemoryTable, PackedRows>();

export function packedRows(table: MemoryTable): PackedRows {
  const { columns, rows } = table;
  const known = 'literals' in rows ? rows : (packed.get(table) ?? new RowPacker(columns.length).add(rows).finish());
  packed.set(table, known);
  return known;
}
