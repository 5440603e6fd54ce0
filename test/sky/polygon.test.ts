import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distanceCost, polygonDistance, stretchOf } from '../../sky/polygon.js';
import { edgesOf } from '../../sky/shape.js';
import { toVector } from '../../sky/sphere.js';

/** A wavy line of latitude, which may go round the pole twice and so cross itself. */
const around = (vertices: number, radius: number, wave: number, turns: number) =>
  edgesOf(
    Array.from({ length: vertices }, (_, place) =>
      toVector({ ra: (360 * turns * place) / vertices, dec: 90 - radius * (1 + wave * Math.sin(place ** 1.3)) }),
    ),
  );

test('the tree gives the distance and the side that a look at every edge gives', () => {
  const polygon = fc.tuple(
    fc.integer({ min: 5, max: 200 }),
    fc.constantFrom(1e-4, 0.1, 20, 60, 89, 110),
    fc.constantFrom(0, 0.01, 0.5),
    fc.constantFrom(1, 2, -1),
  );
  const places = fc.array(fc.tuple(fc.nat(35_999), fc.nat(2000)), { minLength: 20, maxLength: 20 });
  fc.assert(
    fc.property(polygon, places, (numbers, points) => {
      const edges = around(...numbers);
      const tree = stretchOf(edges);
      for (const [ra, share] of points) {
        const point = toVector({ ra: ra / 100, dec: 90 - (numbers[1] * share) / 997 });
        expect(polygonDistance(tree, point)).toBeCloseTo(polygonDistance({ ...tree, halves: [], edges }, point), 13);
      }
    }),
    { seed: 22, numRuns: 150 },
  );
});

test('many short edges cost little more than few, but spikes do', () => {
  expect(distanceCost(stretchOf(around(4, 20, 0, 1)))).toBe(4);
  expect(distanceCost(stretchOf(around(3000, 20, 0, 1)))).toBeLessThan(80);
  expect(distanceCost(stretchOf(around(3000, 20, 0.9, 1)))).toBeGreaterThan(1000);
});
