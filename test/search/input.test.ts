import { decodeHTML } from 'entities';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readCriteria } from '../../search/criteria.js';
import { InputError } from '../../search/input/input-error.js';
import { parsePeriod } from '../../search/input/period.js';
import { parsePosition, parseRadius } from '../../search/input/position.js';
import { parseSpectrum } from '../../search/input/spectrum.js';
import { fromJoule } from '../../sky/spectral.js';
import { markup } from '../../web/pages/markup.js';

const SEEDED = { seed: 8, numRuns: 500 };

describe('positions', () => {
  it.each([
    '83.82 -5.39',
    '83.82, −5.39',
    '83.82-5.39',
    '83.82° -5.39°',
    '05:35:16.8 -05:23:24',
    '05 35 16.8 -05 23 24',
    '5h35m16.8s -5d23m24s',
    '05 35.28 -05 23.4',
    '053516.8-052324',
    'J053516.8−052324.0',
    '83°49′12″ -5°23′24″',
  ])('%s', (text) => {
    expect(parsePosition(text)).toEqual({ ra: expect.closeTo(83.82), dec: expect.closeTo(-5.39) });
  });

  it('keep the sign of a declination just south of the equator, and need none in the north', () => {
    expect(parsePosition('12:00:00 -00:30:00')).toEqual({ ra: 180, dec: -0.5 });
    expect(parsePosition('12 00 00 41 30 00')).toEqual({ ra: 180, dec: 41.5 });
  });

  it.each(['M31', '83.8', '400 10', '10 91', '25:00:00 +10:00:00', '1, 2, 3', '10 20 30'])('refuse %s', (text) => {
    expect(() => parsePosition(text)).toThrow(InputError);
  });

  it('come back from sexagesimal', () => {
    const spell = (seconds: number) => [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
    const parts = [fc.nat(86_399), fc.nat(324_000), fc.constantFrom('+', '-'), fc.constantFrom(':', ' ')] as const;
    fc.assert(
      fc.property(...parts, (ra, dec, sign, separator) => {
        const parsed = parsePosition(`${spell(ra).join(separator)} ${sign}${spell(dec).join(separator)}`);
        expect(parsed.ra).toBeCloseTo(ra / 240, 9);
        expect(parsed.dec).toBeCloseTo(Number(`${sign}${dec}`) / 3600, 9);
      }),
      SEEDED,
    );
  });

  it.each(['0.5', '.5 deg', '30 arcmin', "30'", '1800"', '1800 arcsec'])('have the radius %s', (text) => {
    expect(parseRadius(text)).toBe(0.5);
  });
});

it.each([
  ['2015', 57023, 57388],
  ['2015-12', 57357, 57388],
  ['2016-02', 57419, 57448],
  ['2015-09-14', 57279, 57280],
  ['2015-09-14T12:00', 57279.5, 57279.5],
  ['201509', 57266, 57296],
  ['20150914', 57279, 57280],
  ['57279.4', 57279.4, 57279.4],
  ['MJD 2015', 2015, 2015],
  ['2457280', 57279.5, 57279.5],
  ['2000.0', 51544.5, 51544.5],
])('the period %s', (text, start, end) => {
  expect(parsePeriod(text)).toEqual([expect.closeTo(start, 3), expect.closeTo(end, 3)]);
});

it.each([
  ['21 cm', 'cm', 21, 21],
  ['2-10 keV', 'keV', 2, 10],
  ['10 to 2kev', 'keV', 2, 10],
  ['2to10keV', 'keV', 2, 10],
  ['400 nm – 2 µm', 'nm', 2000, 400],
  ['6563 Å', 'nm', 656.3, 656.3],
  ['1420 mhz', 'MHz', 1420, 1420],
  ['1e-7..2e-7 m', 'nm', 200, 100],
  ['10,830 Å', 'nm', 1083, 1083],
  ['10 830 Å', 'nm', 1083, 1083],
  ['9,000-10\u202f830 Å', 'nm', 1083, 900],
  ['656,3 nm', 'nm', 656.3, 656.3],
  ['400 700 nm', 'nm', 700, 400],
  ['4000 7000 Å', 'nm', 700, 400],
  ['4000 cm-1', 'um', 2.5, 2.5],
  ['4000 cm⁻¹', 'um', 2.5, 2.5],
  ['4000 1/cm', 'um', 2.5, 2.5],
  ['400-4,000 cm^-1', 'um', 25, 2.5],
  ['21 cm-1 m', 'cm', 100, 21],
  ['5 meV', 'meV', 5, 5],
])('the spectral range %s', (text, unit, low, high) => {
  expect(parseSpectrum(text).map((joule) => fromJoule(joule, unit))).toEqual([
    expect.closeTo(low),
    expect.closeTo(high),
  ]);
});

it.each([
  ['spectrum', '1,420 GHz', 'not clear'],
  ['spectrum', '2,10 keV', 'not clear'],
  ['spectrum', '4000 cm-2', 'with its unit'],
  ['from', '98', 'not clear'],
  ['from', '150914', 'not clear'],
  ['from', '201513', 'not clear'],
  ['pos', '05:65:17 -05:23:28', '65 minutes is too many'],
  ['pos', '05:65:17', '65 minutes is too many'],
  ['q', '05:35:17 -05:23:78', '78 seconds is too many'],
])('%s=%s is refused', (name, text, reason) => {
  expect(readCriteria(new URLSearchParams({ [name]: text })).problems).toEqual({
    [name]: expect.stringContaining(reason),
  });
});

it.each<[string, object]>([
  ['"proper  motion" -gaia -"red giant" x-ray', { words: ['proper motion', 'x-ray'], excluded: ['gaia', 'red giant'] }],
  ['“open quote', { words: ['open', 'quote'] }],
  ['ivo://cds.vizier/J/A A/1', { words: ['ivo://cds.vizier/J/A+A/1'] }],
  ['83.82 -5.39', { words: [], cone: { ra: 83.82, dec: -5.39 } }],
  ['masers 12:00:00 -00:30:00', { words: ['masers'], cone: { ra: 180, dec: -0.5 } }],
  ['J120000-003000', { words: [], cone: { ra: 180, dec: -0.5 } }],
  ...['2-10', '0.5-2 keV', '0957+561', '3.6 4.5 micron', '2015 2016', '"83.82 -5.39"', '30 Dor'].map(
    (text): [string, object] => [text, { cone: undefined }],
  ),
])('the search box reads %s', (q, expected) => {
  expect(readCriteria(new URLSearchParams({ q }))).toMatchObject({ criteria: expected, problems: {} });
});

it('any input gives finite criteria or a problem', () => {
  const piece = fc.constantFrom(...'0|1|12|2015|9e999|.|-|+|:| |,|e|h|d|nm|keV|MJD|to|T|°'.split('|'));
  const text = fc.oneof(fc.string({ unit: piece, maxLength: 7 }), fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(text, (value) => {
      const fields = ['q', 'pos', 'radius', 'from', 'to', 'spectrum'].map((name): [string, string] => [name, value]);
      const { cone, from, to, spectrum = [] } = readCriteria(new URLSearchParams(fields)).criteria;
      const numbers = [...Object.values(cone ?? {}), from ?? 0, to ?? 0, ...spectrum];
      expect(numbers.every(Number.isFinite)).toBe(true);
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});

it('markup keeps any text as text', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'<>&"\'a;#\n😀', '&lt;') }), (text) => {
      const [, attribute, content] = /^<p title="([^"<]*)">([^<]*)<\/p>$/.exec(
        markup`<p title="${text}">${[text]}</p>`.text,
      )!;
      expect([decodeHTML(attribute!), decodeHTML(content!)]).toEqual([text, text]);
    }),
    SEEDED,
  );
});
