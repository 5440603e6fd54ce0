import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkUnit, repairUnit } from '../../vocab/units/check.js';
import { conversionFactor } from '../../vocab/units/convert.js';
import { parseUnit, UnitError } from '../../vocab/units/parse.js';

const SEEDED = { seed: 6, numRuns: 500 };

test.each([
  ...[
    'm',
    'km/s',
    'km.s**-1',
    'mag/arcsec**2',
    'W/(m**2.Hz)',
    'm**(1/2)',
    'm**(-1.5)',
    '10**-3m',
    '1.5e-3Jy',
    '%',
    '1',
  ],
  ...['log(cm.s**-2)', 'sqrt(Hz)', 'Kibyte', 'mmag', 'dam', "'electron'/s", "k'furlong'", 'unknown', 'solMass/yr'],
])('%s is valid', (unit) => {
  expect(checkUnit(unit)).toEqual({ kind: 'valid' });
});

test.each([
  ['mag/arcsec2', 'syntax', 'mag/arcsec**2'],
  ['mag/arcsec^2', 'syntax', 'mag/arcsec**2'],
  ['mag / arcsec²', 'syntax', 'mag/arcsec**2'],
  ['km s-1', 'syntax', 'km.s**-1'],
  ['km.s-1', 'syntax', 'km.s**-1'],
  ['km s^{-1}', 'syntax', 'km.s**-1'],
  ['km/s/Mpc', 'syntax', 'km.s**-1.Mpc**-1'],
  ['erg/s/cm2', 'syntax', 'erg.s**-1.cm**-2'],
  ['W/(m2 Hz)', 'syntax', 'W.m**-2.Hz**-1'],
  ['1/s', 'syntax', 's**-1'],
  ['10+3solMass', 'syntax', '10**3solMass'],
  ['10-7W', 'syntax', '10**-7W'],
  ['1.5x10+11m', 'syntax', '1.5e11m'],
  ['1e-19 J/(s.m**2)', 'syntax', '1e-19J/(s.m**2)'],
  ['[cm/s2]', 'syntax', 'log(cm/s**2)'],
  ['µm', 'syntax', 'um'],
  ['Å', 'syntax', 'Angstrom'],
  ['square degrees', 'syntax', 'deg**2'],
  ['arcsec per pixel', 'syntax', 'arcsec/pixel'],
  ['degrees Kelvin', 'syntax', 'K'],
  ['Degrees', 'unknown', 'deg'],
  ['km/sec', 'unknown', 'km/s'],
  ['Msun', 'unknown', 'solMass'],
  ['log(Msun)', 'unknown', 'log(solMass)'],
  ['W/m2 Hz', 'syntax', undefined],
  ['erg/s/A', 'syntax', undefined],
  ['degrees Celsius', 'syntax', undefined],
  ['degrees C', 'syntax', undefined],
  ['deg min sec', 'syntax', undefined],
  ['h m s', 'syntax', undefined],
  ['J2000', 'syntax', undefined],
  ['h:m:s', 'syntax', undefined],
  ['---', 'syntax', undefined],
  ['KM/S', 'unknown', undefined],
  ['kms', 'unknown', undefined],
  ['kmas', 'unknown', undefined],
  ['dex', 'unknown', undefined],
])('%s is a fault of the kind %s, and its fix is %s', (unit, kind, fix) => {
  expect(checkUnit(unit)).toMatchObject({ kind, fix });
});

test('a deprecated unit is found under a prefix and in a product', () => {
  expect(checkUnit('kG')).toMatchObject({ kind: 'deprecated', symbol: 'G' });
  expect(checkUnit('erg/s')).toMatchObject({ kind: 'deprecated', symbol: 'erg' });
});

const power = fc.integer({ min: -4, max: 4 }).filter((value) => value !== 0);
const symbol = fc.constantFrom('km', 'kg', 'ms', 'Jy', 'mas', 'yr', 'K', 'keV', 'pc', 'solMass');
const factors = fc.array(fc.record({ symbol, power }), { minLength: 1, maxLength: 5 });
const written = (list: { symbol: string; power: number }[], raise: string, times: string) =>
  list.map((factor) => `${factor.symbol}${raise}${factor.power}`).join(times);

test('a product of powers parses to its factors, and a slash inverts them', () => {
  fc.assert(
    fc.property(factors, factors, (above, below) => {
      const unit = parseUnit(`${written(above, '**', '.')}/(${written(below, '**', '.')})`);
      expect(unit.factors).toMatchObject([...above, ...below.map((factor) => ({ ...factor, power: -factor.power }))]);
    }),
    SEEDED,
  );
});

test('a repair keeps the meaning', () => {
  fc.assert(
    fc.property(
      factors,
      fc.constantFrom('', '^', '**'),
      fc.constantFrom(' ', '.', '*', ' * '),
      (list, raise, times) => {
        expect(parseUnit(repairUnit(written(list, raise, times))!).factors).toMatchObject(list);
      },
    ),
    SEEDED,
  );
});

test('any text is parsed or refused with a UnitError, and any fix is valid', () => {
  const pieces = fc.constantFrom(..."m s deg sec log 10 2 - + . / ** ^ ( ) [ ] % e '".split(' '), ' ');
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: pieces }), fc.string({ unit: 'binary' })), (text) => {
      const verdict = checkUnit(text);
      if (verdict.kind === 'syntax') expect(() => parseUnit(text)).toThrow(UnitError);
      else expect(parseUnit(text).scale).toBeGreaterThanOrEqual(0);
      if ('fix' in verdict && verdict.fix !== undefined)
        expect(checkUnit(verdict.fix).kind).toMatch(/valid|deprecated/);
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});

test('deep nesting is refused by its length', () => {
  expect(() => parseUnit(`${'('.repeat(50_000)}m`)).toThrow(/longer than/);
});

test('units convert by their dimensions', () => {
  expect(conversionFactor('deg', 'arcsec')).toBe(3600);
  expect(conversionFactor('km/s', 'm.s**-1')).toBe(1000);
  expect(conversionFactor('Jy', 'W.m**-2.Hz**-1')).toBe(1e-26);
  expect(() => conversionFactor('m', 's')).toThrow(/different things/);
});
