import { cellCount } from './healpix.js';

export const MAX_ORDER = 29;

/** The number of order-29 cells on the sky. */
export const SKY_END = cellCount(MAX_ORDER);

/** Order-29 cells from the first number up to, but without, the second. */
export type CellRange = readonly [bigint, bigint];

/** A spatial Multi-Order Coverage map (IVOA MOC 2.0). */
export interface Moc {
  /** The resolution that the MOC declares. No cell is finer, but all may be coarser. */
  readonly order: number;
  /** Sorted; they neither overlap nor touch. */
  readonly ranges: readonly CellRange[];
}

export interface Cell {
  readonly order: number;
  readonly index: bigint;
}

/** A MOC that cannot be read or made. The message is fit for whoever supplied the input. */
export class MocError extends Error {
  override readonly name = 'MocError';
}

/** How many bits an order-29 index has beyond one of this order. */
export function orderShift(order: number): bigint {
  return BigInt(2 * (MAX_ORDER - order));
}

function isNormal(ranges: readonly CellRange[]): boolean {
  let end = -1n;
  for (const range of ranges) {
    if (range[0] <= end) return false;
    end = range[1];
  }
  return true;
}

/** Joins ranges that come in any order and may overlap. The array is no longer the caller's. */
export function mocFromRanges(order: number, ranges: CellRange[]): Moc {
  if (isNormal(ranges)) return { order, ranges };
  ranges.sort((a, b) => (a[0] < b[0] ? -1 : 1));
  const joined: [bigint, bigint][] = [];
  let last: [bigint, bigint] | undefined;
  for (const [start, end] of ranges) {
    if (last === undefined || start > last[1]) {
      last = [start, end];
      joined.push(last);
    } else if (end > last[1]) {
      last[1] = end;
    }
  }
  return { order, ranges: joined };
}

export function mocFromCells(order: number, cells: Iterable<bigint>): Moc {
  const shift = orderShift(order);
  const ranges = Array.from(cells, (cell): CellRange => [cell << shift, (cell + 1n) << shift]);
  return mocFromRanges(order, ranges);
}

/** The cells of an order that the MOC touches. A MOC that is no finer stays as it is. */
export function degradeMoc(moc: Moc, order: number): Moc {
  if (moc.order <= order) return moc;
  const rest = (1n << orderShift(order)) - 1n;
  const mask = ~rest;
  const ranges = moc.ranges.map(([start, end]): CellRange => [start & mask, (end + rest) & mask]);
  return mocFromRanges(order, ranges);
}

/** The MOC as the fewest cells, in the order of their places on the HEALPix curve. */
export function* mocCells(moc: Moc): Generator<Cell> {
  for (const [start, end] of moc.ranges) {
    let order = moc.order;
    let index = start >> orderShift(order);
    let left = (end - start) >> orderShift(order);
    while (left > 0n) {
      let size = 1n;
      while (order > 0 && (index & 3n) === 0n && size * 4n <= left) {
        order -= 1;
        index >>= 2n;
        size *= 4n;
      }
      yield { order, index };
      left -= size;
      index = (index + 1n) * size;
      order = moc.order;
    }
  }
}

/** From 0 to 1. */
export function skyFraction(moc: Moc): number {
  const cells = moc.ranges.reduce((sum, [start, end]) => sum + end - start, 0n);
  return Number(cells) / Number(SKY_END);
}
