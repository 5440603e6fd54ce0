/** Sexagesimal angles whose parts have a column each, as in RAh RAm RAs DE- DEd DEm DEs. */
import type { Cell } from '../../votable/types.js';
import { isMissing, toNumber } from '../values/numbers.js';
import type { DataColumn, Found } from './roles.js';

const YEAR = '(?:[jb]?(1[89]\\d\\d|2000))?';
const NAME = new RegExp(`^(?:(ra|alpha)|delta|decl|dec|de)${YEAR}([a-z+-]+?)${YEAR}$`);

/** With how many of them make an hour or a degree. CDS also counts in tenths and hundredths. */
const PARTS = [
  ['whole', /^(h|hh|hr|hours?|d|dd|deg|degrees?)$/, 1],
  ['sign', /^(-|\+|\+-|sign|sgn|sn)$/, 1],
  ['minutes', /^(m|mm|am|(arc)?min(ute)?s?)$/, 60],
  ['minutes', /^dm$/, 600],
  ['seconds', /^(s|ss|as|(arc)?sec(ond)?s?)$/, 3600],
  ['seconds', /^ds$/, 36_000],
  ['seconds', /^cs$/, 360_000],
  ['limit', /^max$/, 1],
] as const;

interface Part extends Found {
  readonly angle: string;
  readonly kind: (typeof PARTS)[number][0];
  readonly divisor: number;
}

function partOf(found: Found): Part[] {
  const name = found.column.name.toLowerCase().replace(/[\s_.]|-(?=[a-z])/g, '');
  // In lower case, CDS's hundredths of a second would be the seconds of dec.
  const [, ra, before, letters = '', after] = NAME.exec(found.column.name === 'DEcs' ? 'deltacs' : name) ?? [];
  const [kind, , divisor = 1] = PARTS.find(([, pattern]) => pattern.test(letters)) ?? [];
  return kind === undefined ? [] : [{ ...found, angle: `${ra === undefined} ${before ?? after}`, kind, divisor }];
}

export interface SplitAngle {
  /** The hours or degrees. */
  readonly whole: Found;
  readonly parts: readonly Found[];
  /** In the unit of `whole`. What is no angle comes as text. */
  read(row: readonly Cell[]): Cell;
}

function reader(whole: Part, fractions: readonly Part[], sign: Part | undefined): SplitAngle['read'] {
  return (row) => {
    const cells = [whole, ...fractions].map(({ index }) => row[index]);
    if (isMissing(cells[0]) || isMissing(cells[1])) return null;
    const numbers = cells.map((cell) => (isMissing(cell) ? 0 : (toNumber(cell) ?? NaN)));
    const [units = 0, ...rest] = numbers;
    const fraction = rest.reduce((sum, value, place) => sum + Math.abs(value) / (fractions[place]?.divisor ?? 1), 0);
    const mark = sign === undefined ? '' : String(row[sign.index] ?? '').trim();
    const isValid = Number.isInteger(units) && fraction < 1.001 && /^([-−–+NS]|[-+]?1)?$/i.test(mark);
    if (!isValid) return [mark, ...cells.map(String)].join('/');
    // Without a column for it, the sign is on -0 or on the first part that is not zero.
    const isNegative = /^[-−–S]/i.test(mark) || numbers.some((value) => value < 0 || Object.is(value, -0));
    return (isNegative ? -1 : 1) * (Math.abs(units) + fraction);
  };
}

/** The split angle that a column is any part of. */
export function splitAngle(columns: readonly DataColumn[], found: Found): SplitAngle | undefined {
  const [own] = partOf(found);
  if (own === undefined) return undefined;
  const all = columns
    .flatMap((column, index) => partOf({ column, index, by: found.by }))
    .filter(({ angle }) => angle === own.angle);
  const [sign, minutes, seconds, limit] = ['sign', 'minutes', 'seconds', 'limit'].map((name) =>
    all.find(({ kind }) => kind === name),
  );
  // Beside dec_max, dec_min is a minimum.
  if (minutes === undefined || limit !== undefined) return undefined;
  const wholes = all.filter(({ kind }) => kind === 'whole');
  const whole = wholes.findLast(({ index }) => index < minutes.index) ?? wholes[0];
  if (whole === undefined || (own.kind === 'whole' && own.index !== whole.index)) return undefined;
  const fractions = seconds === undefined ? [minutes] : [minutes, seconds];
  return {
    whole,
    parts: [...(sign === undefined ? [] : [sign]), whole, ...fractions],
    read: reader(whole, fractions, sign),
  };
}
