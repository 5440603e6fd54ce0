import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ecliptic, fk4, fk5, GALACTIC, ICRS, rotate } from '../../sky/frames.js';
import { angleBetween, toVector } from '../../sky/sphere.js';
import { type Moc, orderShift, skyFraction } from '../../sky/moc.js';
import { readRecordFiles } from '../../voresource/read-files.js';
import { isRead, readOldCoverage } from '../../voresource/stc/profile.js';
import { FRAME_MARGIN } from '../../voresource/stc/sky.js';
import { writeFiles } from '../draft/support.js';
import { dataPath } from '../support/conformance-data.js';
import { runPython } from '../support/programs.js';
import { randomPosition, seeded } from '../support/sky.js';
import { box, circle, inline, oldCoverage, polygon, range, spectrum, times } from '../support/stc.js';

function python(script: string, data: unknown) {
  const [path = ''] = writeFiles({ 'data.json': JSON.stringify(data) });
  return runPython(`import json, sys\ndata = json.load(open(sys.argv[1]))\n${script}\nprint(json.dumps(result))`, path);
}

const equinox = (frame: string, year: string) => `<${frame}><Equinox>${year}</Equinox></${frame}>`;

/** In STC, and in astropy. */
const FRAMES = [
  ['<ICRS/>', 'ICRS()'],
  ['<FK5/>', 'FK5()'],
  [equinox('FK5', 'J1875.0'), 'FK5(equinox="J1875")'],
  ['<FK4/>', 'FK4()'],
  [equinox('FK4', 'B1855.0'), 'FK4(equinox="B1855")'],
  ['<GALACTIC_II/>', 'Galactic()'],
  ['<ECLIPTIC/>', 'BarycentricMeanEcliptic()'],
  [equinox('ECLIPTIC', 'J1900.0'), 'BarycentricMeanEcliptic(equinox="J1900")'],
  [equinox('FK4', 'B1600.0'), 'FK4(equinox="B1600")'],
  [equinox('FK5', 'J2399.0'), 'FK5(equinox="J2399")'],
  [equinox('ECLIPTIC', 'J1600.0'), 'BarycentricMeanEcliptic(equinox="J1600")'],
] as const;

/**
 * healpy finds a shape's cells in its own frame, three orders finer, and astropy turns their centres into the ICRS.
 * Centres inside the shape give cells that must be covered; the inclusive ones, with their corners, all that may be.
 */
const COVERS = `
import healpy as hp, numpy as np
from astropy.coordinates import *
N = 512
def fine(kind, p, inclusive):
    pad = 0.1 * inclusive
    if kind == 'circle':
        return hp.query_disc(N, hp.ang2vec(p[0], p[1], lonlat=True), np.radians(p[2] + pad), inclusive=inclusive)
    if kind == 'range':
        cells = hp.query_strip(N, np.radians(90 - p[3] - 2 * pad), np.radians(90 - p[1] + 2 * pad))
        lon, lat = hp.pix2ang(N, cells, lonlat=True)
        slack = 2 * pad / np.cos(np.radians(lat))
        return cells[(lon - p[0] + slack) % 360 <= (p[2] - p[0]) % 360 + 2 * slack]
    if kind == 'box':
        centre = hp.ang2vec(p[0], p[1], lonlat=True)
        east = np.array([-np.sin(np.radians(p[0])), np.cos(np.radians(p[0])), 0])
        x, y = np.tan(np.radians(p[2:]) / 2 + np.radians(pad))
        corners = [centre + a * x * east + b * y * np.cross(centre, east) for a, b in [(-1, -1), (1, -1), (1, 1), (-1, 1)]]
        limits = [p[0] - p[2] / 2, max(p[1] - p[3] / 2, -89.7), p[0] + p[2] / 2, min(p[1] + p[3] / 2, 89.7)]
        cells = hp.query_polygon(N, np.array([c / np.linalg.norm(c) for c in corners]), inclusive=inclusive)
        return np.union1d(cells, fine('range', limits, inclusive))
    cells = hp.query_polygon(N, hp.ang2vec(p[0::2], p[1::2], lonlat=True), inclusive=inclusive)
    return np.union1d(cells, hp.get_all_neighbours(N, cells).clip(0)) if inclusive else cells
def coarse(frame, cells):
    c = SkyCoord(*hp.pix2ang(N, cells, lonlat=True), unit='deg', frame=eval(frame)).icrs
    return np.unique(hp.ang2pix(64, c.ra.deg, c.dec.deg, nest=True, lonlat=True)).tolist()
result = [[coarse(frame, fine(kind, p, inclusive)) for inclusive in (False, True)] for kind, p, frame in data]`;

