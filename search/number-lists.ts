/** A number takes a byte for every seven bits. The eighth says that more follow. */
const MORE = 0x80;
const LONGEST_NUMBER = 5;

/** Lists of integers from 0 to below 2^31, by index, packed into one array. Small numbers take the least room. */
export class NumberLists {
  private bytes = Buffer.alloc(0);
  private used = 0;
  /** Two for each index: where its list starts and ends. */
  private bounds = new Uint32Array(0);

  /** The indexes whose lists are not empty, ascending. */
  get indexes(): number[] {
    const indexes: number[] = [];
    for (let index = 0; 2 * index < this.bounds.length; index++) if (this.has(index)) indexes.push(index);
    return indexes;
  }

  has(index: number): boolean {
    return this.start(index) < this.end(index);
  }

  get(index: number): number[] {
    const { bytes } = this;
    const numbers: number[] = [];
    for (let at = this.start(index), end = this.end(index), number = 0, shift = 0; at < end; at++) {
      const byte = bytes[at] ?? 0;
      number |= (byte % MORE) << shift;
      shift += 7;
      if (byte >= MORE) continue;
      numbers.push(number);
      number = shift = 0;
    }
    return numbers;
  }

  set(index: number, numbers: readonly number[]): void {
    if (2 * index >= this.bounds.length) {
      const bounds = new Uint32Array(4 * (index + 1));
      bounds.set(this.bounds);
      this.bounds = bounds;
    }
    const room = LONGEST_NUMBER * numbers.length;
    if (this.used + room > this.bytes.length) this.repack(room);
    this.bounds[2 * index] = this.used;
    for (let rest of numbers) {
      for (; rest >= MORE; rest >>>= 7) this.bytes[this.used++] = MORE + (rest % MORE);
      this.bytes[this.used++] = rest;
    }
    this.bounds[2 * index + 1] = this.used;
  }

  private start(index: number): number {
    return this.bounds[2 * index] ?? 0;
  }

  private end(index: number): number {
    return this.bounds[2 * index + 1] ?? 0;
  }

  /** Moves to a new array with room to spare, and leaves the lists that were replaced behind. */
  private repack(room: number): void {
    const { indexes } = this;
    const bytes = Buffer.alloc(2 * indexes.reduce((sum, index) => sum + this.end(index) - this.start(index), room));
    this.used = 0;
    for (const index of indexes) {
      const start = this.used;
      this.used += this.bytes.copy(bytes, start, this.start(index), this.end(index));
      this.bounds.set([start, this.used], 2 * index);
    }
    this.bytes = bytes;
  }
}
