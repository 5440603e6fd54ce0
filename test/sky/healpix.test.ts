import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { holderKeys, indexCells, overlapKeys } from '../../sky/cell-index.js';
import { packMoc } from '../../sky/packed-moc.js';
import { coverShape } from '../../sky/cover.js';
import { cellAt, cellCenter, cellCount, cellOutline } from '../../sky/healpix.js';
import { formatMoc } from '../../sky/moc-ascii.js';
import { mocFromCells, skyFraction } from '../../sky/moc.js';
import { DEGREE } from '../../sky/sphere.js';
import { mocContains, offset, randomPolygon, randomPosition, seeded, separation } from '../support/sky.js';

const cover = (shape: number[], order: number) => coverShape(shape, order, { left: Infinity })!;

describe('HEALPix', () => {
  it('numbers the base cells from north to south', () => {
    expect([45, 135, 225, 315].map((ra) => cellAt(0, ra, 60))).toEqual([0n, 1n, 2n, 3n]);
    expect([0, 90, 180, 270].map((ra) => cellAt(0, ra, 0))).toEqual([4n, 5n, 6n, 7n]);
    expect([45, 135, 225, 315].map((ra) => cellAt(0, ra, -60))).toEqual([8n, 9n, 10n, 11n]);
  });

  it('has the poles in the corners of base cells, and wraps at RA 0', () => {
    expect([cellAt(29, 0, 90), cellAt(29, 0, -90)]).toEqual([4n ** 29n - 1n, 8n * 4n ** 29n]);
    expect(cellAt(20, 360, 10)).toBe(cellAt(20, 0, 10));
    expect(cellAt(20, -1, 80)).toBe(cellAt(20, 359, 80));
    expect(cellAt(20, -1e-20, 80)).toBe(cellAt(20, 0, 80));
  });

  it('finds each cell from its centre, and its parent too', () => {
    const cells = fc
      .integer({ min: 1, max: 29 })
      .chain((order) => fc.tuple(fc.constant(order), fc.bigInt(0n, cellCount(order) - 1n)));
    const property = fc.property(cells, ([order, index]) => {
      const { ra, dec } = cellCenter(order, index);
      return cellAt(order, ra, dec) === index && cellAt(order - 1, ra, dec) === index >> 2n;
    });
    fc.assert(property, { seed: 3, numRuns: 3000 });
  });

  it('keeps every outline within the radius that covers rely on', () => {
    let greatest = 0;
    for (let index = 0n; index < cellCount(4); index++) {
      for (const point of cellOutline(4, index, 2))
        greatest = Math.max(greatest, separation(point, cellCenter(4, index)));
    }
    expect(greatest * DEGREE * 2 ** 4).toBeLessThan(1.07);
    expect(greatest * DEGREE * 2 ** 4).toBeGreaterThan(1);
  });
});

describe('the cover of a shape', () => {
  it('holds all of a circle, and little more', () => {
    const random = seeded(1);
    for (let count = 0; count < 60; count++) {
      const [center, radius] = [randomPosition(random), 10 ** (3 * random() - 1.5)];
      const moc = cover([center.ra, center.dec, radius], 6);
      for (let bearing = 0; bearing < 360; bearing += 10) {
        const [inside, outside] = [offset(center, radius * 0.999999, bearing), offset(center, radius + 2, bearing)];
        expect([mocContains(moc, inside.ra, inside.dec), mocContains(moc, outside.ra, outside.dec)]).toEqual([
          true,
          false,
        ]);
      }
    }
  });

  it('holds the centre and the vertices of a polygon, whichever way it runs', () => {
    const random = seeded(2);
    for (let count = 0; count < 40; count++) {
      const center = randomPosition(random);
      const polygon = randomPolygon(random, center, 1 + 20 * random());
      const moc = cover(polygon, 5);
      const points = [center.ra, center.dec, ...polygon];
      for (let at = 0; at < points.length; at += 2) expect(mocContains(moc, points[at]!, points[at + 1]!)).toBe(true);
      expect(skyFraction(moc)).toBeLessThan(0.05);
    }
  });

  it('takes in the whole sky, refuses a long rim, and stops when its budget is spent', () => {
    expect(formatMoc(cover([10, 10, 180], 29))).toBe('0/0-11 29/');
    expect(() => cover([10, 10, 5], 29)).toThrow(/use order 15 or less/);
    expect(coverShape([10, 10, 5], 10, { left: 100 })).toBeUndefined();
  });
});

it('gives index keys that find a MOC from any cell inside it', () => {
  const random = seeded(3);
  for (let count = 0; count < 100; count++) {
    const { ra, dec } = randomPosition(random);
    const stored = new Set(indexCells(packMoc(cover([ra, dec, 20 * random() ** 3], Math.floor(9 * random())))));
    const point = mocFromCells(12, [cellAt(12, ra, dec)]);
    for (const keys of [overlapKeys(point)!, ...holderKeys(point).lists])
      expect(keys.some((key) => stored.has(key))).toBe(true);
    expect([...stored].every((key) => key >= -32768 && key <= 32767)).toBe(true);
  }
});
