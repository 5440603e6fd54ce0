import type { Interval } from '../sky/interval.js';
import { toJoule } from '../sky/spectral.js';
import { InputError } from './input-error.js';

const QUANTITY = String.raw`((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(\p{L}*?)`;
const RANGE = new RegExp(String.raw`^${QUANTITY}(?:(?:\s*(?:[-–,]|to)\s*|\s+)${QUANTITY})?$`, 'iu');

const USUAL_UNITS = 'nm um mm cm m Hz kHz MHz GHz THz eV keV MeV GeV TeV PeV'.split(' ');

/** By their spelling in lower case. No astronomer who types "mhz" means millihertz. */
const SPELLINGS = new Map([
  ...USUAL_UNITS.map((unit) => [unit.toLowerCase(), unit] as const),
  ...['a', 'å', 'aa', 'angstroms', 'ångström'].map((spelling) => [spelling, 'Angstrom'] as const),
  ...['μm', 'micron', 'microns'].map((spelling) => [spelling, 'um'] as const),
]);

function energy(value: string, unit: string): number {
  const joule = toJoule(Number(value), unit) ?? toJoule(Number(value), SPELLINGS.get(unit.toLowerCase()) ?? '');
  if (joule === undefined) {
    throw new InputError('Add a unit of wavelength, frequency or energy, such as Å, nm, µm, cm, MHz, GHz or keV.');
  }
  if (!(joule > 1e-100 && joule < 1e100)) throw new InputError('The value must be above zero, and of a physical size.');
  return joule;
}

/** One value or a range, such as "21 cm", "2-10 keV" or "400 nm to 2 um", as photon energies in Joule. */
export function parseSpectrum(text: string): Interval {
  // The compatibility form joins the two kinds of µ, and of Å.
  const plain = text.normalize('NFKC').trim().replace('..', '-');
  const [, first, firstUnit = '', second, secondUnit = ''] = RANGE.exec(plain) ?? [];
  if (first === undefined) throw new InputError('Give a value or a range with its unit, such as 21 cm or 2-10 keV.');
  const ends = [energy(first, firstUnit || secondUnit), energy(second ?? first, secondUnit || firstUnit)];
  return [Math.min(...ends), Math.max(...ends)];
}
