import { dirname } from 'node:path';
import { expect, it } from 'vitest';
import { draftOf, errorsIn, mocAt, surveyOf, writeFiles } from './support.js';

// Both transients and all their sources are fictional.
const OAC = {
  name: 'SN1200X',
  sources: [
    { name: '2001Fict..100....1E', bibcode: '2001Fict..100....1E', reference: 'Example & Sample (2001)', alias: '1' },
    { name: 'Example Survey', url: 'https://example.org/survey', alias: '2' },
  ],
  ra: [
    { value: '06:00:10', u_value: 'hours', source: '1' },
    { value: '18:00:00', u_value: 'hours', source: '2' },
  ],
  dec: [
    { value: '+50:00:00', u_value: 'degrees', source: '2' },
    { value: '-00:45', u_value: 'degrees', source: '1' },
  ],
  discoverdate: [{ value: '1200/03', source: '1' }],
  lumdist: [{ value: '12.5', u_value: 'Mpc', source: '1' }],
  photometry: [
    { time: '55000.5', u_time: 'MJD', band: 'W1', telescope: 'Swift', magnitude: '12.1' },
    { time: ['2455010.5', '2455020.5'], u_time: 'JD', energy: ['0.31', '12.4'], u_energy: 'keV', flux: '1e-13' },
    { time: '55001', frequency: '29.9792458', u_frequency: 'GHz', fluxdensity: '3', u_fluxdensity: 'µJy' },
    { time: '55002', band: 'Odd', magnitude: '13' },
    { time: '30000', band: 'K', magnitude: '13', model: '1' },
  ],
  spectra: [
    {
      time: '55030',
      u_time: 'MJD',
      u_wavelengths: 'Angstrom',
      data: [
        ['4000', '1'],
        ['7000', '2'],
      ],
    },
  ],
};

const OTTER = {
  name: { default_name: '2099xyz', alias: [{ value: 'AT 2099xyz' }] },
  coordinate: [
    { ra: 1, dec: 1, ra_units: 'deg', dec_units: 'deg' },
    { ra: '2.5', dec: '-10d30m', ra_units: 'hourangle', dec_units: 'deg', default: true },
  ],
  date_reference: [
    { value: 50_000, date_format: 'mjd', date_type: 'discovery' },
    { value: '05/31/2020 06:00:00', date_format: 'MM/DD/YYYY HH:MM:SS', date_type: 'discovery', default: true },
    { value: 40_000, date_format: 'MJD', date_type: 'explosion' },
  ],
  distance: [{ value: '0.1', distance_type: 'redshift' }],
  filter_alias: [
    { filter_key: 'a', wave_eff: 5000, wave_min: 4500, wave_max: 5500, wave_units: 'AA' },
    { filter_key: 'b', freq_eff: 2.99792458, freq_units: 'GHz' },
    { filter_key: 'unused', wave_eff: 10, wave_units: 'um' },
  ],
  photometry: [
    {
      raw: [1, 2, 3],
      raw_units: 'mJy',
      date: ['2020-06-1', 2459010.5, 20_000],
      date_format: ['iso', 'jd', 'mjd'],
      filter_key: ['a', 'b', 'b'],
      ignore: [false, false, true],
    },
  ],
  reference_alias: [{ name: '2001Fict..100....1E', human_readable_name: 'Example & Sample (2001)' }],
};

const json = (value: unknown) => draftOf({ 'data.json': JSON.stringify(value) });

it("reads the Open Astronomy Catalog's schema", async () => {
  const { moc, times, wavelengths, wavebands, tables, xml, notes } = await json({ SN1200X: OAC });
  expect(moc).toBe(mocAt([90.0417, -0.75]));
  expect(times).toEqual(['-240590 -240552', '55000.5 55030']);
  expect(wavelengths).toEqual([0.09999, 3.999, 220, 700, 1e7, 1e7]);
  expect(wavebands).toEqual(expect.arrayContaining(['Optical', 'UV', 'X-ray']));
  expect(tables.map(({ name, rowCount }) => [name, rowCount])).toEqual([
    ['transients', 1],
    ['photometry', 5],
    ['spectra', 1],
  ]);
  expect(tables[0]!.columns.find(({ name }) => name === 'lumdist')).toMatchObject({
    datatype: 'double',
    unit: 'Mpc',
    ucd: 'pos.distance',
  });
  expect(xml).toContain(
    'altIdentifier="bibcode:2001Fict..100....1E">Example &amp; Sample (2001), 2001Fict..100....1E<',
  );
  expect(xml).toContain('altIdentifier="https://example.org/survey"');
  expect(notes).toMatch(/1 value of photometry.band not used: the filter is not known \(first: SN1200X, .Odd.\)/);
  expect(notes).toContain('it comes from a model');
  expect(errorsIn(xml)).toEqual([]);
});

it("reads OTTER's schema", async () => {
  const { moc, times, wavelengths, tables, xml } = await json(OTTER);
  expect([moc, times, wavelengths]).toEqual([mocAt([37.5, -10.5]), ['59000.25 59010'], [450, 550, 1e8, 1e8]]);
  expect(tables[0]!.columns.map(({ name }) => name)).toEqual([
    'name',
    'alias',
    'ra',
    'dec',
    'redshift',
    'discovery_date',
    'explosion_date',
  ]);
  expect(tables[1]!.columns.find(({ name }) => name === 'raw')).toMatchObject({ unit: 'mJy' });
  expect(errorsIn(xml)).toEqual([]);
});

it('gives the same record from files, a list, lines, and JSON with NaN', async () => {
  const { xml } = await draftOf({
    'a.json': JSON.stringify({ SN1200X: OAC }),
    'b.json': JSON.stringify(OTTER, null, 2),
  });
  expect(xml.match(/<relatedResource/g)).toHaveLength(2);
  const list = JSON.stringify([OAC, OTTER]);
  const lines = `${JSON.stringify(OAC)}\n${JSON.stringify(OTTER)}\n`;
  for (const content of [
    list,
    lines,
    list.replace('"wave_eff":5000', '"wave_eff":NaN'),
    Buffer.from(`\ufeff${list}`, 'utf16le'),
  ]) {
    expect((await draftOf({ 'all.json': content })).xml).toBe(xml);
  }
});

it('passes over other files in a folder, but refuses them by name', async () => {
  const paths = writeFiles({ 'package.json': '{"name": "x"}', 'a.json': JSON.stringify(OTTER), 'README.md': 'Data' });
  const { survey, notes } = await surveyOf([dirname(paths[0]!), paths[1]!]);
  expect(survey.tables[0]!.rowCount).toBe(1);
  expect(notes[0]).toMatch(/package\.json is passed over/);
  await expect(surveyOf(paths)).rejects.toThrow(/package\.json: It has no object in/);
  await expect(draftOf({ 'a.json': '// a,b\n{"a": 1, "b": 2}' })).rejects.toThrow(/a\.json: It is not valid JSON/);
});

it('counts an object whose parts have the wrong shapes', async () => {
  const { moc, notes } = await json([
    { name: 'X', sources: 1, ra: 'x', photometry: [null, { time: {} }] },
    { coordinate: [[]] },
  ]);
  expect(moc).toBeUndefined();
  expect(notes).toMatch(/2 transients[^]*no position in a known frame/);
});
