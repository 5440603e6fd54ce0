import { toBigInt } from './big-numbers.js';
import { cellCount } from './healpix.js';
import { type CellRange, MAX_ORDER, type Moc, MocError, mocCells, mocFromRanges, orderShift } from './moc.js';

const QUOTED_LENGTH = 24;
const BLANK = /\s/;
const SEPARATOR = /[\s,;]/;

function quote(text: string): string {
  return JSON.stringify(text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}...` : text);
}

function unexpected(rest: string): MocError {
  if (/^t\d/.test(rest)) {
    return new MocError(`A MOC with a time part (${quote(rest)}) is not a spatial MOC.`);
  }
  return new MocError(`Expected an order such as "6/", a cell or a range of cells, but found ${quote(rest)}.`);
}

const SPACE = 0x20;
const ZERO = 0x30;
/** A double holds all numbers of this many digits exactly. */
const EXACT_DIGITS = 15;

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

function isVisible(code: number): boolean {
  return code > SPACE && code < 0x7f;
}

/** Reads by character, since a registry has millions of cells. */
class MocCursor {
  at = 0;

  constructor(private readonly text: string) {}

  get isAtDigit(): boolean {
    return this.at < this.text.length && isDigit(this.text.charCodeAt(this.at));
  }

  skip(characters: RegExp): void {
    const { text } = this;
    for (; this.at < text.length && !this.isAtDigit; this.at++) {
      if (text.charCodeAt(this.at) !== SPACE && !characters.test(text.charAt(this.at))) return;
    }
  }

  /** Passes `sign` and the blanks before it, if it is what comes next. */
  take(sign: string): boolean {
    const { at } = this;
    if (!isVisible(this.text.charCodeAt(at))) this.skip(BLANK);
    const isNext = this.text[this.at] === sign;
    this.at = isNext ? this.at + 1 : at;
    return isNext;
  }

  /** Absurdly long numbers are cut, and stay out of range. */
  number(): bigint {
    const { text, at: start } = this;
    let value = 0;
    let at = start;
    for (let code; at < text.length && isDigit((code = text.charCodeAt(at))); at++) value = 10 * value + (code - ZERO);
    this.at = at;
    if (this.at - start <= EXACT_DIGITS) return toBigInt(value);
    return BigInt(text.slice(start, this.at).replace(/^0+/, '').slice(0, 20));
  }

  /** The number after a dash, if they come next. */
  rangeEnd(): bigint | undefined {
    const { at } = this;
    if (!this.take('-')) return undefined;
    this.skip(BLANK);
    if (this.isAtDigit) return this.number();
    this.at = at;
    return undefined;
  }
}

/**
 * Reads the ASCII form of MOC 2.0, section 4.3.2, and what records hold besides:
 * the commas of MOC 1, and cells that are unsorted, repeated or inside each other.
 */
export function parseMoc(text: string): Moc {
  const cursor = new MocCursor(text);
  const ranges: CellRange[] = [];
  let deepest = -1;
  let level: { order: number; shift: bigint; count: bigint } | undefined;

  cursor.skip(SEPARATOR);
  cursor.take('s');
  for (cursor.skip(SEPARATOR); cursor.at < text.length; cursor.skip(SEPARATOR)) {
    const start = cursor.at;
    if (!cursor.isAtDigit) throw unexpected(text.slice(start, start + QUOTED_LENGTH + 1));
    const first = cursor.number();
    const digitsEnd = cursor.at;
    if (cursor.take('/')) {
      const order = Number(first);
      if (order > MAX_ORDER) {
        throw new MocError(`The order ${quote(text.slice(start, digitsEnd))} is above the highest, ${MAX_ORDER}.`);
      }
      level = { order, shift: orderShift(order), count: cellCount(order) };
      deepest = Math.max(deepest, order);
      continue;
    }
    const last = cursor.rangeEnd() ?? first;
    if (level === undefined || last >= level.count || last < first) {
      throw misplaced(quote(text.slice(start, cursor.at)), first > last ? first : last, level?.order);
    }
    ranges.push([first << level.shift, (last + 1n) << level.shift]);
  }

  if (level === undefined) throw new MocError('The MOC is blank; one without cells is written like "6/".');
  return mocFromRanges(deepest, ranges);
}

function misplaced(written: string, highest: bigint, order: number | undefined): MocError {
  if (order === undefined) return new MocError(`A MOC starts with an order such as "6/", not with ${written}.`);
  if (highest < cellCount(order)) return new MocError(`The range ${written} ends before it starts.`);
  return new MocError(`Order ${order} has the cells 0 to ${cellCount(order) - 1n}, so not ${written}.`);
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
      const cells = runs.map(([first, last]) => (first === last ? `${first}` : `${first}-${last}`));
      return cells.length > 0 || order === moc.order ? [`${order}/${cells.join(' ')}`] : [];
    })
    .join(' ');
}
