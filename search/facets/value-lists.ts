/** For each resource, the numbers of its values. With an object for each, counting would mostly wait for memory. */
export class ValueLists {
  /** By resource, where its list starts. 0 if it has none. */
  private starts = new Int32Array(0);
  /** A list has its length, how many of its values are stated, these, and the implied ones. */
  private lists = new Int32Array(0);
  private filled = 1;

  has(resource: number): boolean {
    return (this.starts[resource] ?? 0) > 0;
  }

  delete(resource: number): void {
    this.starts[resource] = 0;
  }

  /** The first `statedCount` values are those that it states. */
  set(resource: number, values: Iterable<number>, statedCount: number): void {
    const list = [0, statedCount, ...values];
    list[0] = list.length;
    if (resource >= this.starts.length) {
      const { starts } = this;
      this.starts = new Int32Array(2 * resource + 1);
      this.starts.set(starts);
    }
    if (this.filled + list.length > this.lists.length) this.makeRoom(list.length);
    this.append(resource, list);
  }

  some(resource: number, test: (value: number) => boolean): boolean {
    const { lists } = this;
    const start = this.starts[resource] ?? 0;
    for (let at = start + 2, end = start + (lists[start] ?? 0); at < end; at++) if (test(lists[at] ?? 0)) return true;
    return false;
  }

  /** By value, how many of these resources state it, and how many only imply it. */
  tally(resources: readonly number[], valueCount: number): Record<'stated' | 'implied', Int32Array> {
    const { starts, lists } = this;
    const [stated, implied] = [new Int32Array(valueCount), new Int32Array(valueCount)];
    for (const resource of resources) {
      const start = starts[resource] ?? 0;
      if (start === 0) continue;
      const middle = start + 2 + (lists[start + 1] ?? 0);
      addUp(stated, lists, start + 2, middle);
      addUp(implied, lists, middle, start + (lists[start] ?? 0));
    }
    return { stated, implied };
  }

  private append(resource: number, list: ArrayLike<number>): void {
    this.starts[resource] = this.filled;
    this.lists.set(list, this.filled);
    this.filled += list.length;
  }

  /** This leaves behind the lists that were replaced, and puts the others in the order in which they are counted. */
  private makeRoom(length: number): void {
    const { starts, lists } = this;
    const needed = starts.reduce((sum, start) => sum + (lists[start] ?? 0), 1 + length);
    this.lists = new Int32Array(Math.ceil(1.5 * needed));
    this.filled = 1;
    starts.forEach((start, resource) => {
      if (start > 0) this.append(resource, lists.subarray(start, start + (lists[start] ?? 0)));
    });
  }
}

function addUp(counts: Int32Array, lists: Int32Array, start: number, end: number): void {
  for (let at = start; at < end; at++) {
    const value = lists[at] ?? 0;
    counts[value] = (counts[value] ?? 0) + 1;
  }
}
