import type { Interval } from '../../sky/interval.js';
import { toJoule, WAVEBANDS } from '../../sky/spectral.js';
import { type Axis, declares, type IntervalAxis, parseInterval } from '../../voresource/coverage.js';
import { readOldCoverage } from '../../voresource/stc/profile.js';
import { child, type XmlElement } from '../../xml/tree.js';
import { describesObservations } from './observations.js';
import type { RecordSubject, Valued } from './subject.js';

/** Where to report that this axis is missing; undefined if it is not. */
export function gapOn(subject: RecordSubject, axis: Axis): XmlElement | undefined {
  const isStated = declares(subject.root, axis) || readOldCoverage(subject.root)?.[axis] !== undefined;
  if (isStated || !describesObservations(subject)) return undefined;
  return child(subject.root, 'coverage') ?? subject.root;
}

/** The well-formed intervals, with their limits as they are written. */
export function intervals(subject: RecordSubject, axis: IntervalAxis): (Valued & { readonly limits: Interval })[] {
  return subject.values(`coverage/${axis}`).flatMap(({ at, value }) => {
    const limits = parseInterval(value);
    return limits === undefined ? [] : [{ at, value, limits }];
  });
}

const BANDS: ReadonlyMap<string, Interval> = new Map<string, Interval>([
  ...WAVEBANDS.map(([term, shortest, longest]): [string, Interval] => [term.toLowerCase(), [shortest, longest]]),
  ['euv', [1e-8, 1e-7]],
]);

/** Astronomers draw the borders differently: the z band is infrared to some, and 3 mm is radio to many. */
const TOLERANCE = 1.5;
const RADIO_FROM = 3e-4;

/** Whether energies in Joule reach into a waveband; undefined if it is none of the bands of light. */
export function touchesBand(limits: Interval, waveband: string): boolean | undefined {
  const name = waveband.toLowerCase();
  const [shortest, longest] = BANDS.get(name) ?? [];
  if (shortest === undefined || longest === undefined) return undefined;
  const lowest = (toJoule(longest, 'm') ?? 0) / TOLERANCE;
  const highest = (toJoule(name === 'radio' ? RADIO_FROM : shortest, 'm') ?? 0) * TOLERANCE;
  return Math.max(...limits) >= lowest && Math.min(...limits) <= highest;
}

/** More than the vocabulary has terms. Looking no further keeps the work linear in the number of intervals. */
const MOST_WAVEBANDS = 20;

export function wavebands(subject: RecordSubject): readonly Valued[] {
  return subject.values('coverage/waveband').slice(0, MOST_WAVEBANDS);
}

/** Optical wavelengths in metres read as TeV energies in Joule, so the wavebands have a say. */
export function canBeJoule(limits: Interval, subject: RecordSubject): boolean {
  const [low, high] = [Math.min(...limits), Math.max(...limits)];
  if (low < 1e-12) return true;
  const bands = wavebands(subject).map(({ value }) => value.toLowerCase());
  if (bands.length === 0) return low < 1e-9 || (low < 1e-5 && high / low > 100);
  return low < 100 && bands.some((band) => band === 'gamma-ray' || !BANDS.has(band));
}
