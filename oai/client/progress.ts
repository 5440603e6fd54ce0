import { crc32 } from 'node:zlib';

/** How many pages in a row may bring nothing new. Empty pages with fresh tokens have a bound of their own. */
const MAX_REPEATED_PAGES = 25;
const MAX_REPEATED_PAGES_IN_A_CIRCLE = 3;
/** A repository that keeps its cursor to itself may send one token throughout, on empty pages too. */
const MAX_EMPTY_PAGES_IN_A_CIRCLE = 100;
const MAX_REMEMBERED = 1_000_000;

/** Notices a list that goes on without bringing anything new. */
export class Progress {
  /** How many items have come, repeats included. */
  count = 0;
  /** Checksums of identifiers, which take a fraction of their memory. A rare collision only hides one novelty. */
  private readonly seen = new Set<number>();
  /** The tokens since the last new item. */
  private readonly tokens = new Set<string>();
  private page = { items: 0, isNew: false };
  private barren = { empty: 0, repeated: 0 };

  constructor(private readonly maxEmptyPages: number) {}

  addItem(identifier: string): void {
    const checksum = crc32(identifier) >> 1;
    this.count++;
    this.page.items++;
    if (!this.seen.has(checksum)) this.page.isNew = true;
    if (this.seen.size >= MAX_REMEMBERED) this.seen.clear();
    this.seen.add(checksum);
  }

  /** Says why the list should be given up, if it should. */
  endPage(nextToken: string): string | undefined {
    const { items, isNew } = this.page;
    this.page = { items: 0, isNew: false };
    if (isNew) {
      this.tokens.clear();
      this.barren = { empty: 0, repeated: 0 };
    } else {
      this.barren[items === 0 ? 'empty' : 'repeated']++;
    }
    const isCircle = this.tokens.has(nextToken);
    this.tokens.add(nextToken);

    const { empty, repeated } = this.barren;
    if (isCircle && (repeated >= MAX_REPEATED_PAGES_IN_A_CIRCLE || empty >= MAX_EMPTY_PAGES_IN_A_CIRCLE)) {
      return 'the same resumption token keeps coming back, and nothing new with it';
    }
    if (repeated >= MAX_REPEATED_PAGES) return `${repeated} pages in a row only repeated earlier records`;
    return empty > this.maxEmptyPages ? `more than ${this.maxEmptyPages} pages in a row were empty` : undefined;
  }
}