function cellsOf({ ranges }: Moc) {
  const shift = orderShift(6);
  return ranges.flatMap(([start, end]) =>
    Array.from({ length: Number((end - start) >> shift) }, (_, step) => Number(start >> shift) + step),
  );
}

it('covers shapes in each frame as healpy and astropy do', async () => {
  const random = seeded(1330);
  const cases = FRAMES.flatMap(([frame, astropy]) => {
    const { ra, dec } = randomPosition(random);
    const [lat, size] = [0.85 * dec, 1 + 8 * random()];
    const corners = [[ra, lat], [ra + size, lat + 1], [ra + 1, lat + size]]; // prettier-ignore
    const limits = [ra, lat, (ra + 3 * size) % 360, lat + size / 3] as const;
    const shapes = [
      ['circle', [ra, dec, size], circle(ra, dec, size)],
      ['box', [ra, dec, size, 3], box(ra, dec, size, 3)],
      ['polygon', corners.flat(), polygon(...corners)],
      ['range', limits, range(...limits)],
    ] as const;
    return shapes.map(([kind, numbers, area]) => ({ asked: [kind, numbers, astropy], area, frame }));
  });
  const expected: number[][][] = await python(
    COVERS,
    cases.map(({ asked }) => asked),
  );
  cases.forEach(({ area, frame }, place) => {
    const { spatial } = oldCoverage(area, inline(frame));
    const [cells, [must = [], may = []] = []] = [isRead(spatial) ? cellsOf(spatial) : [], expected[place]];
    expect(must.length).toBeGreaterThan(0);
    expect(
      [must.filter((cell) => !cells.includes(cell)), cells.filter((cell) => !may.includes(cell))],
      frame + area,
    ).toEqual([[], []]);
  });
});

it('turns each frame as astropy does, to within the margin', async () => {
  const random = seeded(1976);
  const positions = Array.from({ length: 200 }, () => randomPosition(random));
  const expected: number[][][] = await python(
    `from astropy.coordinates import *
result = [SkyCoord(data[1], unit='deg', frame=eval(frame)).icrs.cartesian.xyz.value.T.tolist() for frame in data[0]]`,
    [FRAMES.map(([, astropy]) => astropy), positions.map(({ ra, dec }) => [ra, dec])],
  );
  [
    ICRS,
    fk5(),
    fk5(1875),
    fk4(),
    fk4(1855),
    GALACTIC,
    ecliptic(),
    ecliptic(1900),
    fk4(1600),
    fk5(2399),
    ecliptic(1600),
  ].forEach((frame, place) => {
    const errors = positions.map((position, at) => {
      const [x = 0, y = 0, z = 0] = expected[place]![at]!;
      return angleBetween(rotate(frame, toVector(position)), [x, y, z]);
    });
    expect(Math.max(...errors), FRAMES[place]![1]).toBeLessThan(FRAME_MARGIN);
  });
});

it('converts times and energies as astropy does', async () => {
  const units = ['Hz', 'kHz', 'MHz', 'GHz', 'm', 'mm', 'um', 'nm', 'Angstrom', 'eV', 'keV', 'MeV', 'GeV', 'TeV'];
  const dates = ['1885-08-20T21:15:00', '1999-07-23T16:00:00.5'];
  const [energies, mjds, fromJd]: [number[][], number[], number[]] = await python(
    `import astropy.units as u
from astropy.time import Time
result = [[sorted(([0.5, 70] * u.Unit(name)).to_value(u.J, u.spectral())) for name in data[0]],
  Time(data[1], scale='tt').mjd.tolist(), Time([2440000.25, 2450000], format='jd', scale='tt').mjd.tolist()]`,
    [units, dates],
  );
  const area = times(dates[0], dates[1]) + times(2440000.25, 2450000, 'JDTime');
  const { temporal, spectral } = oldCoverage(area + units.map((unit) => spectrum(0.5, 70, unit)).join(''));
  const ratios = [temporal, spectral].flatMap((reading) => (isRead(reading) ? reading.flat() : []));
  const expected = [...mjds, ...fromJd, ...energies.flat()];
  expect(ratios.map((value, place) => value / expected[place]!)).toEqual(expected.map(() => expect.closeTo(1, 12)));
});

it('reads every profile of the real records', async () => {
  const files = readdirSync(dataPath('records')).map((name) => dataPath(`records/${name}`));
  const readings = [];
  for await (const { entry } of readRecordFiles(files)) {
    const old = entry.kind === 'record' ? readOldCoverage(entry.record.root) : undefined;
    if (old !== undefined) readings.push([isRead(old.spatial) && skyFraction(old.spatial) * 49152, old.temporal]);
  }
  const field = [6, [[expect.closeTo(49871.43806, 4), expect.closeTo(50825.07079, 4)]]];
  expect(readings).toEqual([field, ...Array(4).fill([49152, undefined])]);
});
