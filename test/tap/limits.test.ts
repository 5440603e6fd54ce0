import { beforeAll, describe, expect, test } from 'vitest';
import { compileAdql } from '../../adql/compile.js';
import type { Database } from '../../db/database.js';
import { unboundedQueryWarnings } from '../../db/query-session.js';
import { DEFAULT_LIMITS, type Limits } from '../../tap/limits.js';
import { QueryRunner } from '../../tap/query-runner.js';
import { sqlRows } from '../support/database.js';
import { createExampleDatabase } from '../support/server.js';
import { HUGE, untilStatements } from './support.js';

let database: Database;
let runner: QueryRunner;
beforeAll(async () => {
  database = await createExampleDatabase();
  runner = new QueryRunner(database);
});

const limited = (limits: Partial<Limits>) => new QueryRunner(database, { ...DEFAULT_LIMITS, ...limits });
const times = (count: number, text: string, separator = ', ') => Array(count).fill(text).join(separator);
const PAIRS = 'rr.table_column AS a, rr.table_column AS b, rr.table_column AS c';
const WIDE = 'CAST(a.name AS CHAR(10000))';

function nested(levels: number, expression: string, first: string) {
  let query = `SELECT ${first} AS x FROM rr.resource`;
  for (let level = 0; level < levels; level++) query = `SELECT ${expression} AS x FROM (${query}) AS q`;
  return query;
}

describe('memory', () => {
  test.each([
    ['groups that grow together', `SELECT ivo_string_agg(${WIDE}, ' ') FROM ${PAIRS} GROUP BY b.name`, /gathers more/],
    ['a long chain', `SELECT ${times(2000, 'res_description', ' || ')} FROM rr.resource`, /string of more than/],
    [
      'many copies of an aggregate',
      `SELECT ${times(1000, 'x')} FROM (SELECT ivo_string_agg(${WIDE}, '') AS x FROM rr.resource AS r, (SELECT 'n' AS name FROM rr.resource WHERE 1 = 1 GROUP BY 1) AS a) AS q`,
      /string of more than/,
    ],
    [
      'searches for words',
      `SELECT 1 FROM rr.resource WHERE ${times(5001, "1=ivo_hasword(res_title,'x')", ' OR ')}`,
      /5,000 searches/,
    ],
    ['doubled strings', nested(30, 'x || x', 'res_description'), /written out/],
    ['doubled expressions', nested(40, 'x + x', 'region_of_regard'), /written out/],
    ['a doubled literal', nested(10, 'x || x', `'${'x'.repeat(500_000)}'`), /for one row/],
  ])('is not exhausted by %s', async (_, query, message) => {
    await expect(runner.rows(query)).rejects.toMatchObject({ status: 400, message: expect.stringMatching(message) });
  });

  test('is not exhausted by copies of an uploaded cell', () => {
    const columns = [{ name: 'x', type: 'char' }] as const;
    const tables = [{ schema: 'TAP_UPLOAD', name: 't', columns, rows: [['x'.repeat(2 ** 20)]] }];
    expect(() => compileAdql(`SELECT ${times(1000, 'x')} FROM t`, { tables })).toThrow(/for one row/);
    expect(compileAdql('SELECT x, x FROM t', { tables }).columns).toHaveLength(2);
  });

  test('is not exhausted by copies of a stored text', async () => {
    const select = (copies: number) =>
      runner.rows(`SELECT ${times(copies, "COALESCE(x, '')")} FROM (SELECT res_description AS x FROM rr.resource
        WHERE ivoid = 'long') AS q`);
    await sqlRows(
      database,
      `INSERT INTO rr.resource (ivoid, res_type, res_description) VALUES ('long', 'vr:resource', repeat('x ', 100000))`,
    );
    try {
      await expect(select(1000)).rejects.toThrow(/string of more than/);
      expect((await select(3))[0]!.map((cell) => cell!.length)).toEqual([200_000, 200_000, 200_000]);
    } finally {
      await sqlRows(database, `DELETE FROM rr.resource WHERE ivoid = 'long'`);
    }
  });

  test('each query on a connection may gather anew, and loses no value', async () => {
    const query = `SELECT COUNT(x) FROM (SELECT ivo_string_agg(CAST(a.ivoid AS CHAR(10000)), '') AS x
      FROM rr.resource AS a, rr.resource AS b, (SELECT TOP 6 ivoid FROM rr.resource) AS c GROUP BY a.ivoid) AS q`;
    for (let round = 0; round < 2; round++) expect(await runner.rows(query)).toEqual([['41']]);
    const gathered = await runner.rows(
      "SELECT ivo_string_agg('a', NULL), ivo_string_agg(DISTINCT 'b', '') FROM rr.resource",
    );
    expect(gathered).toEqual([['a'.repeat(41), 'b']]);
  });

  test('many sorts share it', async () => {
    const query = `SELECT ${times(127, 'COUNT(DISTINCT ivoid)')} FROM rr.resource`;
    expect(compileAdql(query).workBytes).toBe(2 * 2 ** 20);
    expect(await runner.rows(query)).toEqual([Array(127).fill('41')]);
  });
});

test('temporary files are bounded, or else the operator is told the grant', async () => {
  const [[mayLimit]] = (await sqlRows(database, `SELECT has_parameter_privilege('temp_file_limit', 'SET')`)) as [
    [boolean],
  ];
  const warnings = await unboundedQueryWarnings(database);
  if (!mayLimit) return expect(warnings).toEqual([expect.stringContaining('GRANT SET ON PARAMETER temp_file_limit')]);
  expect(warnings).toEqual([]);
  const query = `SELECT DISTINCT a.column_description || b.column_description || c.column_description, d.ivoid FROM ${PAIRS}, rr.resource AS d ORDER BY 1`;
  await expect(limited({ temporaryBytes: 2 ** 20 }).rows(query)).rejects.toThrow(/more temporary space/);
});

test('a row past rowBytes is refused', async () => {
  const small = limited({ rowBytes: 2 ** 18 });
  const query = (length: number) => `SELECT ivo_string_agg(CAST(ivoid AS CHAR(${length})), '') FROM rr.resource`;
  await expect(small.rows(query(10_000))).rejects.toThrow('larger than 0.25 MB');
  expect((await small.rows(query(1000)))[0]![0]).toHaveLength(41_000);
});

test.each([
  ['stallSeconds', { stallSeconds: 0.2 }, /not read for 0.2 seconds/],
  ['deliverySeconds', { syncSeconds: 0.5, deliverySeconds: 0.5 }, /too long to deliver/],
])('a reader who is slower than %s is cut off', async (name, limits, message) => {
  const { batches } = await limited(limits).run(HUGE, { maxRows: 2 ** 40, seconds: 600 });
  if (name === 'stallSeconds') await untilStatements(database, 0);
  const read = async () => {
    for await (const batch of batches) expect(batch).not.toHaveLength(0);
  };
  await expect(read()).rejects.toThrow(message);
  await untilStatements(database, 0);
});
