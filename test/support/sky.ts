import { cellAt } from '../../sky/healpix.js';
import { MAX_ORDER, type Moc } from '../../sky/moc.js';
import { DEGREE, type Position, angleBetween, toVector } from '../../sky/sphere.js';

/** Numbers from 0 to below 1 that depend only on the seed. */
export function seeded(seed: number) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export function separation(a: Position, b: Position) {
  return angleBetween(toVector(a), toVector(b)) / DEGREE;
}

/** Half of the positions are spread evenly; the others lie near a pole or near RA 0. */
export function randomPosition(random: () => number): Position {
  const kind = random();
  const ra = kind < 0.25 ? (359 + 2 * random()) % 360 : 360 * random();
  if (kind > 0.75) return { ra, dec: (random() < 0.5 ? -1 : 1) * (90 - 3 * random()) };
  return { ra, dec: Math.asin(2 * random() - 1) / DEGREE };
}

/** The position at a distance from another, in a direction counted from the north. All in degrees. */
export function offset(from: Position, distance: number, bearing: number): Position {
  const [d, b, dec] = [distance * DEGREE, bearing * DEGREE, from.dec * DEGREE];
  const x = Math.cos(d) * Math.cos(dec) - Math.sin(d) * Math.cos(b) * Math.sin(dec);
  const y = Math.sin(d) * Math.sin(b);
  const z = Math.cos(d) * Math.sin(dec) + Math.sin(d) * Math.cos(b) * Math.cos(dec);
  return { ra: (from.ra + Math.atan2(y, x) / DEGREE + 360) % 360, dec: Math.atan2(z, Math.hypot(x, y)) / DEGREE };
}

/** A convex polygon around the centre, with its vertices on a circle and in either direction, as DALI writes it. */
export function randomPolygon(random: () => number, center: Position, radius: number) {
  const count = 4 + Math.floor(4 * random());
  const turn = random() < 0.5 ? 360 : -360;
  return Array.from({ length: count }, (_, place) =>
    offset(center, radius, (turn * (place + 0.6 * random())) / count),
  ).flatMap(({ ra, dec }) => [ra, dec]);
}

export function mocContains(moc: Moc, ra: number, dec: number) {
  const cell = cellAt(MAX_ORDER, ra, dec);
  return moc.ranges.some(([start, end]) => start <= cell && cell < end);
}
