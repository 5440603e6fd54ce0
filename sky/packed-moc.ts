import type { CellRange, Moc } from './moc.js';

/** A MOC without BigInts, which are too slow for the millions of cells in a registry. */
export interface PackedMoc {
  readonly order: number;
  /** For each range its start and its end, each as a high and a low word. */
  readonly words: Uint32Array;
}

export const WORDS_PER_RANGE = 4;

export function packRanges(ranges: readonly CellRange[]): Uint32Array {
  const words = new Uint32Array(WORDS_PER_RANGE * ranges.length);
  let at = 0;
  for (const range of ranges) {
    for (const bound of range) {
      words[at++] = Number(bound >> 32n);
      words[at++] = Number(BigInt.asUintN(32, bound));
    }
  }
  return words;
}

export function packMoc({ order, ranges }: Moc): PackedMoc {
  return { order, words: packRanges(ranges) };
}

export function unpackMoc({ order, words }: PackedMoc): Moc {
  const bound = (at: number): bigint => (BigInt(words[at] ?? 0) << 32n) | BigInt(words[at + 1] ?? 0);
  const ranges: CellRange[] = [];
  for (let at = 0; at < words.length; at += WORDS_PER_RANGE) ranges.push([bound(at), bound(at + 2)]);
  return { order, ranges };
}
