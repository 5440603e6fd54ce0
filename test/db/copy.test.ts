import fc from 'fast-check';
import type pg from 'pg';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { copyIn } from '../../db/copy.js';
import { Tuples } from '../../db/tuples.js';
import { createTestDatabase } from '../support/database.js';

const COLUMNS = ['place', 'small', 'big', 'single', 'number', 'moment', 'words', 'document'];

let client: pg.PoolClient;

beforeAll(async () => {
  client = await (await createTestDatabase()).pool.connect();
  await client.query(`
    CREATE TEMP TABLE typed (
      place integer, small smallint, big bigint, single real, number float8, moment timestamptz, words text, document jsonb);
    CREATE TEMP TABLE keyed (key integer PRIMARY KEY);
    CREATE TEMP TABLE plain (key integer);
    SET extra_float_digits = 3`);
});
beforeEach(() => client.query('TRUNCATE typed, keyed, plain'));
afterAll(() => client.release());

const column = async (query: string) => (await client.query({ text: query, rowMode: 'array' })).rows.flat();

function keysFor(table: string, keys: readonly number[]) {
  const tuples = new Tuples();
  for (const key of keys) {
    tuples.row(1);
    tuples.integer(key);
  }
  return { table, columns: ['key'], tuples: keys.length > 0 ? [tuples.take()] : [] };
}

// The lengths lie on both sides of a short text, of a message and of a slab.
const texts = fc
  .tuple(
    fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.constant('a\0')),
    fc.constantFrom(1, 1, 5, 2000, 30_000),
  )
  .map(([text, times]) => text.repeat(times));

const typedRows = fc.record({
  small: fc.integer({ min: -32_768, max: 32_767 }),
  big: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  single: fc.float(),
  number: fc.double(),
  moment: fc.date({ min: new Date('0100-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }),
  words: fc.option(texts),
  document: fc.array(fc.string()),
});

test('any values arrive as they were written, however the rows are grouped', async () => {
  const tuples = new Tuples();
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(typedRows, fc.boolean()), { minLength: 1 }), async (rows) => {
      const parts = rows.flatMap(([row, isTaken], place) => {
        tuples.row(COLUMNS.length);
        tuples.integer(place);
        tuples.smallint(row.small);
        tuples.bigint(row.big);
        tuples.real(row.single);
        tuples.double(row.number);
        tuples.timestamp(row.moment.getTime());
        if (row.words === null) tuples.null();
        else tuples.text(row.words);
        tuples.jsonb(JSON.stringify(row.document));
        return isTaken ? [tuples.take()] : [];
      });
      await copyIn(client, [{ table: 'typed', columns: COLUMNS, tuples: [...parts, tuples.take()] }]);

      const stored = await client.query(
        `WITH taken AS (DELETE FROM typed RETURNING *)
         SELECT small, big, single::float8, number, moment, words, document FROM taken ORDER BY place`,
      );
      expect(stored.rows).toEqual(
        rows.map(([row]) => ({ ...row, big: String(row.big), words: row.words?.replaceAll('\0', '\uFFFD') ?? null })),
      );
    }),
    { seed: 7, numRuns: 40 },
  );
});

test('several tables are filled in one exchange, and those without rows are left out', async () => {
  await copyIn(client, [keysFor('keyed', [1, 2]), keysFor('missing', []), keysFor('plain', [3])]);
  expect(await column('SELECT key FROM keyed UNION ALL SELECT key FROM plain')).toEqual([1, 2, 3]);
});

test.each([
  ['a row', keysFor('keyed', [1, 1]), '23505'],
  ['a table', keysFor('missing', [1]), '42P01'],
])('when %s is refused, nothing is kept, and the connection goes on working', async (_, faulty, code) => {
  const many = keysFor('plain', [...Array(200_000).keys()]);
  await expect(copyIn(client, [many, faulty, many])).rejects.toMatchObject({ code });
  await copyIn(client, [keysFor('plain', [5])]);
  expect(await column('SELECT key FROM plain UNION ALL SELECT key FROM keyed')).toEqual([5]);
});
