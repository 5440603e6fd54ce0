import { groupBy } from '../../../base/group-by.js';
import type { CoverageOrigin } from '../../../regtap/mapping/coverage.js';
import type { Interval } from '../../../sky/interval.js';
import { type Moc, mocFromRanges, skyFraction } from '../../../sky/moc.js';
import { formatMoc, parseMoc } from '../../../sky/moc-ascii.js';
import { DEGREE } from '../../../sky/sphere.js';
import { mjdToIso } from '../../../sky/time.js';
import type { Details } from '../../../store/resources/details.js';
import type { Axis } from '../../../voresource/coverage.js';
import { ALL_ENERGIES, ALL_TIMES } from '../../../voresource/stc/intervals.js';
import { section } from '../components.js';
import { type Content, type Markup, markup } from '../markup.js';
import { describeSpectrum, spectralAxis, timeAxis } from '../plots/axes.js';
import { skyMap } from '../plots/sky-map.js';

const SKY_SQUARE_DEGREES = (4 * Math.PI) / DEGREE ** 2;
const NAMED_INTERVALS = 4;
const MOST_MAPS = 3;

export interface Footprint {
  /** Null for the ICRS sky. */
  readonly frame: string | null;
  readonly moc: Moc;
  /** Spelling out a large MOC takes long, and only the JSON twin needs it. */
  toJSON(): object;
}

/** One for each frame. */
export function footprintsOf({ spatial }: Details): Footprint[] {
  return [...groupBy(spatial, ({ frame }) => frame)].map(([frame, parts]) => {
    const mocs = parts.map(({ coverage }) => parseMoc(coverage));
    const moc = mocFromRanges(
      Math.max(...mocs.map(({ order }) => order)),
      mocs.flatMap(({ ranges }) => ranges),
    );
    return { frame, moc, toJSON: () => ({ frame, moc: formatMoc(moc) }) };
  });
}

function rounded(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: 3 });
}

function describeArea({ moc, frame }: Footprint): string {
  const fraction = skyFraction(moc);
  const area = fraction * SKY_SQUARE_DEGREES;
  if (frame !== null) return `${rounded(100 * fraction)}% of the sphere, in the frame ${frame}`;
  if (fraction === 1) return 'The whole sky';
  if (area < 0.1) return `${rounded(3600 * area)} square arcminutes`;
  return `${rounded(area)} square degrees${fraction < 0.001 ? '' : `, ${rounded(100 * fraction)}% of the sky`}`;
}

function describePeriod([start, end]: Interval): string {
  const day = (mjd: number): string => /^\d{4}-\d\d-\d\d/.exec(mjdToIso(mjd) ?? '')?.[0] ?? `MJD ${mjd}`;
  if (end === ALL_TIMES[1]) return `from ${day(start)} on`;
  if (start === ALL_TIMES[0]) return `until ${day(end)}`;
  return [...new Set([day(start), day(end)])].join(' to ');
}

function describeEnergies([low, high]: Interval): string {
  if (high === ALL_ENERGIES[1]) return `${describeSpectrum([low, low])} and all higher energies`;
  if (low === ALL_ENERGIES[0]) return `${describeSpectrum([high, high])} and all lower energies`;
  return describeSpectrum([low, high]);
}

function describeAll(intervals: readonly Interval[], describe: (interval: Interval) => string): string {
  if (intervals.length <= NAMED_INTERVALS) return intervals.map(describe).join('; ');
  const ends = intervals.flat().sort((a, b) => a - b);
  return `${intervals.length} intervals within ${describe([ends[0] ?? 0, ends.at(-1) ?? 0])}`;
}

const AXIS_NAMES: Readonly<Record<Axis, string>> = { spatial: 'Sky', temporal: 'Time', spectral: 'Spectrum' };

const ORIGINS: ReadonlyMap<string | null | undefined, string> = new Map<CoverageOrigin, string>([
  ['record', 'as the record states it'],
  ['footprint', "from the footprint at the record's URL"],
  ['stc', "converted from the record's STC profile"],
]);

export function coverageSection(details: Details, footprints: readonly Footprint[]): Content {
  const { temporal, spectral, coverageOrigins } = details;
  const figure = (axis: Axis, text: string, draw: (description: string) => Markup): Markup => {
    const [name, origin] = [AXIS_NAMES[axis], ORIGINS.get(coverageOrigins.find((row) => row.axis === axis)?.origin)];
    const source = origin !== undefined && markup` <span class="muted">(${origin})</span>`;
    return markup`<figure><figcaption><b>${name}</b> ${text}${source}</figcaption>${draw(`${name}: ${text}`)}</figure>`;
  };
  const figures = [
    ...footprints
      .slice(0, MOST_MAPS)
      .map((footprint) => figure('spatial', describeArea(footprint), (text) => skyMap(footprint.moc, text))),
    ...(temporal.length === 0
      ? []
      : [figure('temporal', describeAll(temporal, describePeriod), (text) => timeAxis(temporal, text))]),
    ...(spectral.length === 0
      ? []
      : [figure('spectral', describeAll(spectral, describeEnergies), (text) => spectralAxis(spectral, text))]),
  ];
  const missing = Object.entries({ spatial: footprints, temporal, spectral }).flatMap(([name, given]) =>
    given.length === 0 ? [name] : [],
  );
  const note =
    missing.length > 0 && markup`<p class="muted">This registry has no ${missing.join(' or ')} coverage for it.</p>`;
  return figures.length > 0 && section('coverage', 'Coverage', [figures, note]);
}
