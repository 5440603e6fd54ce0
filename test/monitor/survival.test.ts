import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, it } from 'vitest';
import type { Database } from '../../db/database.js';
import { document, htmlPage, status, tapService } from '../../monitor/mock/answers.js';
import { monitor } from '../../monitor/monitor.js';
import { formatMoc, parseMoc } from '../../sky/moc-ascii.js';
import { restoreDump } from '../../store/dump/restore.js';
import { writeDump } from '../../store/dump/write.js';
import { pruneObservations } from '../../store/observations/write.js';
import { reindex } from '../../store/upgrade/catch-up.js';
import { createTestDatabase, sqlRows, storeRecords } from '../support/database.js';
import { fitsMoc } from '../support/fits-moc.js';
import { capability, cone, daysAgo, MANNERS, mockHost, service } from './support.js';

const IVOID = 'ivo://example.org/survey';
const ALL_SKY = `<stc:STCResourceProfile xmlns:stc="http://www.ivoa.net/xml/STC/stc-v1.30.xsd">
  <stc:AstroCoordArea coord_system_id="UTC-ICRS-TOPO"><stc:AllSky/></stc:AstroCoordArea></stc:STCResourceProfile>`;

let database: Database;
let host: Awaited<ReturnType<typeof mockHost>>;

const survey = ({ before = '', spatial = '' } = {}) =>
  service(
    IVOID,
    `${before}${capability('TAP', `${host.url}/tap`)}
     <coverage>${ALL_SKY}${spatial}<footprint ivo-id="ivo://ivoa.net/std/moc">${host.url}/moc</footprint></coverage>`,
  );
const run = async (more = {}) =>
  (await monitor(database, { manners: MANNERS, refetch: true, ...more })).counts.footprint;
const coverage = async (on = database) =>
  (
    await sqlRows(
      on,
      `SELECT spica.moc_to_text(coverage), origin FROM rr.stc_spatial NATURAL JOIN monitor.coverage_origin`,
    )
  ).flatMap(([moc, origin]) => [formatMoc(parseMoc(moc)), origin]);

beforeAll(async () => {
  database = await createTestDatabase();
  host = await mockHost({ '/tap': tapService([{ name: 'a.b', columns: [{ name: 'c' }] }]) });
  await storeRecords(database, [survey()]);
});

it('lays a footprint of any form over the STC profile, and keeps it after a bad answer', async () => {
  expect((await coverage())[1]).toBe('stc');
  const forms = [
    ['3/1-2', '#MOCORDER 3\n3/1,2\n'],
    ['3/5', Buffer.from('\uFEFF{"3": [5]}', 'utf16le')],
    ['1/4 2/', gzipSync(fitsMoc({ ORDERING: 'NUNIQ', MOCORDER: 2 }, [20n], 4))],
  ] as const;
  for (const [expected, body] of forms) {
    host.answers.set('/moc', document(body, 'text/plain'));
    expect(await run()).toMatchObject({ up: 1 });
    expect(await coverage()).toEqual([expected, 'footprint']);
  }
  const cutOff = fitsMoc({ ORDERING: 'NUNIQ' }, [4n, 5n]).subarray(0, 2 * 2880 + 8);
  for (const answer of [status(500), htmlPage('No'), document('6/'), document(cutOff)]) {
    host.answers.set('/moc', answer);
    expect(await run()).toMatchObject({ up: 0 });
    expect(await coverage()).toEqual(['1/4 2/', 'footprint']);
  }
});

it('coarsens a footprint to 10,000 ranges', async () => {
  host.answers.set('/moc', document(`10/${Array.from({ length: 12_000 }, (_, cell) => 2 * cell).join(' ')}`));
  await run();
  expect(await coverage()).toEqual(['3/0 4/4 5/20-22 6/92 7/372-374 9/', 'footprint']);
});

it('keeps what was observed through an update, a reindex, and a dump', async () => {
  const observed = async (on = database) => [
    await coverage(on),
    await sqlRows(on, `SELECT service_state, last_up, last_30_days FROM monitor.service WHERE probe_protocol = 'tap'`),
    await sqlRows(on, 'SELECT table_name, table_origin, column_name FROM glots.tables NATURAL JOIN glots.columns'),
  ];
  const before = await observed();
  expect(before).toMatchObject([
    [expect.any(String), 'footprint'],
    [['up', expect.any(Date), expect.any(String)]],
    [['a.b', 'vosi', 'c']],
  ]);
  await storeRecords(database, [survey({ before: cone(`${host.url}/new`) })]);
  expect(await observed()).toEqual(before);
  await reindex(database);
  expect(await observed()).toEqual(before);
  const [stream, copy] = [new PassThrough(), await createTestDatabase()];
  const [dump] = await Promise.all([buffer(stream), writeDump(database, stream)]);
  await restoreDump(copy, Readable.from([dump]));
  expect(await observed(copy)).toEqual(before);
});

it('fetches no footprint for a record with a MOC of its own', async () => {
  await storeRecords(database, [survey({ spatial: '<spatial>0/3</spatial>' })]);
  host.asked();
  await run({ now: daysAgo(100) });
  expect(host.asked()).not.toContain('/moc');
  expect(await coverage()).toEqual(['0/3', 'record']);
});

it('forgets a service that has been in no record for 90 days', async () => {
  const held = async () => (await sqlRows(database, 'SELECT count(*)::int FROM spica.live_column')).flat();
  await pruneObservations(database);
  expect(await held()).toEqual([1]);
  await storeRecords(database, [service(IVOID, '')]);
  expect(await sqlRows(database, 'SELECT FROM glots.tables')).toEqual([]);
  await pruneObservations(database);
  await pruneObservations(database);
  expect(await held()).toEqual([0]);
});
