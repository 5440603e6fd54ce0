import { describe, expect, it, vi } from 'vitest';
import { removeSource } from '../../harvester/sources/remove-source.js';
import { pauseSource } from '../../harvester/sources/sources.js';
import { backoffMs } from '../../harvester/timetable.js';
import { listVersions } from '../../store/records/records.js';
import { storeRecords } from '../support/database.js';
import {
  DAY,
  FakeRegistry,
  httpStatus,
  listen,
  oaiRecord,
  onPage,
  recordPage,
  stall,
} from '../support/fake-registry.js';
import { recordXml } from '../support/records.js';
import { useHarvester, warningsOf } from './support.js';

const spica = useHarvester();

describe('runs', () => {
  it('are full at first, and then bring what has changed', async () => {
    const registry = await spica.registry('a.example', 7);
    expect(await spica.harvest(registry)).toMatchObject({
      error: undefined,
      full: true,
      counts: { new: 7 },
      warnings: [],
    });
    expect(registry.lists.map(String)[0]).toBe('verb=ListRecords&metadataPrefix=ivo_vor&set=ivo_managed');

    registry.put('r0', { title: 'Changed' });
    registry.put('r7');
    registry.put('r2', { status: 'inactive' });
    registry.delete('r1');
    const counts = { new: 1, changed: 2, unchanged: 0, deleted: 1 };
    expect(await spica.harvest(registry)).toMatchObject({ error: undefined, full: false, counts });
    expect(await spica.ivoids()).toEqual([0, 3, 4, 5, 6, 7].map((index) => registry.id(`r${index}`)));
    expect(await listVersions(spica.database.db, registry.id('r0'))).toMatchObject([{}, { location: registry.url }]);
  });

  it('neither parse nor rewrite a record that comes as it did before', async () => {
    const registry = await spica.registry('a.example', 7);
    registry.delete('gone');
    await spica.harvest(registry);
    const rowVersions = () =>
      spica.rows(`SELECT xmin::text, ivoid FROM spica.record UNION ALL SELECT xmin::text, ivoid FROM rr.resource
        UNION ALL SELECT xmin::text, ivoid FROM spica.record_version ORDER BY 2, 1`);
    const before = await rowVersions();
    registry.put('r3');
    expect((await spica.harvest(registry, { full: true })).counts.unchanged).toBe(8);
    expect(await rowVersions()).toEqual(before);

    // Whoever parses a record finds that its content is not what the books say.
    await spica.rows(`UPDATE spica.record SET digest = 'another' WHERE status = 'active'`);
    expect((await spica.harvest(registry, { full: true })).counts).toMatchObject({ unchanged: 8, changed: 0 });
    await spica.rows('UPDATE spica.record SET raw_digest = NULL');
    expect((await spica.harvest(registry, { full: true })).counts).toMatchObject({ unchanged: 1, changed: 7 });
  });

  it('end with the last version of a record that changes and changes back within one list', async () => {
    const registry = await spica.registry('a.example');
    const [first, second] = ['First', 'Second'].map((title) =>
      oaiRecord(registry.id('r'), recordXml(registry.id('r'), { title })),
    );
    registry.misbehave = onPage(1, () => recordPage([first!]));
    await spica.harvest(registry);
    registry.misbehave = onPage(1, ({ query }) =>
      query.has('resumptionToken') ? recordPage([first!]) : recordPage([second!], 'next'),
    );
    await spica.harvest(registry);
    expect(await spica.titles()).toEqual({ [registry.id('r')]: 'First' });
  });

  it('are full again after 90 days', async () => {
    const registry = await spica.registry('a.example', 2);
    await spica.harvest(registry);
    await spica.rows(`UPDATE spica.source SET last_full_at = now() - interval '89 days'`);
    expect((await spica.harvest(registry)).full).toBe(false);
    await spica.rows(`UPDATE spica.source SET last_full_at = now() - interval '91 days'`);
    expect((await spica.harvest(registry)).full).toBe(true);
  });

  it('leave imported records alone, and never overwrite our own', async () => {
    const registry = await spica.registry('a.example', 2);
    await storeRecords(spica.database, [recordXml(registry.id('imported'))]);
    await storeRecords(spica.database, [recordXml(registry.id('r0'), { title: 'Ours' })], {
      origin: 'published',
      location: '',
    });
    await spica.rows(`INSERT INTO spica.own_authority VALUES ('own.example', 'own.example', 0)`);
    registry.claims!.push('own.example');
    registry.put('ivo://own.example/forged');
    expect((await spica.harvest(registry)).counts).toMatchObject({ new: 1, refused: 2, deleted: 0 });
    expect(await spica.ivoids()).toEqual(['imported', 'r0', 'r1'].map((key) => registry.id(key)));
    expect((await spica.titles())[registry.id('r0')]).toBe('Ours');
  });

  it('go on side by side while one source hangs, and skip a paused one', async () => {
    const [slow, paused] = [await spica.registry('slow.example', 1), await spica.registry('paused.example', 1)];
    // More than there are connections in the pool.
    for (let index = 0; index < 15; index++) await spica.registry(`quick${index}.example`, 1);
    await pauseSource(spica.database, await spica.source(paused));
    const ended: string[] = [];
    slow.misbehave = () => vi.waitUntil(() => ended.length === 15, 60_000).then(() => undefined);
    const reports = await spica.harvestAll({ onReport: ({ source }) => ended.push(source.url) });
    expect(reports.map(({ error, counts }) => error ?? counts.new)).toEqual(Array(16).fill(1));
    expect(ended.at(-1)).toBe(slow.url);
    expect(paused.requests).toEqual([]);
  });

  it('ask one host one thing at a time', async () => {
    const registry = await FakeRegistry.start('a.example', 7);
    for (const path of ['/1', '/2', '/3']) await spica.add({ url: registry.url + path });
    const allHaveBegun = async () => (await spica.rows('SELECT FROM spica.harvest_run')).length === 3;
    let [open, most] = [0, 0];
    registry.misbehave = async () => {
      most = Math.max(most, ++open);
      // The first request stays open until the other two runs have come as far as theirs.
      await vi.waitUntil(allHaveBegun, { timeout: 60_000, interval: 5 });
      await allHaveBegun();
      open--;
    };
    expect(await spica.harvestAll()).toHaveLength(3);
    expect(most).toBe(1);
  });

  it('are not made twice at once', async () => {
    const registry = await spica.registry('a.example', 1);
    registry.misbehave = onPage(1, stall);
    const stop = new AbortController();
    const first = spica.harvest(registry, { signal: stop.signal });
    await vi.waitUntil(() => registry.lists.length > 0, 60_000);
    expect(await spica.status(registry)).toMatchObject({ state: 'harvesting', runs: [{ state: 'running' }] });
    expect((await spica.harvest(registry)).error).toMatch(/Another process/);
    stop.abort(new Error('Stopped.'));
    expect((await first).error).toBe('Stopped.');
    expect(await spica.status(registry)).toMatchObject({ failures: 0, runs: [{ state: 'incomplete' }] });
  });

  it('can wait for each other', async () => {
    const registry = await spica.registry('a.example', 4);
    const reports = await Promise.all([1, 2].map(() => spica.harvest(registry, { patienceMs: 120_000 })));
    expect(reports.map(({ error, counts }) => error ?? counts.new).sort()).toEqual([0, 4]);
  });
});

