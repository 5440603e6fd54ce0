import { beforeAll, describe, expect, it, vi } from 'vitest';
import { readHealth } from '../../health/health.js';
import type { Database } from '../../db/database.js';
import { htmlPage, silence, status, votable } from '../../monitor/mock/answers.js';
import type { Answer } from '../../monitor/mock/host.js';
import { monitor, type MonitorOptions } from '../../monitor/monitor.js';
import { Ledger } from '../../monitor/round/ledger.js';
import { readObservations } from '../../store/observations/states.js';
import { openDatabase } from '../../store/open.js';
import { createTestDatabase, sqlRows, storeRecords } from '../support/database.js';
import { capability, cone, daysAgo, MANNERS, mockHost, service } from './support.js';

let database: Database;
let number = 0;
beforeAll(async () => void (database = await createTestDatabase()));

/** One record with a cone search at each URL. */
async function record(urls: string[]) {
  const ivoid = `ivo://example.org/r${++number}`;
  await storeRecords(database, [service(ivoid, urls.map(cone).join(''))]);
  const run = (options: Partial<MonitorOptions> = {}, manners = {}, on = database) =>
    monitor(on, { ivoids: [ivoid], ...options, manners: { ...MANNERS, ...manners } });
  const seen = async () => (await readObservations(database.db, [ivoid])).get(ivoid)!;
  return { ivoid, run, seen, states: async () => (await seen()).map(({ state }) => state) };
}

const paths = (url: string, count: number) => Array.from({ length: count }, (_, index) => `${url}/s/${index}`);

it('joins naturally with rr.interface, and asks once for what several records share', async () => {
  const host = await mockHost({ '/up': votable(), '/about': htmlPage('About') });
  const body = cone(`${host.url}/up`) + capability('VOSpace', `${host.url}/other`) + cone(`${host.url}/gone`);
  const ivoids = ['a', 'b'].map((name) => `ivo://shared.example/${name}`);
  await storeRecords(
    database,
    ivoids.map((ivoid) => service(ivoid, body, `${host.url}/about`)),
  );
  const { counts } = await monitor(database, {
    authority: 'shared.example',
    manners: { ...MANNERS, contact: 'me@example.org' },
  });
  expect(counts).toMatchObject({ services: { up: 2, down: 2 }, references: { up: 2 } });
  expect(host.requests.map(({ headers }) => headers['user-agent'])).toEqual(
    Array(3).fill(expect.stringMatching(/^Spica.*; me@example.org\)$/)),
  );
  const query = `SELECT intf_index, service_state, http_status, availability, last_up IS NULL, page_state
    FROM rr.resource NATURAL JOIN rr.capability NATURAL JOIN rr.interface NATURAL JOIN monitor.service
      JOIN (SELECT ivoid, page_state FROM monitor.reference_page) AS page USING (ivoid)
    WHERE ivoid = $1 ORDER BY 1`;
  expect(await sqlRows(database, query, [ivoids[1]])).toEqual([
    [1, 'up', 200, 1, false, 'up'],
    [2, 'unchecked', null, null, true, 'up'],
    [3, 'down', 404, 0, true, 'up'],
  ]);
});

it('keeps 30 days, and calls a service dead after failures on three different days', async () => {
  const host = await mockHost({ '/s': votable() });
  const { run, seen } = await record([`${host.url}/s`]);
  const day = async (ago: number, answer: Answer) => {
    host.answers.set('/s', answer);
    await run({ now: daysAgo(ago) });
    return (await seen())[0]!;
  };
  await day(35, status(500));
  await day(6, votable());
  await day(5, votable());
  await day(5, status(500));
  await day(5, status(500));
  expect(await day(3, htmlPage('Gone'))).toMatchObject({ failedDays: 2, isDead: false });
  expect(await day(2, status(429))).toMatchObject({ state: 'invalid', failedDays: 2 });
  const dead = await day(1, status(500));
  expect(dead).toMatchObject({ state: 'down', failedDays: 3, isDead: true, availability: 1.5 / 4 });
  expect(dead.days).toEqual([
    ...Array(23).fill('unchecked'),
    'up',
    'mixed',
    'unchecked',
    'invalid',
    'unchecked',
    'down',
    'unchecked',
  ]);
  expect(Math.round((Date.now() - dead.lastUpAt!.getTime()) / 86_400_000)).toBe(5);
  expect(await day(0, votable())).toMatchObject({ state: 'up', failedDays: 0, isDead: false, cause: undefined });
  host.asked();
  await run({ onlyDue: true });
  expect(host.asked()).toEqual([]);
});

describe('an outage of our own', () => {
  it('records nothing when nearly every host fails, but takes hosts that were dead before for no sign', async () => {
    const hosts = await Promise.all(Array.from({ length: 6 }, () => mockHost({ '/s': votable() })));
    const { run, states } = await record(hosts.map(({ url }) => `${url}/s`));
    await run();
    for (const { answers } of hosts) answers.set('/s', status(502));
    expect(await run()).toMatchObject({ outageHosts: 6, counts: { services: { down: 0 } } });
    expect(await states()).toEqual(Array(6).fill('up'));
    expect((await readHealth(database, 'visitor')).problems[0]?.kind).toBe('network-down');
    hosts[0]!.answers.set('/s', votable());
    expect(await run()).toMatchObject({ outageHosts: undefined, counts: { services: { up: 1, down: 5 } } });
    expect((await readHealth(database, 'visitor')).healthy).toBe(true);
    hosts[0]!.answers.set('/s', status(502));
    expect(await run()).toMatchObject({ outageHosts: undefined, counts: { services: { down: 6 } } });
  });

  it('drops the failures that follow when the hosts fall silent in mid-round', () => {
    const hosts = [...'abcde'];
    const ledger = new Ledger(new Set(hosts));
    for (const state of ['up', 'down'] as const) {
      for (const host of hosts) {
        ledger.add(host, { state }, [{ ivoid: host, protocol: 'scs', url: host, outcome: { state }, at: new Date() }]);
        if (state === 'down') ledger.noteDown(host);
      }
    }
    expect(ledger.close()).toBe(5);
    expect(ledger.take().map(({ outcome }) => outcome.state)).toEqual(Array(5).fill('up'));
  });
});

