import { SPECTRAL_UNITS } from '../../sky/spectral.js';
import { repairUnit } from './check.js';

const UNIT_SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^(A|AA|\u00c5|\u212b|0\.1 ?nm|1e-10 ?m)$|^[Aa]ngstroe?ms?$/, 'Angstrom'],
  [/^([µμ]m|microns?)$/i, 'um'],
  [/^NM$/, 'nm'],
  [/^UM$/, 'um'],
  [/^ghz$/i, 'GHz'],
  [/^(mhz|Mhz|MHZ)$/, 'MHz'],
  [/^hz$/i, 'Hz'],
  [/^kev$/i, 'keV'],
  [/^(cm-1|1\/cm)$/, 'cm**-1'],
];

/** The VOUnits name of a unit of wavelength, frequency or energy; undefined for any other. */
export function spectralUnit(written: string | undefined): string | undefined {
  const text = written?.trim() ?? '';
  if (SPECTRAL_UNITS.has(text)) return text;
  const name = UNIT_SPELLINGS.find(([pattern]) => pattern.test(text))?.[1] ?? repairUnit(text);
  return name !== undefined && SPECTRAL_UNITS.has(name) ? name : undefined;
}
