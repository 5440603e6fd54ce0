import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { dataPath } from '../support/conformance-data.js';
import { createTestDatabase, storeFiles } from '../support/database.js';
import { startTestServer, tableOf, type TestServer } from '../support/server.js';

interface SuiteTest {
  title: string;
  query: string;
  expected: unknown[][];
  'expected-optional'?: unknown[][];
}

// The suite still expects the identifier of RegTAP 1.1 as the schema's utype.
const source = readFileSync(dataPath('regtap-suite', 'tests.json'), 'utf8').replace(
  '[["ivo://ivoa.net/std/RegTAP#1.1"]]',
  '[["ivo://ivoa.net/std/regtap#1.2"]]',
);
const tests: SuiteTest[] = JSON.parse(source).flatMap((group: { tests: SuiteTest[] }) => group.tests);

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer(await createTestDatabase());
  await storeFiles(server.database, [dataPath('regtap-suite', 'res')]);
});

/** The suite reads VOTables, which cannot tell an empty string from NULL, and so writes either for the other. */
const asSet = (rows: unknown[][]) =>
  new Set(
    rows.map((row) =>
      JSON.stringify(row, (_, cell) => (typeof cell === 'bigint' ? Number(cell) : cell === '' ? null : cell)),
    ),
  );

test('the suite is whole', () => expect(tests).toHaveLength(82));

test.each(tests)('$title', async ({ query, expected, 'expected-optional': optional = [] }) => {
  const found = asSet((await tableOf(await server.sync(query))).rows);
  for (const row of asSet(optional)) if (!asSet(expected).has(row)) found.delete(row);
  expect(found).toEqual(asSet(expected));
});
