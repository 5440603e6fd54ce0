import { describe, expect, test } from 'vitest';
import { compileAdql } from '../../adql/compile.js';
import { FUNCTIONS } from '../../adql/functions/index.js';
import { NUMBERS, PAIRS, useQueries } from './support.js';

const { rows, value } = useQueries();

describe('queries', () => {
  test.each([
    ['SELECT TOP 2 k FROM n ORDER BY k DESC', '4 3'],
    ['SELECT k FROM n ORDER BY 1 OFFSET 3', '4'],
    ['SELECT TOP 1 k FROM n ORDER BY -k OFFSET 1', '3'],
    ['SELECT DISTINCT x FROM n ORDER BY x', '-2.5 1.5 ∅'],
    ['SELECT -k AS k FROM n ORDER BY k', '-4 -3 -2 -1'],
    ['SELECT k FROM n WHERE x BETWEEN 1 AND 2 AND NOT k = 1', '4'],
    ['SELECT k FROM n WHERE x NOT IN (1.5, 7)', '2'],
    ['SELECT k FROM n WHERE k NOT IN (1, NULL)', ''],
    ['SELECT k FROM n WHERE 3 IN (k + 1, x * 2) ORDER BY k', '1 2 4'],
    ["SELECT k FROM n WHERE k = '2'", '2'],
    ["SELECT k FROM n WHERE s LIKE 't%'", ''],
    ["SELECT k FROM n WHERE s ILIKE 't%'", '2'],
    ["SELECT k FROM n WHERE s LIKE 'a\\_'", '4'],
    ["SELECT k FROM n WHERE s || '%' LIKE 'one!%' ESCAPE '!'", '1'],
    ['SELECT * FROM n NATURAL JOIN p ORDER BY label', '1|1.5|one|α 1|1.5|one|β'],
    ['SELECT k, "Label" FROM n RIGHT JOIN p USING (k) WHERE s IS NULL', '5|γ'],
    ['SELECT DISTINCT k FROM n NATURAL FULL JOIN p ORDER BY k', '1 2 3 4 5'],
    ['SELECT n.k, p.k FROM n LEFT JOIN p ON n.k + 1 = p.k WHERE n.k > 2 ORDER BY 1', '3|∅ 4|5'],
    ['SELECT COUNT(*) FROM n, p CROSS JOIN TAP_UPLOAD.p AS q', '36'],
    ['SELECT x, COUNT(*), SUM(k) FROM n GROUP BY x HAVING COUNT(*) > 1', '1.5|2|5'],
    ['SELECT MOD(k, 2) AS odd, AVG(k) FROM n GROUP BY odd ORDER BY odd', '0|3 1|2'],
    ['SELECT k / 2 + 1, MAX(s) FROM n WHERE k < 2 GROUP BY k / 2 + 1', '1|one'],
    ['SELECT COUNT(DISTINCT x), COUNT(x), MIN(x) FROM n', '2|3|-2.5'],
    ['SELECT k FROM n WHERE EXISTS (SELECT * FROM p WHERE p.k = n.k)', '1'],
    ['SELECT k FROM n WHERE k IN (SELECT k FROM p WHERE x > 0)', '1'],
    ['SELECT k FROM n WHERE k IN (SELECT DISTINCT TOP 2 k - 1 AS j FROM p ORDER BY j)', '4'],
    ['SELECT k FROM n WHERE k NOT IN (SELECT NULL FROM p)', ''],
    ['SELECT k, (SELECT COUNT(*) FROM p WHERE p.k = n.k) FROM n WHERE k < 3 ORDER BY k', '1|2 2|0'],
    ['SELECT k FROM n UNION SELECT k FROM p ORDER BY k DESC OFFSET 3', '2 1'],
    ['SELECT k FROM p EXCEPT ALL SELECT k FROM n ORDER BY 1', '1 5'],
    ['SELECT k FROM p UNION ALL SELECT k FROM n INTERSECT SELECT 4 FROM n ORDER BY 1', '1 1 4 5'],
    ['(SELECT TOP 1 x FROM n ORDER BY x) UNION SELECT NULL FROM p UNION SELECT 7 FROM p ORDER BY 1', '-2.5 7 ∅'],
    ['(SELECT TOP 2 k FROM n ORDER BY k) ORDER BY k DESC', '2 1'],
    ['WITH a (j) AS (SELECT k FROM n), b AS (SELECT j FROM a WHERE j > 3) SELECT b.* FROM b', '4'],
    ['SELECT n.k, p.k FROM n JOIN p ON n.k = 4 AND p.k = 5', '4|5'],
    ["SELECT CASE k WHEN 1 THEN 'a' WHEN 2 THEN 'b' END FROM n WHERE k < 4 ORDER BY k", 'a b ∅'],
    ['SELECT CASE WHEN x > 0 THEN k WHEN x < 0 THEN x ELSE 0 END FROM n ORDER BY k', '1 -2.5 0 4'],
    ["SELECT COUNT(*) FROM rr.resource WHERE created < '1900-01-01T00:00:00'", '0'],
    [
      "SELECT res_type FROM RR.Resource WHERE resource.ivoid = 'ivo://aurora.example' GROUP BY rr.resource.ivoid",
      'vg:authority',
    ],
  ])('%s', async (query, expected) => {
    expect((await rows(query)).join(' ')).toBe(expected);
  });

  test('an IN list of 30,000 identifiers is one parameter', async () => {
    const list = Array.from({ length: 30_000 }, (_, index) => `'ivo://big.example/${index}'`).join(', ');
    const query = `SELECT ivoid FROM rr.resource WHERE ivoid IN (${list}, 'ivo://aurora.example')`;
    expect(compileAdql(query).parameters).toHaveLength(1);
    expect(await rows(query)).toEqual(['ivo://aurora.example']);
  });

  test('nothing that a query says reaches the SQL', async () => {
    const query = `SELECT 'x''; DROP TABLE y --' AS "a"";--" FROM n AS "b"";--" WHERE k = 1`;
    expect(compileAdql(query, { tables: [NUMBERS] }).sql).not.toMatch(/DROP|;/);
    expect(await rows(query)).toEqual(["x'; DROP TABLE y --"]);
  });

  test('columns keep their metadata, and unnamed ones get names of their own', () => {
    const { columns } = compileAdql('SELECT x AS "Far", k, p.k, 1, 2, MAX(x) FROM n NATURAL JOIN p GROUP BY 1, 2, 3', {
      tables: [NUMBERS, PAIRS],
    });
    expect(columns.map(({ name }) => name)).toEqual(['Far', 'k', 'k', 'expr', 'expr_5', 'max']);
    expect(columns.map(({ unit }) => unit).filter(Boolean)).toEqual(['km', 'km']);
  });
});

