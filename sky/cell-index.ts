/**
 * The keys under which a GIN index finds MOCs: the cells of the MOC coarsened to order 6, the order that RegTAP
 * recommends. Their NUNIQ numbers run from 4 to 65535, so that they fit a smallint when 32768 is taken off.
 */
import { type Moc, degradeMoc, orderShift } from './moc.js';

export const INDEX_ORDER = 6;

const KEY_OFFSET = -32768;

/** The first key of a MOC with detail below INDEX_ORDER. All other MOCs equal their keys, and need no recheck. */
export const FINER_KEY = KEY_OFFSET;

/** The only key of a MOC without cells. */
export const EMPTY_KEY = KEY_OFFSET + 1;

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
  const keys = isFiner ? [FINER_KEY] : [];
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
