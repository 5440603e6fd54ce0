import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseRecord, recordToRows } from '../../index.js';
import { type Moc, skyFraction } from '../../sky/moc.js';
import { formatMoc } from '../../sky/moc-ascii.js';
import { ALL_ENERGIES, ALL_TIMES } from '../../voresource/stc/intervals.js';
import { isRead } from '../../voresource/stc/profile.js';
import { StcError } from '../../voresource/stc/values.js';
import { mocContains } from '../support/sky.js';
import * as stc from '../support/stc.js';

const { box, circle, inline, linked, oldCoverage, pair, polygon, profile, range, recordWith, spectrum, times } = stc;

function sky(area: string, system?: string): Moc {
  const { spatial } = oldCoverage(area, system);
  if (!isRead(spatial)) throw spatial ?? new Error('There is no spatial coverage.');
  return spatial;
}

const holds = (moc: Moc, ...positions: number[][]) => positions.map(([ra, dec]) => mocContains(moc, ra!, dec!));

describe('the sky', () => {
  test.each([linked('ICRS'), linked('SGAL'), inline('<UNKNOWNFrame/>'), '<AstroCoordSystem id="s"/>', ''])(
    'is whole in any celestial frame, whatever stands beside it: %s',
    (system) => expect(formatMoc(sky('<Union><Sector>1</Sector><AllSky/></Union>', system))).toBe('0/0-11'),
  );

  test.each([
    `<Circle>${pair('Center', 30, 40, 'unit="deg"')}<Radius pos_unit="arcmin">300</Radius></Circle>`,
    `<Circle><Center><C1 pos_unit="h">2</C1><C2 pos_unit="deg">40</C2></Center><Radius pos_unit="deg">5</Radius></Circle>`,
    `<Circle unit="arcmin">${pair('Center', 1800, 2400)}<Radius>300</Radius></Circle>`,
    `<Union unit="arcmin"><Circle>${pair('Center', 1800, 2400)}<Radius>300</Radius></Circle></Union>`,
    `<Circle>${pair('Center', -330, 40)}<Radius>5</Radius></Circle>`,
    `<Region xsi:type="stc:circleType"><Center>30 40</Center><Radius>5</Radius></Region>`,
    `${circle('', '', '')}</AstroCoordArea><AstroCoordArea>${circle(30, 40, 5)}`,
  ])('is the same circle in %s', (area) => expect(sky(area)).toEqual(sky(circle(30, 40, 5))));

  test.each([
    [circle(0, -90, 92), [100, 1.9], [100, 4]],
    [circle(12, 34, 0), [12, 34], [14, 34]],
    [box(340, 60, 20, 4), [355, 59], [340, 64]],
    [box(0, 0, 120, 10), [59, 4.9], [59, 7]],
    [polygon([0, -10], [360, -10], [360, 10], [0, 10]), [180, 9], [180, 13]],
    [polygon([0, -90], [359.9, -90], [359.9, 0], [0, 0]), [180, -1], [180, 3]],
    [polygon([60, 0], [300, 0], [300, 20], [60, 20]), [180, 10], [180, -3]],
    [polygon([350, 0], [10, 0], [10, 20], [350, 20]), [0, 10], [180, 10]],
    [polygon([130, 30], [230, 30], [230, 50], [130, 50]), [180, 31], [180, 27]],
    [box(180, 0, 360, 10), [1, 4.9], [1, 7]],
    [polygon([10, 10], [20, 10], [20, 20], [10, 20]), [15, 15], [25, 15]],
    [polygon([10, 20], [20, 20], [20, 10], [10, 10], [10, 20]), [15, 15], [25, 15]],
    [polygon([0, 10], [270, 10], [180, 10], [90, 10]), [45, 80], [45, -10]],
    [range(350, -5, 10, 5), [0, 0], [180, 0]],
    [range(-10, 5, 10, -5), [355, 0], [180, 0]],
    [range(20, 40, 10, 30), [15, 35], [180, 35]],
    [range(20, 30, 10, 40), [15, 35], [15, 45]],
    [range(20, 30, 10, 40), [180, 35], [180, 45]],
    [range(360, -30, 0, 90), [180, 90], [180, -32]],
    [`<Position2VecInterval>${pair('LoLimit2Vec', 0, 20)}</Position2VecInterval>`, [300, 89], [300, 18]],
    [`<Union>${circle(10, 0, 1)}<Union>${circle(50, 0, 1)}</Union></Union>`, [50, 0], [30, 0]],
  ])('of %s holds %j but not %j', (area, inside, outside) =>
    expect(holds(sky(area), inside, outside)).toEqual([true, false]),
  );

  test.each([
    [linked('GAL'), 266.4, -28.94],
    [inline('<GALACTIC_II/>'), 266.4, -28.94],
    [linked('FK4'), 0.64, 0.28],
    [inline('<FK5><Equinox>J1900.0</Equinox></FK5>'), 1.28, 0.56],
    [`${linked('ICRS').replace('"s"', '"t"')}${linked('GAL')}`, 266.4, -28.94],
    [linked('GAL').replace('"s"', '"renamed"'), 266.4, -28.94],
  ])('is turned from the frame of %s', (system, ra, dec) =>
    expect(holds(sky(circle(0, 0, 0.01), system), [ra, dec], [358, 0])).toEqual([true, false]),
  );

  test.each(['id="ICRS" href=""', 'id="survey_UTC_FK5_TOPO"', 'ID="ICRS-J"'])('takes the frame from %s', (name) =>
    expect(sky(circle(30, 40, 5), `<AstroCoordSystem ${name}/>`)).toEqual(sky(circle(30, 40, 5))),
  );

  test.each([
    [polygon([0, 0], [10, 0], [20, 0]), undefined, /encloses no area/],
    [circle(30, 40, 5), '<AstroCoordSystem id="FK5_J1975"/>', /names no frame/],
    [circle(30, 40, 5), '<AstroCoordSystem id="gal_survey"/>', /names no frame/],
  ])('is not guessed from %s in %s', (area, system, cause) => expect(() => sky(area, system)).toThrow(cause));

  test('takes the frame from the name of a system that was removed', () => {
    const area = `</AstroCoordArea><AstroCoordArea coord_system_id="_x_UTC-ECL-TOPO">${circle(0, 90, 0.1)}`;
    expect(holds(sky(area, ''), [270, 66.56], [0, 90])).toEqual([true, false]);
  });

  test('of a polygon with the most vertices is covered, if more roughly', () => {
    const angles = Array.from({ length: 1000 }, (_, step) => (step * Math.PI) / 500);
    const ring = polygon(...angles.map((angle) => [100 + 20 * Math.cos(angle), 20 * Math.sin(angle)]));
    expect(holds(sky(ring), [119.9, 0], [123, 0])).toEqual([true, false]);
  });

  test('of a range holds each of its points, and little else', () => {
    const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    const [latitude, share] = [between(-90, 90), fc.oneof(between(0, 1), fc.constantFrom(0, 1))];
    const property = fc.property(between(0, 360), between(0, 360), latitude, latitude, share, share, (...drawn) => {
      const [west, width, one, other, u, v] = drawn;
      const [south, north] = [Math.min(one, other), Math.max(one, other)];
      const moc = sky(range(west, south, west + width, north));
      expect(mocContains(moc, west + u * width, Math.min(90, south + v * (north - south)))).toBe(true);
      const sine = (degrees: number) => Math.sin((degrees * Math.PI) / 180);
      expect(skyFraction(moc)).toBeLessThan(((width / 360) * (sine(north) - sine(south))) / 2 + 0.03);
    });
    fc.assert(property, { seed: 16, numRuns: 30 });
  });
});

