import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { MemoryTable } from '../../adql/tables.js';
import { coverShape } from '../../sky/cover.js';
import { cellAt, cellCenter } from '../../sky/healpix.js';
import { type Moc, orderShift } from '../../sky/moc.js';
import { formatMoc, parseMoc } from '../../sky/moc-ascii.js';
import { useQueries } from '../adql/support.js';
import { draftOf, writeFiles } from '../draft/support.js';
import { dataPath } from '../support/conformance-data.js';
import { runPython } from '../support/programs.js';
import { randomPolygon, randomPosition, seeded, separation } from '../support/sky.js';

const { rows } = useQueries();

/** Evaluates a Python expression on `data`. */
function healpy(expression: string, data: unknown, definitions = '') {
  const [path = ''] = writeFiles({ 'data.json': JSON.stringify(data) });
  const script = `import json, sys\nimport healpy as hp, numpy as np\ndata = json.load(open(sys.argv[1]))\n${definitions}`;
  return runPython(`${script}\nprint(json.dumps(${expression}))`, path);
}

function cellsOf({ order, ranges }: Moc) {
  const [shift, cells] = [orderShift(order), new Set<number>()];
  for (const [start, end] of ranges)
    for (let cell = start >> shift; cell < end >> shift; cell++) cells.add(Number(cell));
  return cells;
}

const random = seeded(2005);
/** Round coordinates lie on the borders of cells. */
const grid = Array.from({ length: 25 * 13 }, (_, at) => [15 * (at % 25), 15 * Math.floor(at / 25) - 90] as const);
const positions = [
  ...grid,
  ...Array.from({ length: 5000 }, () => randomPosition(random)).map(({ ra, dec }) => [ra, dec] as const),
];

describe('cells', () => {
  it("of a draft are healpy's", async () => {
    const orders = [0, 3, 6, 10, 14, 20];
    const expected = await healpy(
      `[np.unique(hp.ang2pix(2**o, *np.array(data).T, nest=True, lonlat=True)).tolist() for o in [${orders}]]`,
      positions,
    );
    for (const [place, order] of orders.entries()) {
      const { moc } = await draftOf(`ra,dec\n${positions.join('\n')}`, { order });
      expect([...cellsOf(parseMoc(moc!))]).toEqual(expected[place]);
    }
  });

  it.each([
    ['glon,glat', 'Galactic()'],
    ['ra1950,dec1950', 'FK4()'],
  ])('of a draft from %s are those of astropy and healpy', async (header, frame) => {
    const some = positions.slice(-500);
    const definitions = `from astropy.coordinates import *\nc = SkyCoord(*np.array(data).T, unit='deg', frame=${frame}).icrs`;
    const expected = await healpy(
      'np.unique(hp.ang2pix(64, c.ra.deg, c.dec.deg, nest=True, lonlat=True)).tolist()',
      some,
      definitions,
    );
    expect([...cellsOf(parseMoc((await draftOf(`${header}\n${some.join('\n')}`)).moc!))]).toEqual(expected);
  });

  it("of order 29, and their centres, are healpy's in the compiler and in PostgreSQL", async () => {
    const definitions = 'cells = hp.ang2pix(2**29, *np.array(data).T, nest=True, lonlat=True)';
    const expected: [string, number, number][] = await healpy(
      'list(zip(map(str, cells), *hp.pix2ang(2**29, cells, nest=True, lonlat=True)))',
      positions,
      definitions,
    );
    const columns = ['id', 'ra', 'de'].map((name) => ({ name, type: 'double' as const }));
    const table: MemoryTable = {
      schema: 'TAP_UPLOAD',
      name: 't',
      columns,
      rows: positions.map((position, id) => [id, ...position]),
    };
    const cell = 'ivo_healpix_index(29, ra, de)';
    const found = (await rows(`SELECT ${cell}, ivo_healpix_center(29, ${cell}) FROM t ORDER BY id`, [table])).map(
      (row) => row.split(/[| ]/),
    );
    expect(found.map(([index]) => index)).toEqual(expected.map(([index]) => index));
    expect(positions.map(([ra, dec]) => String(cellAt(29, ra, dec)))).toEqual(expected.map(([index]) => index));
    const errors = expected.flatMap(([index, ra, dec], at) =>
      [cellCenter(29, BigInt(index)), { ra: Number(found[at]![1]), dec: Number(found[at]![2]) }].map((ours) =>
        separation(ours, { ra, dec }),
      ),
    );
    expect(Math.max(...errors)).toBeLessThan(1e-9);
  });
});

