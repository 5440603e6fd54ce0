import { type Position, type Vector, dot, toPosition, toVector } from './sphere.js';

/** The galactic axes in the ICRS, by columns (The Hipparcos and Tycho Catalogues, volume 1, section 1.5.3). */
const GALACTIC_TO_ICRS: readonly [Vector, Vector, Vector] = [
  [-0.0548755604162154, 0.494109427875584, -0.8676661490190047],
  [-0.873437090234885, -0.4448296299600112, -0.1980763734312015],
  [-0.4838350155487132, 0.7469822444972189, 0.4559837761750669],
];

export function galacticToIcrs(longitude: number, latitude: number): Position {
  const galactic = toVector({ ra: longitude, dec: latitude });
  const [x, y, z] = GALACTIC_TO_ICRS;
  return toPosition([dot(x, galactic), dot(y, galactic), dot(z, galactic)]);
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
