import { type Interval, ordered } from '../../sky/interval.js';
import { toJoule } from '../../sky/spectral.js';
import { calendarPeriod, isoToMjd, jdToMjd } from '../../sky/time.js';
import { spectralUnit } from '../../vocab/units/spectral.js';
import { child, text, type XmlElement } from '../../xml/tree.js';
import { numberIn, quoted, StcError, unitOf } from './values.js';

/** What stands for an open end, since VODataService has none: the years 4713 BC and 4596, in MJD. */
export const ALL_TIMES: Interval = [-2_400_000, 1_000_000];

/** Likewise in Joule: a wave of a minute, and more than any cosmic ray has. */
export const ALL_ENERGIES: Interval = [1e-35, 1000];

export function isOpen([low, high]: Interval, all: Interval): boolean {
  return low === all[0] || high === all[1];
}

const DAYS: ReadonlyMap<string, number> = new Map(
  Object.entries({ s: 1 / 86_400, h: 1 / 24, d: 1, a: 365.25, yr: 365.25, cy: 36_525 }),
);

/** A JD below it would be older than any record of the sky, and an MJD above it lies millennia ahead. */
const BETWEEN_MJD_AND_JD = 1_000_000;

function filled(parent: XmlElement, local: string): XmlElement | undefined {
  const element = child(parent, local);
  return text(element) === undefined ? undefined : element;
}

/** A date without a time of day is all of that day, month or year. */
function absoluteTime(limit: XmlElement): Interval {
  const count = filled(limit, 'MJDTime') ?? filled(limit, 'JDTime');
  if (count !== undefined) {
    const [days, isJd] = [numberIn(count), count.local === 'JDTime'];
    if (isJd !== days > BETWEEN_MJD_AND_JD) {
      throw new StcError(count, `The ${count.local} ${days} looks like ${isJd ? 'an MJD' : 'a Julian Date'}.`);
    }
    const mjd = isJd ? jdToMjd(days) : days;
    return [mjd, mjd];
  }
  const element = child(limit, 'ISOTime') ?? limit;
  const value = text(element) ?? '';
  const period = calendarPeriod(value.replace(/Z$/, ''));
  if (period !== undefined) return period;
  const mjd = isoToMjd(value);
  if (mjd === undefined) throw new StcError(element, `The ${limit.local} ${quoted(value)} is not a date.`);
  return [mjd, mjd];
}

function offsetDays(limit: XmlElement): number {
  const offset = filled(limit, 'TimeOffset');
  if (offset === undefined) return 0;
  const days = DAYS.get(unitOf(offset) ?? '');
  if (days === undefined) throw new StcError(offset, 'The TimeOffset has no unit of time.');
  return numberIn(offset) * days;
}

/** Undefined for an open end. A Timescale alone gives no time. */
function timeLimit(interval: XmlElement, local: string): Interval | undefined {
  const limit = filled(interval, local);
  if (limit === undefined || text(limit) === text(child(limit, 'Timescale'))) return undefined;
  const [[start, end], offset] = [absoluteTime(limit), offsetDays(limit)];
  if (!Number.isFinite(offset)) throw new StcError(limit, 'The TimeOffset is out of range.');
  return [start + offset, end + offset];
}

/** In MJD. */
export function readTimeInterval(interval: XmlElement): Interval {
  const [start, stop] = [timeLimit(interval, 'StartTime'), timeLimit(interval, 'StopTime')];
  if (start === undefined && stop === undefined) {
    throw new StcError(interval, 'The TimeInterval has neither a StartTime nor a StopTime.');
  }
  const [[from, fromEnd = from], [toStart, to = toStart]] = [start ?? [ALL_TIMES[0]], stop ?? [ALL_TIMES[1]]];
  return from < to ? [from, to] : [toStart, fromEnd];
}

/** `open` is what a missing limit means in the interval's own unit. The result may be 0 or infinite. */
function energy(
  interval: XmlElement,
  limit: XmlElement | undefined,
  other: XmlElement | undefined,
  open: number,
): number {
  const written = unitOf(limit ?? other, interval);
  const unit = spectralUnit(written);
  if (unit === undefined) {
    const fault = written === undefined ? 'no unit' : `the unit ${quoted(written)}, which is not spectral`;
    throw new StcError(interval, `The SpectralInterval has ${fault}.`);
  }
  if (limit === undefined) return toJoule(open, unit) ?? NaN;
  const value = text(limit) === 'INF' ? Infinity : numberIn(limit);
  if (value < 0) throw new StcError(limit, `The ${limit.local} ${value} is negative.`);
  return toJoule(Math.abs(value), unit) ?? NaN;
}

/** In Joule. */
export function readSpectralInterval(interval: XmlElement): Interval {
  const [lo, hi] = [filled(interval, 'LoLimit'), filled(interval, 'HiLimit')];
  const [low, high] = ordered([energy(interval, lo, hi, 0), energy(interval, hi, lo, Infinity)]);
  if ((lo ?? hi) === undefined || high === 0 || low === Infinity) {
    throw new StcError(interval, 'The SpectralInterval has no limit above zero.');
  }
  return ordered([low === 0 ? ALL_ENERGIES[0] : low, high === Infinity ? ALL_ENERGIES[1] : high]);
}
