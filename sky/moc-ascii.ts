import { cellCount } from './healpix.js';
import { type CellRange, MAX_ORDER, type Moc, MocError, mocCells, mocFromRanges, orderShift } from './moc.js';

const QUOTED_LENGTH = 24;

function quote(text: string): string {
  return JSON.stringify(text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}...` : text);
}

/** Short numbers take the quicker way; absurdly long ones are cut, and stay out of range. */
function toIndex(digits: string): bigint {
  return digits.length < 16 ? BigInt(Number(digits)) : BigInt(digits.replace(/^0+/, '').slice(0, 20));
}

function unexpected(rest: string): MocError {
  if (/^t\d/.test(rest)) {
    return new MocError(`A MOC with a time part (${quote(rest)}) is not a spatial MOC.`);
  }
  return new MocError(`Expected an order such as "6/", a cell or a range of cells, but found ${quote(rest)}.`);
}

function skipSeparators(text: string, from: number): number {
  let position = from;
  while (position < text.length) {
    const code = text.charCodeAt(position);
    const isDigit = code >= 0x30 && code <= 0x39;
    if (isDigit || (code !== 0x20 && !/[\s,;]/.test(text.charAt(position)))) break;
    position += 1;
  }
  return position;
}

/**
 * Reads the ASCII form of MOC 2.0, section 4.3.2, and what records hold besides:
 * the commas of MOC 1, and cells that are unsorted, repeated or inside each other.
 */
export function parseMoc(text: string): Moc {
  const token = /(\d+)(?:\s*(?:(\/)|-\s*(\d+)))?/y;
  const ranges: CellRange[] = [];
  let deepest = -1;
  let level: { order: number; shift: bigint; count: bigint } | undefined;

  let position = skipSeparators(text, 0);
  if (text[position] === 's') position = skipSeparators(text, position + 1);
  while (position < text.length) {
    token.lastIndex = position;
    const match = token.exec(text);
    if (match === null) throw unexpected(text.slice(position, position + QUOTED_LENGTH + 1));
    const [written, digits = '', slash, lastDigits] = match;
    position = skipSeparators(text, token.lastIndex);

    if (slash !== undefined) {
      const order = Number(digits);
      if (order > MAX_ORDER) throw new MocError(`The order ${quote(digits)} is above the highest, ${MAX_ORDER}.`);
      level = { order, shift: orderShift(order), count: cellCount(order) };
      deepest = Math.max(deepest, order);
      continue;
    }
    if (level === undefined) {
      throw new MocError(`A MOC starts with an order such as "6/", not with ${quote(written)}.`);
    }
    const first = toIndex(digits);
    const last = lastDigits === undefined ? first : toIndex(lastDigits);
    if (first >= level.count || last >= level.count) {
      throw new MocError(`Order ${level.order} has the cells 0 to ${level.count - 1n}, so not ${quote(written)}.`);
    }
    if (last < first) throw new MocError(`The range ${quote(written)} ends before it starts.`);
    ranges.push([first << level.shift, (last + 1n) << level.shift]);
  }

  if (level === undefined) throw new MocError('The MOC is blank; one without cells is written like "6/".');
  return mocFromRanges(deepest, ranges);
}

function formatRun(first: bigint, last: bigint): string {
  return first === last ? `${first}` : `${first}-${last}`;
}

/** The normal ASCII form: the fewest cells, sorted, and the declared order last. */
export function formatMoc(moc: Moc): string {
  const runsByOrder = Array.from({ length: moc.order + 1 }, (): [bigint, bigint][] => []);
  for (const { order, index } of mocCells(moc)) {
    const last = runsByOrder[order]?.at(-1);
    if (last?.[1] === index - 1n) last[1] = index;
    else runsByOrder[order]?.push([index, index]);
  }
  return runsByOrder
    .flatMap((runs, order) => {
      const cells = runs.map(([first, last]) => formatRun(first, last));
      return cells.length > 0 || order === moc.order ? [`${order}/${cells.join(' ')}`] : [];
    })
    .join(' ');
}

/** The ASCII form with all cells at the declared order, which PostgreSQL reads with little memory. */
export function formatFlatMoc({ order, ranges }: Moc): string {
  const shift = orderShift(order);
  const runs = ranges.map(([start, end]) => formatRun(start >> shift, (end >> shift) - 1n));
  return `${order}/${runs.join(' ')}`;
}