describe('values', () => {
  test.each([
    ['7 / 2, 7 / 2.0, -7 / (k + 1), 2 + 3 * 4, - -k', '3|3.5|-3|14|1'],
    ['2147483647 + k, 9007199254740993', '2147483648|9007199254740993'],
    ['ROUND(2.5), ROUND(-2.567, 2), ROUND(1234, -2), TRUNCATE(2.567, 1)', '3|-2.57|1200|2.5'],
    ['MOD(-7, 3), MOD(7.5, 2), CEILING(x), FLOOR(-x), ABS(-k)', '-1|1.5|2|-2|1'],
    ['LOG(EXP(1)), LOG10(1000), POWER(2, 10), DEGREES(PI())', '1|3|1024|180'],
    ['BITWISE_AND(12, 10), BITWISE_OR(12, 10), BITWISE_XOR(12, 10), BITWISE_NOT(0)', '8|14|6|-1'],
    ["UPPER(s) || '-' || k, LOWER('ÄB'), 'a' || NULL", 'ONE-1|äb|∅'],
    ["COALESCE(NULL, x, 2), COALESCE(NULL, 'a')", '1.5|a'],
    [
      "CAST('12' AS INTEGER) + 1, CAST(x AS VARCHAR), CAST(s AS VARCHAR(2)), CAST(k AS CHAR(2)) || '.'",
      '13|1.5|on|1 .',
    ],
    [
      "CAST('2020-02-03' AS TIMESTAMP), CAST('10 20' AS POINT), CAST(POINT(1, 2) AS VARCHAR)",
      '2020-02-03T00:00:00|10 20|1 2',
    ],
    ["IN_UNIT(x, 'm'), IN_UNIT(IN_UNIT(x, 'm') + 500, 'km')", '1500|2'],
    [
      "ROUND(ivo_specconv(1, 'm', 'MHz'), 6), ROUND(gavo_specconv(x, 'm'), 6), ROUND(ivo_specconv(1, 'keV', 'Angstrom'), 3)",
      '299.792458|1500|12.398',
    ],
    ["ivo_to_mjd('2000-01-01T12:00:00')", '51544.5'],
    [
      "ivo_hasword('Variable stars', 'star VARIABLES'), ivo_hasword('stardust', 'star'), ivo_hasword(NULL, 'a')",
      '1|0|0',
    ],
    [
      "ivo_hasword('optical/infrared <b data>', 'infrared data'), ivo_hasword('Be stars', 'be'), ivo_hasword('beam', 'be')",
      '1|1|0',
    ],
    ["ivo_hashlist_has('Radio#X-ray', 'x-RAY'), ivo_hashlist_has('radio', 'rad'), ivo_nocasematch(s, 'O_E')", '1|0|1'],
    ['ivo_interval_overlaps(1, 2, 2, 3), ivo_interval_overlaps(1, 2, 2.5, 3), ivo_interval_has(x, 1, 2)', '1|0|1'],
    ["ivo_string_agg(NULL, '#')", ''],
    ["gavo_vocmatch('messenger', 'Photon', 'euv'), gavo_vocmatch('messenger', 'Radio', 'optical')", '1|0'],
  ])('%s', async (expression, expected) => {
    expect(await value(expression)).toBe(expected);
  });

  test.each(FUNCTIONS.map(({ example }) => example))('the example %s runs', async (example) => {
    expect((await rows(`SELECT TOP 1 ${example} FROM rr.resource`)).length).toBe(1);
  });
});

