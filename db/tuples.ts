import { MEGABYTE } from '../base/bytes.js';
import { release } from '../base/release.js';
import { withoutNul } from '../base/text.js';

const SLAB_BYTES = 256 * 1024;
/** A large slab is made so large that glibc gives it back to the system. Its unused part takes no memory. */
const LARGE_BYTES = 4 * MEGABYTE;
const MAPPED_BYTES = 33 * MEGABYTE;
/** Up to this length, a loop beats the call into Node's encoder. */
const SHORT_TEXT = 48;
const POSTGRES_EPOCH = Date.UTC(2000, 0, 1);
const NULL_LENGTH = -1;
const LOWER_BOUND_INCLUDED = 0x02;
/** A length, the flags, and two bounds with their lengths. */
export const RANGE_FIELD_BYTES = 29;

/**
 * Writes rows in COPY's binary format, which neither side has to escape or parse. They are cut from shared slabs,
 * since a buffer for each costs more than filling it.
 */
export class Tuples {
  private bytes = Buffer.alloc(0);
  private view = new DataView(this.bytes.buffer);
  private start = 0;
  private at = 0;

  /** All that was written since the last call. */
  take(): Buffer {
    const taken = this.bytes.subarray(this.start, this.at);
    this.start = this.at;
    if (this.bytes.length > SLAB_BYTES) this.moveTo(SLAB_BYTES);
    return taken;
  }

  row(fields: number): void {
    const at = this.reserve(2);
    this.view.setInt16(at, fields);
  }

  null(): void {
    this.length(NULL_LENGTH);
  }

  /** Starts a field whose content is the fields that follow, or bytes that are sent as they are. */
  length(bytes: number): void {
    this.word(bytes);
  }

  /** Four bytes within a field. */
  word(value: number): void {
    const at = this.reserve(4);
    this.view.setInt32(at, value);
  }

  smallint(value: number): void {
    const at = this.field(2);
    this.view.setInt16(at, value);
  }

  smallints(values: readonly number[]): void {
    let at = this.reserve(6 * values.length);
    const { view } = this;
    for (const value of values) {
      view.setInt32(at, 2);
      view.setInt16(at + 4, value);
      at += 6;
    }
  }

  /** Half-open int8ranges, from the high and the low word of each bound. */
  ranges(words: Uint32Array): void {
    let at = this.reserve((words.length / 4) * RANGE_FIELD_BYTES);
    const { view } = this;
    for (let index = 0; index < words.length; index += 2) {
      if (index % 4 === 0) {
        view.setInt32(at, RANGE_FIELD_BYTES - 4);
        view.setUint8(at + 4, LOWER_BOUND_INCLUDED);
        at += 5;
      }
      view.setInt32(at, 8);
      view.setUint32(at + 4, words[index] ?? 0);
      view.setUint32(at + 8, words[index + 1] ?? 0);
      at += 12;
    }
  }

  integer(value: number): void {
    const at = this.field(4);
    this.view.setInt32(at, value);
  }

  bigint(value: bigint): void {
    const at = this.field(8);
    this.view.setBigInt64(at, value);
  }

  real(value: number): void {
    const at = this.field(4);
    this.view.setFloat32(at, value);
  }

  double(value: number): void {
    const at = this.field(8);
    this.view.setFloat64(at, value);
  }

  timestamp(epochMs: number): void {
    this.bigint(BigInt(epochMs - POSTGRES_EPOCH) * 1000n);
  }

  jsonb(json: string): void {
    // The version of the format comes first.
    this.text(`\x01${json}`);
  }

  text(value: string): void {
    const { length } = value;
    if (length <= SHORT_TEXT) {
      const at = this.field(length);
      const { bytes } = this;
      let index = 0;
      for (let code; index < length && (code = value.charCodeAt(index)) > 0 && code < 0x80; index++)
        bytes[at + index] = code;
      if (index === length) return;
      this.at = at - 4;
    }
    const storable = withoutNul(value);
    const at = this.field(length < SLAB_BYTES / 16 ? 3 * length : Buffer.byteLength(storable));
    const written = this.bytes.write(storable, at);
    this.view.setInt32(at - 4, written);
    this.at = at + written;
  }

  /** Writes a field's length, and returns where its content goes. */
  private field(size: number): number {
    const at = this.reserve(4 + size);
    this.view.setInt32(at, size);
    return at + 4;
  }

  private reserve(size: number): number {
    if (this.at + size > this.bytes.length) this.moveTo(Math.max(SLAB_BYTES, 2 * (this.at - this.start) + size));
    const { at } = this;
    this.at = at + size;
    return at;
  }

  private moveTo(size: number): void {
    const bytes = Buffer.allocUnsafeSlow(size > LARGE_BYTES ? Math.max(size, MAPPED_BYTES) : size);
    this.at = this.bytes.copy(bytes, 0, this.start, this.at);
    // Nothing has been taken from it.
    if (this.start === 0) release(this.bytes);
    this.start = 0;
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }
}
