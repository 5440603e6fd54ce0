import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileAdql } from '../../adql/compile.js';
import { useQueries } from './support.js';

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
