import { type Position, type Vector, dot, toPosition, toVector } from './sphere.js';

/** The galactic axes in the ICRS, by columns (The Hipparcos and Tycho Catalogues, volume 1, section 1.5.3). */
const GALACTIC_TO_ICRS: readonly [Vector, Vector, Vector] = [
  [-0.0548755604162154, 0.4941094278755837, -0.8676661490190047],
  [-0.873437090234885, -0.4448296299600112, -0.1980763734312015],
  [-0.4838350155487132, 0.7469822444972188, 0.4559837761750669],
];

/** From FK4 at B1950 to J2000. Without the E-terms of aberration and the frame's drift, it is good to an arcsecond. */
const FK4_TO_ICRS: readonly [Vector, Vector, Vector] = [
  [0.9999256782, -0.0111820611, -0.0048579477],
  [0.011182061, 0.9999374784, -0.0000271765],
  [0.0048579479, -0.0000271474, 0.9999881997],
];

function rotate([x, y, z]: readonly [Vector, Vector, Vector], position: Position): Position {
  const vector = toVector(position);
  return toPosition([dot(x, vector), dot(y, vector), dot(z, vector)]);
}

export function galacticToIcrs(longitude: number, latitude: number): Position {
  return rotate(GALACTIC_TO_ICRS, { ra: longitude, dec: latitude });
}

export function fk4ToIcrs(ra: number, dec: number): Position {
  return rotate(FK4_TO_ICRS, { ra, dec });
}

/**
 * Reads two or three fields, as in "-00:30:15.2", "12 30.5", "12h30m15s" or "+41°16′09″".
 * The result is in the unit of the first field, be that hours or degrees.
 */
export function parseSexagesimal(text: string): number | undefined {
  const trimmed = text.trim();
  const sign = /^[-−–]/.test(trimmed) ? -1 : 1;
  const fields = trimmed.replace(/^[-−–+]\s*/, '').split(/[\s:hdms°º'"′″’”]+/i);
  if (fields.at(-1) === '') fields.pop();
  if (fields.length < 2 || fields.length > 3) return undefined;

  const isWellFormed = fields.every((field, place) =>
    (place === fields.length - 1 ? /^\d+(\.\d*)?$/ : /^\d+$/).test(field),
  );
  const [whole = 0, minutes = 0, seconds = 0] = fields.map(Number);
  // Catalogues that round 59.996 write 60.00 seconds.
  if (!isWellFormed || minutes >= 60 || seconds > 60) return undefined;
  return sign * (whole + minutes / 60 + seconds / 3600);
}
