import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileAdql } from '../../adql/compile.js';
import { NUMBERS, useQueries } from './support.js';

const { rows, context } = useQueries();

const SUBJECTS =
  "(SELECT ivoid, ivo_string_agg(res_subject, ', ') AS subjects FROM rr.res_subject GROUP BY ivoid) AS s";

/** {} stands for a value that the planner sees in one query, and that an identity hides from it in the other. */
const PREDICATES = [
  ["ivo_hasword({res_title}, 'stars')", '1 = '],
  ["ivo_hasword({res_description}, 'spectra')", '0 < '],
  ["ivo_hasword({res_description}, 'the')", '1 = '],
  ["ivo_hasword({cap_description}, 'search')", '0 = '],
  ["ivo_nocasematch({short_name}, '%lan%')", '1 = '],
  ["ivo_nocasematch({role_name}, '%meridian%')", '0 <> '],
  ["ivo_nocasematch({subjects}, '%star%')", '1 = '],
  ["ivo_nocasematch({subjects}, '%s, s%')", '1 = '],
  ["ivo_nocasematch({subjects}, '%veys, %')", '1 = '],
  ["ivo_hashlist_has({waveband}, 'Radio')", '1 = '],
  ["ivo_hashlist_has({waveband}, 'optical')", '1 > '],
  ["{standard_id} = 'ivo://ivoa.net/std/tap'"],
  ["{standard_id} IN ('ivo://ivoa.net/std/conesearch', NULL)"],
  ["{subjects} LIKE '%pulsars%'"],
  ['{standard_id} IS NULL'],
  ["{base_role} = 'creator'"],
].map(([text, comparison]) => ({
  plain: (comparison ?? '') + text!.replace(/[{}]/g, ''),
  hidden: (comparison ?? '') + text!.replace(/\{(\w+)\}/, "($1 || '')") + (comparison ? ' + 0' : ''),
}));

type Pair = (typeof PREDICATES)[number];

const combined = (operator: string) => (parts: Pair[]) => ({
  plain: `(${parts.map((part) => part.plain).join(operator)})`,
  hidden: `(${parts.map((part) => part.hidden).join(operator)})`,
});
const leaf = fc.constantFrom(...PREDICATES);
const term = fc.oneof(
  { weight: 6, arbitrary: leaf },
  { weight: 2, arbitrary: fc.array(leaf, { minLength: 2, maxLength: 2 }).map(combined(' AND ')) },
  { weight: 1, arbitrary: leaf.map(({ plain, hidden }) => ({ plain: `NOT ${plain}`, hidden: `NOT ${hidden}` })) },
);
const joinType = fc.constantFrom('', 'LEFT', 'LEFT', 'RIGHT', 'FULL');

test('rewritten conditions give the same rows, whatever the joins and the NULLs', async () => {
  let narrowed = 0;
  const tables = fc.shuffledSubarray(['rr.resource', 'rr.capability', 'rr.res_role', SUBJECTS], { minLength: 4 });
  const condition = fc.array(term, { minLength: 1, maxLength: 3 }).map(combined(' OR '));
  await fc.assert(
    fc.asyncProperty(
      tables,
      fc.array(joinType, { minLength: 4, maxLength: 4 }),
      condition,
      async (order, types, where) => {
        const from = order
          .map((table, index) => (index === 0 ? table : `NATURAL ${types[index]} JOIN ${table}`))
          .join(' ');
        const query = (text: string) => `SELECT ivoid, cap_index, role_name, subjects FROM ${from} WHERE ${text}`;
        if (compileAdql(query(where.plain)).sql.includes('UNION ALL')) narrowed += 1;
        expect(compileAdql(query(where.hidden)).sql).not.toContain('UNION ALL');
        expect((await rows(query(where.plain))).sort()).toEqual((await rows(query(where.hidden))).sort());
      },
    ),
    { seed: 7, numRuns: 500 },
  );
  expect(narrowed).toBeGreaterThan(20);
});

