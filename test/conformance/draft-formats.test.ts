import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { mocFromCells } from '../../sky/moc.js';
import { formatMoc } from '../../sky/moc-ascii.js';
import { surveyOf } from '../draft/support.js';
import { runProgram, runPython } from '../support/programs.js';
import { scratchFolder } from '../support/scratch.js';

const WRITE = `import json, os, sys
import astropy.units as u, healpy as hp, numpy as np
from astropy.coordinates import SkyCoord
from astropy.io import fits
from astropy.table import MaskedColumn, Table
os.chdir(sys.argv[1])
random = np.random.default_rng(20)
# astropy 5 loses the sign when it splits a declination between -1 and 0.
ra, dec = random.uniform(0, 360, 200).round(4), (random.uniform(1, 89, 200) * random.choice([-1, 1], 200)).round(4)
n = MaskedColumn(random.integers(0, 99, 200), mask=random.random(200) < 0.2, dtype='i4', description='Of visits')
t = Table(dict(name=[f'Star {i}' for i in range(200)], ra=ra * u.deg, dec=dec * u.deg, n=n))
for name, format in dict(fits='fits', ecsv='ascii.ecsv', mrt='ascii.mrt', ipac='ascii.ipac', two='ascii.fixed_width_two_line',
    commented='ascii.commented_header', votable='votable').items():
  t.write(name, format=format)
t.write('comma', format='ascii.ecsv', delimiter=',')
Table(dict(c=SkyCoord(ra, dec, unit='deg').fk4, n=n)).write('fk4', format='ascii.ecsv')
Table(dict(c=SkyCoord(ra, dec, unit='deg'), n=n)).write('split', format='ascii.mrt')
C = fits.Column
fits.TableHDU.from_columns([C('ra', 'F9.4', array=ra), C('dec', 'D16.8', array=dec), C('n', 'I4', null='-1', array=n.filled(-1))]).writeto('ascii')
scaled = fits.BinTableHDU.from_columns([C('ra', 'J', array=((ra - 180) * 1e4).round()), C('dec', 'D', array=dec),
  C('v', 'PE()', array=[[1, 2]] * 200), C('n', 'I', null=-1, array=n.filled(-1))])
scaled.header.update(TSCAL1=1e-4, TZERO1=180)
fits.HDUList([fits.PrimaryHDU(np.ones((9, 9))), fits.ImageHDU(np.ones(5)), scaled]).writeto('scaled.gz')
values = np.percentile(n.compressed(), [0, 3, 50, 97, 100]).tolist() + [1 - n.mask.mean()]
print(json.dumps([hp.ang2pix(64, ra, dec, nest=True, lonlat=True).tolist(), values]))`;

const BY_STILTS = ['fits-plus', 'fits-basic', 'ecsv', 'ipac', 'ascii'];

const folder = scratchFolder();
let cells: number[];
let statistics: number[];
beforeAll(async () => {
  [cells, statistics] = await runPython(WRITE, folder);
  for (const format of BY_STILTS) {
    // astropy wraps a VOTable's descriptions in line ends, which plain FITS cannot hold.
    const from = format === 'fits-basic' ? 'ecsv' : 'votable';
    await runProgram('stilts', ['tcopy', `in=${from}`, `ifmt=${from}`, `out=stilts-${format}`, `ofmt=${format}`], {
      cwd: folder,
    });
  }
}, 120_000);

const DESCRIBED = [
  'fits',
  'ecsv',
  'comma',
  'mrt',
  'split',
  'fk4',
  'stilts-fits-plus',
  'stilts-fits-basic',
  'stilts-ecsv',
];

test.each([...DESCRIBED, 'ipac', 'two', 'commented', 'ascii', 'scaled.gz', 'stilts-ipac', 'stilts-ascii'])(
  "%s gives healpy's cells and numpy's statistics",
  async (name) => {
    const { survey } = await surveyOf([join(folder, name)]);
    expect(survey.coverage.elements().spatial).toEqual([
      `<spatial>${formatMoc(mocFromCells(6, cells.map(BigInt)))}</spatial>`,
    ]);
    const [table] = survey.finishedTables();
    const visits = table!.columns.find((column) => column.name === 'n')!;
    expect([table!.rowCount, visits.description]).toEqual([200, DESCRIBED.includes(name) ? 'Of visits' : undefined]);
    expect(Object.values(visits.statistics!)).toEqual(statistics.map((value) => expect.closeTo(value, 6)));
  },
);
