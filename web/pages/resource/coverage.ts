import { groupBy } from '../../../lint/report/report.js';
import type { Interval } from '../../../sky/interval.js';
import { type Moc, mocFromRanges, skyFraction } from '../../../sky/moc.js';
import { formatMoc } from '../../../sky/moc-ascii.js';
import { mocFromMultirange } from '../../../sky/moc-multirange.js';
import { DEGREE } from '../../../sky/sphere.js';
import { mjdToIso } from '../../../sky/time.js';
import type { Details } from '../../../store/resources/details.js';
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
  return [...groupBy(spatial, ({ frame }) => frame ?? '')].map(([name, parts]) => {
    const mocs = parts.map(({ coverage }) => mocFromMultirange(coverage));
    const moc = mocFromRanges(
      Math.max(...mocs.map(({ order }) => order)),
      mocs.flatMap(({ ranges }) => ranges),
    );
    const frame = name === '' ? null : name;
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

function describePeriod(ends: Interval): string {
  return [...new Set(ends.map((mjd) => /^\d{4}-\d\d-\d\d/.exec(mjdToIso(mjd) ?? '')?.[0] ?? `MJD ${mjd}`))].join(
    ' to ',
  );
}

function describeAll(intervals: readonly Interval[], describe: (interval: Interval) => string): string {
  if (intervals.length <= NAMED_INTERVALS) return intervals.map(describe).join('; ');
  const ends = intervals.flat().sort((a, b) => a - b);
  return `${intervals.length} intervals within ${describe([ends[0] ?? 0, ends.at(-1) ?? 0])}`;
}

function figure(name: string, text: string, draw: (description: string) => Markup): Markup {
  return markup`<figure><figcaption><b>${name}</b> ${text}</figcaption>${draw(`${name}: ${text}`)}</figure>`;
}

export function coverageSection({ temporal, spectral }: Details, footprints: readonly Footprint[]): Content {
  const figures = [
    ...footprints
      .slice(0, MOST_MAPS)
      .map((footprint) => figure('Sky', describeArea(footprint), (text) => skyMap(footprint.moc, text))),
    ...(temporal.length === 0
      ? []
      : [figure('Time', describeAll(temporal, describePeriod), (text) => timeAxis(temporal, text))]),
    ...(spectral.length === 0
      ? []
      : [figure('Spectrum', describeAll(spectral, describeSpectrum), (text) => spectralAxis(spectral, text))]),
  ];
  const missing = Object.entries({ spatial: footprints, temporal, spectral }).flatMap(([name, given]) =>
    given.length === 0 ? [name] : [],
  );
  const note =
    missing.length > 0 && markup`<p class="muted">The record declares no ${missing.join(' or ')} coverage.</p>`;
  return figures.length > 0 && section('coverage', 'Coverage', [figures, note]);
}