test.each([
  ["SELECT ivoid FROM rr.resource WHERE 1 = ivo_hasword(res_description, 'quasar')", 'resource_res_description_words'],
  [
    "WITH r AS (SELECT * FROM rr.resource) SELECT ivoid FROM r WHERE ivo_hasword(res_title, 'x') > 0",
    'resource_res_title_words',
  ],
  ["SELECT name FROM rr.table_column WHERE 1 = ivo_hasword(column_description, 'flux')", 'column_description_words'],
  ["SELECT name FROM rr.table_column WHERE ucd LIKE 'src.redshift%'", 'table_column_ucd_btree'],
  ["SELECT ivoid FROM rr.resource WHERE 1 = ivo_hashlist_has(waveband, 'Radio')", 'resource_waveband_hashlist'],
  ["SELECT ivoid FROM rr.res_role WHERE 1 = ivo_nocasematch(role_name, '%team%')", 'res_role_role_name_trigrams'],
  ['SELECT ivoid FROM rr.stc_spatial WHERE 1 = CONTAINS(POINT(1, 2), coverage)', 'stc_spatial_coverage_cells'],
])('an index can serve %s', async (query, index) => {
  const { sql, parameters } = compileAdql(query);
  const plan = await context.database.transaction(async ({ client }) => {
    await client.query('SET LOCAL enable_seqscan = off; SET LOCAL enable_indexonlyscan = off');
    return JSON.stringify((await client.query(`EXPLAIN ${sql}`, parameters)).rows);
  });
  expect(plan).toContain(index);
});

test.each([
  'ivoid NOT IN (#)',
  "short_name = 'x' OR ivoid IN (#)",
  'CASE WHEN ivoid IN (# UNION SELECT ivoid FROM rr.res_subject) THEN 1 ELSE 0 END = 1',
])('identifiers are hashed, although their rows would not fit in memory: %s', async (condition) => {
  const query = (members: string) => `SELECT ivoid FROM rr.resource WHERE ${condition.replace('#', members)}`;
  const many = 'SELECT a.ivoid FROM rr.table_column AS a, rr.table_column AS b';
  await context.database.pool.query('ANALYZE rr.table_column');
  const { sql, parameters } = compileAdql(query(many));
  const plan = await context.database.transaction(async ({ client }) => {
    await client.query("SET LOCAL work_mem = '64kB'");
    return JSON.stringify((await client.query(`EXPLAIN ${sql}`, parameters)).rows);
  });
  expect(plan).toContain('hashed SubPlan');
  const expected = await rows(query("SELECT ivoid || '' FROM rr.table_column"));
  expect(expected.length).toBeGreaterThan(0);
  expect((await rows(query(many))).sort()).toEqual(expected.sort());
});

test('several INs give the same rows inside each other', async () => {
  const members = fc.constantFrom(
    "SELECT DISTINCT ivoid FROM rr.res_role WHERE base_role = 'creator'",
    "SELECT ivoid FROM rr.table_column WHERE ucd LIKE 'p%' UNION SELECT related_id FROM rr.relationship",
    'SELECT TOP 9 ivoid FROM rr.capability ORDER BY ivoid DESC',
    'SELECT MIN(ivoid) FROM rr.res_subject GROUP BY res_subject',
    'SELECT ivoid FROM rr.res_subject WHERE res_subject > r.res_type',
    'SELECT ivoid FROM rr.resource EXCEPT SELECT ivoid FROM rr.stc_temporal',
  );
  let nested = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(members, { minLength: 2, maxLength: 4 }), async (lists) => {
      const query = (
        value: string,
      ) => `SELECT r.ivoid, c.ivoid FROM rr.resource r LEFT JOIN rr.stc_spatial c USING (ivoid)
        WHERE ${lists.map((list, place) => `${place === 2 ? 'c' : 'r'}.${value} IN (${list})`).join(' AND ')}`;
      if (compileAdql(query('ivoid')).sql.includes('AS members')) nested += 1;
      expect(compileAdql(query("ivoid || ''")).sql).not.toContain('AS members');
      expect((await rows(query('ivoid'))).sort()).toEqual((await rows(query("ivoid || ''"))).sort());
    }),
    { seed: 11, numRuns: 40 },
  );
  expect(nested).toBeGreaterThan(15);
});

const PARTS = 'rr.resource NATURAL LEFT JOIN rr.capability NATURAL LEFT JOIN rr.interface';
const URLS = "ivo_string_agg(COALESCE(access_url, ''), ' ')";
const inOrder = (found: string[]) => found.map((row) => row.split(/[| ]/).sort().join()).sort();

