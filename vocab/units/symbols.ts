/** Exponents by base unit. Things that are merely counted, such as pixels, are bases of their own. */
export type Dimension = Readonly<Record<string, number>>;

export interface UnitSymbol {
  /** The unit's size in base units. */
  readonly scale: number;
  readonly dimension: Dimension;
}

const DEGREE = Math.PI / 180;
const DAY = 86_400;
const YEAR = 365.25 * DAY;
const AU = 149_597_870_700;
const ELECTRON_VOLT = 1.602176634e-19;

const LENGTH = { m: 1 };
const TIME = { s: 1 };
const MASS = { kg: 1 };
const ANGLE = { rad: 1 };
const ENERGY = { kg: 1, m: 2, s: -2 };
const POWER = { kg: 1, m: 2, s: -3 };
const FLUX_DENSITY = { kg: 1, s: -2, A: -1 };

const TABLE: readonly (readonly [symbols: string, scale: number, dimension: Dimension])[] = [
  ['%', 0.01, {}],
  ['m', 1, LENGTH],
  ['Angstrom angstrom', 1e-10, LENGTH],
  ['AU au', AU, LENGTH],
  ['lyr', 299_792_458 * YEAR, LENGTH],
  ['pc', (AU * 648_000) / Math.PI, LENGTH],
  ['solRad', 6.957e8, LENGTH],
  ['barn', 1e-28, { m: 2 }],
  ['s', 1, TIME],
  ['min', 60, TIME],
  ['h', 3600, TIME],
  ['d', DAY, TIME],
  ['yr a', YEAR, TIME],
  ['Ba', 365.242198781 * DAY, TIME],
  ['ta', 365.24219 * DAY, TIME],
  ['Hz', 1, { s: -1 }],
  ['g', 1e-3, MASS],
  ['u', 1.6605390666e-27, MASS],
  ['solMass', 1.988409870698051e30, MASS],
  ['rad', 1, ANGLE],
  ['deg', DEGREE, ANGLE],
  ['arcmin', DEGREE / 60, ANGLE],
  ['arcsec', DEGREE / 3600, ANGLE],
  ['mas', DEGREE / 3_600_000, ANGLE],
  ['sr', 1, { rad: 2 }],
  ['N', 1, { kg: 1, m: 1, s: -2 }],
  ['Pa', 1, { kg: 1, m: -1, s: -2 }],
  ['J', 1, ENERGY],
  ['erg', 1e-7, ENERGY],
  ['eV', ELECTRON_VOLT, ENERGY],
  ['Ry', 13.605693122994 * ELECTRON_VOLT, ENERGY],
  ['W', 1, POWER],
  ['solLum', 3.828e26, POWER],
  ['Jy', 1e-26, { kg: 1, s: -2 }],
  ['R', 1e10 / (4 * Math.PI), { photon: 1, m: -2, s: -1, rad: -2 }],
  ['A', 1, { A: 1 }],
  ['C', 1, { A: 1, s: 1 }],
  ['D', 1e-21 / 299_792_458, { A: 1, s: 1, m: 1 }],
  ['V', 1, { ...POWER, A: -1 }],
  ['Ohm', 1, { ...POWER, A: -2 }],
  ['S', 1, { kg: -1, m: -2, s: 3, A: 2 }],
  ['F', 1, { kg: -1, m: -2, s: 4, A: 2 }],
  ['Wb', 1, { ...ENERGY, A: -1 }],
  ['H', 1, { ...ENERGY, A: -2 }],
  ['T', 1, FLUX_DENSITY],
  ['G', 1e-4, FLUX_DENSITY],
  ['K', 1, { K: 1 }],
  ['mol', 1, { mol: 1 }],
  ['cd', 1, { cd: 1 }],
  ['lm', 1, { cd: 1, rad: 2 }],
  ['lx', 1, { cd: 1, rad: 2, m: -2 }],
  ['bit', 1, { bit: 1 }],
  ['byte B', 8, { bit: 1 }],
  ['count ct', 1, { count: 1 }],
  ['photon ph', 1, { photon: 1 }],
  ['pixel pix', 1, { pixel: 1 }],
  ...['adu', 'beam', 'bin', 'chan', 'dB', 'mag', 'Sun', 'voxel'].map((name) => [name, 1, { [name]: 1 }] as const),
];

/** The known units of VOUnits 1.1. */
const SYMBOLS: ReadonlyMap<string, UnitSymbol> = new Map(
  TABLE.flatMap(([symbols, scale, dimension]) =>
    symbols.split(' ').map((symbol) => [symbol, { scale, dimension }] as const),
  ),
);

const WITHOUT_PREFIXES: ReadonlySet<string> = new Set('% Angstrom angstrom AU au Ba dB mas ta'.split(' '));
const WITH_BINARY_PREFIXES: ReadonlySet<string> = new Set(['bit', 'byte', 'B']);
export const KNOWN_FUNCTIONS: ReadonlySet<string> = new Set(['log', 'ln', 'exp', 'sqrt']);

/** Deprecated symbols, with what they amount to. */
export const DEPRECATED_SYMBOLS: ReadonlyMap<string, string> = new Map([
  ['Angstrom', '0.1nm'],
  ['angstrom', '0.1nm'],
  ['Ba', '365.2422d'],
  ['ta', '365.2422d'],
  ['barn', '10**-28m**2'],
  ['erg', '10**-7J'],
  ['G', '10**-4T'],
]);

export const DECIMAL_PREFIXES: ReadonlyMap<string, number> = new Map([
  ['da', 10],
  ['h', 100],
  ['d', 0.1],
  ['c', 0.01],
  ...[...'kMGTPEZYRQ'].map((prefix, index) => [prefix, Number(`1e${3 * index + 3}`)] as const),
  ...[...'munpfazyrq'].map((prefix, index) => [prefix, Number(`1e-${3 * index + 3}`)] as const),
]);

const BINARY_PREFIXES: ReadonlyMap<string, number> = new Map(
  [...'KMGTPEZY'].map((letter, index) => [`${letter}i`, 1024 ** (index + 1)]),
);

export interface ResolvedSymbol extends UnitSymbol {
  /** The known unit, without its prefix. */
  readonly base: string;
}

/** Splits a symbol into prefix and known unit. A known unit wins over a prefix: Pa is no peta-year. */
export function resolveSymbol(symbol: string): ResolvedSymbol | undefined {
  const plain = SYMBOLS.get(symbol);
  if (plain !== undefined) return { ...plain, base: symbol };
  for (const length of [1, 2]) {
    const [prefix, base] = [symbol.slice(0, length), symbol.slice(length)];
    const unit = SYMBOLS.get(base);
    if (unit === undefined || WITHOUT_PREFIXES.has(base)) continue;
    const binary = WITH_BINARY_PREFIXES.has(base) ? BINARY_PREFIXES.get(prefix) : undefined;
    const factor = DECIMAL_PREFIXES.get(prefix) ?? binary;
    if (factor !== undefined) return { scale: factor * unit.scale, dimension: unit.dimension, base };
  }
  return undefined;
}
