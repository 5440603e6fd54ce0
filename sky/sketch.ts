/**
 * A MOC's sketch has one bit for each order-4 cell, which is set if the MOC touches that cell. It is small enough to
 * stay in the row, so that a scan settles most MOCs without fetching them. PostgreSQL holds it as a bit string.
 */
import { orderShift } from './moc.js';
import { type PackedMoc, WORDS_PER_RANGE } from './packed-moc.js';

const SKETCH_ORDER = 4;
export const SKETCH_BITS = 12 * 4 ** SKETCH_ORDER;

/** The first cell is the highest bit of the first word. */
export type Sketch = Int32Array;

/** How far a bound's high word goes within one cell. */
const CELL_SIZE = 2 ** (Number(orderShift(SKETCH_ORDER)) - 32);

/** The cells that a MOC touches, or those that it fills. */
export function sketchOf({ words }: PackedMoc, which: 'touched' | 'filled'): Sketch {
  const sketch = new Int32Array(SKETCH_BITS / 32);
  const [roundStart, roundEnd] = which === 'touched' ? [Math.floor, Math.ceil] : [Math.ceil, Math.floor];
  // Of the low word, it only matters whether it is zero.
  const bound = (at: number): number => ((words[at] ?? 0) + (words[at + 1] === 0 ? 0 : 0.5)) / CELL_SIZE;
  for (let at = 0; at < words.length; at += WORDS_PER_RANGE) {
    for (let cell = roundStart(bound(at)), end = roundEnd(bound(at + 2)); cell < end; cell += 1) {
      sketch[cell >> 5] = (sketch[cell >> 5] ?? 0) | (1 << (31 - (cell & 31)));
    }
  }
  return sketch;
}

/** As PostgreSQL reads a bit string. */
export function formatSketch(sketch: Sketch): string {
  return `x${Array.from(sketch, (word) => (word >>> 0).toString(16).padStart(8, '0')).join('')}`;
}
