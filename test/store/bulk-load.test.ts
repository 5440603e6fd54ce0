import { expect, test } from 'vitest';
import { BulkLoad } from '../../store/ingest/bulk-load.js';
import { createTestDatabase, sqlRows } from '../support/database.js';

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
  expect(await indexed()).toEqual(['resource']);
  await load.noteWritten(1, 1);
  expect(await indexed()).toEqual([]);
  await load.finish();
  expect(await indexed()).toEqual(before);
});
