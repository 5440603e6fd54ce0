import { expect, test } from 'vitest';
import { RecordWriter } from '../../store/ingest/record-writer.js';
import { parseRecord } from '../../voresource/read-record.js';
import { createTestDatabase, sqlRows } from '../support/database.js';
import { recordXml } from '../support/records.js';

const add = (writer: RecordWriter, key: number) =>
  writer.add({
    entry: { kind: 'record', record: parseRecord(recordXml(`ivo://t.example/${key}`)) },
    provenance: { origin: 'import', location: 'test' },
  });

/** Starts a batch that stays uncommitted until the returned function is called. */
async function holdUp(writer: RecordWriter) {
  let release = () => {};
  await new Promise<void>((entered) => {
    writer.checkpoint(() => new Promise((resolve) => ((release = resolve), entered())));
    void writer.send();
  });
  return release;
}

test('what is sent while a batch is being written goes into one further batch, checkpoints in order', async () => {
  const database = await createTestDatabase();
  const writer = await RecordWriter.open(database);
  const seen: number[][] = [];
  await add(writer, 0);
  const release = await holdUp(writer);
  for (const key of [1, 2, 3]) {
    await add(writer, key);
    writer.checkpoint(async ({ client }) => {
      seen.push([key, (await client.query('SELECT count(*)::int FROM spica.record')).rows[0].count]);
    });
    await writer.send();
  }
  expect(writer.counts.new).toBe(0);
  release();
  await writer.finish();
  expect(seen).toEqual([1, 2, 3].map((key) => [key, 4]));
  expect(writer.counts.new).toBe(4);
});

test('the caller is held up once the next batch is full', async () => {
  const database = await createTestDatabase();
  const writer = await RecordWriter.open(database);
  const release = await holdUp(writer);
  let added = 0;
  const adding = (async () => {
    for (; added < 1200; added++) await add(writer, added);
  })();
  await expect.poll(() => added, { timeout: 120_000 }).toBe(999);
  // A caller that was free to go on would do so during a round trip.
  await sqlRows(database, 'SELECT 1');
  expect(added).toBe(999);
  release();
  await adding;
  await writer.finish();
  expect(writer.counts.new).toBe(1200);
});

test('after a batch has failed, no later checkpoint is committed', async () => {
  const database = await createTestDatabase();
  const writer = await RecordWriter.open(database);
  await add(writer, 0);
  await writer.flush();
  await add(writer, 1);
  writer.checkpoint(() => Promise.reject(new Error('The disk is full')));
  await expect(writer.flush()).rejects.toThrow('The disk is full');

  let isReached = false;
  await add(writer, 2);
  writer.checkpoint(async () => void (isReached = true));
  await expect(writer.send()).rejects.toThrow('The disk is full');
  await expect(writer.finish()).rejects.toThrow('The disk is full');
  expect(isReached).toBe(false);
  expect(await sqlRows(database, 'SELECT ivoid FROM spica.record')).toEqual([['ivo://t.example/0']]);
});

test.each([
  ['before', []],
  ['after', [['ivo://t.example/1']]],
])('a broken copy %s a good one in the same batch leaves %j set aside', async (order, expected) => {
  const database = await createTestDatabase();
  const writer = await RecordWriter.open(database);
  const bytes = Buffer.from('<broken');
  const entry = { identifier: 'ivo://t.example/1', code: 'malformed-xml', reason: 'Broken.', line: 1, bytes };
  if (order === 'after') await add(writer, 1);
  await writer.add({ entry: { kind: 'unusable', ...entry }, provenance: { origin: 'import', location: 'test' } });
  if (order === 'before') await add(writer, 1);
  await writer.finish();
  expect(await sqlRows(database, 'SELECT ivoid FROM spica.set_aside')).toEqual(expected);
});
