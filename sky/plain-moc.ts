import { MAX_ORDER } from './moc.js';
import { type PackedMoc, WORDS_PER_RANGE } from './packed-moc.js';

/** Up to here, a double holds every cell exactly, also as an order-29 bound. */
const MAX_EXACT_ORDER = 24;
const WORD = 2 ** 32;

const TAB = 0x09;
const LINE_FEED = 0x0a;
const SPACE = 0x20;
const COMMA = 0x2c;
const DASH = 0x2d;
const SLASH = 0x2f;
const ZERO = 0x30;

function isAscending(values: Float64Array): boolean {
  for (let index = 1; index < values.length; index++) if ((values[index] ?? 0) < (values[index - 1] ?? 0)) return false;
  return true;
}

/** A union needs only the starts in order and the ends in order, not which of them belong together. */
function union(starts: Float64Array, ends: Float64Array): Uint32Array {
  for (const bounds of [starts, ends]) if (!isAscending(bounds)) bounds.sort();
  const words = new Uint32Array(WORDS_PER_RANGE * starts.length);
  let at = 0;
  for (let index = 0; index < starts.length; index++) {
    const start = starts[index] ?? 0;
    while (index + 1 < starts.length && (starts[index + 1] ?? 0) <= (ends[index] ?? 0)) index++;
    const end = ends[index] ?? 0;
    // The array drops the fraction, and what is beyond a word.
    words[at++] = start / WORD;
    words[at++] = start;
    words[at++] = end / WORD;
    words[at++] = end;
  }
  return words.subarray(0, at);
}

/**
 * Reads an ASCII MOC of the plain kind that nearly all records have, several times faster than `parseMoc`. For anything
 * else, be it a blank within a range, a very fine order or a fault, it gives undefined.
 */
export function readPlainMoc(text: string): PackedMoc | undefined {
  const { length } = text;
  // A cell takes a digit and a separator at least.
  const [starts, ends] = [new Float64Array(length >> 1), new Float64Array(length >> 1)];
  let ranges = 0;
  let deepest = -1;
  let cells = 0;
  let cellSize = 0;
  let first = -1;
  let number = -1;
  for (let at = 0; at <= length; at++) {
    const code = at < length ? text.charCodeAt(at) : SPACE;
    if (code >= ZERO && code <= ZERO + 9) {
      number = number < 0 ? code - ZERO : 10 * number + (code - ZERO);
      continue;
    }
    if (code === SPACE || code === LINE_FEED || code === TAB || code === COMMA) {
      if (number < first || number >= cells) return undefined;
      if (number < 0) continue;
      starts[ranges] = (first < 0 ? number : first) * cellSize;
      ends[ranges++] = (number + 1) * cellSize;
      first = -1;
    } else if (number < 0 || first >= 0) {
      return undefined;
    } else if (code === DASH) {
      first = number;
    } else if (code === SLASH && number <= MAX_EXACT_ORDER) {
      deepest = Math.max(deepest, number);
      cells = 12 * 4 ** number;
      cellSize = 4 ** (MAX_ORDER - number);
    } else {
      return undefined;
    }
    number = -1;
  }
  if (deepest < 0) return undefined;
  return { order: deepest, words: union(starts.subarray(0, ranges), ends.subarray(0, ranges)) };
}
