import { counted } from '../base/text.js';
import { isText } from '../votable/shape.js';
import type { ResultTable, Row } from '../votable/write/format.js';
import { note, safeLine, writeData } from './terminal.js';

/** The widths follow from this many rows, so that a long result still streams. */
const MEASURED_ROWS = 1000;

/** A longer value pushes the rest of its row aside, rather than widening its column for all rows. */
const WIDEST_COLUMN = 80;

/** Prints a result in aligned columns, for people. Nothing is cut off. */
export async function printResultTable({ columns, batches }: ResultTable): Promise<void> {
  const names = columns.map((column) => safeLine(column.name));
  const isNumber = columns.map(({ datatype, arraysize }) => !isText(datatype) && arraysize === undefined);
  let widths: number[] | undefined;
  let waiting: string[][] = [];
  let total = 0;

  const line = (cells: readonly string[]): string => {
    const padded = cells.map((cell, index) => cell[isNumber[index] ? 'padStart' : 'padEnd'](widths?.[index] ?? 0));
    return `${padded.join('  ').trimEnd()}\n`;
  };
  const flush = async (): Promise<void> => {
    if (widths === undefined) {
      widths = names.map((name, index) =>
        waiting.reduce(
          (widest, row) => Math.max(widest, Math.min(row[index]?.length ?? 0, WIDEST_COLUMN)),
          name.length,
        ),
      );
      await writeData(line(names) + line(widths.map((width) => '-'.repeat(width))));
    }
    await writeData(waiting.map(line).join(''));
    waiting = [];
  };
  for await (const rows of batches) {
    waiting = waiting.concat(rows.map((row: Row) => row.map((value) => safeLine(value ?? ''))));
    total += rows.length;
    if (waiting.length >= MEASURED_ROWS) await flush();
  }
  await flush();
  note(`(${counted(total, 'row')})`);
}
