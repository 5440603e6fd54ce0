import { randomUUID } from 'node:crypto';
import { type FileHandle, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Blocks of bytes that wait in a temporary file. Whoever opens one closes it. */
export class BlockFile {
  private readonly lengths: number[] = [];

  private constructor(private readonly file: FileHandle) {}

  static async open(): Promise<BlockFile> {
    const path = join(tmpdir(), `spica-${randomUUID()}`);
    const file = await open(path, 'ax+', 0o600);
    // Without a name, the file goes with the process, however that ends.
    await rm(path);
    return new BlockFile(file);
  }

  async add(block: Buffer): Promise<void> {
    await this.file.appendFile(block);
    this.lengths.push(block.length);
  }

  /** From the first, as often as it is called. */
  async *blocks(): AsyncGenerator<Buffer> {
    let position = 0;
    for (const length of this.lengths) {
      const { buffer } = await this.file.read(Buffer.allocUnsafe(length), 0, length, position);
      position += length;
      yield buffer;
    }
  }

  close(): Promise<void> {
    return this.file.close();
  }
}
