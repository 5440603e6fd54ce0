import { type Interval, ordered } from '../../sky/interval.js';

const MAX_INTERVALS = 100;

/**
 * Joins intervals that come in any order, unless a long gap parts them. What starts within one stretch of that length
 * is joined at once, so memory depends on the span of the values and not on their number.
 */
export class IntervalSet {
  private readonly stretches = new Map<number, [number, number]>();

  /** Gaps are measured after `scale`, which must be increasing. */
  constructor(
    readonly longGap: number,
    private readonly scale: (value: number) => number = (value) => value,
  ) {}

  add(interval: Interval): void {
    const [start, end] = ordered(interval);
    const key = Math.floor(this.scale(start) / this.longGap);
    const known = this.stretches.get(key);
    if (known === undefined) {
      this.stretches.set(key, [start, end]);
      return;
    }
    known[0] = Math.min(known[0], start);
    known[1] = Math.max(known[1], end);
  }

  /** Sorted. If there would be too many, only the longest gaps part them. */
  list(): Interval[] {
    const sorted = [...this.stretches.values()].sort((a, b) => a[0] - b[0]);
    let reached = -Infinity;
    const gaps = sorted.map(([start, end]) => {
      const gap = this.scale(start) - reached;
      reached = Math.max(reached, this.scale(end));
      return gap;
    });
    const longestJoined = Math.max(this.longGap, gaps.toSorted((a, b) => b - a)[MAX_INTERVALS] ?? 0);

    const joined: [number, number][] = [];
    sorted.forEach(([start, end], index) => {
      const last = joined.at(-1);
      if (last === undefined || (gaps[index] ?? 0) > longestJoined) joined.push([start, end]);
      else last[1] = Math.max(last[1], end);
    });
    return joined;
  }
}
