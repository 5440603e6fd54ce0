/** The coverage elements of VODataService 1.2: spatial, temporal and spectral. */
import { rememberLatest } from '../base/remember.js';
import type { Interval } from '../sky/interval.js';
import { MocError } from '../sky/moc.js';
import { parseMoc } from '../sky/moc-ascii.js';
import { type PackedMoc, packMoc } from '../sky/packed-moc.js';
import { readPlainMoc } from '../sky/plain-moc.js';
import { select, text, type XmlElement } from '../xml/tree.js';
import { parseDecimal } from './numbers.js';

export const AXES = ['spatial', 'temporal', 'spectral'] as const;

export type Axis = (typeof AXES)[number];

export type IntervalAxis = Exclude<Axis, 'spatial'>;

/** Whether the record has an element for this axis that is not blank. */
export function declares(root: XmlElement, axis: Axis): boolean {
  return select(root, 'coverage', axis).some((element) => text(element) !== undefined);
}

/** The MOC in a `spatial` element, or why there is none. Mapping and lint share one parse. */
export const mocIn = rememberLatest((spatial: XmlElement): PackedMoc | MocError => {
  const value = text(spatial) ?? '';
  try {
    return readPlainMoc(value) ?? packMoc(parseMoc(value));
  } catch (error) {
    if (error instanceof MocError) return error;
    throw error;
  }
});

/** The two limits as they are written. A comma without a blank after it may be a decimal one, so it parts nothing. */
export function splitInterval(value: string): readonly [string, string] | undefined {
  const [start, end, more] = value.split(/,?\s+/, 3);
  return start === undefined || end === undefined || more !== undefined ? undefined : [start, end];
}

/** The limits in a `temporal` or `spectral` element, in the order in which they are written. */
export function parseInterval(value: string): Interval | undefined {
  const [start, end] = splitInterval(value)?.map(parseDecimal) ?? [];
  return start === undefined || end === undefined ? undefined : [start, end];
}

/** Rounds outwards to multiples of `step`, so that the limits stay inside. The slack forgives a last binary digit. */
function widen(value: number, step: number, side: -1 | 1): number {
  return Number((side * Math.ceil((side * value) / step - 1e-5) * step).toPrecision(14));
}

/** The text of a `temporal` element. */
export function formatTimes([start, end]: Interval): string {
  return `${widen(start, 1e-4, -1)} ${widen(end, 1e-4, 1)}`;
}

/** The text of a `spectral` element. */
export function formatEnergies([start, end]: Interval): string {
  const limit = (value: number, side: -1 | 1): string =>
    widen(value, 10 ** (Math.floor(Math.log10(value)) - 5), side).toExponential();
  return `${limit(start, -1)} ${limit(end, 1)}`;
}
