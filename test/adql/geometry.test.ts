import { beforeAll, describe, expect, it } from 'vitest';
import { compileAdql } from '../../adql/compile.js';
import type { MemoryTable } from '../../adql/tables.js';
import { coverShape } from '../../sky/cover.js';
import { cellAt } from '../../sky/healpix.js';
import { formatMoc, parseMoc } from '../../sky/moc-ascii.js';
import { mocToMultirange } from '../../sky/moc-multirange.js';
import { type Moc, mocFromCells } from '../../sky/moc.js';
import { sqlRows, storeRecords } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { offset, randomPolygon, randomPosition, seeded, separation } from '../support/sky.js';
import { useQueries } from './support.js';

const { context, rows, value } = useQueries();

/** The expression with its numbers taken from a column, so that PostgreSQL does what the compiler would. */
const fromColumns = (expression: string) =>
  expression.replace(/'[^']*'|(?<![\w.])\d+(\.\d+)?(e-?\d+)?/g, (token) =>
    token.startsWith("'") ? token : `(${token} * k)`,
  );

describe.each([
  ['literals', (expression: string) => expression],
  ['columns', fromColumns],
])('with %s', (_, form) => {
  it.each([
    ['POINT(-10, 20)', '350 20'],
    ["POINT('ICRS', 370, 20)", '10 20'],
    ["CIRCLE('', 1, 2, 3)", '1 2 3'],
    ['CIRCLE(POINT(1, 2), 3)', '1 2 3'],
    ["POLYGON('ICRS GEOCENTER', 1, 2, 3, 4, 5, 0)", '1 2 3 4 5 0'],
    ['POLYGON(POINT(1, 2), POINT(3, 4), POINT(5, 0))', '1 2 3 4 5 0'],
    ['COORD1(POINT(25, -19.5))', '25'],
    ['COORD2(POINT(25, -19.5))', '-19.5'],
    ['COORDSYS(CIRCLE(1, 2, 3))', 'ICRS'],
    ["MOC('3/1,2 2/0')", '2/0 3/'],
    ["MOC(1, MOC('3/0 17'))", '1/0-1'],
    ["MOC(5, MOC('1/3'))", '1/3 5/'],
    ['MOC(0, POINT(0, 0))', '0/4'],
    ['MOC(1, CIRCLE(0, 90, 1))', '1/3 7 11 15'],
    ['MOC(3, CIRCLE(0, 0, 180))', '0/0-11 3/'],
    ['ivo_healpix_index(0, 45, -60)', '8'],
    ['ivo_healpix_index(29, POINT(0, 90))', String(4n ** 29n - 1n)],
    ['ivo_healpix_index(20, ivo_healpix_center(20, 123456789))', '123456789'],
  ])('%s is %s', async (expression, expected) => expect(await value(form(expression))).toBe(expected));

  it.each([
    ['DISTANCE(359, 0, 1, 0)', 2],
    ['DISTANCE(POINT(0, 89), POINT(180, 89))', 2],
    ['DISTANCE(10, 90, 200, -90)', 180],
    ['DISTANCE(10, 20, 10, 20.000001) * 1000000', 1],
    ['AREA(POINT(1, 2))', 0],
    ['AREA(CIRCLE(0, 90, 90))', 64_800 / Math.PI],
    ['AREA(POLYGON(0, 0, 90, 0, 0, 90))', 16_200 / Math.PI],
    ['AREA(POLYGON(0, 90, 90, 0, 0, 0))', 16_200 / Math.PI],
    ['AREA(BOX(0, 89.999, 0.01, 0.02)) * 10000', 2],
    ["AREA(MOC('0/4 6/'))", 10_800 / Math.PI],
    ['COORD2(CENTROID(POLYGON(0, -80, 120, -80, 240, -80)))', -90],
    ['DISTANCE(CENTROID(BOX(POINT(0, 30), 4, 2)), POINT(0, 30))', 0],
    ['COORD1(ivo_healpix_center(0, 5))', 90],
  ])('%s is %d', async (expression, expected) =>
    expect(Number(await value(form(expression)))).toBeCloseTo(expected, 6),
  );

  const notch = 'POLYGON(350, -10, 10, -10, 10, 10, 0, -5, 350, 10)';
  it.each([
    // First, second, whether the first lies within the second, whether they intersect.
    ['POINT(359.9, 0)', 'CIRCLE(0.1, 0, 0.3)', 1, 1],
    ['POINT(359.7, 0)', 'CIRCLE(0.1, 0, 0.3)', 0, 0],
    ['POINT(11, 0)', 'CIRCLE(10, 0, 1)', 1, 1],
    ['POINT(180, 89.6)', 'CIRCLE(0, 89.6, 1)', 1, 1],
    ['POINT(10, 90)', 'POINT(200, 90)', 1, 1],
    ['POINT(33, -90)', 'POLYGON(0, -80, 120, -80, 240, -80)', 1, 1],
    ['POINT(33, 90)', 'POLYGON(0, -80, 120, -80, 240, -80)', 0, 0],
    ['POINT(0, -7)', notch, 1, 1],
    ['POINT(0, 0)', notch, 0, 0],
    ['POINT(10, 10)', notch, 1, 1],
    ['POINT(180, 89.5)', 'BOX(0, 89.5, 4, 4)', 1, 1],
    ['CIRCLE(359, 0, 1)', 'CIRCLE(1, 0, 4)', 1, 1],
    ['CIRCLE(1, 0, 4)', 'CIRCLE(359, 0, 1)', 0, 1],
    ['CIRCLE(0, 88, 1.9)', 'CIRCLE(180, 88, 1.9)', 0, 0],
    ['CIRCLE(0, 0, 170)', 'CIRCLE(180, 0, 180)', 1, 1],
    ['CIRCLE(0, 0, 1)', 'BOX(0, 0, 3, 3)', 1, 1],
    ['CIRCLE(0, 0, 2)', 'BOX(0, 0, 3, 3)', 0, 1],
    ['BOX(0, 0, 3, 3)', 'CIRCLE(0, 0, 2.2)', 1, 1],
    ['BOX(0, 0, 3, 3)', 'CIRCLE(180, 0, 179)', 0, 1],
    ['BOX(0, 0, 10, 1)', 'BOX(0, 0, 1, 10)', 0, 1],
    ['BOX(0, 0, 1, 1)', 'BOX(0, 0, 1, 1)', 1, 1],
    ['BOX(0, 0, 9, 9)', 'BOX(0, 0, 1, 1)', 0, 1],
    ['BOX(0, 0, 16, 1)', notch, 0, 1],
    ['BOX(0, 5, 1, 1)', notch, 0, 0],
    ['POINT(359, 0)', "MOC('0/4')", 1, 1],
    ['CIRCLE(0, 0, 5)', "MOC('0/4')", 1, 1],
    ['CIRCLE(0, 90, 0.001)', "MOC('0/0-2')", 0, 1],
    ['CIRCLE(0, 90, 0.001)', "MOC('0/0-3')", 1, 1],
    ['BOX(180, 0, 5, 5)', "MOC('0/4')", 0, 0],
    ["MOC('0/4')", 'CIRCLE(0, 0, 46)', 1, 1],
    ["MOC('0/4')", 'CIRCLE(0, 0, 44)', 0, 1],
    ['MOC(9, POINT(0.3, 0.3))', 'BOX(0, 0, 2, 2)', 1, 1],
    ["MOC('3/256')", "MOC('0/4')", 1, 1],
    ["MOC('0/5 6/')", "MOC('0/4 6/')", 0, 0],
    ["MOC('6/')", "MOC('0/4')", 1, 0],
  ])('relates %s to %s', async (first, second, within, intersects) => {
    const all = `CONTAINS(${first}, ${second}), INTERSECTS(${first}, ${second}), INTERSECTS(${second}, ${first})`;
    expect(await value(form(all))).toBe(`${within}|${intersects}|${intersects}`);
  });

  it.each([
    ['POINT(0, 91)', /between -90 and 90/],
    ['CIRCLE(0, 0, -1)', /must not be negative/],
    ['BOX(0, 0, 180, 1)', /below 180/],
    ['AREA(POLYGON(0, 0, 180, 0, 90, 45))', /opposite points/],
    ["POINT('GALACTIC', 0, 0)", /frame.*GALACTIC.*not supported/],
    ["MOC('0/12')", /cells 0 to 11/],
    ['MOC(30, POINT(0, 0))', /0 to 29/],
    ['MOC(16, CIRCLE(10, 10, 5))', /more than 20000 cells.*use order 15 or less/],
    ['MOC(29, BOX(10, 10, 50, 50))', /more than 20000 cells/],
    ['ivo_healpix_center(0, 12)', /cells 0 to 11/],
  ])('refuses %s', (expression, message) => expect(value(form(expression))).rejects.toThrow(message));
});

