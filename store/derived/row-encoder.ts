import { RANGE_FIELD_BYTES, Tuples } from '../../db/tuples.js';
import type { ColumnType, TableDeclaration } from '../../regtap/declaration.js';
import type { Row, Value } from '../../regtap/mapping/row-set.js';
import { indexCells } from '../../sky/cell-index.js';
import { orderMark } from '../../sky/moc-multirange.js';
import { type PackedMoc, packRanges, WORDS_PER_RANGE } from '../../sky/packed-moc.js';
import { SKETCH_BITS, sketchOf } from '../../sky/sketch.js';

const INT2_OID = 21;

const tuples = new Tuples();

/** A MOC takes three: itself, the cells by which it is found, and its sketch. */
export function physicalColumns({ columns, ordinalColumn }: TableDeclaration): string[] {
  const names = columns.flatMap(({ name, type }) =>
    type === 'moc' ? [name, `${name}_cells`, `${name}_sketch`] : [name],
  );
  return ordinalColumn === undefined ? names : [...names, ordinalColumn];
}

/** A function that gives a table's rows in COPY's binary format. */
export function rowEncoder(table: TableDeclaration): (rows: readonly Row[]) => Buffer {
  const width = physicalColumns(table).length;
  // The declarations have many shapes, which makes them slow to read.
  const columns = table.columns.map(({ name, type }) => ({ name, type }));
  const isNumbered = table.ordinalColumn !== undefined;
  return (rows) => {
    let ordinal = 0;
    try {
      for (const row of rows) {
        tuples.row(width);
        for (const { name, type } of columns) writeField(type, row[name]);
        if (isNumbered) tuples.integer(ordinal++);
      }
    } catch (error) {
      // Half a row must not end up in the next record's.
      tuples.take();
      throw error;
    }
    return tuples.take();
  };
}

function writeField(type: ColumnType, value: Value): void {
  if (value === undefined || value === null) {
    for (let fields = type === 'moc' ? 3 : 1; fields > 0; fields--) tuples.null();
  } else if (typeof value === 'object') writeMoc(value);
  else if (type === 'char' || type === 'unicodeChar') tuples.text(String(value));
  else if (type === 'integer') tuples.integer(Number(value));
  else if (type === 'smallint') tuples.smallint(Number(value));
  else if (type === 'real') tuples.real(Number(value));
  else if (type === 'double') tuples.double(Number(value));
  else if (type === 'timestamp') tuples.timestamp(Date.parse(`${value}Z`));
  else tuples.bigint(BigInt(value));
}

function writeMoc(moc: PackedMoc): void {
  const ranges = moc.words.length / WORDS_PER_RANGE + 1;
  tuples.length(4 + ranges * RANGE_FIELD_BYTES);
  tuples.word(ranges);
  tuples.ranges(moc.words);
  tuples.ranges(packRanges([orderMark(moc.order)]));
  const cells = indexCells(moc);
  tuples.length(20 + 6 * cells.length);
  // The array's dimensions, flags, element type, length and first index.
  for (const word of [1, 0, INT2_OID, cells.length, 1]) tuples.word(word);
  tuples.smallints(cells);
  tuples.length(4 + SKETCH_BITS / 8);
  tuples.word(SKETCH_BITS);
  for (const word of sketchOf(moc, 'touched')) tuples.word(word);
}
