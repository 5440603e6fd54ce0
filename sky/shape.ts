/** Points, circles and polygons. The SQL functions in schema spica do the same for values that come from columns. */
import { distanceCost, type Edge, polygonDistance, stretchOf } from './polygon.js';
import {
  DEGREE,
  type Position,
  type Vector,
  angleBetween,
  cross,
  dot,
  minus,
  toPosition,
  toVector,
  wrapLongitude,
} from './sphere.js';

/** As DALI writes them, in degrees: 2 numbers for a point, 3 for a circle, 6 or more for a polygon. */
export type Shape = readonly number[];

/** A shape that cannot exist. The message is fit for whoever supplied the numbers. */
export class ShapeError extends Error {
  override readonly name = 'ShapeError';
}

/** A shape made ready for measuring. Angles are in radians. */
export interface Region {
  /** How far a point is from the rim: positive outside, negative inside. */
  readonly distance: (point: Vector) => number;
  readonly perimeter: number;
  /** What one call of `distance` costs, in steps of a `Budget`. */
  readonly cost: number;
  /** A polygon's number of edges. */
  readonly sides?: number;
}

const SAME_POINT = 1e-14;
const LOOKS_A_STEP = 3;

/** The common corner of the triangles that make up an area. No round coordinates lie opposite it. */
const APEX = toVector({ ra: 1 / DEGREE, dec: 0.7 / DEGREE });

function positionsOf(shape: Shape): Position[] {
  return Array.from({ length: shape.length >> 1 }, (_, place) => ({
    ra: shape[2 * place] ?? NaN,
    dec: shape[2 * place + 1] ?? NaN,
  }));
}

/** Refuses impossible numbers, and brings right ascensions into [0, 360). */
export function checkedShape(numbers: readonly number[]): Shape {
  if (!numbers.every(Number.isFinite)) throw new ShapeError('The coordinates of a geometry must be finite.');
  const radius = numbers.length === 3 ? numbers.slice(2) : [];
  if (radius.some((value) => value < 0)) {
    throw new ShapeError(`The radius of a circle must not be negative, as ${radius.join()} is.`);
  }
  const coordinates = positionsOf(numbers).flatMap(({ ra, dec }) => {
    if (Math.abs(dec) > 90) throw new ShapeError(`A declination must lie between -90 and 90 degrees, unlike ${dec}.`);
    return [wrapLongitude(ra), dec];
  });
  return [...coordinates, ...radius];
}

/** ADQL's BOX: its sides are great circles, at right angles to the arms of a cross through the centre. */
export function boxShape(ra: number, dec: number, width: number, height: number): Shape {
  checkedShape([ra, dec]);
  if (![width, height].every((size) => size >= 0 && size < 180)) {
    throw new ShapeError('The width and height of a box must be at least 0 and below 180 degrees.');
  }
  const x = Math.tan((width * DEGREE) / 2);
  const y = Math.tan((height * DEGREE) / 2);
  const [sin, cos] = [Math.sin(dec * DEGREE), Math.cos(dec * DEGREE)];
  const corner = (east: number, north: number): number[] => {
    const turned = toPosition([cos - north * sin, east, sin + north * cos]);
    return [wrapLongitude(ra + turned.ra), turned.dec];
  };
  return [...corner(-x, -y), ...corner(-x, y), ...corner(x, y), ...corner(x, -y)];
}

export function edgesOf(vertices: readonly Vector[]): Edge[] {
  return vertices.flatMap((start, place) => {
    const end = vertices[(place + 1) % vertices.length] ?? start;
    const length = angleBetween(start, end);
    if (length < SAME_POINT) return [];
    if (length > Math.PI - 1e-9) {
      throw new ShapeError('An edge of a polygon joins opposite points of the sky; add a vertex between them.');
    }
    const [x, y, z] = cross(start, minus(end, start));
    const size = Math.hypot(x, y, z);
    const normal: Vector = [x / size, y / size, z / size];
    return [{ start, end, normal, forward: cross(normal, start), backward: cross(end, normal), length }];
  });
}

/** In steradians, of a polygon's smaller side: positive if it runs anticlockwise as seen from the Earth. */
export function signedArea(shape: Shape): number {
  const edges = edgesOf(positionsOf(shape).map(toVector));
  let area = 0;
  for (const { start, end } of edges) {
    area -= 2 * Math.atan2(dot(APEX, cross(start, end)), 1 + dot(APEX, start) + dot(start, end) + dot(end, APEX));
  }
  return area - 4 * Math.PI * Math.round(area / (4 * Math.PI));
}

/** Sides that merely touch do not cross. */
export function crossesItself(shape: Shape): boolean {
  const edges = edgesOf(positionsOf(shape).map(toVector));
  const side = ({ normal }: Edge, point: Vector): number => {
    const height = dot(normal, point);
    return Math.abs(height) < 1e-10 ? 0 : Math.sign(height);
  };
  // Each has its ends on either side of the other, and in the senses that rule out the antipode of a crossing.
  const meet = (one: Edge, other: Edge): boolean => {
    const sense = side(one, other.start);
    return (
      sense !== 0 &&
      side(one, other.end) === -sense &&
      side(other, one.start) === -sense &&
      side(other, one.end) === sense
    );
  };
  return edges.some((one, place) => edges.some((other, later) => later > place && meet(one, other)));
}

export function regionOf(shape: Shape): Region {
  const vertices = positionsOf(shape).map(toVector);
  const edges = edgesOf(vertices);
  if (edges.length > 0) {
    const perimeter = edges.reduce((sum, edge) => sum + edge.length, 0);
    const rim = stretchOf(edges);
    const cost = Math.ceil(distanceCost(rim) / LOOKS_A_STEP);
    return {
      distance: (point) => polygonDistance(rim, point),
      perimeter,
      cost,
      sides: edges.length,
    };
  }

  const [center = [1, 0, 0]] = vertices;
  const radius = shape.length === 3 ? (shape[2] ?? 0) * DEGREE : 0;
  if (radius >= Math.PI) return { distance: () => -Math.PI, perimeter: 0, cost: 1 };
  return {
    distance: (point) => angleBetween(point, center) - radius,
    perimeter: 2 * Math.PI * Math.sin(radius),
    cost: 1,
  };
}
