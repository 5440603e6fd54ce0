import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mocFromRanges, orderShift, SKY_END } from '../../sky/moc.js';
import { packMoc } from '../../sky/packed-moc.js';
import { formatSketch, SKETCH_BITS, sketchOf } from '../../sky/sketch.js';

const CELL = 1n << orderShift(4);

test('a sketch has the cells that a MOC touches, or those that it fills', () => {
  const bound = fc
    .tuple(fc.bigInt(0n, BigInt(SKETCH_BITS)), fc.constantFrom(0n, 1n, -1n, 1n << 32n, CELL / 2n))
    .map(([cell, more]) => cell * CELL + more)
    .filter((value) => value >= 0n && value <= SKY_END);
  fc.assert(
    fc.property(fc.uniqueArray(bound, { minLength: 4, maxLength: 4 }), (bounds) => {
      const [a, b, c, d] = bounds.sort((one, other) => Number(one - other));
      const moc = mocFromRanges(29, [
        [a!, b!],
        [c!, d!],
      ]);
      const bits = (which: 'touched' | 'filled') =>
        BigInt(`0${formatSketch(sketchOf(packMoc(moc), which))}`)
          .toString(2)
          .padStart(SKETCH_BITS, '0');
      const expected = (isSet: (start: bigint, end: bigint, cell: bigint) => boolean) =>
        Array.from({ length: SKETCH_BITS }, (_, cell) =>
          Number(moc.ranges.some(([start, end]) => isSet(start, end, BigInt(cell) * CELL))),
        ).join('');
      expect(bits('touched')).toBe(expected((start, end, cell) => start < cell + CELL && cell < end));
      expect(bits('filled')).toBe(expected((start, end, cell) => start <= cell && cell + CELL <= end));
    }),
    { seed: 22, numRuns: 40 },
  );
});
