/**
 * The keys under which a GIN index finds MOCs: the cells of the MOC coarsened to order 6, the order that RegTAP
 * recommends. Their NUNIQ numbers run from 4 to 65535, so that they fit a smallint when 32768 is taken off.
 */
import { type Moc, orderShift } from './moc.js';
import { type PackedMoc, packMoc, WORDS_PER_RANGE } from './packed-moc.js';

export const INDEX_ORDER = 6;

const KEY_OFFSET = -32768;

// A stored MOC's first key is one of these three. Unless it is FINER_KEY, the other keys are the MOC itself.
export const FINER_KEY = KEY_OFFSET;
export const EMPTY_KEY = KEY_OFFSET + 1;
const EXACT_KEY = KEY_OFFSET + 2;

/** Every stored MOC has one of these. */
export const FIRST_KEYS = [FINER_KEY, EMPTY_KEY, EXACT_KEY];

/**
 * Regions of more order-6 cells, beyond a radius of about 6°, do without the index. GIN goes through all keys of a
 * search for each row that it finds, so from about there on a scan is quicker.
 */
const MAX_SEARCH_CELLS = 160;

/** The bits of a bound's high word that lie within an order-6 cell. */
const INNER_BITS = Number(orderShift(INDEX_ORDER)) - 32;
const INNER_MASK = (1 << INNER_BITS) - 1;

/** The key of the cell that lies `levels` orders above an order-6 cell. */
function keyAbove(cell: number, levels: number): number {
  return KEY_OFFSET + (4 << (2 * (INDEX_ORDER - levels))) + (cell >> (2 * levels));
}

function isWithinCell(words: Uint32Array, at: number): boolean {
  return ((words[at] ?? 0) & INNER_MASK) !== 0 || words[at + 1] !== 0;
}

/** Visits the MOC as half-open ranges of order-6 cells. */
function forCoarseRanges({ words }: PackedMoc, visit: (start: number, end: number) => void): void {
  let start = 0;
  let end = -1;
  for (let at = 0; at < words.length; at += WORDS_PER_RANGE) {
    const next = (words[at] ?? 0) >>> INNER_BITS;
    if (next > end) {
      if (end >= 0) visit(start, end);
      start = next;
    }
    end = ((words[at + 2] ?? 0) >>> INNER_BITS) + Number(isWithinCell(words, at + 2));
  }
  if (end >= 0) visit(start, end);
}

function coarseRanges(region: Moc): [number, number][] {
  const ranges: [number, number][] = [];
  forCoarseRanges(packMoc(region), (start, end) => ranges.push([start, end]));
  return ranges;
}

function isFiner({ order, words }: PackedMoc): boolean {
  for (let at = 0; order > INDEX_ORDER && at < words.length; at += 2) if (isWithinCell(words, at)) return true;
  return false;
}

/** The keys of a stored MOC, ascending, which spares GIN the sorting. */
export function indexCells(moc: PackedMoc): number[] {
  if (moc.words.length === 0) return [EMPTY_KEY];
  const keysByLevels = Array.from({ length: INDEX_ORDER + 1 }, (): number[] => []);
  forCoarseRanges(moc, (start, end) => {
    for (let cell = start; cell < end;) {
      let levels = 0;
      while (levels < INDEX_ORDER && (cell & ((4 << (2 * levels)) - 1)) === 0 && cell + (4 << (2 * levels)) <= end) {
        levels += 1;
      }
      keysByLevels[levels]?.push(keyAbove(cell, levels));
      cell += 1 << (2 * levels);
    }
  });
  return [isFiner(moc) ? FINER_KEY : EXACT_KEY].concat(...keysByLevels.reverse());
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
