import { parseSexagesimal, sexagesimalFields } from '../../sky/coordinates.js';
import type { Position } from '../../sky/sphere.js';
import { InputError } from './input-error.js';

const DECIMAL = /^([+-]?(?:\d+\.?\d*|\.\d+))\s*(?:°|d|deg)?$/i;
const RADIUS = /^(\d+\.?\d*|\.\d+)\s*(.*)$/;
/** What has any other character, or starts with a letter, is taken for a name: "30 Dor", "3C 273", "M 31". */
const COORDINATES = /^(?:J(?=\s*\d)|(?![a-z]))(?:deg|[\d\s.,;:+\-−–°'"′″’”hmsd])*$/i;
/** As in the designations of sources: J053517.3-052328. */
const COMPACT = /^J?\s*(\d\d)(\d\d)(\d\d(?:\.\d*)?)[\s,]*([+\s-])(\d\d)(\d\d)(\d\d(?:\.\d*)?)?$/i;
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
  return Number.isInteger(middle) ? [fields.slice(0, middle).join(' '), fields.slice(middle).join(' ')] : [text];
}

function degrees(text: string, sexagesimalUnit: number): number | undefined {
  const decimal = DECIMAL.exec(text.trim())?.[1];
  if (decimal !== undefined) return Number(decimal);
  const value = parseSexagesimal(text);
  const [, minutes, seconds] = sexagesimalFields(text) ?? [];
  if (value === undefined && minutes !== undefined) {
    const excess = minutes >= 60 ? `${minutes} minutes` : `${seconds} seconds`;
    throw new InputError(`In ${text.trim()}, ${excess} is too many: there must be fewer than 60.`);
  }
  return value === undefined ? undefined : value * (/[d°]/i.test(text) ? 1 : sexagesimalUnit);
}

export function isObjectName(text: string): boolean {
  return !COORDINATES.test(text);
}

/** ICRS, in decimal degrees or sexagesimal. A sexagesimal right ascension is in hours unless it is marked as degrees. */
export function parsePosition(text: string): Position {
  const plain = text.trim().replace(/[−–]/g, '-');
  const [, hours, minutes, seconds, sign, ...south] = COMPACT.exec(plain) ?? [];
  const spelled =
    hours === undefined ? plain : `${hours}:${minutes}:${seconds},${sign}${south.filter(Boolean).join(':')}`;
  const [first = '', second = '', ...rest] = halves(spelled);
  const [ra, dec] = [degrees(first, DEGREES_PER_HOUR), degrees(second, 1)];
  if (ra === undefined || dec === undefined || rest.length > 0) {
    throw new InputError('Give coordinates, such as 83.82 -5.39 or 05:35:17 -05:23:28.');
  }
  if (ra < 0 || ra > 360) throw new InputError('The right ascension must be from 0 to 360 degrees, or 0 to 24 hours.');
  if (Math.abs(dec) > 90) throw new InputError('The declination must be from -90 to 90 degrees.');
  return { ra: ra % 360, dec };
}

const SIGNED = String.raw`[+\-−–]`;
/** What is no list of numbers, range or name of a source: "3.6 4.5", "2-10" and "0957+561" are none of these. */
const PLAINLY_COORDINATES = new RegExp(
  [
    String.raw`\d{1,2}[:h]\s?\d\d?[:m\s]\s?[\d.]+s?[\s,]*${SIGNED}?\d[\d:.dms°'"′″’”]*`,
    String.raw`\d\d \d\d [\d.]+[\s,]+${SIGNED}\d\d \d\d [\d.]+`,
    String.raw`\d{1,3}\.\d+[°d]?[\s,]+${SIGNED}\d\d?\.\d+[°d]?`,
    String.raw`\d{6}(?:\.\d*)?\s*${SIGNED}\d{6}(?:\.\d*)?`,
  ]
    .map((form) => String.raw`(?<!\S)${form}(?!\S)`)
    .join('|'),
);

function isPosition(text: string): boolean {
  try {
    return parsePosition(text).ra >= 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The part of the search box's text that is meant as a position, be it a valid one or not. Quoted text is none. */
export function coordinatesIn(text: string): string | undefined {
  if (/^["“]/.test(text)) return undefined;
  const isBare = !isObjectName(text);
  if (
    isBare &&
    (/\d:\d/.test(text) || COMPACT.test(text) || (/[\s,°]|\.\d+[+-]\d+\.\d\d/.test(text) && isPosition(text)))
  )
    return text;
  const found = PLAINLY_COORDINATES.exec(text);
  const isQuoted = (text.slice(0, found?.index).match(/["“”]/g)?.length ?? 0) % 2 === 1;
  return isQuoted ? undefined : found?.[0];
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
