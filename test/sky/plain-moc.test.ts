import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseMoc } from '../../sky/moc-ascii.js';
import { packMoc, unpackMoc } from '../../sky/packed-moc.js';
import { readPlainMoc } from '../../sky/plain-moc.js';

/** Cells in any order, which often touch or overlap, near either end of the sky. */
function mocTexts(maxOrder: number) {
  const level = fc.integer({ min: 0, max: maxOrder }).chain((order) => {
    const last = 12n * 4n ** BigInt(order) - 1n;
    const cell = fc.oneof(fc.bigInt(0n, 11n), fc.bigInt(last - 11n, last), fc.bigInt(0n, last));
    const range = fc.tuple(cell, cell).map(([a, b]) => (a < b ? `${a}-${b}` : `${b}-${a}`));
    const separator = fc.constantFrom(' ', ',', '\n  ', '\t', ', ');
    return fc.tuple(fc.array(fc.oneof(cell, range)), separator).map(([cells, gap]) => `${order}/${cells.join(gap)}`);
  });
  return fc.array(level, { minLength: 1, maxLength: 4 }).map((levels) => levels.join(' '));
}

test('the plain reader takes every plain MOC up to order 24, and reads it as parseMoc does', () => {
  fc.assert(
    fc.property(mocTexts(24), (text) => void expect(unpackMoc(readPlainMoc(text)!)).toEqual(parseMoc(text))),
    { seed: 7, numRuns: 1000 },
  );
});

test('whatever the plain reader accepts, parseMoc reads the same', () => {
  const piece = fc.constantFrom(
    '0',
    '1',
    '11',
    '12',
    '24',
    '25',
    '9'.repeat(17),
    '6/',
    '/',
    '-',
    ' ',
    ' ',
    ',',
    ';',
    's',
  );
  let accepted = 0;
  fc.assert(
    fc.property(fc.constantFrom('', '0/', '24/'), fc.array(piece, { maxLength: 7 }), (start, pieces) => {
      const text = start + pieces.join('');
      const plain = readPlainMoc(text);
      if (plain === undefined) return;
      accepted += 1;
      expect(unpackMoc(plain)).toEqual(parseMoc(text));
    }),
    { seed: 7, numRuns: 10_000 },
  );
  expect(accepted).toBeGreaterThan(1000);
});

test('packing loses nothing, at any order', () => {
  fc.assert(
    fc.property(mocTexts(29).map(parseMoc), (moc) => void expect(unpackMoc(packMoc(moc))).toEqual(moc)),
    { seed: 7, numRuns: 300 },
  );
});
