/** Coverage from the STCResourceProfile of VODataService 1.0 and 1.1. Names count in any namespace. */
import { rememberLatest } from '../../base/remember.js';
import type { Interval } from '../../sky/interval.js';
import type { Moc } from '../../sky/moc.js';
import { children, select, type XmlElement } from '../../xml/tree.js';
import { declares } from '../coverage.js';
import { Systems } from './frames.js';
import { readSpectralInterval, readTimeInterval } from './intervals.js';
import { kindOf, readSky, shapesIn } from './sky.js';
import { isUnfilled, StcError } from './values.js';

/** Undefined if the profile is silent. One unreadable part fails its axis, since the rest would cover too little. */
export type Reading<Value> = Value | StcError | undefined;

export interface OldCoverage {
  readonly profile: XmlElement;
  readonly spatial: Reading<Moc>;
  readonly temporal: Reading<Interval[]>;
  readonly spectral: Reading<Interval[]>;
}

export function isRead<Value>(reading: Reading<Value>): reading is Value {
  return reading !== undefined && !(reading instanceof StcError);
}

function attempt<Part extends { readonly element: XmlElement }, Value>(
  parts: readonly Part[],
  read: (parts: readonly Part[]) => Value,
): Reading<Value> {
  const [first] = parts;
  if (first === undefined) return undefined;
  const filled = parts.filter(({ element }) => !isBlank(element));
  if (filled.length === 0) return new StcError(first.element, `The ${first.element.local} is empty.`);
  try {
    return read(filled);
  } catch (error) {
    if (error instanceof StcError) return error;
    throw error;
  }
}

/** AllSky says something without any text, also inside another region. */
function isBlank(element: XmlElement): boolean {
  return kindOf(element) !== 'AllSky' && isUnfilled(element) && children(element).every(isBlank);
}

/** The axes for which a record has no element of its own; undefined without a profile. Mapping and lint share it. */
export const readOldCoverage = rememberLatest((root: XmlElement): OldCoverage | undefined => {
  const profiles = select(root, 'coverage', 'STCResourceProfile');
  const [profile] = profiles;
  if (profile === undefined) return undefined;

  const shapes = profiles.flatMap((each) => {
    const systems = new Systems(each);
    return children(each, 'AstroCoordArea').flatMap((area) => shapesIn(area, systems));
  });
  const intervals = (local: string, read: (element: XmlElement) => Interval): Reading<Interval[]> =>
    attempt(
      profiles.flatMap((each) => select(each, 'AstroCoordArea', local)).map((element) => ({ element })),
      (parts) => distinct(parts.map(({ element }) => read(element))),
    );
  return {
    profile,
    spatial: declares(root, 'spatial') ? undefined : attempt(shapes, readSky),
    temporal: declares(root, 'temporal') ? undefined : intervals('TimeInterval', readTimeInterval),
    spectral: declares(root, 'spectral') ? undefined : intervals('SpectralInterval', readSpectralInterval),
  };
});

/** Several areas often repeat one interval. */
function distinct(intervals: readonly Interval[]): Interval[] {
  return [...new Map(intervals.map((interval) => [interval.join(), interval])).values()];
}