it('covers of shapes lie between the cells that healpy finds for sure and those that it finds at most', async () => {
  const shapes = Array.from({ length: 400 }, (_, id) => {
    const [center, order] = [randomPosition(random), 2 + (id % 11)];
    const radius = Math.min(50, (60 / 2 ** order) * (0.5 + 10 * random() ** 2));
    return { order, shape: id % 2 === 0 ? [center.ra, center.dec, radius] : randomPolygon(random, center, radius) };
  });
  // A cell is touched for sure if the shape holds the centre of one of its 256 parts.
  const definitions = `
def query(order, shape, inclusive):
    if len(shape) == 3:
        return hp.query_disc(2**order, hp.ang2vec(*shape[:2], lonlat=True), np.radians(shape[2]), inclusive=inclusive, nest=True)
    return hp.query_polygon(2**order, hp.ang2vec(np.array(shape[::2]), np.array(shape[1::2]), lonlat=True), inclusive=inclusive, nest=True)
def bounds(order, shape):
    return [np.unique(query(order + 4, shape, inclusive) >> 8).tolist() for inclusive in (False, True)]`;
  const bounds: [number[], number[]][] = await healpy('[bounds(**one) for one in data]', shapes, definitions);

  const ours = shapes.map(({ order, shape }) => coverShape(shape, order, { left: Infinity })!);
  ours.map(cellsOf).forEach((cells, id) => {
    const [sure, atMost] = bounds[id]!;
    expect({
      id,
      missed: sure.filter((cell) => !cells.has(cell)),
      extra: [...cells].filter((cell) => !atMost.includes(cell)),
    }).toEqual({ id, missed: [], extra: [] });
  });

  for (const [kind, type] of (['circle', 'polygon'] as const).entries()) {
    const chosen = shapes.map((one, id) => ({ id, ...one })).filter(({ id }) => id % 2 === kind && id < 200);
    const columns = [
      { name: 'id', type: 'integer' },
      { name: 'o', type: 'integer' },
      { name: 's', type },
    ] as const;
    const table: MemoryTable = {
      schema: 'TAP_UPLOAD',
      name: 't',
      columns,
      rows: chosen.map(({ id, order, shape }) => [id, order, shape]),
    };
    expect(await rows('SELECT MOC(o, s) FROM t ORDER BY id', [table])).toEqual(
      chosen.map(({ id }) => formatMoc(ours[id]!)),
    );
  }
}, 180_000);

describe('MOCs from CDS', () => {
  const read = (name: string) => readFileSync(dataPath('moc', name), 'utf8');

  it.each(['smoc.ascii.txt', 'gw190425z_skymap.default.expected.txt', 'test.from_ring.expected.txt'])(
    '%s is written back as it was',
    async (name) => {
      const normal = read(name).trim().replace(/\s+/g, ' ');
      const table: MemoryTable = {
        schema: 'TAP_UPLOAD',
        name: 't',
        columns: [{ name: 's', type: 'char' }],
        rows: [[read(name)]],
      };
      expect([formatMoc(parseMoc(read(name))), ...(await rows('SELECT MOC(s) FROM t', [table]))]).toEqual([
        normal,
        normal,
      ]);
    },
  );

  it('with a time part are refused', () => {
    expect(() => parseMoc(read('stmoc.ascii.txt'))).toThrow(/time part/);
    expect(() => parseMoc(read('tmoc.ascii.txt'))).toThrow(/above the highest/);
  });

  it('agree with ours on a ring', () => {
    const ring = cellsOf(parseMoc(read('test.from_ring.expected.txt')));
    const [ra, dec] = [13.158329, -72.80028];
    const outer = cellsOf(coverShape([ra, dec, 10], 10, { left: Infinity })!);
    const { ranges } = coverShape([ra + 180, -dec, 180 - 5.64323], 10, { left: Infinity })!;
    const beyondHole = ranges.map((range) => range.map((cell) => Number(cell >> orderShift(10))));
    const ours = [...outer].filter((cell) => beyondHole.some(([start, end]) => start! <= cell && cell < end!));
    expect(ours.filter((cell) => !ring.has(cell))).toEqual([]);
    // CDS's method may take in a cell that the rim only comes near.
    expect(ours.length / ring.size).toBeGreaterThan(0.99);
  });
});
