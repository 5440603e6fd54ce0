import { expect, test } from 'vitest';
import { BulkLoad } from '../../store/ingest/bulk-load.js';
import { createTestDatabase, sqlRows, storeRecords } from '../support/database.js';
import { recordXml } from '../support/records.js';

test('a large load drops the search indexes, those of a busy table later, and builds them again', async () => {
  const database = await createTestDatabase();
  const indexed = async () =>
    (
      await sqlRows(
        database,
        "SELECT DISTINCT tablename::text FROM pg_indexes WHERE indexdef LIKE '%USING gin%' ORDER BY 1",
      )
    ).flat();
  const before = await indexed();
  const load = new BulkLoad(database);

  await database.transaction(async ({ client }) => {
    await client.query('SELECT FROM rr.resource');
    await load.noteWritten(1, 20_000_000);
  });
  // A large load writes no stems, so their index is not in its way.
  expect(await indexed()).toEqual(['resource', 'resource_words']);
  await load.noteWritten(1, 1);
  expect(await indexed()).toEqual(['resource_words']);
  await load.finish();
  expect(await indexed()).toEqual(before);
});

test('a load analyses the tables, unless the whole registry is tiny', async () => {
  const database = await createTestDatabase();
  const store = (count: number) =>
    storeRecords(
      database,
      Array.from({ length: count }, (_, index) => recordXml(`ivo://a.example/r${index}`)),
    );
  const analysed = () => sqlRows(database, "SELECT reltuples FROM pg_class WHERE oid = 'rr.resource'::regclass");
  const before = await analysed();
  await store(49);
  expect(await analysed()).toEqual(before);
  await store(60);
  expect(await analysed()).toEqual([[60]]);
});
