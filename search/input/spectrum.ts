import type { Interval } from '../../sky/interval.js';
import { toJoule } from '../../sky/spectral.js';
import { InputError } from './input-error.js';

const QUANTITY = String.raw`((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(\p{L}*?|cm\*\*-1)`;
const RANGE = new RegExp(String.raw`^${QUANTITY}(?:(?:\s*(?:[-–,]|to)\s*|\s+)${QUANTITY})?$`, 'iu');

const USUAL_UNITS = 'nm um mm cm m Hz kHz MHz GHz THz eV keV MeV GeV TeV PeV'.split(' ');

/** By their spelling in lower case. No astronomer who types "mhz" means millihertz. */
const SPELLINGS = new Map([
  ...USUAL_UNITS.map((unit) => [unit.toLowerCase(), unit] as const),
  ...['a', 'å', 'aa', 'angstroms', 'ångström'].map((spelling) => [spelling, 'Angstrom'] as const),
  ...['μm', 'micron', 'microns'].map((spelling) => [spelling, 'um'] as const),
]);

/** The hyphen of "21 cm-1 m" makes a range. */
const WAVE_NUMBER = /cm\s?(?:\^|\*\*)?\{?-1\}?(?=$|\s*(?:-|to\b))|(?:(?<=\s)1)?\/cm/gi;
const GROUPED_DIGITS = /(?<![\d.,])\d{1,2}(?:[, ]\d{3})+(?![\d,])/g;
const DIGITS_WITH_COMMA = /(?<![\d.])(\d+),(\d+)/g;
/** In these, values of many thousands are usual, and three decimals of a small value are not. */
const LARGE_UNIT = /(?:\b|\d)(?:aa?|angstroms?)$|(?:å|ångström|cm\*\*-1)$/i;

function unclear(text: string): InputError {
  return new InputError(
    `It is not clear what ${text} means. Write decimals with a point, thousands without a separator, and a range as in 2-10 keV.`,
  );
}

/** A comma or a space between digits may part thousands, decimals or the ends of a range. */
function withPlainNumbers(text: string): string {
  return text
    .replace(GROUPED_DIGITS, (number) => {
      if (LARGE_UNIT.test(text)) return number.replace(/\D/g, '');
      throw unclear(number);
    })
    .replace(DIGITS_WITH_COMMA, (number: string, whole: string, rest: string) => {
      if (rest.length < 3 && rest.length < whole.length) return `${whole}.${rest}`;
      throw unclear(number);
    });
}

interface Quantity {
  readonly value: number;
  /** In VOUnits. */
  readonly unit: string;
  readonly joule: number;
}

function quantity(digits: string, spelled: string): Quantity {
  const value = Number(digits);
  const unit = toJoule(1, spelled) === undefined ? (SPELLINGS.get(spelled.toLowerCase()) ?? '') : spelled;
  const joule = toJoule(value, unit);
  if (joule === undefined) {
    throw new InputError('Add a unit of wavelength, frequency or energy, such as Å, nm, µm, cm, MHz, GHz or keV.');
  }
  if (!(joule > 1e-100 && joule < 1e100)) throw new InputError('The value must be above zero, and of a physical size.');
  return { value, unit, joule };
}

/** One value or the two ends of a range, such as "21 cm", "2-10 keV" or "400 nm to 2 um". */
export function parseQuantities(text: string): Quantity[] {
  // The compatibility form joins the two kinds of µ and of Å, and all kinds of space.
  const spelled = text.normalize('NFKC').trim().replace(/[−–]/g, '-').replace('..', '-');
  const plain = withPlainNumbers(spelled.replace(WAVE_NUMBER, 'cm**-1'));
  const [, first, firstUnit = '', second, secondUnit = ''] = RANGE.exec(plain) ?? [];
  // "4000 cm-2" is no range from 4000 to 2 cm, nor is "108 030 Å" one.
  if (first === undefined || (second !== undefined && (secondUnit === '' ? firstUnit !== '' : /^0\d/.test(second)))) {
    throw new InputError('Give a value or a range with its unit, such as 21 cm or 2-10 keV.');
  }
  return [quantity(first, firstUnit || secondUnit), ...(second === undefined ? [] : [quantity(second, secondUnit)])];
}

/** As photon energies in Joule. */
export function parseSpectrum(text: string): Interval {
  const ends = parseQuantities(text).map(({ joule }) => joule);
  return [Math.min(...ends), Math.max(...ends)];
}
