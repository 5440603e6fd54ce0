import { parseSexagesimal } from '../sky/coordinates.js';
import type { Position } from '../sky/sphere.js';
import { InputError } from './input-error.js';

const DECIMAL = /^([+-]?(?:\d+\.?\d*|\.\d+))\s*(?:°|d|deg)?$/i;
const RADIUS = /^(\d+\.?\d*|\.\d+)\s*(.*)$/;
/** What has any other character, or starts with a letter, is taken for a name: "30 Dor", "3C 273", "M 31". */
const COORDINATES = /^(?![a-z])(?:deg|[\d\s.,;:+\-−–°'"′″’”hmsd])*$/i;
const DEGREES_PER_HOUR = 15;

const RADIUS_UNITS: readonly [spelling: RegExp, perDegree: number][] = [
  [/^(|°|d|deg|degrees?)$/i, 1],
  [/^(['′’]|m|arcmin(ute)?s?)$/i, 60],
  [/^(["″”]|''|s|arcsec(ond)?s?)$/i, 3600],
];

/** The two coordinates are parted by a comma, by the declination's sign, or in the middle. */
function halves(text: string): string[] {
  if (/[,;]/.test(text)) return text.split(/[,;]/);
  const sign = text.slice(1).search(/[+-]/) + 1;
  if (sign > 0) return [text.slice(0, sign), text.slice(sign)];
  const fields = text.split(/\s+/);
  const middle = fields.length / 2;
  return Number.isInteger(middle) ? [fields.slice(0, middle).join(' '), fields.slice(middle).join(' ')] : [];
}

function degrees(text: string, sexagesimalUnit: number): number | undefined {
  const decimal = DECIMAL.exec(text.trim())?.[1];
  if (decimal !== undefined) return Number(decimal);
  const value = parseSexagesimal(text);
  return value === undefined ? undefined : value * (/[d°]/i.test(text) ? 1 : sexagesimalUnit);
}

export function isObjectName(text: string): boolean {
  return !COORDINATES.test(text);
}

/** ICRS, in decimal degrees or sexagesimal. A sexagesimal right ascension is in hours unless it is marked as degrees. */
export function parsePosition(text: string): Position {
  const [first = '', second = '', ...rest] = halves(text.trim().replace(/[−–]/g, '-'));
  const [ra, dec] = [degrees(first, DEGREES_PER_HOUR), degrees(second, 1)];
  if (ra === undefined || dec === undefined || rest.length > 0) {
    throw new InputError('Give coordinates, such as 83.82 -5.39 or 05:35:17 -05:23:28.');
  }
  if (ra < 0 || ra > 360) throw new InputError('The right ascension must be from 0 to 360 degrees, or 0 to 24 hours.');
  if (Math.abs(dec) > 90) throw new InputError('The declination must be from -90 to 90 degrees.');
  return { ra: ra % 360, dec };
}

/** In degrees, which is also the unit of a bare number. */
export function parseRadius(text: string): number {
  const [, value, unit = ''] = RADIUS.exec(text.trim()) ?? [];
  const perDegree = RADIUS_UNITS.find(([spelling]) => spelling.test(unit))?.[1];
  if (value === undefined || perDegree === undefined) {
    throw new InputError('Give a radius such as 0.5 deg, 10 arcmin or 30 arcsec.');
  }
  if (Number(value) / perDegree > 180) throw new InputError('The radius can be 180 degrees at most.');
  return Number(value) / perDegree;
}