describe('an incomplete run', () => {
  it('keeps what it got, moves no watermark, deletes nothing, and is resumed from its last page', async () => {
    const registry = await spica.registry('a.example', 9);
    await spica.harvest(registry);
    const { watermark } = await spica.source(registry);
    registry.advance(5 * DAY);
    const began = registry.now;
    registry.forget('r8');
    registry.repository.put({
      identifier: registry.id('early'),
      xml: recordXml(registry.id('early')),
      datestamp: new Date(0),
    });
    registry.misbehave = onPage(3, httpStatus(500));
    expect(await spica.harvest(registry, { full: true })).toMatchObject({
      error: expect.stringContaining('500'),
      counts: { new: 1 },
    });
    expect(await spica.ivoids()).toHaveLength(10);
    expect((await spica.source(registry)).watermark).toEqual(watermark);

    registry.misbehave = undefined;
    registry.requests = [];
    registry.advance(5 * DAY);
    expect(await spica.harvest(registry)).toMatchObject({
      error: undefined,
      full: true,
      resumed: true,
      counts: { deleted: 1 },
    });
    expect(registry.lists).toHaveLength(1);
    expect(await spica.ivoids()).toHaveLength(9);
    expect((await spica.source(registry)).watermark).toEqual(began);
  });

  it('is begun afresh once its token has failed a second run', async () => {
    const registry = await spica.registry('a.example', 5);
    registry.misbehave = onPage(2, httpStatus(500));
    await spica.harvest(registry);
    expect((await spica.harvest(registry)).resumed).toBe(true);
    expect((await spica.harvest(registry)).resumed).toBe(false);
  });

  it('is not resumed for a full run if it was incremental', async () => {
    const registry = await spica.registry('a.example', 2);
    await spica.harvest(registry);
    for (const key of 'abcd') registry.put(key);
    registry.misbehave = onPage(2, httpStatus(500), 3);
    await spica.harvest(registry);
    expect(await spica.harvest(registry, { full: true })).toMatchObject({
      resumed: false,
      counts: { new: 1, deleted: 0 },
    });
  });

  it('makes its source back off, for longer each time, until a run completes', async () => {
    const registry = await spica.registry('a.example', 1);
    registry.misbehave = httpStatus(503);
    const waitMinutes = async () => {
      await spica.harvest(registry);
      const { nextRun, runs } = await spica.status(registry);
      return Math.round((Date.parse(nextRun!) - Date.parse(runs[0]!.finishedAt!)) / 60_000);
    };
    expect([await waitMinutes(), await waitMinutes(), await waitMinutes()]).toEqual([5, 10, 20]);
    expect(backoffMs(5000)).toBe(DAY);
    expect(await spica.status(registry)).toMatchObject({
      state: 'failing',
      failures: 3,
      error: expect.stringContaining('503'),
    });
    registry.misbehave = undefined;
    await spica.harvest(registry);
    expect(await spica.status(registry)).toMatchObject({
      state: 'ok',
      failures: 0,
      error: null,
      nextRun: expect.stringMatching(/T(03|15):17:00/),
    });
  });
});

