import { beforeAll } from 'vitest';
import type { MemoryTable } from '../../adql/tables.js';
import type { Database } from '../../db/database.js';
import { QueryRunner } from '../../tap/query-runner.js';
import { createExampleDatabase } from '../support/server.js';

export const NUMBERS: MemoryTable = {
  schema: 'TAP_UPLOAD',
  name: 'n',
  columns: [
    { name: 'k', type: 'integer' },
    { name: 'x', type: 'double', unit: 'km' },
    { name: 's', type: 'char' },
  ],
  rows: [
    [1, 1.5, 'one'],
    [2, -2.5, 'Two'],
    [3, null, null],
    [4, 1.5, 'a\\b'],
  ],
};

export const PAIRS: MemoryTable = {
  schema: 'TAP_UPLOAD',
  name: 'p',
  columns: [
    { name: 'k', type: 'smallint' },
    { name: 'Label', type: 'unicodeChar' },
  ],
  rows: [
    [1, 'α'],
    [1, 'β'],
    [5, 'γ'],
  ],
};

/** Queries on the example records and on the tables above. Rows come as text, their cells joined by |. */
export function useQueries() {
  const context = {} as { database: Database; runner: QueryRunner };
  beforeAll(async () => {
    context.database = await createExampleDatabase();
    context.runner = new QueryRunner(context.database, undefined, {
      resolve: async (name) => ({ ra: 83.63, dec: 22.01, mainName: name }),
    });
  });
  const rows = async (query: string, uploads = [NUMBERS, PAIRS]) =>
    (await context.runner.rows(query, { uploads })).map((row) => row.map((cell) => cell ?? '∅').join('|'));
  const value = async (expression: string) => (await rows(`SELECT ${expression} FROM n WHERE k = 1`))[0];
  return { context, rows, value };
}
