import { type CellRange, degradeMoc, MAX_ORDER, type Moc, mocFromRanges } from './moc.js';

/** The MOC at the finest order at which it has no more than so many ranges. It never covers less. */
export function coarsen(moc: Moc, maxRanges: number): Moc {
  let coarse = moc;
  while (coarse.ranges.length > maxRanges && coarse.order > 0) coarse = degradeMoc(coarse, coarse.order - 1);
  return coarse;
}

/** Takes in any number of ranges, in any order, and keeps its memory flat by coarsening them as they come. */
export class CoarseMoc {
  private ranges: CellRange[] = [];
  private order = MAX_ORDER;

  constructor(private readonly maxRanges: number) {}

  add(range: CellRange): void {
    if (this.ranges.push(range) < 2 * this.maxRanges) return;
    const { order, ranges } = coarsen(this.finish(MAX_ORDER), this.maxRanges);
    [this.order, this.ranges] = [order, [...ranges]];
  }

  /** At this order, or a coarser one. */
  finish(order: number): Moc {
    return degradeMoc(mocFromRanges(MAX_ORDER, this.ranges), Math.min(order, this.order));
  }
}
