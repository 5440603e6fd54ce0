import { clip, withoutNul } from '../base/text.js';
import { excerpt } from '../adql/errors.js';
import type { Column, MemoryCell } from '../adql/tables.js';
import { isNumberList, type ValueType } from '../adql/types.js';
import { MocError } from '../sky/moc.js';
import { formatFlatMoc, parseMoc } from '../sky/moc-ascii.js';
import { parseDate } from '../voresource/dates.js';
import { isText, shapeOf } from '../votable/shape.js';
import { formatCell } from '../votable/text-cells.js';
import { type Cell, type Datatype, type Field, MAX_ROW_VALUES, VotableError } from '../votable/types.js';

export interface UploadColumn {
  readonly column: Column;
  readonly read: (cell: Cell) => MemoryCell;
}

const SCALAR_TYPES: Partial<Record<Datatype, ValueType>> = {
  boolean: 'boolean',
  unsignedByte: 'smallint',
  short: 'smallint',
  int: 'integer',
  long: 'bigint',
  float: 'real',
  double: 'double',
};

const MAX_TEXT_LENGTH = 5_000_000;
/** A query can repeat a column, and with it its FIELD, a thousand times. */
const MAX_ATTRIBUTES_LENGTH = 1000;
const DESCRIPTION_LENGTH = 2000;

export const MAX_VERTICES = 100_000;

const NUMBER_LISTS = ['point', 'circle', 'polygon', 'interval'] as const;

function typeOf(field: Field): ValueType {
  const xtype = field.xtype?.toLowerCase().replace(/^adql:/, '');
  if (isText(field.datatype)) {
    if (xtype === 'timestamp' || xtype === 'moc') return xtype;
    return field.datatype === 'char' ? 'char' : 'unicodeChar';
  }
  if (shapeOf(field).scalar) return SCALAR_TYPES[field.datatype] ?? 'array';
  const isReal = field.datatype === 'float' || field.datatype === 'double';
  return NUMBER_LISTS.find((type) => isReal && type === xtype) ?? 'array';
}

function readSpelled(type: ValueType, text: string): MemoryCell {
  if (text.length > MAX_TEXT_LENGTH) {
    throw new VotableError(`A text or a MOC may have ${MAX_TEXT_LENGTH.toLocaleString('en')} characters at most.`);
  }
  if (type !== 'timestamp' && type !== 'moc') return withoutNul(text);
  if (text.trim() === '') return null;
  if (type === 'moc') return formatFlatMoc(parseMoc(text));
  const time = parseDate(text);
  if (time === undefined) throw new VotableError(`${excerpt(text)} is no timestamp.`);
  // A Date would lose the microseconds.
  return /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{4,9}Z?$/.test(text) ? text : time.toISOString();
}

function checkSize(field: Field): void {
  const { name, unit, ucd, utype, xtype } = field;
  if ([name, unit, ucd, utype, xtype].join('').length > MAX_ATTRIBUTES_LENGTH) {
    throw new VotableError(
      `The attributes of the column ${excerpt(name)} have more than ${MAX_ATTRIBUTES_LENGTH} characters.`,
    );
  }
  // BINARY2 spells out even an empty cell at this size.
  if (shapeOf(field).count > (isText(field.datatype) ? MAX_TEXT_LENGTH : MAX_ROW_VALUES)) {
    throw new VotableError(`The arraysize of the column ${excerpt(name)} is larger than a cell may be.`);
  }
}

/** How a field of an uploaded table appears to a query. */
export function uploadColumn(field: Field): UploadColumn {
  checkSize(field);
  const type = typeOf(field);
  const description = field.description && clip(field.description, DESCRIPTION_LENGTH);
  const { name, unit, ucd, utype, datatype, xtype } = field;
  // These come back in their normal spelling, which may be longer.
  const size = type === 'timestamp' || type === 'moc' ? '*' : field.arraysize;
  // VOTable has deprecated arraysize="1" for a single value.
  const arraysize = size === '1' ? undefined : size;
  const read = (cell: Cell): MemoryCell => {
    if (type === 'array') return formatCell(datatype, cell);
    if (Array.isArray(cell) && cell.length > 2 * MAX_VERTICES) {
      throw new VotableError(
        `A shape in the column ${excerpt(name)} has more than ${MAX_VERTICES.toLocaleString('en')} vertices.`,
      );
    }
    if (Array.isArray(cell)) return isNumberList(type) && !cell.every(Number.isNaN) ? cell.map(Number) : null;
    if (type === 'real' && typeof cell === 'number') return Math.fround(cell);
    try {
      return typeof cell === 'string' ? readSpelled(type, cell) : cell;
    } catch (error) {
      if (!(error instanceof MocError || error instanceof VotableError)) throw error;
      throw new VotableError(`In the column ${excerpt(name)}: ${error.message}`);
    }
  };
  return { column: { name, type, description, unit, ucd, utype, datatype, arraysize, xtype }, read };
}
