import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { connect } from '../../db/connect.js';
import { FacetCache } from '../../search/facets/facet-cache.js';
import { COVERAGE_COLUMNS } from '../../store/derived/filter-values.js';
import { restoreDump } from '../../store/dump/restore.js';
import { writeDump } from '../../store/dump/write.js';
import { reindex } from '../../store/upgrade/catch-up.js';
import { loadSnapshot } from '../released/support.js';
import { createTestDatabase, storeRecords } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { scratchFolder } from '../support/scratch.js';

const { signal } = new AbortController();
const byTeam = (key: number, team: string) =>
  recordXml(`ivo://t.example/${key}`, { curation: `<creator><name>${team}</name></creator>` });

async function counts(cache: FacetCache) {
  const table = await cache.whole();
  const facets = [...table.count(table.resources, 1000)];
  return {
    ...Object.fromEntries(facets.map(([{ name }, found]) => [name, found.map((it) => `${it.value}: ${it.count}`)])),
    coverage: Object.keys(COVERAGE_COLUMNS).map(
      (name) => `${name}: ${table.resources.filter(table.declares(name)).length}`,
    ),
  } as Record<string, string[]>;
}

it('follows changes in several chunks, and starts again when a restore has undone some', async () => {
  const database = await createTestDatabase();
  const cache = new FacetCache(database, signal, 2);
  expect((await counts(cache)).creator).toEqual([]);
  await storeRecords(
    database,
    [0, 1, 2, 3, 4].map((key) => byTeam(key, key < 3 ? 'A' : 'B')),
  );
  expect((await counts(cache)).creator).toEqual(['A: 3', 'B: 2']);
  const output = new PassThrough();
  const [dump] = await Promise.all([buffer(output), writeDump(database, output)]);
  await storeRecords(database, [byTeam(0, 'C'), byTeam(5, 'C'), recordXml('ivo://t.example/4', { status: 'deleted' })]);
  expect((await counts(cache)).creator).toEqual(['A: 2', 'C: 2', 'B: 1']);
  await restoreDump(database, Readable.from([dump]), true);
  expect((await counts(cache)).creator).toEqual(['A: 3', 'B: 2']);
});

it('counts an upgraded database the same before and after it is derived again', async () => {
  const { databaseUrl } = await loadSnapshot();
  const database = await connect({ dataDir: scratchFolder(), databaseUrl });
  try {
    const cache = new FacetCache(database, signal);
    const before = await counts(cache);
    expect(Object.values(before).map((values) => values.length)).not.toContain(0);
    await reindex(database);
    expect(await counts(cache)).toEqual(before);
  } finally {
    await database.close();
  }
});
