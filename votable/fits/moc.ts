/** The FITS forms of MOC 1 (NUNIQ) and MOC 2 (NUNIQ and RANGE). */
import { type CellRange, MAX_ORDER, type Moc, MocError, orderShift, SKY_END } from '../../sky/moc.js';
import { CoarseMoc } from '../../sky/moc-coarsen.js';
import type { ByteSource } from '../../xml/decode.js';
import type { Header } from './header.js';
import { type FitsTable, readFits } from './read.js';

/** The order of the numbers in a RANGE column that is narrower than 64 bits, as CDS's programs write them. */
const RANGE_ORDERS: Readonly<Record<string, number>> = { short: 5, int: 13 };

async function* integers(table: FitsTable): AsyncGenerator<bigint[]> {
  for await (const rows of table.rows({ wanted: (index) => index === 0 })) {
    yield rows
      .flatMap(([cell]) => cell)
      .map((value) => {
        if (typeof value === 'bigint' || (typeof value === 'number' && Number.isInteger(value))) return BigInt(value);
        throw new MocError('The first column of a MOC must hold whole numbers.');
      });
  }
}

/** A cell's number is its index plus four times four to the power of its order. */
function uniqRange(uniq: bigint): CellRange {
  const order = uniq.toString(4).length - 2;
  if (uniq < 4n || order > MAX_ORDER) throw new MocError(`${uniq} is the NUNIQ number of no cell.`);
  const index = uniq - (4n << BigInt(2 * order));
  return [index << orderShift(order), (index + 1n) << orderShift(order)];
}

async function* rangesIn(header: Header, table: FitsTable): AsyncGenerator<CellRange[]> {
  const ordering = header.text('ORDERING')?.toUpperCase() ?? '';
  if (ordering === 'NUNIQ') {
    for await (const numbers of integers(table)) yield numbers.map(uniqRange);
    return;
  }
  if (!ordering.startsWith('RANGE'))
    throw new MocError('The FITS table is no MOC: its ORDERING is not NUNIQ or RANGE.');
  const shift = orderShift(RANGE_ORDERS[table.fields[0]?.datatype ?? ''] ?? MAX_ORDER);
  const hasTimes = dimensionOf(header) !== 'SPACE';
  let start: bigint | undefined;
  for await (const numbers of integers(table)) {
    const ranges: CellRange[] = [];
    // In a MOC of time and space, the times have their highest bit set.
    for (const number of hasTimes ? numbers.filter((one) => one >= 0n) : numbers) {
      const bound = number << shift;
      if (bound < (start ?? 0n) || bound > SKY_END)
        throw new MocError(`The MOC has a range with the bad limit ${number}.`);
      if (start !== undefined && bound > start) ranges.push([start, bound]);
      start = start === undefined ? bound : undefined;
    }
    yield ranges;
  }
  if (start !== undefined) throw new MocError('The last range of the MOC has no end.');
}

function dimensionOf(header: Header): string {
  return (header.text('MOCDIM') ?? header.text('MOC') ?? 'SPACE').toUpperCase();
}

/** The order of the coarsest cells that fit limits with these bits. */
function orderOf(bits: bigint): number {
  let order = 0;
  while (bits % (1n << orderShift(order)) !== 0n) order += 1;
  return order;
}

/**
 * The sky that a FITS MOC covers, at any time. One with many more than `maxRanges` is coarsened on the way. Throws a
 * `MocError` or a `VotableError`.
 */
export async function readFitsMoc(source: ByteSource, maxRanges: number): Promise<Moc> {
  for await (const { header, table } of readFits(source)) {
    if (table === undefined) continue;
    if (!dimensionOf(header).includes('SPACE')) throw new MocError('The MOC does not cover space.');
    const frame = header.text('COORDSYS') ?? 'C';
    if (!/^(C|ICRS)$/i.test(frame)) throw new MocError(`The MOC is in the frame "${frame}", not in ICRS.`);
    const moc = new CoarseMoc(maxRanges);
    let bits = 0n;
    for await (const ranges of rangesIn(header, table)) {
      for (const range of ranges) {
        moc.add(range);
        bits |= range[0] | range[1];
      }
    }
    const declared = Math.floor(header.number('MOCORD_S') ?? header.number('MOCORDER') ?? 0);
    return moc.finish(Math.max(declared, orderOf(bits)));
  }
  throw new MocError('The FITS file has no table, and so no MOC.');
}
