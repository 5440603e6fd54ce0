import type { ColumnType, TableDeclaration } from '../regtap/declaration.js';
import type { Row, Value } from '../regtap/mapping/row-set.js';
import { indexCells } from '../sky/cell-index.js';
import { storedRanges } from '../sky/moc-multirange.js';
import type { Moc } from '../sky/moc.js';
import { Tuples } from './tuples.js';

const INT2_OID = 21;
const LOWER_BOUND_INCLUDED = 0x02;
const RANGE_BYTES = 25;

const tuples = new Tuples();

/** A MOC takes two: itself, and the cells by which it is found. */
export function physicalColumns(table: TableDeclaration): string[] {
  return table.columns.flatMap(({ name, type }) => (type === 'moc' ? [name, `${name}_cells`] : [name]));
}

/** The rows in COPY's binary format. */
export function encodeRows({ columns }: TableDeclaration, rows: readonly Row[]): Buffer {
  let width = 0;
  for (const { type } of columns) width += type === 'moc' ? 2 : 1;
  try {
    for (const row of rows) {
      tuples.row(width);
      for (const { name, type } of columns) writeField(type, row[name]);
    }
  } catch (error) {
    // Half a row must not end up in the next record's.
    tuples.take();
    throw error;
  }
  return tuples.take();
}

function writeField(type: ColumnType, value: Value): void {
  if (value === undefined || value === null) {
    tuples.null();
    if (type === 'moc') tuples.null();
  } else if (typeof value === 'object') writeMoc(value);
  else if (type === 'char' || type === 'unicodeChar') tuples.text(String(value));
  else if (type === 'integer') tuples.integer(Number(value));
  else if (type === 'smallint') tuples.smallint(Number(value));
  else if (type === 'real') tuples.real(Number(value));
  else if (type === 'double') tuples.double(Number(value));
  else if (type === 'timestamp') tuples.timestamp(Date.parse(`${value}Z`));
  else tuples.bigint(BigInt(value));
}

function writeMoc(moc: Moc): void {
  const ranges = storedRanges(moc);
  tuples.length(4 + ranges.length * (4 + RANGE_BYTES));
  tuples.word(ranges.length);
  for (const range of ranges) {
    tuples.length(RANGE_BYTES);
    tuples.flags(LOWER_BOUND_INCLUDED);
    tuples.bigint(range[0]);
    tuples.bigint(range[1]);
  }
  const cells = indexCells(moc);
  tuples.length(20 + 6 * cells.length);
  // The array's dimensions, flags, element type, length and first index.
  for (const word of [1, 0, INT2_OID, cells.length, 1]) tuples.word(word);
  for (const cell of cells) tuples.smallint(cell);
}
