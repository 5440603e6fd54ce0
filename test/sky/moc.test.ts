import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cellCount } from '../../sky/healpix.js';
import { formatFlatMoc, formatMoc, parseMoc } from '../../sky/moc-ascii.js';
import { degradeMoc, mocCells, MocError, mocFromCells, mocFromRanges, orderShift, skyFraction } from '../../sky/moc.js';
import { mocContains } from '../support/sky.js';

const SEEDED = { seed: 9, numRuns: 300 };

const run = (order: number) =>
  fc.tuple(fc.bigInt(0n, cellCount(order) - 1n), fc.bigInt(0n, 70n)).map(([first, more]) => {
    const last = first + more < cellCount(order) ? first + more : first;
    return { order, first, last };
  });
const runs = fc.array(fc.integer({ min: 0, max: 29 }).chain(run), { minLength: 1, maxLength: 12 });
const mocOf = (list: { order: number; first: bigint; last: bigint }[]) =>
  mocFromRanges(
    Math.max(...list.map(({ order }) => order)),
    list.map(({ order, first, last }) => [first << orderShift(order), (last + 1n) << orderShift(order)]),
  );
const mocs = runs.map(mocOf);

describe('the ASCII form', () => {
  it.each([
    ['3/1,2,5-7 4/100', '3/1-2 5-7 4/100'],
    ['\n  3/1\r\n\t2\n  4/\n', '3/1-2 4/'],
    ['3/7 1 2 2 1', '3/1-2 7'],
    ['4/100 3/1', '3/1 4/100'],
    ['1/0 2/1 3/5', '1/0 3/'],
    ['2/0-3', '1/0 2/'],
    ['3/1,4/100;5/1000,', '3/1 4/100 5/1000'],
    ['3 / 1 - 2', '3/1-2'],
    ['s3/1', '3/1'],
    ['03/0001', '3/1'],
    ['3/1\u00a02', '3/1-2'],
    ['0/0-11 6/', '0/0-11 6/'],
    ['6/', '6/'],
    ['29/3458764513820540927', '29/3458764513820540927'],
  ])('reads %j as %s', (written, normal) => expect(formatMoc(parseMoc(written))).toBe(normal));

  it.each([
    ['', /blank/],
    ['1 2', /starts with an order/],
    ['0/12', /cells 0 to 11/],
    ['30/1', /above the highest/],
    ['3/5-2', /ends before it starts/],
    ['3/1.5', /found "\.5"/],
    ['3/-1', /found "-1"/],
    ['t61/1 s3/1', /time part/],
    ['Circle ICRS 1 2 3', /Expected an order/],
    [`29/${'9'.repeat(5000)}`, /Order 29 has the cells/],
  ])('refuses case %#', (written, message) => expect(() => parseMoc(written)).toThrow(message));

  it('reads what it writes', () => {
    fc.assert(
      fc.property(mocs, (moc) => void expect(parseMoc(formatMoc(moc))).toEqual(moc)),
      SEEDED,
    );
  });

  it('reads cells in any order and with any separator', () => {
    const property = fc.property(runs, fc.constantFrom(' ', ',', ', ', '\r\n', '\t'), (list, separator) => {
      const written = list.map(({ order, first, last }) => `${order}/${first}-${last}`).join(separator);
      expect(parseMoc(written)).toEqual(mocOf(list));
    });
    fc.assert(property, SEEDED);
  });

  it('gives a MOC or a MocError for any text', () => {
    const text = fc.string({ unit: fc.constantFrom(...'0123456789//-- ,st\n.'), maxLength: 14 });
    const property = fc.property(text, (written) => {
      let moc;
      try {
        moc = parseMoc(written);
      } catch (error) {
        return error instanceof MocError;
      }
      return formatMoc(parseMoc(formatMoc(moc))) === formatMoc(moc);
    });
    fc.assert(property, { ...SEEDED, numRuns: 2000 });
  });
});

describe('a MOC', () => {
  it('keeps its cells and its order when all are written at one order', () => {
    fc.assert(
      fc.property(mocs, (moc) => void expect(parseMoc(formatFlatMoc(moc))).toEqual(moc)),
      SEEDED,
    );
    expect(['6/', '0/1 1/9'].map((text) => formatFlatMoc(parseMoc(text)))).toEqual(['6/', '1/4-7 9']);
  });

  it('falls into the fewest cells', () => {
    const property = fc.property(mocs, (moc) => {
      const parents = [...mocCells(moc)]
        .filter(({ order }) => order > 0)
        .map(({ order, index }) => `${order}/${index >> 2n}`);
      return parents.every((parent, place) => parents[place + 3] !== parent);
    });
    fc.assert(property, SEEDED);
  });

  it('loses nothing by being degraded', () => {
    const property = fc.property(mocs, fc.integer({ min: 0, max: 29 }), (moc, order) => {
      const coarse = degradeMoc(moc, order);
      expect(mocFromRanges(coarse.order, [...coarse.ranges, ...moc.ranges])).toEqual(coarse);
    });
    fc.assert(property, SEEDED);
    expect(formatMoc(degradeMoc(parseMoc('3/0 17'), 1))).toBe('1/0-1');
  });

  it('knows its area and its points', () => {
    const face = mocFromCells(0, [4n]);
    expect(skyFraction(face)).toBeCloseTo(1 / 12, 14);
    expect([mocContains(face, 359, 0), mocContains(face, 1, 0), mocContains(face, 180, 0)]).toEqual([
      true,
      true,
      false,
    ]);
  });
});
