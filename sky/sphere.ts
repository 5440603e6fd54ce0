/** One degree in radians. */
export const DEGREE = Math.PI / 180;

/** In degrees. */
export interface Position {
  readonly ra: number;
  readonly dec: number;
}

export type Vector = readonly [number, number, number];

/** Brings a longitude into [0, 360). */
export function wrapLongitude(degrees: number): number {
  const rest = degrees % 360;
  return rest < 0 ? (rest + 360) % 360 : rest + 0;
}

export function toVector({ ra, dec }: Position): Vector {
  const radius = Math.cos(dec * DEGREE);
  return [radius * Math.cos(ra * DEGREE), radius * Math.sin(ra * DEGREE), Math.sin(dec * DEGREE)];
}

export function toPosition([x, y, z]: Vector): Position {
  return { ra: wrapLongitude(Math.atan2(y, x) / DEGREE), dec: Math.atan2(z, Math.hypot(x, y)) / DEGREE };
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function minus(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

/** In radians, between unit vectors; precise for near and for opposite ones. */
export function angleBetween(a: Vector, b: Vector): number {
  const apart = (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
  const together = (a[0] + b[0]) ** 2 + (a[1] + b[1]) ** 2 + (a[2] + b[2]) ** 2;
  return 2 * Math.atan2(Math.sqrt(apart), Math.sqrt(together));
}
