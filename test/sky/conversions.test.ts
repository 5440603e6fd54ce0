import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseSexagesimal } from '../../sky/coordinates.js';
import { fk4ToIcrs, galacticToIcrs } from '../../sky/frames.js';
import { fromJoule, SPECTRAL_UNITS, toJoule } from '../../sky/spectral.js';
import { isoToMjd, jdToMjd, mjdToIso, mjdToYear, yearToMjd } from '../../sky/time.js';
import { separation } from '../support/sky.js';

const SEEDED = { seed: 5, numRuns: 500 };

describe('times', () => {
  it.each([
    ['1858-11-17', 0],
    ['2000-01-01T12:00:00', 51544.5],
    [' 2000-1-1 12:00 ', 51544.5],
    ['2000-01-01T12:00:00Z', 51544.5],
    ['2000-01-01T18:00:00+06:00', 51544.5],
    ['2000-01-01T06:30:00.000-0530', 51544.5],
    ['2000-02-29', 51603],
    ['2016-12-31T23:59:60', 57754],
    ['0001-01-01', -678575],
  ])('reads %s', (text, mjd) => expect(isoToMjd(text)).toBe(mjd));

  it.each([
    '',
    '2000',
    '1900-02-29',
    '2000-13-01',
    '2000-00-10',
    '2000-01-00',
    '2000-01-01T25:00',
    '2000-01-01T10:60',
    '2000-01-01x',
  ])('refuses %j', (text) => expect(isoToMjd(text)).toBeUndefined());

  it('reads what it writes, from the year 1 to 9999', () => {
    const property = fc.property(fc.integer({ min: -678575, max: 2973483 }), fc.nat(86_399), (day, second) => {
      const mjd = day + second / 86_400;
      expect(isoToMjd(mjdToIso(mjd)!)).toBeCloseTo(mjd, 8);
      expect(yearToMjd(mjdToYear(mjd))).toBeCloseTo(mjd, 6);
    });
    fc.assert(property, SEEDED);
    expect(mjdToIso(1e300)).toBeUndefined();
  });

  it('agrees on J2000', () => expect([jdToMjd(2451545), yearToMjd(2000)]).toEqual([51544.5, 51544.5]));
});

describe('spectral units', () => {
  it.each([
    [500, 'nm', 3.972891714e-19],
    [5000, 'Angstrom', 3.972891714e-19],
    [20_000, 'cm**-1', 3.972891714e-19],
    [1, 'GHz', 6.62607015e-25],
    [1, 'keV', 1.602176634e-16],
    [1, 'erg', 1e-7],
  ])('converts %d %s', (value, unit, joule) => expect(toJoule(value, unit)! / joule).toBeCloseTo(1, 9));

  it('converts every unit there and back', () => {
    const values = fc.double({ min: 1e-9, max: 1e9, noNaN: true });
    const property = fc.property(values, fc.constantFrom(...SPECTRAL_UNITS.keys()), (value, unit) => {
      expect(fromJoule(toJoule(value, unit)!, unit)! / value).toBeCloseTo(1, 13);
    });
    fc.assert(property, SEEDED);
  });

  it('knows no others', () => expect([toJoule(1, 'kg'), fromJoule(1, 'constructor')]).toEqual([undefined, undefined]));
});

describe('coordinates', () => {
  it.each([
    ['-00:30:00', -0.5],
    ['−00 30', -0.5],
    ['12h30m36s', 12.51],
    ['+41°15′36″', 41.26],
    [`41d 15' 36.0"`, 41.26],
    ['12 30.6', 12.51],
    ['12:29:60.00', 12.5],
  ])('reads %s', (text, value) => expect(parseSexagesimal(text)).toBeCloseTo(value, 12));

  it.each(['', '12', '12.5:30', '12:60:00', '12:30:61', '1:2:3:4', '12:-30', 'M 31'])('refuses %j', (text) =>
    expect(parseSexagesimal(text)).toBeUndefined(),
  );

  it('reads any sexagesimal number', () => {
    const parts = fc.tuple(
      fc.constantFrom('', '+', '-'),
      fc.nat(359),
      fc.nat(59),
      fc.nat(59_999),
      fc.constantFrom(':', ' '),
    );
    const property = fc.property(parts, ([sign, whole, minutes, millis, mark]) => {
      const text = sign + [whole, String(minutes).padStart(2, '0'), (millis / 1000).toFixed(3)].join(mark);
      expect(parseSexagesimal(text)).toBeCloseTo((sign === '-' ? -1 : 1) * (whole + minutes / 60 + millis / 3.6e6), 10);
    });
    fc.assert(property, SEEDED);
  });

  it('finds the galactic centre and pole, also from their places of 1950', () => {
    const pole = { ra: 192.85948, dec: 27.12825 };
    expect(separation(galacticToIcrs(0, 0), { ra: 266.40499, dec: -28.93617 })).toBeLessThan(2e-5);
    expect(separation(galacticToIcrs(123, 90), pole)).toBeLessThan(1e-5);
    expect(separation(fk4ToIcrs(192.25, 27.4), pole)).toBeLessThan(1 / 3600);
  });
});
