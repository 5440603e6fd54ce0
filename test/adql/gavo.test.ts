import { expect, test } from 'vitest';
import { compileAdql } from '../../adql/compile.js';
import { NUMBERS, useQueries } from './support.js';

const { rows, value } = useQueries();

test.each([
  ["gavo_match('^o.e$', s)", '1'],
  ["gavo_match('^O', s)", '0'],
  ["gavo_getauthority('ivo://a.example/b/c#d')", 'a.example'],
  ["gavo_getauthority('ivo://a.example')", 'a.example'],
  ['gavo_getauthority(s)', '∅'],
  ["gavo_to_jd('2000-01-01T12:00:00')", '2451545'],
  ["gavo_mocunion(MOC('0/5'), MOC('1/20 40'))", '0/5 1/40'],
  ["gavo_mocintersect(MOC('0/5 2/'), MOC('1/20 40'))", '1/20 2/'],
  ["AREA(gavo_mocintersect(MOC('0/5'), MOC('0/6')))", '0'],
])('%s is %s', async (expression, expected) => {
  expect(await value(expression)).toBe(expected);
});

// A column in the geometry leaves the work to PostgreSQL.
test.each(['0', 'k - 1'])('the galactic centre is found from the longitude %s', async (longitude) => {
  const numbers = async (expression: string) => (await value(expression))!.split(' ').map(Number);
  const near = (expected: number[]) => expected.map((number) => expect.closeTo(number, 4));
  const circle = `gavo_transform('GALACTIC', 'ICRS', CIRCLE(${longitude}, 0, 2))`;
  expect(await numbers(circle)).toEqual(near([266.40499, -28.93617, 2]));
  const polygon = `POLYGON(${longitude} + 10, 0, 20, 5, 15, 30)`;
  expect(await numbers(`ivo_transform('fk4', 'ICRS', ivo_transform('ICRS', 'FK4', ${polygon}))`)).toEqual(
    near([10, 0, 20, 5, 15, 30]),
  );
});

test.each([
  ["gavo_transform('ICRS', 'ECLIPTIC', POINT(1, 2))", 'is none of ICRS'],
  ["gavo_transform(s, 'ICRS', POINT(1, 2))", 'string literal'],
  ["gavo_match('(', s)", 'regular expression'],
])('%s is refused', async (expression, message) => {
  await expect(rows(`SELECT ${expression} FROM n`)).rejects.toThrow(message);
});

test('a histogram counts the values below, in and above its bins, as an array of integers', async () => {
  expect(await rows('SELECT ivo_histogram(x, 0, 2, 2), gavo_histogram(k, 2, 4, 1) FROM n')).toEqual(['1 0 2 0|1 2 1']);
  expect(await rows('SELECT ivo_histogram(x, 0, 2, 2) FROM n WHERE k = 3')).toEqual(['∅']);
  const { columns } = compileAdql('SELECT h FROM (SELECT ivo_histogram(x, 0, 2, 2) AS h FROM n) AS q', {
    tables: [NUMBERS],
  });
  expect(columns).toMatchObject([{ datatype: 'int', arraysize: '*' }]);
});

test.each(['2, 0, 5', '0, 2, 0', '0, 2, 1001', '0, 2, k'])('a histogram with %s is refused', (bins) =>
  expect(rows(`SELECT ivo_histogram(x, ${bins}) FROM n`)).rejects.toThrow('a histogram needs'),
);

test('normal random numbers differ from row to row, and scatter about their mean', async () => {
  const numbers = (await rows('SELECT gavo_normal_random(100, 2) FROM n')).map(Number);
  expect(new Set(numbers).size).toBe(4);
  expect(numbers.every((number) => Math.abs(number - 100) < 20)).toBe(true);
});
