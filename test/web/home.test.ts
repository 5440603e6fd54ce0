import { expect, it, onTestFinished } from 'vitest';
import { createTestDatabase, storeRecords } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { startTestServer } from '../support/server.js';
import { visitor } from './support.js';

it('the home page and a search come without counts while these are being read, but their JSON waits', async () => {
  const database = await createTestDatabase();
  await storeRecords(database, [recordXml('ivo://t.example/a')]);
  const holder = await database.pool.connect();
  onTestFinished(() => holder.release(true));
  await holder.query('BEGIN; LOCK spica.filter_values');
  const server = await startTestServer(database);
  const { page, json } = visitor(() => server);
  const data = json('/');
  expect((await page('/')).text).toMatch(/Search all resources.*still being counted/s);
  const [found, filtered] = [json('/search'), page('/search', { ucd: 'pos.eq.ra' })];
  const early = await page('/search');
  expect(early.text).toMatch(/1 resource.*still reading the values/s);
  expect(early.links.map(({ href }) => href)).toContain('/resource?id=ivo://t.example/a');
  await holder.query('COMMIT');
  expect((await found).facets).toHaveProperty('publisher');
  // It needs the values to tell what matches.
  expect((await filtered).text).toContain('Nothing matches');
  expect((await page('/search')).text).not.toContain('still reading');
  expect((await data).total).toBe(1);
  expect((await page('/')).text).toContain('Search 1 resource by');
});
