import { resolveSymbol } from './symbols.js';

/** For each VOUnits symbol, the words that can only mean it, in lower case and in the singular. */
const SPELLINGS: Readonly<Record<string, string>> = {
  '%': 'percent pct',
  deg: 'deg degree degr',
  arcmin: 'arcmin arcminute amin',
  arcsec: 'arcsec arcsecond asec',
  mas: 'mas milliarcsec milliarcsecond',
  uarcsec: 'uas microarcsec microarcsecond',
  rad: 'rad radian',
  sr: 'sr ster steradian',
  s: 'sec second',
  ms: 'msec millisec millisecond',
  us: 'usec microsecond',
  ns: 'nsec nanosecond',
  ks: 'ksec kilosecond',
  min: 'min minute',
  h: 'hr hour',
  d: 'day',
  yr: 'yr year',
  Gyr: 'gyr',
  m: 'meter metre',
  km: 'km kilometer kilometre',
  cm: 'cm centimeter centimetre',
  mm: 'millimeter millimetre',
  um: 'micron micrometer micrometre',
  nm: 'nanometer nanometre',
  Angstrom: 'angstrom angstroem ang aa',
  pc: 'parsec',
  kpc: 'kpc kiloparsec',
  Mpc: 'mpc megaparsec',
  lyr: 'ly lightyear',
  g: 'gram',
  kg: 'kg kilogram',
  solMass: 'solmass msun msol msolar m_sun',
  solLum: 'sollum lsun lsol lsolar l_sun',
  solRad: 'solrad rsun rsol rsolar r_sun',
  K: 'kelvin degk',
  Hz: 'hz hertz',
  kHz: 'khz',
  MHz: 'megahertz',
  GHz: 'ghz',
  eV: 'ev',
  keV: 'kev',
  GeV: 'gev',
  TeV: 'tev',
  erg: 'erg',
  J: 'joule',
  W: 'watt',
  V: 'volt',
  T: 'tesla',
  G: 'gauss',
  Ohm: 'ohm',
  Pa: 'pascal',
  hPa: 'mbar millibar',
  Jy: 'jy jansky',
  mJy: 'millijansky',
  uJy: 'microjy microjansky',
  mag: 'mag magnitude',
  mmag: 'millimag millimagnitude',
  adu: 'adu',
  beam: 'beam',
  count: 'count cnt',
  ct: 'ct',
  photon: 'photon phot',
  pixel: 'pixel',
  pix: 'pix px',
  chan: 'channel',
  bit: 'bit',
  byte: 'byte',
  kbyte: 'kbyte kilobyte',
};

const SYMBOL_BY_WORD = new Map(
  Object.entries(SPELLINGS).flatMap(([symbol, words]) => words.split(' ').map((word) => [word, symbol] as const)),
);

/** The known symbol that a word is, or stands for. */
export function knownSymbol(word: string): string | undefined {
  if (resolveSymbol(word) !== undefined) return word;
  const lower = word.toLowerCase();
  // Without its s, "kms" would pass for km, although it means km/s.
  const singular = /^(?:km|cm)s$/.test(lower) ? lower : lower.replace(/s$/, '');
  return SYMBOL_BY_WORD.get(lower) ?? SYMBOL_BY_WORD.get(singular);
}
