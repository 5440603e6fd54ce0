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
