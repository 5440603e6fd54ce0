import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { errorCode, errorMessage } from '../../base/errors.js';
import { DumpError, END_OF_ROWS, notADump } from './format.js';

const MAX_LINE_BYTES = 100_000;
const NEWLINE = Buffer.from('\n');
const TERMINATOR = Buffer.from(`\n${END_OF_ROWS}`);

/** Cuts a dump into its JSON lines and its blocks of rows, without holding more than a chunk. */
export class DumpReader {
  private readonly chunks: AsyncIterator<Buffer>;
  private pending: Buffer = Buffer.alloc(0);
  private hasBegun = false;

  constructor(private readonly input: Readable) {
    // A failure of the input ends the unpacked stream with the same error, which `more` reports.
    this.chunks = pipeline(input, createGunzip({ chunkSize: 256 * 1024 }), () => undefined)[Symbol.asyncIterator]();
  }

  async line(): Promise<string> {
    let end = this.pending.indexOf(NEWLINE);
    for (; end < 0; end = this.pending.indexOf(NEWLINE)) {
      if (this.pending.length > MAX_LINE_BYTES || !(await this.more())) throw this.broken('a line does not end');
    }
    const line = this.pending.toString('utf8', 0, end);
    this.pending = this.pending.subarray(end + 1);
    this.hasBegun = true;
    return line;
  }

  async *rows(): AsyncGenerator<Buffer> {
    // With the newline that went before, a table without rows ends like any other.
    this.pending = Buffer.concat([NEWLINE, this.pending]);
    let start = NEWLINE.length;
    let end = this.pending.indexOf(TERMINATOR);
    for (; end < 0; end = this.pending.indexOf(TERMINATOR)) {
      const certain = this.pending.length - TERMINATOR.length;
      if (certain > start) {
        yield this.pending.subarray(start, certain);
        this.pending = this.pending.subarray(certain);
        start = 0;
      }
      if (!(await this.more())) throw this.broken('it ends within a table');
    }
    if (end >= start) yield this.pending.subarray(start, end + 1);
    this.pending = this.pending.subarray(end + TERMINATOR.length);
  }

  /** Reads to the very end, where gzip checks its checksum. */
  async end(): Promise<void> {
    if (this.pending.length > 0 || (await this.more())) throw this.broken('it goes on after its last line');
  }

  close(): void {
    this.input.destroy();
  }

  private async more(): Promise<boolean> {
    const next = await this.chunks.next().catch((error: unknown) => {
      throw errorCode(error)?.startsWith('Z_') === true ? this.broken(errorMessage(error)) : error;
    });
    if (next.done === true) return false;
    this.pending = Buffer.concat([this.pending, next.value]);
    return true;
  }

  private broken(how: string): DumpError {
    if (this.hasBegun) return new DumpError(`The dump is damaged or cut off: ${how}.`);
    return new DumpError(`${notADump().message.slice(0, -1)}, or it is damaged: ${how}.`);
  }
}
