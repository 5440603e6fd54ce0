import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Distribution } from '../../draft/values/distribution.js';
import { filterOfMagnitude } from '../../draft/values/filters.js';
import { draftOf, mocAt, votable } from './support.js';

it.each([
  ['RAh,RAm,RAs,DE-,DEd,DEm,DEs\n5,35,0,-,0,45,0', 83.75, -0.75],
  ['RAh,RAm,RAs,DEd,DEm,DEs\n05,35,00,-00,45,00', 83.75, -0.75],
  ['ra_h,ra_min,dec_sign,dec_deg,dec_min\n5,35.0,+,22,30', 83.75, 22.5],
  ['RAh,RAdm,DE-,DEd,DEdm\n5,350,-,22,300', 83.75, -22.5],
  ['RAh,DEd\n5.5,22.5', 82.5, 22.5],
  ['ra_deg,dec_deg,dec_min,dec_max\n83,22,50,60', 83, 22],
  ['RAh1950,RAm1950,DEd1950,DEm1950\n12,49,27,24', 192.8595, 27.1283],
])('finds the position in %j', async (content, ra, dec) => expect((await draftOf(content)).moc).toBe(mocAt([ra, dec])));

it('fails if positions are asked for and there are none', async () => {
  await expect(draftOf('a,b\nx,1\n', { ra: 'a', dec: 'b' })).rejects.toThrow(/no row .* has a usable one/);
});

it.each([
  ['filter\nF200W\n', [1755, 2227]],
  ['filter\nJWST/NIRCam.F444W\n', [3881, 4982]],
  ['filter\nF606W\n', [515.1, 696.9]],
  ['filter,telescope\nF410M,JWST\nF410M,HST\n', [385.4, 434.6, 3854, 4346]],
  ['id,B-Mag,e_Kmag,Jmag\n1,12.5,0.1,\n', [390, 500]],
])('gives the wavelengths of %j', async (content, nm) => expect((await draftOf(content)).wavelengths).toEqual(nm));

it('asks for the facility where a filter has two meanings', async () => {
  const { wavelengths, notes } = await draftOf('filter\nF410M\nW1\n');
  expect([wavelengths, notes]).toEqual([
    [],
    expect.stringContaining('2 rows without a band in filter: the name depends on the facility'),
  ]);
  expect((await draftOf('filter\nF410M\n', { facility: 'JWST' })).wavelengths).toEqual([3854, 4346]);
});

it('knows magnitudes by their names', () => {
  const names =
    'phot_g_mean_mag phot_bp_mean_mag gmag Gmag MAG_G psfMag_r Icmag ks_mag j_m w1mpro vmag Vmag_err magnitude';
  expect(
    names
      .split(' ')
      .map((name) => filterOfMagnitude(name) ?? '-')
      .join(' '),
  ).toBe('G BP g G g r I Ks J W1 V - -');
});

it('writes the UCDs that lint is certain of', async () => {
  const fields = ['name="plx"', 'name="pa"', 'name="m" ucd="em.opt.V;stat.error"'].map(
    (given) => `<FIELD ${given} datatype="float"/>`,
  );
  const { xml } = await draftOf(votable(fields.join(''), [[1, 2, 3]]));
  expect(xml.match(/(?<=<ucd>)[^<]+/g)).toEqual(['pos.parallax', 'stat.error;em.opt.V']);
});

it('has the same statistics for a table and for its parts', async () => {
  const { xml } = await draftOf({ 'a.csv': 'x,y\n1,a\n2,b\n,c\n', 'b.csv': 'x,y\n10,d\n3,e\n' });
  expect(xml.match(/<stats>[^]*<\/stats>/)![0].match(/(?<=>)[\d.]+/g)).toEqual([
    '1',
    '1.09',
    '2.5',
    '9.37',
    '10',
    '0.8',
  ]);
});

it('estimates percentiles of many rows closely, even if they come in turns', () => {
  const property = fc.property(fc.integer({ min: 2, max: 16 }), (period) => {
    const distribution = new Distribution(200);
    for (let row = 0; row < 80_000; row++) distribution.add(((row % period) + row / 80_000) / period);
    const { median = 0, percentile97 = 0, min } = distribution.statistics(80_000, 'double');
    return distribution.isSampled && min === 0 && Math.abs(median - 0.5) < 0.02 && Math.abs(percentile97 - 0.97) < 0.01;
  });
  fc.assert(property, { seed: 20, numRuns: 10 });
});

it('writes no part of the spectrum while a filter waits for its facility', async () => {
  const data = 'filter\nF200W\nF410M\n';
  const { wavelengths, wavebands, notes } = await draftOf(data);
  expect([wavelengths, wavebands]).toEqual([[], []]);
  expect(notes).toMatch(/no spectral coverage; give --facility, .* F410M$/);
  expect((await draftOf(data, { facility: 'JWST' })).wavelengths).toEqual([1755, 4346]);
  expect((await draftOf(data, { facility: 'Hilltop' })).wavelengths).toEqual([1755, 2227]);
});

it.each(['TARGET_RA,TARGET_DEC,a,b', 'raMean,decMean,a,b', 'coord_ra,coord_dec,a,b'])(
  'finds the positions in %s, unless there are plainer names',
  async (names) => {
    expect((await draftOf(`${names}\n30,40,50,60\n`)).moc).toBe(mocAt([30, 40]));
    expect((await draftOf(`${names.replace('a,b', 'ra,dec')}\n30,40,50,60\n`)).moc).toBe(mocAt([50, 60]));
  },
);