test.each([
  [times('2000-01-01T12:00:00.0Z', '2000-01-03T00:00:00'), [51544.5, 51546]],
  [times('2000-01-03', '2000-01-01'), [51544, 51547]],
  [times('2000', '2000-02'), [51544, 51604]],
  [times(2451545, 2451544.5, 'JDTime'), [51544, 51544.5]],
  [times(51544, '', 'MJDTime'), [51544, ALL_TIMES[1]]],
  [
    '<TimeInterval><StopTime><Timescale>TT</Timescale><TimeOffset unit="h">6</TimeOffset><MJDTime>51544</MJDTime></StopTime></TimeInterval>',
    [ALL_TIMES[0], 51544.25],
  ],
])('the time of %s is %j', (area, interval) => expect(oldCoverage(area + area).temporal).toEqual([interval]));

test.each([
  [spectrum(400, 700, 'nm'), [2.838e-19, 4.966e-19]],
  [spectrum(0.7, 0.4, 'micron'), [2.838e-19, 4.966e-19]],
  [spectrum(2, 1, 'GHz'), [6.626e-25, 1.325e-24]],
  [spectrum(1, '', 'keV'), [1.602e-16, ALL_ENERGIES[1]]],
  [spectrum(1, '', 'm'), [ALL_ENERGIES[0], 1.986e-25]],
  [spectrum(0, 1, 'm'), [1.986e-25, ALL_ENERGIES[1]]],
  [spectrum(1, 1, 'm').replace('<LoLimit>', '<LoLimit spectral_unit="eV">'), [1.986e-25, 1.602e-19]],
])('the energies of %s are %j', (area, interval) => {
  const { spectral } = oldCoverage(area);
  expect(isRead(spectral) && spectral.flat().map((limit) => Number(limit.toPrecision(4)))).toEqual(interval);
});

