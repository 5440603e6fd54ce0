import { BlockFile } from '../../base/block-file.js';

const BLOCK_CHARACTERS = 256 * 1024;

const fromJson: <Item>(json: string) => Item[] = JSON.parse;

/** Items that wait in a file, so that a download of any size needs neither memory nor an open transaction. */
export class Spool<Item> {
  private pending: string[] = [];
  private pendingCharacters = 0;

  private constructor(private readonly file: BlockFile) {}

  static async open<Item>(): Promise<Spool<Item>> {
    return new Spool(await BlockFile.open());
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
    for await (const block of this.file.blocks()) yield fromJson<Item>(block.toString());
  }

  close(): Promise<void> {
    return this.file.close();
  }

  private async flush(): Promise<void> {
    if (this.pending.length === 0) return;
    const block = Buffer.from(`[${this.pending.join(',')}]`);
    [this.pending, this.pendingCharacters] = [[], 0];
    await this.file.add(block);
  }
}