describe('deletions by absence', () => {
  it.each([
    { records: 20, lost: 10, held: 0 },
    { records: 20, lost: 11, held: 11 },
    { records: 110, lost: 11, held: 0 },
    { records: 110, lost: 12, held: 12 },
  ])('$lost of $records: $held are held', async ({ records, lost, held }) => {
    const registry = await spica.registry('a.example', records);
    registry.pageSize = 200;
    await spica.harvest(registry);
    for (let index = 0; index < lost; index++) registry.forget(`r${index}`);
    expect((await spica.harvest(registry, { full: true })).counts.deleted).toBe(lost - held);
    expect((await spica.status(registry)).heldDeletions).toBe(held);
  });

  it('are held if the list is shorter than it announced, and the watermark stays', async () => {
    const registry = await spica.registry('a.example', 3);
    await spica.harvest(registry);
    const { watermark } = await spica.source(registry);
    registry.advance(DAY);
    registry.forget('r1');
    const short = recordPage([oaiRecord(registry.id('r0'))], '').replace('<resumptionToken', '$& completeListSize="3"');
    registry.misbehave = onPage(1, () => short);
    expect(warningsOf(await spica.harvest(registry, { full: true }), 'held-deletions')[0]).toMatch(/shorter/);
    expect((await spica.status(registry)).holds).toMatchObject([{ reason: 'short-list', items: [registry.id('r1')] }]);
    expect((await spica.source(registry)).watermark).toEqual(watermark);
  });

  it('are held if a broken record shows no identifier', async () => {
    const registry = await spica.registry('a.example', 2);
    await spica.harvest(registry);
    registry.forget('r1');
    registry.misbehave = onPage(1, () => recordPage([oaiRecord(registry.id('r0')), oaiRecord('', '<a><b></a>')]));
    expect((await spica.harvest(registry, { full: true })).counts).toMatchObject({ setAside: 1, deleted: 0 });
    expect(await spica.status(registry)).toMatchObject({
      heldIdentifiers: [registry.id('r1')],
      holds: [{ reason: 'nameless-records' }],
    });
  });

  it('spare a record whose header names it otherwise, also when it breaks', async () => {
    const registry = await spica.registry('a.example');
    registry.put('oai:a:1', recordXml(registry.id('r')));
    await spica.harvest(registry);
    expect((await spica.harvest(registry, { full: true })).counts).toMatchObject({ unchanged: 1, deleted: 0 });
    registry.put('oai:a:1', '<a><b></a>');
    expect((await spica.harvest(registry, { full: true })).counts).toMatchObject({ setAside: 1, deleted: 0 });
  });
});

describe('sources', () => {
  it('are refused with the cause', async () => {
    const registry = await FakeRegistry.start('a.example');
    registry.misbehave = httpStatus(404);
    await expect(spica.add(registry)).rejects.toThrow(/was not added.*404 \(Not Found\)/);
    registry.misbehave = () => '<rss/>';
    await expect(spica.add(registry)).rejects.toThrow(/does not speak OAI-PMH/);
    const { origin, close } = await listen(() => {});
    close();
    await expect(spica.add({ url: origin })).rejects.toThrow(/connection was refused/);
    expect(await spica.rows('SELECT FROM spica.source')).toEqual([]);
  });

  it('are known by one spelling of their URL, and by their ivoid', async () => {
    const registry = await spica.registry('A.Example');
    expect((await spica.add({ url: `${registry.url}?verb=Identify` })).isNew).toBe(false);
    expect((await spica.source({ url: 'IVO://a.example/Registry' })).url).toBe(registry.url);
    await expect(spica.source({ url: 'ivo://b.example/registry' })).rejects.toThrow(/no source/);
  });

  it('take their records with them, but not their history or what another source claims', async () => {
    const [a, b] = [await spica.registry('a.example', 2), await FakeRegistry.start('b.example')];
    a.claims!.push('shared.example');
    b.claims!.push('shared.example');
    a.put('ivo://shared.example/x');
    await spica.harvest(a);
    await spica.add(b);
    expect(await removeSource(spica.database, await spica.source(a))).toEqual({ deleted: 2, kept: 1 });
    expect(await spica.ivoids()).toEqual(['ivo://shared.example/x']);
    expect(await listVersions(spica.database.db, a.id('r0'))).toHaveLength(2);
    await spica.add(a);
    expect((await spica.harvest(a)).counts.new).toBe(2);
    expect(await removeSource(spica.database, await spica.source(a), true)).toEqual({ deleted: 0, kept: 2 });
  });

  it('write nothing more once they are removed in mid-run', async () => {
    const registry = await spica.registry('a.example', 6);
    const source = await spica.source(registry);
    registry.misbehave = onPage(2, async () => void (await removeSource(spica.database, source)));
    expect((await spica.harvest(registry)).error).toMatch(/removed/);
    expect(await spica.ivoids()).toEqual([]);
  });
});