test.each([
  [true, `ivoid, res_title, ${URLS}, COUNT(*), COUNT(DISTINCT standard_id) FROM ${PARTS} GROUP BY ivoid, res_title`],
  [true, `res_type || MAX(intf_type), 1 + COUNT(cap_index) FROM ${PARTS} WHERE short_name > 'M' GROUP BY ivoid`],
  [true, `ivoid, ${URLS} FROM ${PARTS} WHERE ivoid IN (SELECT ivoid FROM rr.res_subject) GROUP BY ivoid`],
  [true, `DISTINCT COUNT(access_url) FROM ${PARTS} GROUP BY ivoid`],
  [true, `TOP 3 ivoid, COUNT(access_url) AS n FROM ${PARTS} GROUP BY ivoid # ORDER BY n DESC, ivoid`],
  [
    true,
    "r.ivoid, COUNT(c.ivoid) FROM rr.resource r LEFT JOIN rr.capability c ON r.ivoid = c.ivoid AND res_type LIKE '%service' GROUP BY r.ivoid",
  ],
  [false, `ivoid, ${URLS} FROM ${PARTS} WHERE intf_role = 'std' GROUP BY ivoid`],
  [false, `ivoid, COUNT(*) FROM ${PARTS} WHERE EXISTS (SELECT * FROM n WHERE k = cap_index) GROUP BY ivoid`],
  [false, `ivoid, COUNT(*) FROM ${PARTS} GROUP BY ivoid, standard_id`],
  [false, `res_type, COUNT(*) FROM ${PARTS} GROUP BY res_type`],
  [false, `ivoid, COUNT(res_title), COUNT(*) FROM ${PARTS} GROUP BY ivoid`],
  [false, `TOP 3 ivoid, COUNT(*) FROM ${PARTS} GROUP BY ivoid # ORDER BY MAX(cap_index), ivoid`],
  [false, `ivoid, COUNT(*) FROM ${PARTS} GROUP BY ivoid # ORDER BY (SELECT TOP 1 MAX(res_title) FROM n)`],
  [
    false,
    `ivoid, MAX(1 / (cap_index - 1)) FROM ${PARTS} WHERE NOT EXISTS (
      SELECT * FROM rr.capability AS c WHERE c.ivoid = resource.ivoid AND c.cap_index + 0 = 1) GROUP BY ivoid`,
  ],
  [false, 'ivoid, COUNT(*) FROM rr.resource NATURAL JOIN rr.capability GROUP BY ivoid'],
  [false, 'r.ivoid, COUNT(*) FROM rr.resource r LEFT JOIN rr.res_role o ON role_name = creator_seq GROUP BY r.ivoid'],
])('aggregates for one resource at a time (%s) give the same rows: %s', async (isRewritten, text) => {
  const having = (clause: string) => `SELECT ${text.includes('#') ? text.replace('#', clause) : `${text} ${clause}`}`;
  const [plain, hidden] = [having(''), having('HAVING 1 = 1')];
  const isLateral = (query: string) => compileAdql(query, { tables: [NUMBERS] }).sql.includes('LATERAL');
  expect([isLateral(plain), isLateral(hidden)]).toEqual([isRewritten, false]);
  const expected = await rows(hidden);
  expect(expected.length).toBeGreaterThan(2);
  expect(inOrder(await rows(plain))).toEqual(inOrder(expected));
});

test.each([
  [true, 'SELECT ivoid FROM rr.capability UNION ALL SELECT ivoid FROM rr.res_subject'],
  [true, 'SELECT s.ivoid FROM rr.resource AS r LEFT JOIN rr.stc_spatial AS s ON r.ivoid = s.ivoid'],
  [true, 'SELECT TOP 3 ivoid FROM rr.capability ORDER BY ivoid DESC'],
  [true, 'SELECT ivoid FROM rr.capability) AND ivoid IN (SELECT ivoid FROM rr.res_role'],
  [false, 'SELECT related_id FROM rr.relationship'],
  [false, 'SELECT ivoid FROM rr.res_subject WHERE res_subject <> res_type'],
  [false, "SELECT ivoid FROM rr.capability) AND (res_type <> 'x'"],
])('resources that are looked up in order (%s) are the same: %s', async (isInOrder, members) => {
  const query = (top: number) => `SELECT TOP ${top} ivoid, COUNT(cap_index)
    FROM rr.resource NATURAL LEFT JOIN rr.capability WHERE ivoid IN (${members}) GROUP BY ivoid`;
  const hasArray = (top: number) => compileAdql(query(top)).sql.includes('ANY (ARRAY');
  expect([hasArray(5000), hasArray(500)]).toEqual([isInOrder, false]);
  const expected = await rows(query(500));
  expect(expected.length).toBeGreaterThan(0);
  expect((await rows(query(5000))).sort()).toEqual(expected.sort());
});

