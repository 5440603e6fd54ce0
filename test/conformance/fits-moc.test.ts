import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { mocFromCells } from '../../sky/moc.js';
import { coarsen } from '../../sky/moc-coarsen.js';
import { readFitsMoc } from '../../votable/fits/moc.js';
import { runPython } from '../support/programs.js';
import { scratchFolder } from '../support/scratch.js';

const WRITE = `
import healpy, json, numpy, sys
from astropy.io import fits
cells = numpy.sort(healpy.query_disc(2**10, healpy.ang2vec(83.8, -5.4, lonlat=True), 0.05, nest=True))
def write(name, form, values, **cards):
    table = fits.BinTableHDU.from_columns([fits.Column(name=cards["ORDERING"], format=form, array=values)])
    table.header.update(cards, COORDSYS="C")
    table.writeto(sys.argv[1] + "/" + name)
write("moc1.fits.gz", "1J", cells + 4 * 4**10, ORDERING="NUNIQ", MOCORDER=10)
write("moc2.fits", "1K", numpy.ravel([cells, cells + 1], order="F") << 38, ORDERING="RANGE", MOCDIM="SPACE", MOCORD_S=10)
sky = numpy.zeros(12 * 4**10)
sky[cells] = 1
touched = lambda order: numpy.flatnonzero(healpy.ud_grade(sky, 2**order, order_in="NESTED")).tolist()
print(json.dumps({10: cells.tolist(), **{order: touched(order) for order in (6, 7, 8)}}))`;

it("reads a disc of healpy's as astropy writes it, and coarsens it as healpy does", async () => {
  const folder = scratchFolder();
  const cells: Record<number, number[]> = await runPython(WRITE, folder);
  for (const name of ['moc1.fits.gz', 'moc2.fits']) {
    const moc = await readFitsMoc(createReadStream(join(folder, name)), 1000);
    expect(moc).toEqual(mocFromCells(10, cells[10]!.map(BigInt)));
    const coarse = coarsen(moc, 30);
    expect(coarse).toEqual(mocFromCells(coarse.order, cells[coarse.order]!.map(BigInt)));
    expect(coarse.order).toBeLessThan(10);
  }
});
