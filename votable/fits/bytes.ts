import { VotableError } from '../types.js';

export class FitsError extends VotableError {}

/** Takes counted bytes from a stream. */
export class ByteReader {
  /** How many have been taken. */
  position = 0;
  private rest: Buffer = Buffer.alloc(0);

  constructor(private readonly chunks: AsyncIterator<Buffer>) {}

  /** So many bytes, or fewer if the stream ends. */
  async take(count: number): Promise<Buffer> {
    const parts = [this.rest];
    let length = this.rest.length;
    while (length < count) {
      const next = await this.chunks.next();
      if (next.done === true) break;
      parts.push(next.value);
      length += next.value.length;
    }
    const bytes = parts.length === 1 ? this.rest : Buffer.concat(parts);
    this.rest = bytes.subarray(count);
    this.position += Math.min(count, length);
    return bytes.subarray(0, count);
  }

  /** The bytes up to the position `end`, in pieces that hold whole units. */
  async *upTo(end: number, unit = 1): AsyncGenerator<Buffer> {
    const step = unit * Math.ceil((512 * 1024) / unit);
    while (this.position < end) {
      const count = Math.min(step, end - this.position);
      const bytes = await this.take(count);
      if (bytes.length < count) {
        throw new FitsError(`The FITS file is cut short: it ends after ${this.position} of at least ${end} bytes.`);
      }
      yield bytes;
    }
  }
}
