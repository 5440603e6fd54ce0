import { slices } from '../../base/slices.js';
import { isText, lengthUnit, shapeOf, WIDTHS, type Shape } from '../shape.js';
import type { Datatype } from '../types.js';
import type { ResultColumn, Row } from './format.js';

export const NOT_ASCII = /[^\x00-\x7f]/;

/** For a `char` value that turns up after the FIELD has been sent; such columns mostly hold URIs. */
function percentEncoded(value: string): string {
  return NOT_ASCII.test(value) ? value.replace(/[^\x00-\x7f]+/g, (run) => encodeURIComponent(run)) : value;
}

function toReal(word: string | undefined): number {
  if (word === '+Inf') return Infinity;
  return word === '-Inf' ? -Infinity : Number(word);
}

/** Writes one primitive into zeroed bytes. Without a word, it is the filler that belongs under a null flag. */
export function writePrimitive(datatype: Datatype, bytes: Buffer, start: number, index: number, word?: string): void {
  const at = start + Math.floor(index * WIDTHS[datatype]);
  switch (datatype) {
    case 'boolean':
      bytes.write((word ?? '?').charAt(0).toUpperCase(), at, 'latin1');
      break;
    case 'bit':
      if (word === '1') bytes.writeUInt8(bytes.readUInt8(at) | (0x80 >> (index % 8)), at);
      break;
    case 'short':
      bytes.writeInt16BE(Number(word ?? 0), at);
      break;
    case 'int':
      bytes.writeInt32BE(Number(word ?? 0), at);
      break;
    case 'long':
      bytes.writeBigInt64BE(BigInt(word ?? 0), at);
      break;
    case 'float':
    case 'floatComplex':
      bytes.writeFloatBE(toReal(word), at);
      break;
    case 'double':
    case 'doubleComplex':
      bytes.writeDoubleBE(toReal(word), at);
      break;
    default:
      bytes.writeUInt8(Number(word ?? 0), at);
  }
}

/** Turns batches of rows into one base64 stream. */
export class Binary2Encoder {
  /** The bytes of a row's fixed cells. */
  readonly padding: number;
  private readonly layouts: readonly { datatype: Datatype; shape: Shape }[];
  private bytes = Buffer.alloc(4096);
  private length = 0;

  constructor(columns: readonly ResultColumn[]) {
    this.layouts = columns.map((column) => ({ datatype: column.datatype, shape: shapeOf(column) }));
    this.padding = this.layouts.reduce((sum, { datatype, shape }) => sum + shape.count * WIDTHS[datatype], 0);
  }

  encode(rows: readonly Row[]): string {
    for (const row of rows) {
      this.writeFlags(row);
      this.layouts.forEach(({ datatype, shape }, index) => this.writeCell(datatype, shape, row[index] ?? undefined));
    }
    return this.take();
  }

  /** One long row, in pieces. */
  *encodeLong(row: Row): Generator<string> {
    this.writeFlags(row);
    for (const [index, { datatype, shape }] of this.layouts.entries()) {
      const value = row[index] ?? undefined;
      if (value === undefined || datatype === 'bit' || !shape.variable || (shape.nested && isText(datatype))) {
        this.writeCell(datatype, shape, value);
        yield this.take();
      } else {
        yield* this.writeInSlices(datatype, value);
      }
    }
  }

  /** A cell of variable length is its count, followed by what would be cells of fixed length. */
  private *writeInSlices(datatype: Datatype, value: string): Generator<string> {
    const parts: { text: string; count: number }[] = [];
    for (const slice of slices(value, isText(datatype) ? undefined : / /)) {
      if (isText(datatype)) {
        const text = datatype === 'char' ? percentEncoded(slice) : slice;
        parts.push({ text, count: text.length });
      } else {
        parts.push({ text: slice.trim(), count: slice.trim().split(' ').length });
      }
      yield '';
    }
    const at = this.reserve(4);
    this.bytes.writeUInt32BE(parts.reduce((sum, { count }) => sum + count, 0) / lengthUnit(datatype), at);
    for (const { text, count } of parts) {
      this.writeCell(datatype, { count, variable: false, scalar: false, nested: false }, text);
      yield this.take();
    }
  }

  private writeFlags(row: Row): void {
    const flags = this.reserve(Math.ceil(row.length / 8));
    for (let index = 0; index < row.length; index++) {
      if (row[index] === null) writePrimitive('bit', this.bytes, flags, index, '1');
    }
  }

  private writeCell(datatype: Datatype, shape: Shape, value: string | undefined): void {
    if (isText(datatype)) this.writeText(datatype, shape, value ?? '');
    else this.writeNumbers(datatype, shape, value);
  }

  private take(): string {
    // Base64 takes bytes in threes; the rest waits for the next batch.
    const whole = this.length - (this.length % 3);
    const text = this.bytes.toString('base64', 0, whole);
    const rest = this.bytes.copy(this.bytes, 0, whole, this.length);
    this.bytes.fill(0, rest, this.length);
    this.length = rest;
    return text;
  }

  finish(): string {
    return this.bytes.toString('base64', 0, this.length);
  }

  /** Appends zeroed bytes and tells where they start. It may replace `bytes`. */
  private reserve(count: number): number {
    const start = this.length;
    this.length += count;
    if (this.length > this.bytes.length) this.bytes = Buffer.concat([this.bytes], 2 * this.length);
    return start;
  }

  private reserveCell(datatype: Datatype, shape: Shape, count: number): number {
    if (shape.variable) {
      const at = this.reserve(4);
      this.bytes.writeUInt32BE(count / lengthUnit(datatype), at);
    }
    return this.reserve(Math.ceil(count * WIDTHS[datatype]));
  }

  private writeText(datatype: Datatype, shape: Shape, value: string): void {
    const text = datatype === 'char' ? percentEncoded(value) : value;
    const count = shape.variable ? Math.ceil(text.length / shape.count) * shape.count : shape.count;
    const at = this.reserveCell(datatype, shape, count);
    if (datatype === 'char') {
      this.bytes.write(text, at, count, 'latin1');
    } else {
      this.bytes.write(text, at, 2 * count, 'utf16le');
      this.bytes.subarray(at, at + 2 * count).swap16();
    }
  }

  private writeNumbers(datatype: Datatype, shape: Shape, value: string | undefined): void {
    if (shape.scalar) {
      const at = this.reserveCell(datatype, shape, 1);
      writePrimitive(datatype, this.bytes, at, 0, value);
      return;
    }
    const words = value ? value.split(' ') : [];
    const count = shape.variable ? words.length : shape.count;
    const at = this.reserveCell(datatype, shape, count);
    const written = Math.min(count, words.length + 1);
    for (let index = 0; index < written; index++) writePrimitive(datatype, this.bytes, at, index, words[index]);
    if (written === count || datatype === 'bit') return;
    // An empty cell may stand for a million fillers.
    const end = at + written * WIDTHS[datatype];
    this.bytes.fill(Buffer.from(this.bytes.subarray(end - WIDTHS[datatype], end)), end, this.length);
  }
}