const TALLIED = [
  [true, 'SELECT ucd, COUNT(*) FROM # GROUP BY ucd'],
  [true, 'SELECT unit, COUNT(unit), COUNT(*) * 2 FROM # GROUP BY unit HAVING COUNT(*) > 1'],
  [true, 'SELECT TOP 5 datatype FROM # GROUP BY datatype ORDER BY COUNT(*) DESC, datatype'],
  [true, "SELECT UPPER(ucd), COUNT(*) FROM # WHERE ucd LIKE 'p%' GROUP BY UPPER(ucd)"],
  [true, 'SELECT DISTINCT unit FROM #'],
  [true, 'SELECT COUNT(*) FROM #'],
  [true, 'SELECT COUNT(DISTINCT ucd), MIN(ucd), MAX(ucd), COUNT(ucd) FROM #'],
  [true, "SELECT COUNT(*) FROM # WHERE unit = 'furlong'"],
  [true, 'SELECT MAX(n) FROM (SELECT COUNT(*) AS n FROM # GROUP BY unit) AS counts'],
  [false, 'SELECT ucd, unit, COUNT(*) FROM # GROUP BY ucd, unit'],
  [false, 'SELECT ucd, COUNT(DISTINCT ivoid) FROM # GROUP BY ucd'],
  [false, 'SELECT SUM(CASE WHEN ucd IS NULL THEN 1 ELSE 2 END) FROM #'],
  [false, 'SELECT COUNT(*) FROM # WHERE RAND() < 2'],
  [false, 'SELECT COUNT(*) FROM # WHERE EXISTS (SELECT * FROM n WHERE k = table_index)'],
  [false, 'SELECT k, (SELECT COUNT(*) FROM # WHERE unit > s) FROM n'],
  [false, 'SELECT ucd FROM #'],
] as const;

test.each([
  'SELECT',
  "INSERT INTO rr.table_column (ivoid, unit, datatype) SELECT ivoid, 'furlong', repeat(md5(name), 99) FROM rr.table_column",
  "UPDATE rr.table_column SET ucd = NULL, unit = 'mag' WHERE ucd LIKE 'pos%'",
  "DELETE FROM rr.table_column WHERE unit = 'furlong' OR ucd LIKE 'meta%'",
  'TRUNCATE rr.table_column',
])('tallies give the rows that counting does, after %s', async (change) => {
  await context.database.pool.query(change);
  for (const [isTallied, text] of TALLIED) {
    const plain = text.replace('#', 'rr.table_column');
    const hidden = text.replace('#', '(SELECT * FROM rr.table_column) AS c');
    expect(compileAdql(plain, { tables: [NUMBERS] }).sql.includes('_tally'), text).toBe(isTallied);
    expect((await rows(plain)).sort(), text).toEqual((await rows(hidden)).sort());
  }
});

test.each([
  'SELECT',
  `INSERT INTO rr.tap_table (resid, svcid, table_name) SELECT resid, service, table_name
   FROM rr.tap_table, unnest(ARRAY[svcid, svcid || '/mirror']) AS service
   ON CONFLICT (svcid, table_name) DO UPDATE SET table_title = 'Again'`,
  "UPDATE rr.tap_table SET svcid = svcid || '/moved' WHERE svcid NOT LIKE '%/mirror'",
  "DELETE FROM rr.tap_table WHERE svcid LIKE '%/mirror'",
  'TRUNCATE rr.tap_table',
])("the tally of services' tables gives the rows that counting does, after %s", async (change) => {
  await context.database.pool.query(change);
  const counts = (from: string) =>
    `SELECT * FROM (SELECT svcid AS ivoid, COUNT(*) AS n FROM ${from} GROUP BY svcid) AS c NATURAL LEFT JOIN rr.resource`;
  expect(compileAdql(counts('rr.tap_table')).sql).toContain('_tally');
  const expected = await rows(counts('(SELECT * FROM rr.tap_table) AS t'));
  expect(expected.length > 0).toBe(!change.startsWith('TRUNCATE'));
  expect((await rows(counts('rr.tap_table'))).sort()).toEqual(expected.sort());
});