test.each<[string, string, string?]>([
  ['<AllSky/>', 'not one of the sky', inline('<MARS_C/>')],
  ['<AllSky/>', 'not one of the sky', linked('GEOD')],
  [circle(1, 2, 3), 'names no frame', '<AstroCoordSystem id="s"/>'],
  [circle(1, 2, 3), '"AZ_EL"', inline('<AZ_EL/>')],
  [circle(1, 2, 3), 'CARTESIAN', inline('<ICRS/>').replace('SPHERICAL', 'CARTESIAN')],
  [circle(1, 2, 3), 'equinox', inline('<FK5><Equinox>now</Equinox></FK5>')],
  [circle(1, 2, 3) + circle(1, 95, 3), 'no position'],
  [circle(1, 2, -3), 'negative'],
  [circle(1, 2, ''), 'not a number'],
  [circle('', '', ''), 'empty'],
  [circle(1, 2, 3).replace('deg', 'pc'), '"pc"'],
  [`<Circle>${pair('Center', 1, 1, 'unit="rad"')}<Radius>1</Radius></Circle>`, 'no unit'],
  [`${circle(1, 2, 3)}<Circle idref="elsewhere"/>`, 'no Center'],
  [`<Negation>${circle(1, 2, 3)}</Negation>`, 'Negation'],
  [polygon([10, 10], [20, 10], [10, 20], [20, 20]), 'crosses itself'],
  [polygon([0, 10], [90, 10], [180, 10], [270, 10]), 'either side'],
  [polygon([0, 0], [180, 0], [90, 10]), 'opposite points'],
  [times('2000-01-01', '2001-01-01') + times('2000-02-30', ''), 'not a date'],
  [times(2451545, 2451546, 'MJDTime'), 'looks like a Julian Date'],
  [spectrum(1, 2, 'km/s'), 'not spectral'],
  [spectrum(1, 2, ''), 'no unit'],
  [spectrum(0, 0, 'm'), 'above zero'],
])('%s gives no coverage, since: %s', (area, reason, system) => {
  const { spatial, temporal, spectral } = oldCoverage(area, system);
  const readings = [spatial, temporal, spectral].filter((reading) => reading !== undefined);
  expect(readings).toEqual([expect.any(StcError)]);
  expect(String(readings[0])).toContain(reason);
});

test('any values give finite, ordered coverage or a reason', () => {
  const value = fc.oneof(fc.double(), fc.integer({ min: -400, max: 400 }), fc.constantFrom('', 'INF', '2001', 'x'));
  const property = fc.property(value, value, value, fc.constantFrom('m', 'YeV', 'ym', ''), (a, b, c, unit) => {
    const { temporal, spectral } = oldCoverage(circle(a, b, c) + times(a, b, 'MJDTime') + spectrum(b, c, unit));
    for (const [low, high] of [temporal, spectral].flatMap((reading) => (isRead(reading) ? reading : []))) {
      expect(Number.isFinite(low) && Number.isFinite(high) && low <= high).toBe(true);
    }
  });
  fc.assert(property, { seed: 16, numRuns: 200 });
});

test("a profile fills only the axes without the record's own elements, and wavebands fill none", () => {
  const coverage = `${profile(`${times(1, 2, 'MJDTime')}<AllSky/>`)}<spatial> </spatial><temporal>3 4</temporal><waveband>Radio</waveband>`;
  const { tables } = recordToRows(parseRecord(recordWith(coverage)));
  expect(tables['rr.stc_spatial']).toMatchObject([{ coverage: '0/0-11', ref_system_name: null }]);
  expect(tables['rr.stc_temporal']).toMatchObject([{ time_start: 3, time_end: 4 }]);
  expect(tables['rr.stc_spectral']).toBeUndefined();
});
