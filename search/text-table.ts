import { randomInt } from 'node:crypto';

/** The most that one UTF-16 code unit takes in UTF-8. */
const BYTES_PER_UNIT = 3;

/** Numbers texts from 0 on. They are kept as bytes, which take less memory than a Map of strings. */
export class TextTable {
  private count = 0;
  private bytes = Buffer.alloc(0);
  /** Text number n reaches from bound n to bound n + 1. The one that is being looked for stands after the last. */
  private bounds = new Uint32Array(2);
  /** An open hash table of numbers plus one, at most half full. */
  private slots = new Uint32Array(2);
  /** So that nobody can write records whose texts all collide. */
  private readonly seed = randomInt(2 ** 32);

  get size(): number {
    return this.count;
  }

  find(text: string): number | undefined {
    const held = this.slots[this.slotFor(text)] ?? 0;
    return held === 0 ? undefined : held - 1;
  }

  /** Adds the text if it is new. */
  numberOf(text: string): number {
    const slot = this.slotFor(text);
    const held = this.slots[slot] ?? 0;
    if (held > 0) return held - 1;
    this.slots[slot] = ++this.count;
    if (2 * this.count >= this.slots.length) this.grow();
    return this.count - 1;
  }

  text(number: number): string {
    return this.bytes.toString('utf8', this.bound(number), this.bound(number + 1));
  }

  /** By code points. */
  compare(a: number, b: number): number {
    const { bytes } = this;
    const [endA, endB] = [this.bound(a + 1), this.bound(b + 1)];
    let [atA, atB] = [this.bound(a), this.bound(b)];
    for (; atA < endA && atB < endB; atA++, atB++) {
      if (bytes[atA] !== bytes[atB]) return (bytes[atA] ?? 0) - (bytes[atB] ?? 0);
    }
    return endA - atA - (endB - atB);
  }

  private bound(index: number): number {
    return this.bounds[index] ?? 0;
  }

  private slotFor(text: string): number {
    const start = this.bound(this.count);
    const needed = start + BYTES_PER_UNIT * text.length;
    if (needed > this.bytes.length) {
      const bytes = Buffer.alloc(2 * needed);
      this.bytes.copy(bytes, 0, 0, start);
      this.bytes = bytes;
    }
    this.bounds[this.count + 1] = start + this.bytes.write(text, start);
    return this.slotOf(this.count);
  }

  /** Where a text equal to this one is, or else where it would go. */
  private slotOf(number: number): number {
    const { bytes, slots } = this;
    let hash = this.seed;
    for (let at = this.bound(number), end = this.bound(number + 1); at < end; at++) {
      hash = Math.imul(hash ^ (bytes[at] ?? 0), 0x5bd1e995);
      hash ^= hash >>> 15;
    }
    for (let slot = hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      const held = slots[slot] ?? 0;
      if (held === 0 || this.compare(held - 1, number) === 0) return slot;
    }
  }

  private grow(): void {
    const bounds = new Uint32Array(this.slots.length + 1);
    bounds.set(this.bounds);
    this.bounds = bounds;
    this.slots = new Uint32Array(2 * this.slots.length);
    for (let number = 0; number < this.count; number++) this.slots[this.slotOf(number)] = number + 1;
  }
}
