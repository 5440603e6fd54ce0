/** Photon energies, in Joule, for the ways in which data names a part of the spectrum. */
import type { Interval } from '../../sky/interval.js';
import { toJoule, WAVEBANDS } from '../../sky/spectral.js';
import { spectralUnit } from '../../vocab/units/spectral.js';

/** From the least to the greatest of the values; undefined unless all are positive and the unit is spectral. */
export function energiesOf(values: readonly number[], unit: string): Interval | undefined {
  let [low, high] = [Infinity, 0];
  for (const value of values) {
    const energy = toJoule(value, unit) ?? NaN;
    [low, high] = [Math.min(low, energy), Math.max(high, energy)];
  }
  return low > 0 && low <= high && high < Infinity ? [low, high] : undefined;
}

/** Rough edges of common filters, in nm. Case counts: R is Johnson's or Cousins', r is Sloan's. */
// prettier-ignore
const FILTERS: ReadonlyMap<string, Interval> = new Map(Object.entries<Interval>({
  FUV: [134, 179], NUV: [177, 283], UVW2: [160, 230], UVM2: [195, 255], UVW1: [220, 300],
  U: [300, 400], B: [390, 500], V: [490, 600], R: [560, 750], I: [700, 920],
  u: [305, 400], g: [390, 555], r: [540, 700], i: [680, 845], z: [800, 1000], y: [920, 1050],
  G: [330, 1000], BP: [330, 680], RP: [630, 1000], c: [420, 650], o: [560, 820], w: [400, 830],
  Z: [830, 930], Y: [960, 1100], J: [1100, 1400], H: [1490, 1800], K: [1990, 2400], Ks: [1990, 2320],
  W3: [7500, 16500], W4: [19800, 25500],
}));

// W1 and W2 are ultraviolet on Swift and infrared on WISE; so are K and L in the radio other than in the infrared.
const WISE: ReadonlyMap<string, Interval> = new Map([
  ['W1', [2750, 3870]],
  ['W2', [3960, 5340]],
]);

/** The energies of a filter; `facility` is any text that says where it was used. Undefined if it is not known. */
export function filterEnergies(name: string, facility = ''): Interval | undefined {
  const plain = name.trim().replace(/^([ugrizK])['′p]$|^([RI])_?[cC]$/, '$1$2');
  const onSwift = /swift|uvot/i.test(facility) || plain === 'M2' ? FILTERS.get(`UV${plain}`) : undefined;
  const edges = onSwift ?? (/wise/i.test(facility) ? WISE.get(plain) : undefined) ?? FILTERS.get(plain);
  if (edges !== undefined) return energiesOf(edges, 'nm');

  // Hubble's and Webb's filters bear their wavelength: in nm, or in tens of nm in the infrared.
  const central = Number(/^F(\d{3,4})[WMN]$/.exec(plain)?.[1]);
  const isInTens = central < 200 || central >= 1000 || /jwst|nircam|niriss|miri|nicmos/i.test(facility);
  return energiesOf(
    [0.85 * central, 1.15 * central].map((edge) => (isInTens ? 10 * edge : edge)),
    'nm',
  );
}

/** The ranges that the UCD word list gives to words without numbers in them. */
// prettier-ignore
const UCD_RANGES: ReadonlyMap<string, readonly [number, number, string]> = new Map(Object.entries({
  'em.opt.u': [300, 400, 'nm'], 'em.opt.b': [400, 500, 'nm'], 'em.opt.v': [500, 600, 'nm'],
  'em.opt.r': [600, 750, 'nm'], 'em.opt.i': [750, 1000, 'nm'],
  'em.ir.j': [1, 1.5, 'um'], 'em.ir.h': [1.5, 2, 'um'], 'em.ir.k': [2, 3, 'um'],
  'em.x-ray.soft': [0.12, 2, 'keV'], 'em.x-ray.medium': [2, 12, 'keV'], 'em.x-ray.hard': [12, 120, 'keV'],
  'em.gamma.soft': [120, 500, 'keV'],
} as const));

/** The bands that the UCD of a photometric column names, as in phot.mag;em.opt.V or phot.flux;em.IR.3-4um. */
export function ucdEnergies(ucd: string): Interval[] {
  if (!/^phot\./i.test(ucd)) return [];
  return ucd.split(/\s*;\s*/).flatMap((word) => {
    const [low, high, unit = ''] =
      UCD_RANGES.get(word.toLowerCase()) ?? /^em\.\w+\.(\d+)-(\d+)(\w+)$/i.exec(word)?.slice(1) ?? [];
    const energies = energiesOf([Number(low), Number(high)], spectralUnit(String(unit)) ?? '');
    return energies === undefined ? [] : [energies];
  });
}

export function wavebandsOf(energies: readonly Interval[]): string[] {
  const place = (energy: number): number =>
    WAVEBANDS.findIndex(([, shortest]) => energy <= (toJoule(shortest, 'm') ?? 0));
  // An interval that ends on a border does not reach into the next band.
  const spans = energies.map(([low, high]) => [place(Math.min(low * 1.001, high)), place(Math.max(high / 1.001, low))]);
  return WAVEBANDS.filter((_, index) => spans.some(([first = 0, last = 0]) => first <= index && index <= last)).map(
    ([name]) => name,
  );
}
