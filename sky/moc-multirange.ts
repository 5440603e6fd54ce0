/**
 * MOCs as the text of PostgreSQL's int8multirange.
 *
 * A MOC is more than its cells: "0/0-11 6/" also declares a resolution. So that this survives subqueries and unions,
 * the value holds one more range beyond the end of the sky, the single number ORDER_MARK + order.
 */
import { type CellRange, MAX_ORDER, type Moc, SKY_END } from './moc.js';

const ORDER_MARK = SKY_END + 1n;

/** Holds the mark of every order. */
export const ORDER_MARKS: CellRange = [ORDER_MARK, ORDER_MARK + BigInt(MAX_ORDER + 1)];

export function rangesToMultirange(ranges: readonly CellRange[]): string {
  return `{${ranges.map(([start, end]) => `[${start.toString()},${end.toString()})`).join(',')}}`;
}

export function orderMark(order: number): CellRange {
  const mark = ORDER_MARK + BigInt(order);
  return [mark, mark + 1n];
}

export function mocToMultirange(moc: Moc): string {
  return rangesToMultirange([...moc.ranges, orderMark(moc.order)]);
}
