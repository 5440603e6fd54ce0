import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cellCount } from '../../sky/healpix.js';
import { degradeMoc, type Moc, mocCells, mocFromRanges, orderShift } from '../../sky/moc.js';
import { formatMoc, parseMoc } from '../../sky/moc-ascii.js';
import { mocJsonToAscii } from '../../sky/moc-json.js';
import { readFitsMoc } from '../../votable/fits/moc.js';
import { fitsMoc } from '../support/fits-moc.js';

const cell = fc
  .integer({ min: 0, max: 29 })
  .chain((order) => fc.tuple(fc.constant(order), fc.bigInt(0n, cellCount(order) - 1n)));
const mocs = fc.array(cell, { minLength: 1, maxLength: 30, size: 'max' }).map((cells) =>
  mocFromRanges(
    Math.max(...cells.map(([order]) => order)),
    cells.map(([order, index]) => [index << orderShift(order), (index + 1n) << orderShift(order)]),
  ),
);
const uniq = (moc: Moc) => [...mocCells(moc)].map(({ order, index }) => 4n * 4n ** BigInt(order) + index);
const read = (bytes: Buffer, maxRanges = 1000) => readFitsMoc([bytes], maxRanges);

it('reads the same MOC from NUNIQ, RANGE and JSON', async () => {
  await fc.assert(
    fc.asyncProperty(mocs, async (moc) => {
      expect(await read(fitsMoc({ ORDERING: 'NUNIQ', MOCORDER: moc.order }, uniq(moc)))).toEqual(moc);
      const cards = { MOCDIM: 'SPACE', ORDERING: 'RANGE', MOCORD_S: moc.order };
      expect(await read(fitsMoc(cards, moc.ranges.flat()))).toEqual(moc);
      const entries = [...mocCells(moc)].map(({ order, index }) => `"${order}": [ ${index} ]`);
      expect(parseMoc(mocJsonToAscii(`{${entries.join(',\n')}, "${moc.order}":[]}`))).toEqual(moc);
    }),
    { seed: 1, numRuns: 50 },
  );
});

it('coarsens to the cells that the MOC touches', async () => {
  await fc.assert(
    fc.asyncProperty(mocs, async (moc) => {
      const coarse = await read(fitsMoc({ ORDERING: 'NUNIQ', MOCORDER: moc.order }, uniq(moc)), 6);
      expect(coarse).toEqual(degradeMoc(moc, coarse.order));
      expect(coarse.ranges.length).toBeLessThan(12);
    }),
    { seed: 1, numRuns: 50 },
  );
});

it('reads narrow columns, a missing order, and the sky of a MOC of time and space', async () => {
  expect(formatMoc(await read(fitsMoc({ ORDERING: 'NUNIQ' }, [4n, 20n], 4)))).toBe('0/0 1/4');
  expect(formatMoc(await read(fitsMoc({ ORDERING: 'RANGE' }, [4n ** 13n, 2n * 4n ** 13n], 4)))).toBe('0/1');
  const timed = fitsMoc({ MOCDIM: 'TIME.SPACE', ORDERING: 'RANGE' }, [-9n, -8n, 0n, 4n ** 29n]);
  expect(formatMoc(await read(timed))).toBe('0/0');
});

it.each([
  [{ ORDERING: 'NESTED' }, [1n], /is no MOC/],
  [{ ORDERING: 'NUNIQ', COORDSYS: 'G' }, [4n], /not in ICRS/],
  [{ ORDERING: 'RANGE', MOCDIM: 'TIME' }, [0n, 1n], /does not cover space/],
  [{ ORDERING: 'NUNIQ' }, [3n], /no cell/],
  [{ ORDERING: 'RANGE' }, [5n, 4n], /bad limit/],
  [{ ORDERING: 'RANGE' }, [5n], /no end/],
])('refuses %o', async (cards, numbers, message) => {
  await expect(read(fitsMoc(cards, numbers))).rejects.toThrow(message);
});

it.each(['{"a": [1]}', '{"1": [1.5]}', '{"1": [1]', '{"error": "none"}'])('refuses the JSON %s', (json) => {
  expect(() => mocJsonToAscii(json)).toThrow(/must be an object of orders/);
});
