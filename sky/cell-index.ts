/**
 * The keys under which a GIN index finds MOCs: the cells of the MOC coarsened to order 6, the order that RegTAP
 * recommends. Their NUNIQ numbers run from 4 to 65535, so that they fit a smallint when 32768 is taken off.
 */
import { type Moc, degradeMoc, orderShift } from './moc.js';

export const INDEX_ORDER = 6;

const KEY_OFFSET = -32768;

// A stored MOC's first key is one of these three. Unless it is FINER_KEY, the other keys are the MOC itself.
export const FINER_KEY = KEY_OFFSET;
export const EMPTY_KEY = KEY_OFFSET + 1;
const EXACT_KEY = KEY_OFFSET + 2;

/** Every stored MOC has one of these. */
export const FIRST_KEYS = [FINER_KEY, EMPTY_KEY, EXACT_KEY];

/**
 * Regions of more order-6 cells, beyond a radius of about 6°, do without the index. PostgreSQL expects so many rows
 * for them that it scans the table, and then compares every key with every key of every row.
 */
const MAX_SEARCH_CELLS = 160;

const INDEX_SHIFT = orderShift(INDEX_ORDER);
const FINER_BITS = (1n << INDEX_SHIFT) - 1n;

/** The key of the cell that lies `levels` orders above an order-6 cell. */
function keyAbove(cell: number, levels: number): number {
  return KEY_OFFSET + (4 << (2 * (INDEX_ORDER - levels))) + (cell >> (2 * levels));
}

/** The MOC as half-open ranges of order-6 cells. */
function coarseRanges(moc: Moc): [number, number][] {
  const { ranges } = degradeMoc(moc, INDEX_ORDER);
  return ranges.map(([start, end]) => [Number(start >> INDEX_SHIFT), Number(end >> INDEX_SHIFT)]);
}

/** The keys of a stored MOC. */
export function indexCells(moc: Moc): number[] {
  if (moc.ranges.length === 0) return [EMPTY_KEY];
  const isFiner = moc.order > INDEX_ORDER && moc.ranges.some(([start, end]) => ((start | end) & FINER_BITS) !== 0n);
  const keys = [isFiner ? FINER_KEY : EXACT_KEY];
  for (const [start, end] of coarseRanges(moc)) {
    let cell = start;
    while (cell < end) {
      let levels = 0;
      while (levels < INDEX_ORDER && cell % (4 << (2 * levels)) === 0 && cell + (4 << (2 * levels)) <= end) {
        levels += 1;
      }
      keys.push(keyAbove(cell, levels));
      cell += 1 << (2 * levels);
    }
  }
  return keys;
}

/** The keys of all cells that hold an order-6 cell. */
function keysHolding(cell: number): number[] {
  return Array.from({ length: INDEX_ORDER + 1 }, (_, levels) => keyAbove(cell, levels));
}

/** A stored MOC that overlaps the region has one of these keys. Undefined if the region is too large. */
export function overlapKeys(region: Moc): number[] | undefined {
  const ranges = coarseRanges(region);
  if (ranges.reduce((sum, [start, end]) => sum + end - start, 0) > MAX_SEARCH_CELLS) return undefined;
  const keys = new Set<number>();
  for (const [start, end] of ranges) {
    for (let cell = start; cell < end; cell += 1) {
      for (let levels = 0; levels <= INDEX_ORDER; levels += 1) keys.add(keyAbove(cell, levels));
    }
  }
  return [...keys];
}

/**
 * A stored MOC that holds the region has a key from each of these lists, which stand for a sample of the region's
 * order-6 cells. `complete` says that the sample leaves out none.
 */
export function holderKeys(region: Moc): { lists: number[][]; complete: boolean } {
  const ranges = coarseRanges(region);
  const step = Math.ceil(ranges.length / 4);
  const sampled = ranges.filter((_, place) => place % step === 0);
  const cells = new Set(sampled.flatMap(([start, end]) => [start, end - 1]));
  const complete = step === 1 && ranges.every(([start, end]) => end - start <= 2);
  return { lists: [...cells].map(keysHolding), complete };
}