describe('refusals', () => {
  test.each([
    ['SELECT ivoid\nFROM rr.resorce', /Line 2, column 6: there is no table 'rr.resorce'. Did you mean rr.resource\?/],
    ['SELECT title FROM rr.resource', /column 8: .*Did you mean res_title\?/],
    ['SELECT titel FROM rr.resource', /Did you mean res_title\?/],
    ['SELECT access_url FROM rr.resource', /rr.interface has a column/],
    ['SELECT ivo_haswort(s, s) FROM n', /Did you mean ivo_hasword\?/],
    ['SELECT k FROM n, p', /more than one column is called 'k'/],
    ['SELECT n.k FROM n AS m', /no table in FROM is called 'n'/],
    ['SELECT "label" FROM p', /no column 'label'/],
    ['SELECT k FROM n WHERE s > 1', /column 27: expected a string, found an integer/],
    ['SELECT SQRT(s) FROM n', /SQRT cannot take a string. Write SQRT\(x DOUBLE\)/],
    ['SELECT k, COUNT(*) FROM n', /column 8: the column 'k' has no single value/],
    ['SELECT k FROM n WHERE SUM(k) > 1', /HAVING/],
    ['SELECT k, s FROM n UNION SELECT k FROM p', /UNION joins 2 columns with 1/],
    ['SELECT k FROM n WHERE k IN (SELECT * FROM p)', /must have one column/],
    ['SELECT k FROM n ORDER BY 2', /no column number/],
    ['SELECT k FROM n LIMIT 5', /SELECT TOP/],
    ["SELECT IN_UNIT(x, 's') FROM n", /different things/],
    ["SELECT POINT('GALACTIC', 1, 2) FROM n", /frame 'GALACTIC' is not supported/],
    ['SELECT k / 0 FROM n', /division by zero/],
    ['SELECT * FROM pg_catalog.pg_class', /no table/],
    ['SELECT * FROM spica.record', /no table/],
    ['SELECT pg_sleep(1) FROM n', /no function/],
    ['SELECT res_title_words FROM rr.resource', /no column/],
    ['SELECT xmin FROM rr.resource', /no column/],
    ['DELETE FROM rr.resource', /expected SELECT/],
    ['SELECT k FROM n; SELECT k FROM n', /expected the end of the query/],
    [`SELECT ${'('.repeat(201)}1${')'.repeat(201)} FROM n`, /200 levels/],
    [`SELECT '${'x'.repeat(2 ** 20)}' FROM n`, /1,048,576 bytes/],
  ])('number %#', async (query, message) => {
    await expect(rows(query)).rejects.toThrow(message);
  });

  test.each([
    ['ABS(', 'k', ')'],
    ['(SELECT ', 'k', ' FROM n WHERE k = 1)'],
    ['CASE WHEN k = 1 THEN ', 'k', ' END'],
  ])('nesting %s up to the limit works', async (open, middle, close) => {
    expect(await value(open.repeat(195) + middle + close.repeat(195))).toBe('1');
  });
});
