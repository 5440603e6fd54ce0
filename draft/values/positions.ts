import { parseSexagesimal } from '../../sky/coordinates.js';
import { fk4ToIcrs, galacticToIcrs } from '../../sky/frames.js';
import { DEGREE, type Position } from '../../sky/sphere.js';
import { isMissing, toNumber } from './numbers.js';

export type Frame = 'ICRS' | 'B1950' | 'galactic';

const DEGREES_IN = {
  degrees: 1,
  hours: 15,
  radians: 1 / DEGREE,
  arcminutes: 1 / 60,
  arcseconds: 1 / 3600,
  mas: 1 / 3.6e6,
};

export type AngleUnit = keyof typeof DEGREES_IN;

const SPELLINGS: readonly (readonly [RegExp, AngleUnit])[] = [
  [/^(deg(rees?)?|°|d|d+:?m+:?s+(\.s+)?|d:m)$/, 'degrees'],
  [/^(h|hrs?|hours?|hourangle|h+:?m+:?s+(\.s+)?|h:m)$/, 'hours'],
  [/^rad(ians?)?$/, 'radians'],
  [/^arcmin$/, 'arcminutes'],
  [/^arcsec$/, 'arcseconds'],
  [/^mas$/, 'mas'],
];

export function angleUnit(written: string | undefined): AngleUnit | undefined {
  const text = written?.toLowerCase().replace(/["'\s]/g, '') ?? '';
  return SPELLINGS.find(([pattern]) => pattern.test(text))?.[1];
}

/** Reads pairs of coordinates, and remembers how it took them. */
export class PositionReader {
  /** Such as "sexagesimal hours", for the longitude. */
  readonly forms = new Set<string>();

  constructor(
    private readonly frame: Frame,
    private readonly longitudeUnit: AngleUnit | undefined,
    private readonly latitudeUnit: AngleUnit | undefined,
  ) {}

  /** The position in the ICRS, or why there is none. */
  read(first: unknown, second: unknown): Position | string {
    if (isMissing(first) || isMissing(second)) return 'a coordinate is missing';
    const longitude = readAngle(first, this.longitudeUnit, this.frame === 'galactic' ? 'degrees' : 'hours');
    const latitude = readAngle(second, this.latitudeUnit, 'degrees');
    if (longitude === undefined || latitude === undefined) return 'a coordinate is neither a number nor sexagesimal';
    if (Math.abs(latitude.degrees) > 90) return 'the latitude lies beyond a pole';
    if (longitude.degrees < -180 || longitude.degrees > 360) return 'the longitude is out of range';

    this.forms.add(longitude.form);
    if (this.frame === 'ICRS') return { ra: longitude.degrees, dec: latitude.degrees };
    return (this.frame === 'galactic' ? galacticToIcrs : fk4ToIcrs)(longitude.degrees, latitude.degrees);
  }
}

/** A mark in the value counts for more than the declared unit, and that for more than custom. */
function readAngle(
  value: unknown,
  declared: AngleUnit | undefined,
  customForSexagesimal: AngleUnit,
): { degrees: number; form: string } | undefined {
  const number = toNumber(value);
  if (number !== undefined) return { degrees: number * DEGREES_IN[declared ?? 'degrees'], form: declared ?? 'degrees' };
  if (typeof value !== 'string') return undefined;

  const text = value.trim().replace(/(?<=\d),(?=\d+\D*$)/, '.');
  const marked = /h/i.test(text) ? 'hours' : /[d°º]/i.test(text) ? 'degrees' : undefined;
  const decimal = toNumber(text.replace(/\s?(°|º|deg|d|h)$/, '').replace('−', '-'));
  const amount = decimal ?? parseSexagesimal(text);
  if (amount === undefined) return undefined;
  const unit = marked ?? declared ?? (decimal === undefined ? customForSexagesimal : 'degrees');
  return { degrees: amount * DEGREES_IN[unit], form: decimal === undefined ? `sexagesimal ${unit}` : unit };
}