describe('manners', () => {
  it('keeps to the budget, and goes round in turn', async () => {
    const host = await mockHost({ '/s': votable() });
    const { run, states } = await record(paths(host.url, 5));
    const day = async (ago: number) => {
      const { postponed } = await run({ now: daysAgo(ago) }, { hostBudget: 2 });
      return [
        host
          .asked()
          .map((path) => path[3])
          .join(''),
        ...postponed.values(),
      ];
    };
    expect([await day(2), await day(2), await day(1)]).toEqual([
      ['01', 3],
      ['', 5],
      ['23', 3],
    ]);
    expect(await states()).toEqual(['up', 'up', 'up', 'up', 'unchecked']);
    expect(await day(0)).toEqual(['40', 3]);
  });

  it('stops early at a host that is down, but not at one with a few dead services', async () => {
    const [dead, alive] = [await mockHost({ '': silence }), await mockHost({ '/s': status(503), '/s/5': votable() })];
    const [first, second] = [await record(paths(dead.url, 8)), await record(paths(alive.url, 6))];
    await first.run({}, { timeoutMs: 30 });
    expect(dead.asked().length).toBeLessThanOrEqual(4);
    expect((await first.seen()).at(-1)).toMatchObject({ state: 'down', cause: expect.stringMatching(/^Not asked/) });
    await second.run();
    expect(await second.states()).toEqual([...Array(5).fill('down'), 'up']);
  });

  it('calls the services of a host beyond its budget down unasked only after days', async () => {
    const host = await mockHost({ '/s': votable() });
    const { run, states } = await record(paths(host.url, 12));
    const down = async (ago: number) => {
      await run({ now: daysAgo(ago), onlyDue: true }, { hostBudget: 8 });
      return (await states()).filter((state) => state === 'down').length;
    };
    await run({ now: daysAgo(4) });
    host.answers.set('/s', status(503)).set('', status(503));
    expect([await down(3), await down(2), await down(1)]).toEqual([3, 3, 8]);
  });

  it('leaves a host for later whose front page alone answers', async () => {
    const { run, states } = await record(paths((await mockHost({ '/s': status(504) })).url, 12));
    expect([...(await run()).postponed]).toEqual([[expect.stringMatching(/^9 services/), 3]]);
    expect((await states()).filter((state) => state === 'down')).toHaveLength(9);
  });

  it('asks again after a short Retry-After, and leaves the host for later after a long one', async () => {
    const script = [status(503, { 'retry-after': '0' }), votable(), status(429, { 'retry-after': '3600' })];
    const host = await mockHost({ '/s': (request, response) => script.shift()!(request, response) });
    const { run, states } = await record(paths(host.url, 3));
    expect([...(await run()).postponed]).toEqual([[expect.stringMatching(/asked us to wait until/), 1]]);
    expect(await states()).toEqual(['up', 'unchecked', 'unchecked']);
    await run();
    expect(host.asked()).toHaveLength(3);
  });

  it('sends one request at a time, with a pause, from all processes together', async () => {
    const times: number[] = [];
    const slow: Answer = (request, response) => {
      times.push(performance.now());
      setTimeout(() => (times.push(performance.now()), votable()(request, response)), 10);
    };
    const { run } = await record(paths((await mockHost({ '/s': slow })).url, 3));
    const other = await openDatabase(database.settings);
    await Promise.all([database, other].map((on) => run({}, { pauseMs: 40 }, on))).finally(() => other.close());
    expect(times).toHaveLength(12);
    for (let at = 2; at < times.length; at += 2) expect(times[at]! - times[at - 1]!).toBeGreaterThan(35);
  });

  it('records what it has seen when it is stopped', async () => {
    const host = await mockHost({ '/s': silence, '/s/0': votable() });
    const { run, states } = await record(paths(host.url, 3));
    const stop = new AbortController();
    const running = run({ signal: stop.signal });
    await vi.waitUntil(() => host.requests.length === 2, 10_000);
    stop.abort();
    expect(await running).toMatchObject({ isStopped: true });
    expect(await states()).toEqual(['up', 'unchecked', 'unchecked']);
  });

  it('lets a record lead to a private address only if its source is on one', async () => {
    const host = await mockHost({ '/s': votable() });
    const { ivoid, run, states } = await record([`${host.url}/s`]);
    const from = async (source: string) => {
      const insert = `WITH s AS (INSERT INTO spica.source (url, kind) VALUES ($1, 'publisher') RETURNING id)
        UPDATE spica.record SET source_id = (SELECT id FROM s) WHERE ivoid = $2`;
      await sqlRows(database, insert, [source, ivoid]);
      // The name is only ever looked up, in this table.
      await run({}, { allowPrivate: false, http: { env: {}, lookup: () => Promise.resolve(['192.0.2.1']) } });
      return [await states(), host.asked().length];
    };
    expect(await from('http://public.example/oai')).toEqual([['unchecked'], 0]);
    expect(await from(`${host.url}/oai`)).toEqual([['up'], 1]);
  });
});
