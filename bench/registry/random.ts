/** A seeded generator (mulberry32), so that every run sees the same registry. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed, 0x9e3779b1);
  }

  /** From 0 to below 1. */
  next(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** Both limits included. */
  integer(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  /** Each power of ten is as likely as the next, which gives the long tails of real metadata. */
  skewed(least: number, most: number): number {
    return Math.floor(least * ((most + 1) / least) ** this.next());
  }

  pick(items: readonly string[]): string {
    return items[this.integer(0, items.length - 1)] ?? '';
  }

  /** Early items are the likeliest. */
  favourite(items: readonly string[]): string {
    return items[this.skewed(1, items.length) - 1] ?? '';
  }

  times(count: number, make: (index: number) => string, separator = ''): string {
    return Array.from({ length: count }, (_, index) => make(index)).join(separator);
  }
}
