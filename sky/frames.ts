/** Celestial frames, as rotations. */
import { DEGREE, dot, type Position, toPosition, toVector, type Vector } from './sphere.js';

/** By rows. Applied to a vector in a frame, it gives the vector in the ICRS. */
export type Rotation = readonly [Vector, Vector, Vector];

export const ARCSECOND = DEGREE / 3600;

export const ICRS: Rotation = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** The galactic axes in the ICRS, by columns (The Hipparcos and Tycho Catalogues, volume 1, section 1.5.3). */
export const GALACTIC: Rotation = [
  [-0.0548755604162154, 0.4941094278755837, -0.8676661490190047],
  [-0.873437090234885, -0.4448296299600112, -0.1980763734312015],
  [-0.4838350155487132, 0.7469822444972188, 0.4559837761750669],
];

/** From FK4 at B1950 to J2000. Without the E-terms of aberration and the frame's drift, it is good to an arcsecond. */
const FK4_1950: Rotation = [
  [0.9999256782, -0.0111820611, -0.0048579477],
  [0.011182061, 0.9999374784, -0.0000271765],
  [0.0048579479, -0.0000271474, 0.9999881997],
];

export function rotate([x, y, z]: Rotation, vector: Vector): Vector {
  return [dot(x, vector), dot(y, vector), dot(z, vector)];
}

export function inverse([x, y, z]: Rotation): Rotation {
  return [
    [x[0], y[0], z[0]],
    [x[1], y[1], z[1]],
    [x[2], y[2], z[2]],
  ];
}

/** As matrices are multiplied: the last acts first. */
export function product(...rotations: readonly Rotation[]): Rotation {
  return rotations.reduce(([x, y, z], next) => {
    const columns = inverse(next);
    return [rotate(columns, x), rotate(columns, y), rotate(columns, z)];
  }, ICRS);
}

/** Turns vectors anticlockwise about an axis. */
function about(axis: 'x' | 'y' | 'z', arcseconds: number): Rotation {
  const [s, c] = [Math.sin(arcseconds * ARCSECOND), Math.cos(arcseconds * ARCSECOND)];
  // prettier-ignore
  switch (axis) {
    case 'x': return [[1, 0, 0], [0, c, -s], [0, s, c]];
    case 'y': return [[c, 0, s], [0, 1, 0], [-s, 0, c]];
    case 'z': return [[c, -s, 0], [s, c, 0], [0, 0, 1]];
  }
}

/** Undoes the precession by the angles ζ, z and θ, in arcseconds. */
function precessedBack(zeta: number, z: number, theta: number): Rotation {
  return product(about('z', -zeta), about('y', theta), about('z', -z));
}

/** With the precession of the IAU of 1976 (Lieske et al. 1977, A&A 58, 1). At J2000 it is within 0.03″ of the ICRS. */
export function fk5(equinox = 2000): Rotation {
  const t = (equinox - 2000) / 100;
  return precessedBack(
    t * (2306.2181 + t * (0.30188 + t * 0.017998)),
    t * (2306.2181 + t * (1.09468 + t * 0.018203)),
    t * (2004.3109 - t * (0.42665 + t * 0.041833)),
  );
}

/** With Newcomb's precession from B1950. */
export function fk4(equinox = 1950): Rotation {
  const t = (equinox - 1950) / 100;
  const back = precessedBack(
    t * (2304.948 + t * (0.302 + t * 0.018)),
    t * (2304.948 + t * (1.093 + t * 0.018)),
    t * (2004.255 - t * (0.426 + t * 0.042)),
  );
  return product(FK4_1950, back);
}

/** The mean ecliptic and equinox of a year. */
export function ecliptic(equinox = 2000): Rotation {
  return product(fk5(equinox), about('x', 84_381.448 - (46.815 * (equinox - 2000)) / 100));
}

export function galacticToIcrs(longitude: number, latitude: number): Position {
  return toPosition(rotate(GALACTIC, toVector({ ra: longitude, dec: latitude })));
}

export function fk4ToIcrs(ra: number, dec: number): Position {
  return toPosition(rotate(FK4_1950, toVector({ ra, dec })));
}