it('gives NULL where a coordinate is NULL', async () => {
  const all =
    "POINT(x, 0), DISTANCE(x, 0, 0, 0), CONTAINS(POINT(x, 0), MOC('0/4')), INTERSECTS(CIRCLE(0, 0, x), BOX(0, 0, 1, 1)), MOC(3, POINT(x, 0)), MOC(s)";
  expect(await rows(`SELECT ${all} FROM n WHERE k = 3`)).toEqual(['∅|∅|∅|∅|∅|∅']);
});

describe('on seeded shapes', () => {
  const random = seeded(33);
  const cover = (shape: readonly number[], order: number) => coverShape(shape, order, { left: Infinity })!;
  const hubs = [
    { ra: 0, dec: 90 },
    { ra: 0, dec: -90 },
    { ra: 0, dec: 0 },
    { ra: 0, dec: 41.8 },
    randomPosition(random),
  ];
  const near = (index: number) => offset(hubs[index % hubs.length]!, 4 * random(), 360 * random());

  const stored: Moc[] = Array.from({ length: 25 }, (_, index) => {
    const { ra, dec } = near(index);
    return cover([ra, dec, 0.05 + 6 * random() ** 2], [3, 6, 6, 8, 9, 7, 5][index % 7]!);
  }).concat(parseMoc('0/0-11 6/'), parseMoc('6/'));
  const targets = Array.from({ length: 10 }, (_, id) => {
    const [center, radius] = [near(id), id === 9 ? 25 : 0.01 + 5 * random() ** 2];
    const { ra, dec } = center;
    return { id, radius, point: [ra, dec], circle: [ra, dec, radius], polygon: randomPolygon(random, center, radius) };
  });

  const uploads: MemoryTable[] = [
    {
      schema: 'TAP_UPLOAD',
      name: 't',
      columns: [
        { name: 'id', type: 'integer' },
        ...['ra', 'de', 'r'].map((name) => ({ name, type: 'double' as const })),
        ...(['point', 'circle', 'polygon'] as const).map((type) => ({ name: `a_${type}`, type })),
        { name: 'a_moc', type: 'moc' },
        { name: 'written', type: 'char' },
      ],
      rows: targets.map(({ id, point, circle, polygon }) => {
        const moc = cover(circle, 7);
        return [id, ...circle, point, circle, polygon, mocToMultirange(moc), formatMoc(moc).replaceAll(' ', ',')];
      }),
    },
  ];

  beforeAll(async () => {
    await storeRecords(
      context.database,
      stored.map((moc, index) =>
        recordXml(`ivo://sky.example/${index}`, { body: `<coverage><spatial>${formatMoc(moc)}</spatial></coverage>` }),
      ),
    );
    await sqlRows(context.database, 'ANALYZE rr.stc_spatial');
  });

  const overlaps = (a: Moc, b: Moc) =>
    a.ranges.some(([start, end]) => b.ranges.some(([from, to]) => start < to && from < end));
  const within = (a: Moc, b: Moc) =>
    a.ranges.every(([start, end]) => b.ranges.some(([from, to]) => from <= start && end <= to));
  const RELATIONS = [
    ['INTERSECTS(#, coverage)', overlaps],
    ['CONTAINS(#, coverage)', within],
    ['CONTAINS(coverage, #)', (region: Moc, moc: Moc) => within(moc, region)],
  ] as const;

  type Target = (typeof targets)[number];
  // No stored MOC is finer than order 9, so a cover of that order meets them as the shape itself does.
  const GEOMETRIES: [column: string, literal: (target: Target) => string, cells: (target: Target) => Moc][] = [
    ['POINT(ra, de)', (t) => `POINT(${t.point})`, (t) => mocFromCells(29, [cellAt(29, t.point[0]!, t.point[1]!)])],
    ['CIRCLE(ra, de, r)', (t) => `CIRCLE(${t.circle})`, (t) => cover(t.circle, 9)],
    ['a_circle', (t) => `CIRCLE(POINT(${t.point}), ${t.radius})`, (t) => cover(t.circle, 9)],
    ['a_polygon', (t) => `POLYGON(${t.polygon})`, (t) => cover(t.polygon, 9)],
    ['MOC(4, a_point)', (t) => `MOC(4, POINT(${t.point}))`, (t) => cover(t.point, 4)],
    ['MOC(6, CIRCLE(ra, de, r))', (t) => `MOC(6, CIRCLE(${t.circle}))`, (t) => cover(t.circle, 6)],
    ['MOC(5, a_polygon)', (t) => `MOC(5, POLYGON(${t.polygon}))`, (t) => cover(t.polygon, 5)],
    ['a_moc', (t) => `MOC('${formatMoc(cover(t.circle, 7))}')`, (t) => cover(t.circle, 7)],
  ];

  const OURS = "ivoid LIKE 'ivo://sky.example/%'";
  const found = async (query: string) => (await rows(query, uploads)).sort();

  describe.each(GEOMETRIES)('%s', (column, literal, cellsOf) => {
    it.each(RELATIONS)(
      '%s finds the same with and without the index, from columns and literals',
      async (call, holds) => {
        const expected = targets
          .flatMap((target) => {
            const cells = cellsOf(target);
            return stored.flatMap((moc, index) =>
              holds(cells, moc) ? [`${target.id}|ivo://sky.example/${index}`] : [],
            );
          })
          .sort();
        expect(expected.length).toBeGreaterThanOrEqual(targets.length);

        const joined = (condition: string) =>
          found(`SELECT id, ivoid FROM t JOIN rr.stc_spatial ON ${condition} WHERE ${OURS}`);
        const each = (condition: (call: string) => string) =>
          found(
            targets
              .map(
                (t) =>
                  `SELECT ${t.id} AS id, ivoid FROM rr.stc_spatial WHERE ${OURS} AND ${condition(call.replace('#', literal(t)))}`,
              )
              .join(' UNION ALL '),
          );
        const indexed = await joined(`1 = ${call.replace('#', column)}`);
        // A MOC can lie within a shape's cover and still cross the shape's rim.
        const isBound = call.startsWith('CONTAINS(coverage') && /^(CIRCLE|a_circle|a_polygon)/.test(column);
        expect(expected).toEqual(isBound ? expect.arrayContaining(indexed) : indexed);
        // Arithmetic on the result keeps the index out of it.
        expect(await joined(`2 = 1 + ${call.replace('#', column)}`)).toEqual(indexed);
        expect(await each((one) => `1 = ${one}`)).toEqual(indexed);
        expect(await each((one) => `2 = 1 + ${one}`)).toEqual(indexed);
      },
    );
  });

  it.each(RELATIONS)('%s is the same for a large polygon of many sides, with and without sketches', async (call) => {
    const corners = Array.from({ length: 40 }, (_, place) =>
      offset(offset(hubs[2]!, 30, 0), 29 + Math.sin(place), 9 * place),
    );
    const polygon = `POLYGON(${corners.flatMap(({ ra, dec }) => [ra, dec])})`;
    const where = (shape: string) =>
      found(`SELECT ivoid FROM rr.stc_spatial WHERE ${OURS} AND 1 = ${call.replace('#', shape)}`);
    // A zero that comes from a column leaves all the work to the SQL functions.
    const expected = await where(polygon.replace(',', ' + 0 * AREA(coverage),'));
    expect(expected.length).toBeGreaterThan(0);
    expect(await where(polygon)).toEqual(expected);
    const { sql, parameters } = compileAdql(
      `SELECT ivoid FROM rr.stc_spatial WHERE ${OURS} AND 1 = ${call.replace('#', polygon)}`,
    );
    const { rows: bare } = await context.database.pool.query(
      sql.replace(/\w+\."coverage_sketch"/g, 'NULL::varbit'),
      parameters,
    );
    expect(bare.map(({ c1 }) => c1).sort()).toEqual(expected);
  });

  it('computes the same MOCs and cells in PostgreSQL as in the compiler', async () => {
    const all = 'MOC(7, a_circle), MOC(written), MOC(6, a_polygon), ivo_healpix_index(29, a_point)';
    expect(await rows(`SELECT ${all} FROM t ORDER BY id`, uploads)).toEqual(
      targets.map(({ circle, polygon, point }) => {
        const mocs = [cover(circle, 7), cover(circle, 7), cover(polygon, 6)];
        return [...mocs.map(formatMoc), cellAt(29, point[0]!, point[1]!)].join('|');
      }),
    );
  });

  it('relates circles as their distances say', async () => {
    const all = 'CONTAINS(a.a_circle, b.a_circle), INTERSECTS(a.a_circle, b.a_circle), CONTAINS(a.a_point, b.a_circle)';
    const expected = targets.flatMap((a) =>
      targets.map((b) => {
        const apart = separation({ ra: a.point[0]!, dec: a.point[1]! }, { ra: b.point[0]!, dec: b.point[1]! });
        return [apart + a.radius <= b.radius, apart <= a.radius + b.radius, apart <= b.radius].map(Number).join('|');
      }),
    );
    expect(await rows(`SELECT ${all} FROM t AS a, t AS b ORDER BY a.id, b.id`, uploads)).toEqual(expected);
  });

  it('misses no MOC that a shape merely grazes', async () => {
    for (const { circle, radius, point } of targets) {
      const edge = offset({ ra: point[0]!, dec: point[1]! }, radius - 1e-7, 360 * random());
      const speck = `MOC(25, POINT(${edge.ra}, ${edge.dec}))`;
      const tests = `INTERSECTS(CIRCLE(${circle}), ${speck}), INTERSECTS(${speck}, MOC(7, CIRCLE(${circle})))`;
      expect([await value(tests), await value(fromColumns(tests))]).toEqual(['1|1', '1|1']);
    }
  });
});
