import type { ColumnType, TableDeclaration } from '../regtap/declaration.js';
import type { Row, Value } from '../regtap/mapping/row-set.js';
import { indexCells } from '../sky/cell-index.js';
import { storedRanges } from '../sky/moc-multirange.js';
import type { Moc } from '../sky/moc.js';
import { postgresMicroseconds } from './copy.js';

const INITIAL_BYTES = 256 * 1024;
/** Up to this length, a loop beats the call into Node's encoder. */
const SHORT_TEXT = 64;
const INT2_OID = 21;
const LOWER_BOUND_INCLUDED = 0x02;
const RANGE_BYTES = 25;

/** A MOC takes two: itself, and the cells by which it is found. */
export function physicalColumns(table: TableDeclaration): string[] {
  return table.columns.flatMap(({ name, type }) => (type === 'moc' ? [name, `${name}_cells`] : [name]));
}

/** Writes rows in COPY's binary format, which neither side has to escape or parse. */
class RowEncoder {
  private bytes = Buffer.allocUnsafeSlow(INITIAL_BYTES);
  private view = new DataView(this.bytes.buffer);
  private at = 0;

  encode(table: TableDeclaration, rows: readonly Row[]): Buffer {
    this.at = 0;
    let width = 0;
    for (const { type } of table.columns) width += type === 'moc' ? 2 : 1;
    for (const row of rows) {
      this.int16(width);
      for (const { name, type } of table.columns) this.field(type, row[name]);
    }
    const encoded = Buffer.from(this.bytes.subarray(0, this.at));
    if (this.bytes.length > 16 * INITIAL_BYTES) this.allocate(INITIAL_BYTES);
    return encoded;
  }

  private allocate(size: number): void {
    this.bytes = Buffer.allocUnsafeSlow(size);
    this.view = new DataView(this.bytes.buffer);
  }

  /** Returns where `size` more bytes go. */
  private reserve(size: number): number {
    const { at, bytes } = this;
    if (at + size > bytes.length) {
      this.allocate(Math.max(2 * bytes.length, at + size));
      bytes.copy(this.bytes, 0, 0, at);
    }
    this.at = at + size;
    return at;
  }

  private int16(value: number): void {
    const at = this.reserve(2);
    this.view.setInt16(at, value);
  }

  private int32(value: number): void {
    const at = this.reserve(4);
    this.view.setInt32(at, value);
  }

  /** Writes a field's length, and returns where its content goes. */
  private sized(size: number): number {
    this.int32(size);
    return this.reserve(size);
  }

  private field(type: ColumnType, value: Value): void {
    if (value === undefined || value === null) {
      this.int32(-1);
      if (type === 'moc') this.int32(-1);
    } else if (typeof value === 'object') {
      this.moc(value);
    } else if (type === 'char' || type === 'unicodeChar') {
      this.text(String(value));
    } else {
      const at = this.sized(type === 'smallint' ? 2 : type === 'integer' || type === 'real' ? 4 : 8);
      if (type === 'smallint') this.view.setInt16(at, Number(value));
      else if (type === 'integer') this.view.setInt32(at, Number(value));
      else if (type === 'real') this.view.setFloat32(at, Number(value));
      else if (type === 'double') this.view.setFloat64(at, Number(value));
      else
        this.view.setBigInt64(at, type === 'timestamp' ? postgresMicroseconds(new Date(`${value}Z`)) : BigInt(value));
    }
  }

  private text(value: string): void {
    const start = this.at;
    if (value.length <= SHORT_TEXT) {
      const at = this.sized(value.length);
      const { bytes } = this;
      let index = 0;
      for (let code; index < value.length && (code = value.charCodeAt(index)) > 0 && code < 0x80; index++)
        bytes[at + index] = code;
      if (index === value.length) return;
      this.at = start;
    }
    // PostgreSQL's text cannot hold a NUL.
    const storable = value.includes('\0') ? value.replaceAll('\0', '\uFFFD') : value;
    const at = this.sized(Buffer.byteLength(storable));
    this.bytes.write(storable, at);
  }

  private moc(moc: Moc): void {
    const ranges = storedRanges(moc);
    let at = this.sized(4 + ranges.length * (4 + RANGE_BYTES));
    const { view } = this;
    view.setInt32(at, ranges.length);
    at += 4;
    for (const range of ranges) {
      view.setInt32(at, RANGE_BYTES);
      view.setInt8(at + 4, LOWER_BOUND_INCLUDED);
      view.setInt32(at + 5, 8);
      view.setBigInt64(at + 9, range[0]);
      view.setInt32(at + 17, 8);
      view.setBigInt64(at + 21, range[1]);
      at += 4 + RANGE_BYTES;
    }
    const cells = indexCells(moc);
    // The array's size, then its dimensions, flags, element type, length and first index.
    for (const word of [20 + 6 * cells.length, 1, 0, INT2_OID, cells.length, 1]) this.int32(word);
    for (const cell of cells) {
      this.int32(2);
      this.int16(cell);
    }
  }
}

const encoder = new RowEncoder();

export function encodeRows(table: TableDeclaration, rows: readonly Row[]): Buffer {
  return encoder.encode(table, rows);
}
