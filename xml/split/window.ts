import { byteText, decodeNarrow, type Encoding } from '../encoding.js';
import { countLineFeeds, normaliseLineEnds } from '../lines.js';

/** A step of a scan. It yields whenever it needs more input, so the same code serves streams and buffers. */
export type Scan<Result> = Generator<undefined, Result, undefined>;

export interface Match {
  readonly start: number;
  readonly end: number;
  readonly groups: RegExpExecArray;
}

/** No pattern that is searched for is longer, so a match that the window cuts in two starts within this reach. */
const OVERLAP = 512;

/**
 * The part of a stream that is still needed, as text with one character per byte.
 * All offsets count from the start of the stream.
 */
export class Window {
  ended = false;
  private text = '';
  private base = 0;
  private released = 0;
  private releasedLine: number;
  /** Where the last release ended in the document's decoded text. */
  textOffset: number;

  /** `whole` is the entire stream, if it is there from the start. */
  constructor(
    { firstLine, firstOffset }: { readonly firstLine: number; readonly firstOffset: number },
    private readonly encoding: Encoding,
    private readonly whole?: Buffer,
  ) {
    this.releasedLine = firstLine;
    this.textOffset = firstOffset;
    if (whole === undefined) return;
    this.append([byteText(whole)]);
    this.ended = true;
  }

  get end(): number {
    return this.base + this.text.length;
  }

  /** How many bytes must be kept. */
  get held(): number {
    return this.end - this.released;
  }

  /** The pieces have one character per byte. */
  append(pieces: readonly string[]): void {
    this.text = [this.text.slice(this.released - this.base), ...pieces].join('');
    this.base = this.released;
  }

  slice(start: number, end: number): string {
    return this.text.slice(start - this.base, end - this.base);
  }

  /** Of a stream a copy, which keeps nothing else alive. */
  bytes(start: number, end: number): Buffer {
    return this.whole?.subarray(start, end) ?? Buffer.from(this.slice(start, end), 'latin1');
  }

  /** Gives up everything before `offset` and returns the line there. */
  release(offset: number): number {
    if (offset > this.released) {
      const passed = this.slice(this.released, offset);
      const splitsLineEnd = passed.endsWith('\r') && this.slice(offset, offset + 1) === '\n';
      this.releasedLine += countLineFeeds(normaliseLineEnds(passed)) - Number(splitsLineEnd);
      const isAscii = !/[\x80-\xff]/.test(passed);
      this.textOffset += (isAscii ? passed : decodeNarrow(Buffer.from(passed, 'latin1'), this.encoding).text).length;
      this.released = offset;
    }
    return this.releasedLine;
  }

  /** Up to `length` bytes from `start`, and fewer only once a `>` is among them or the stream has ended. */
  *peek(start: number, length: number): Scan<string> {
    while (!this.ended && this.end < start + length && !this.slice(start, this.end).includes('>')) yield;
    return this.slice(start, start + length);
  }

  /** The first match of a global pattern that starts from `from` and before `limit`. */
  *search(pattern: RegExp, from: number, limit: number): Scan<Match | undefined> {
    for (let at = from; ;) {
      pattern.lastIndex = at - this.base;
      const groups = pattern.exec(this.text);
      if (groups !== null) {
        const start = this.base + groups.index;
        return start < limit ? { start, end: start + groups[0].length, groups } : undefined;
      }
      if (this.ended || this.end >= limit + OVERLAP) return undefined;
      at = Math.max(at, this.end - OVERLAP);
      yield;
    }
  }
}
