// These three are exact in the SI.
const PLANCK = 6.62607015e-34;
const LIGHT_SPEED = 299_792_458;
const ELECTRON_VOLT = 1.602176634e-19;

/** A value x in this unit is a photon energy of `factor / x` Joule if `inverse`, else of `factor * x` Joule. */
export interface SpectralUnit {
  readonly factor: number;
  readonly inverse: boolean;
}

// prettier-ignore
const PREFIX_EXPONENTS = {
  y: -24, z: -21, a: -18, f: -15, p: -12, n: -9, u: -6, m: -3, c: -2, d: -1, '': 0,
  da: 1, h: 2, k: 3, M: 6, G: 9, T: 12, P: 15, E: 18, Z: 21, Y: 24,
};

function wavelength(metres: number): SpectralUnit {
  return { factor: (PLANCK * LIGHT_SPEED) / metres, inverse: true };
}

function energy(joules: number): SpectralUnit {
  return { factor: joules, inverse: false };
}

function prefixedUnits([prefix, exponent]: [string, number]): [string, SpectralUnit][] {
  const scale = Number(`1e${exponent}`);
  return [
    [`${prefix}m`, wavelength(scale)],
    [`${prefix}m**-1`, energy((PLANCK * LIGHT_SPEED) / scale)],
    [`${prefix}Hz`, energy(PLANCK * scale)],
    [`${prefix}eV`, energy(ELECTRON_VOLT * scale)],
    [`${prefix}J`, energy(scale)],
  ];
}

/** Units of wavelength, wave number, frequency and energy, by their VOUnits names. */
export const SPECTRAL_UNITS: ReadonlyMap<string, SpectralUnit> = new Map([
  ...Object.entries(PREFIX_EXPONENTS).flatMap(prefixedUnits),
  ['Angstrom', wavelength(1e-10)],
  ['angstrom', wavelength(1e-10)],
  ['erg', energy(1e-7)],
]);

/** Undefined for a unit that is not spectral. */
export function toJoule(value: number, unit: string): number | undefined {
  const known = SPECTRAL_UNITS.get(unit);
  if (known === undefined) return undefined;
  return known.inverse ? known.factor / value : known.factor * value;
}

/** Undefined for a unit that is not spectral. */
export function fromJoule(joule: number, unit: string): number | undefined {
  const known = SPECTRAL_UNITS.get(unit);
  if (known === undefined) return undefined;
  return known.inverse ? known.factor / joule : joule / known.factor;
}

/** The messenger vocabulary's bands of light, from the longest to the shortest, as wavelengths in metres. */
export const WAVEBANDS: readonly (readonly [term: string, shortest: number, longest: number])[] = [
  ['Radio', 1e-2, 1e5],
  ['Millimeter', 1e-4, 1e-2],
  ['Infrared', 1e-6, 1e-4],
  ['Optical', 3e-7, 1e-6],
  ['UV', 1e-8, 3e-7],
  ['X-ray', 1e-11, 1e-8],
  ['Gamma-ray', 0, 1e-11],
];
