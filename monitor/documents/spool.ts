import { randomUUID } from 'node:crypto';
import { type FileHandle, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const BLOCK_CHARACTERS = 256 * 1024;

const fromJson: <Item>(json: string) => Item[] = JSON.parse;

/** Items that wait in a file, so that a download of any size needs neither memory nor an open transaction. */
export class Spool<Item> {
  private readonly blockSizes: number[] = [];
  private pending: string[] = [];
  private pendingCharacters = 0;

  private constructor(private readonly file: FileHandle) {}

  static async open<Item>(): Promise<Spool<Item>> {
    const path = join(tmpdir(), `spica-${randomUUID()}`);
    const file = await open(path, 'ax+', 0o600);
    // Without a name, the file goes with the process, however that ends.
    await rm(path);
    return new Spool(file);
  }

  async add(item: Item): Promise<void> {
    const json = JSON.stringify(item);
    this.pending.push(json);
    this.pendingCharacters += json.length;
    if (this.pendingCharacters >= BLOCK_CHARACTERS) await this.flush();
  }

  /** All that was added, some at a time. */
  async *blocks(): AsyncGenerator<Item[]> {
    await this.flush();
    let position = 0;
    for (const size of this.blockSizes) {
      const { buffer } = await this.file.read(Buffer.allocUnsafe(size), 0, size, position);
      position += size;
      yield fromJson<Item>(buffer.toString());
    }
  }

  close(): Promise<void> {
    return this.file.close();
  }

  private async flush(): Promise<void> {
    if (this.pending.length === 0) return;
    const block = Buffer.from(`[${this.pending.join(',')}]`);
    [this.pending, this.pendingCharacters] = [[], 0];
    await this.file.appendFile(block);
    this.blockSizes.push(block.length);
  }
}
