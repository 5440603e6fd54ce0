import { MEGABYTE } from '../../base/bytes.js';
import { slices } from '../../base/slices.js';
import type { Cards } from '../fits/cards.js';
import { TFORM_CODES } from '../fits/columns.js';
import { isText, lengthUnit, type Shape, shapeOf, WIDTHS } from '../shape.js';
import type { Datatype } from '../types.js';
import { writePrimitive } from './binary2.js';
import type { ResultColumn } from './format.js';

/** Clients read strings of fixed length best, so only a column that would take more padding goes to the heap. */
const MAX_PADDING = 64 * MEGABYTE;

/** Rows are written whole, and the heap in slices, so a longer array goes there even if its length is fixed. */
const MAX_FIXED_VALUES = 100_000;

const LOWEST: Readonly<Partial<Record<Datatype, bigint>>> = {
  short: -(2n ** 15n),
  int: -(2n ** 31n),
  long: -(2n ** 63n),
};

/** One column of a binary table. It must see all its values before it can write any. */
export class FitsColumnWriter {
  private readonly datatype: Datatype;
  private readonly shape: Shape;
  private readonly isText: boolean;
  /** The values that TNULL might otherwise take. */
  private readonly lowValues = new Set<string>();
  private readonly lowBound: number;
  private marker: bigint | undefined;
  private hasNull = false;
  private rows = 0;
  private longest = 1;
  private total = 0;

  constructor(private readonly column: ResultColumn) {
    // A byte may have no value to spare for TNULL.
    this.datatype = column.datatype === 'unsignedByte' ? 'short' : column.datatype;
    this.shape = shapeOf(column);
    this.isText = isText(column.datatype);
    this.lowBound = Number(LOWEST[this.datatype] ?? -Infinity) + 65_535;
  }

  see(value: string | null): void {
    this.rows += 1;
    this.hasNull ||= value === null;
    if (value === null) return;
    if (this.isText || this.isInHeap) {
      const count = this.countOf(value);
      this.longest = Math.max(this.longest, count);
      this.total += this.bytesFor(count);
    }
    if (this.lowBound === -Infinity) return;
    for (const word of value.split(' ')) if (Number(word) <= this.lowBound) this.lowValues.add(word);
  }

  get isInHeap(): boolean {
    return this.isText
      ? this.rows * this.longest - this.total > MAX_PADDING
      : this.shape.variable || this.shape.count > MAX_FIXED_VALUES;
  }

  get heapBytes(): number {
    return this.isInHeap ? this.total : 0;
  }

  /** Its bytes in a row. */
  get width(): number {
    return this.isInHeap ? 8 : this.bytesFor(this.isText ? this.longest : this.shape.count);
  }

  cards(number: number, name: string): Cards {
    const { unit, ucd, utype, description, arraysize } = this.column;
    const [code, step] = [TFORM_CODES[this.datatype], lengthUnit(this.datatype)];
    const repeat = (this.isText ? this.longest : this.shape.count) / step;
    const hasDimensions = this.shape.nested && !this.isText && !this.isInHeap;
    const cards = {
      TTYPE: name,
      TFORM: this.isInHeap ? `P${code}(${Math.ceil(this.longest / step)})` : `${repeat}${code}`,
      TDIM: hasDimensions ? `(${arraysize?.replaceAll('x', ',')})` : undefined,
      TNULL: this.hasNull ? this.nullMarker() : undefined,
      ...{ TUNIT: unit, TUCD: ucd, TUTYP: utype, TCOMM: description },
    };
    return Object.fromEntries(Object.entries(cards).map(([root, value]) => [root + String(number), value]));
  }

  /** Writes a cell into zeroed bytes, and tells how much of the heap it takes from `heapAt` on. */
  write(bytes: Buffer, at: number, value: string | null, heapAt: number): number {
    if (!this.isInHeap) {
      this.writeValues(bytes, at, value, this.shape.count);
      return 0;
    }
    const count = this.countOf(value ?? '');
    bytes.writeUInt32BE(count / lengthUnit(this.datatype), at);
    bytes.writeUInt32BE(count === 0 ? 0 : heapAt, at + 4);
    return this.bytesFor(count);
  }

  /** A long array comes in several parts. */
  *heapParts(value: string): Generator<Buffer> {
    // Bits share their bytes.
    const isWhole = this.isText || this.datatype === 'bit';
    for (const slice of isWhole ? [value] : slices(value, / /)) {
      const part = isWhole ? slice : slice.trimStart();
      const count = this.countOf(part);
      const bytes = Buffer.alloc(this.bytesFor(count));
      this.writeValues(bytes, 0, part, count);
      yield bytes;
    }
  }

  private writeValues(bytes: Buffer, at: number, value: string | null, count: number): void {
    if (this.isText) {
      bytes.write(value ?? '', at);
      return;
    }
    const words = value?.split(' ') ?? [];
    for (let index = 0; index < count; index++) {
      const word = words[index] ?? this.nullMarker()?.toString();
      // An unknown truth value is a zero byte.
      if (this.datatype !== 'boolean' || (word ?? '?') !== '?') writePrimitive(this.datatype, bytes, at, index, word);
    }
  }

  private nullMarker(): bigint | undefined {
    this.marker ??= LOWEST[this.datatype];
    while (this.marker !== undefined && this.lowValues.has(String(this.marker))) this.marker += 1n;
    return this.marker;
  }

  private countOf(value: string): number {
    if (this.isText) return Buffer.byteLength(value);
    let count = value === '' ? 0 : 1;
    for (let at = value.indexOf(' '); at >= 0; at = value.indexOf(' ', at + 1)) count += 1;
    return count;
  }

  private bytesFor(count: number): number {
    return this.isText ? count : Math.ceil(count * WIDTHS[this.datatype]);
  }
}
