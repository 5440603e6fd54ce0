import { isUtf8 } from 'node:buffer';
import { isText, lengthUnit, shapeOf, WIDTHS, type Shape } from './shape.js';
import { nullMarker } from './text-cells.js';
import {
  MAX_CELL_LENGTH,
  MAX_ROW_VALUES,
  tooManyValues,
  VotableError,
  type Cell,
  type Datatype,
  type Field,
  type Primitive,
} from './types.js';

/** The double that is written with the fewest digits and rounds to this float, so that 0.1 reads as in TABLEDATA. */
export function shortestFloat(value: number): number {
  for (let digits = 6; digits < 9; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) return candidate;
  }
  return Number(value.toPrecision(9));
}

function readPrimitive(datatype: Datatype, bytes: Buffer, start: number, index: number): Primitive {
  const at = start + Math.floor(index * WIDTHS[datatype]);
  switch (datatype) {
    case 'boolean': {
      const letter = String.fromCharCode(bytes.readUInt8(at));
      if ('Tt1'.includes(letter)) return true;
      return 'Ff0'.includes(letter) ? false : null;
    }
    case 'bit':
      return (bytes.readUInt8(at) & (0x80 >> (index % 8))) !== 0;
    case 'short':
      return bytes.readInt16BE(at);
    case 'int':
      return bytes.readInt32BE(at);
    case 'long':
      return bytes.readBigInt64BE(at);
    case 'float':
    case 'floatComplex':
      return shortestFloat(bytes.readFloatBE(at));
    case 'double':
    case 'doubleComplex':
      return bytes.readDoubleBE(at);
    default:
      return bytes.readUInt8(at);
  }
}

interface Layout {
  readonly field: Field;
  readonly shape: Shape;
  readonly marker: Cell | undefined;
}

function readText({ field, shape }: Layout, bytes: Buffer): string {
  const text =
    field.datatype === 'unicodeChar'
      ? Buffer.from(bytes).swap16().toString('utf16le')
      : bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
  // In an array of strings, a NUL ends only one of them.
  if (shape.nested) return text.replaceAll('\0', ' ').trimEnd();
  const end = text.indexOf('\0');
  return end < 0 ? text : text.slice(0, end);
}

function readCell(layout: Layout, bytes: Buffer, start: number, count: number): Cell {
  const { datatype } = layout.field;
  if (count === 0) return null;
  if (isText(datatype)) {
    const text = readText(layout, bytes.subarray(start, start + count * WIDTHS[datatype]));
    return text === '' || text === layout.marker ? null : text;
  }
  if (!layout.shape.scalar) {
    return Array.from({ length: count }, (_, index) => readPrimitive(datatype, bytes, start, index));
  }
  // astropy sets another bit of a lone bit's byte than the standard does.
  if (datatype === 'bit') return bytes.readUInt8(start) !== 0;
  const value = readPrimitive(datatype, bytes, start, 0);
  return value === layout.marker || Number.isNaN(value) ? null : value;
}

/** Turns the base64 text of a BINARY or BINARY2 stream into rows, piece by piece. */
export class BinaryRows {
  private readonly layouts: readonly Layout[];
  private readonly flagBytes: number;
  private letters = '';
  private pending: Buffer[] = [];
  private pendingLength = 0;
  /** How many bytes the unfinished row is known to need; waiting for them keeps long cells linear. */
  private needed = 1;

  constructor(
    fields: readonly Field[],
    hasNullFlags: boolean,
    private readonly onRow: (row: Cell[]) => void,
  ) {
    this.layouts = fields.map((field) => ({ field, shape: shapeOf(field), marker: nullMarker(field) }));
    this.flagBytes = hasNullFlags ? Math.ceil(fields.length / 8) : 0;
  }

  write(base64: string): void {
    const letters = this.letters + base64.replace(/\s+/g, '');
    if (/[^A-Za-z\d+/=]/.test(letters)) throw new VotableError('the STREAM is not valid base64');
    const whole = letters.length - (letters.length % 4);
    this.letters = letters.slice(whole);
    // Some writers encode each row by itself, which leaves padding in the middle.
    for (const run of letters.slice(0, whole).split(/=+/)) this.push(Buffer.from(run, 'base64'));
  }

  end(): void {
    this.push(Buffer.from(this.letters, 'base64'));
    if (this.pendingLength > 0) {
      throw new VotableError('the STREAM ends inside a row: it is cut short, or does not match the FIELD elements');
    }
  }

  private push(piece: Buffer): void {
    this.pending.push(piece);
    this.pendingLength += piece.length;
    if (this.pendingLength < this.needed) return;

    const bytes = Buffer.concat(this.pending);
    let start = 0;
    for (let end = this.rowEnd(bytes, 0); ; end = this.rowEnd(bytes, start)) {
      if (end === start && start < bytes.length) throw new VotableError('the STREAM has data, but no FIELD takes any');
      this.needed = Math.max(1, end - start);
      if (end > bytes.length || start === bytes.length) break;
      this.onRow(this.readRow(bytes, start));
      start = end;
    }
    this.pending = [bytes.subarray(start)];
    this.pendingLength = bytes.length - start;
  }

  /** Where the row ends or, if that lies beyond the bytes at hand, a place that it reaches at least. */
  private rowEnd(bytes: Buffer, start: number): number {
    let at = start + this.flagBytes;
    for (const layout of this.layouts) {
      if (layout.shape.variable && at + 4 > bytes.length) return at + 4;
      const length = Math.ceil(countAt(layout, bytes, at) * WIDTHS[layout.field.datatype]);
      if (length > MAX_CELL_LENGTH) {
        throw new VotableError(`a cell of the column ${layout.field.name} claims ${length} bytes, which is too long`);
      }
      at += length + (layout.shape.variable ? 4 : 0);
    }
    return at;
  }

  private readRow(bytes: Buffer, start: number): Cell[] {
    let at = start + this.flagBytes;
    let values = 0;
    return this.layouts.map((layout, index) => {
      const count = countAt(layout, bytes, at);
      if (!layout.shape.scalar && !isText(layout.field.datatype)) values += count;
      if (values > MAX_ROW_VALUES) throw tooManyValues();
      const cellStart = layout.shape.variable ? at + 4 : at;
      at = cellStart + Math.ceil(count * WIDTHS[layout.field.datatype]);
      const flagged = this.flagBytes > 0 && readPrimitive('bit', bytes, start, index) === true;
      return flagged ? null : readCell(layout, bytes, cellStart, count);
    });
  }
}

function countAt({ field, shape }: Layout, bytes: Buffer, at: number): number {
  return shape.variable ? bytes.readUInt32BE(at) * lengthUnit(field.datatype) : shape.count;
}
