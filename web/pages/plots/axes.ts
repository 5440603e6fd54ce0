import type { Interval } from '../../../sky/interval.js';
import { fromJoule, toJoule } from '../../../sky/spectral.js';
import { mjdToYear } from '../../../sky/time.js';
import { type Markup, markup } from '../markup.js';

type Mark = readonly [at: number, text: string];

/** As a percentage of the axis. */
const NARROWEST_BAR = 0.8;
const YEAR_STEPS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000];
const MOST_STEPS = 5;

/** The axis of wavelengths runs from 1 fm to 1 km, in powers of ten of a metre. */
const WAVELENGTHS: Interval = [-15, 3];
const WAVELENGTH_TICKS: readonly Mark[] = [
  [-12, '1 pm'],
  [-9, '1 nm'],
  [-6, '1 µm'],
  [-3, '1 mm'],
  [0, '1 m'],
];
const BANDS: readonly Mark[] = [
  [-13, 'γ-ray'],
  [-9.7, 'X-ray'],
  [-7.7, 'UV'],
  [-6.3, 'Vis'],
  [-4.8, 'IR'],
  [0, 'Radio'],
];

/** Places are percentages and there is no viewBox, so the lettering keeps its size on any screen. */
function axis(
  description: string,
  [low, high]: Interval,
  bars: readonly Interval[],
  ticks: readonly Mark[],
  regions: readonly Mark[] = [],
): Markup {
  const place = (value: number): number =>
    Number((100 * Math.min(1, Math.max(0, (value - low) / (high - low)))).toFixed(1));
  const spans = new Map(bars.map((ends) => [ends.map(place).join(), ends.map(place)]));
  const rectangles = [...spans.values()].map((ends) => {
    const width = Math.max(NARROWEST_BAR, Math.max(...ends) - Math.min(...ends));
    return markup`<rect class="bar" x="${Math.min(...ends, 100 - width)}%" y="22" width="${width.toFixed(1)}%" height="16" rx="2"/>`;
  });
  const marks = ticks.map(
    ([at, text]) =>
      markup`<line x1="${place(at)}%" x2="${place(at)}%" y1="40" y2="46"/><text x="${place(at)}%" y="60" text-anchor="middle">${text}</text>`,
  );
  const names = regions.map(([at, text]) => markup`<text x="${place(at)}%" y="14" text-anchor="middle">${text}</text>`);
  return markup`<svg class="plot axis" height="66" role="img" aria-label="${description}">
<rect class="track" y="20" width="100%" height="20" rx="3"/>${names}${rectangles}${marks}</svg>`;
}

/** The intervals are MJDs. Some records say "for ever" with a huge number, so the axis has limits. */
export function timeAxis(intervals: readonly Interval[], description: string): Markup {
  const years = intervals.map(([start, end]): Interval => [mjdToYear(start), mjdToYear(end)]);
  const ends = years
    .flat()
    .map((year) => Math.min(2100, Math.max(-2000, year)))
    .sort((a, b) => a - b);
  const [first, last] = [(ends[0] ?? 2000) - 1, (ends.at(-1) ?? 2000) + 1];
  const step = YEAR_STEPS.find((candidate) => (last - first) / candidate <= MOST_STEPS) ?? 1000;
  const [low, high] = [Math.floor(first / step) * step, Math.ceil(last / step) * step];
  const ticks = Array.from({ length: (high - low) / step + 1 }, (_, index): Mark => [
    low + index * step,
    String(low + index * step),
  ]);
  const margin = (high - low) / 16;
  return axis(description, [low - margin, high + margin], years, ticks);
}

/** The intervals are photon energies in Joule. */
export function spectralAxis(intervals: readonly Interval[], description: string): Markup {
  const exponent = (joule: number): number => Math.log10(fromJoule(Math.max(0, joule), 'm') ?? 1);
  const bars = intervals.map(([low, high]): Interval => [exponent(high), exponent(low)]);
  return axis(description, WAVELENGTHS, bars, WAVELENGTH_TICKS, BANDS);
}

/** The unit that astronomers use from each energy upwards. */
const USUAL_UNITS: readonly (readonly [unit: string, from: number | undefined])[] = [
  ['TeV', toJoule(1, 'TeV')],
  ['GeV', toJoule(1, 'GeV')],
  ['MeV', toJoule(1, 'MeV')],
  ['keV', toJoule(0.09, 'keV')],
  ['nm', toJoule(1, 'um')],
  ['um', toJoule(1, 'mm')],
  ['GHz', toJoule(1, 'GHz')],
];

function spectralValue(joule: number): string {
  const [unit = 'MHz'] = USUAL_UNITS.find(([, from = 0]) => joule >= from) ?? [];
  return `${Number((fromJoule(joule, unit) ?? 0).toPrecision(3))} ${unit.replace('um', 'µm')}`;
}

/** So that the numbers rise: wavelengths from the high energy, all else from the low one. */
export function describeSpectrum([low, high]: Interval): string {
  const ends = [...new Set([spectralValue(low), spectralValue(high)])];
  return (ends.every((end) => end.endsWith('m')) ? ends.reverse() : ends).join(' to ');
}
