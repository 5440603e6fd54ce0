import { fastify } from 'fastify';
import { pino } from 'pino';
import { afterEach, expect, it, vi } from 'vitest';
import { harvestJobs, isHarvesterRunning, type ScheduleOptions } from '../../harvester/schedule.js';
import { runReporting } from '../../harvester/run/run-in-thread.js';
import { replan } from '../../harvester/timetable.js';
import { pauseSource } from '../../harvester/sources/sources.js';
import { type Scheduler, startScheduler } from '../../jobs/scheduler.js';
import { openDatabase } from '../../store/open.js';
import { listVersions } from '../../store/records/records.js';
import { metricsRoutes } from '../../web/metrics.js';
import { httpStatus, onPage, stall } from '../support/fake-registry.js';
import { CLIENT, useHarvester } from './support.js';

const spica = useHarvester();
const PATIENCE = { timeout: 120_000, interval: 20 };
const EVERY_SECOND = '* * * * * *';
const schedules: Scheduler[] = [];
afterEach(async () => void (await Promise.all(schedules.splice(0).map((schedule) => schedule.stop()))));

function start(options: Partial<ScheduleOptions> = {}, database = spica.database) {
  const log: Record<string, unknown>[] = [];
  const logger = pino({}, { write: (line) => log.push(JSON.parse(line)) });
  const jobs = harvestJobs(database, { pattern: '0 0 29 2 *', client: CLIENT, run: runReporting, logger, ...options });
  const schedule = startScheduler(database, jobs, logger);
  schedules.push(schedule);
  const logged = (msg: string, times = 1) =>
    vi.waitUntil(() => log.filter((line) => line.msg === msg)[times - 1], PATIENCE);
  return { schedule, log, logged };
}

it('catches up with what fell due while nothing ran, and with nothing else', async () => {
  const [due, fresh, paused] = [
    await spica.registry('a.example', 1),
    await spica.registry('b.example'),
    await spica.registry('c.example'),
  ];
  await spica.harvestAll();
  await pauseSource(spica.database, await spica.source(paused));
  await spica.rows(`UPDATE spica.source SET next_run_at = now() - interval '3 days' WHERE url <> $1`, [fresh.url]);
  due.put('new');
  const { schedule, logged, log } = start();
  expect(await logged('harvest complete')).toMatchObject({ source: due.url, full: false, new: 1 });
  await schedule.stop();
  expect(log.map(({ source }) => source)).toEqual([due.url, due.url]);
  for (const registry of [due, fresh]) expect((await spica.status(registry)).nextRun).toMatch(/-02-29T00:00:00/);
});

it('harvests by its pattern, in full when that is due, and lets a failing source back off', async () => {
  const [good, bad] = [await spica.registry('a.example', 1), await spica.registry('b.example')];
  bad.misbehave = httpStatus(404);
  const { logged } = start({ pattern: EVERY_SECOND, fullDays: 0 });
  expect(await logged('harvest complete', 3)).toMatchObject({ source: good.url, full: true, unchanged: 1 });
  expect(await logged('harvest incomplete')).toMatchObject({ level: 50, error: expect.stringContaining('404') });
  expect(bad.requests).toHaveLength(1);
});

it('is shared by processes: one harvests, and another goes on where it was stopped', async () => {
  const registry = await spica.registry('a.example', 7);
  registry.misbehave = onPage(2, stall, 1);
  const first = start({ pattern: EVERY_SECOND });
  await vi.waitUntil(() => registry.lists.length === 2, PATIENCE);
  const other = await openDatabase(spica.database.settings);
  const second = start({ pattern: EVERY_SECOND }, other);
  await spica.registry('b.example');
  await vi.waitUntil(
    () => [...first.log, ...second.log].filter(({ msg }) => msg === 'harvest complete').length > 1,
    PATIENCE,
  );
  expect(registry.lists).toHaveLength(2);

  await first.schedule.stop();
  const resumed = await vi.waitUntil(() => second.log.find(({ resumed }) => resumed), PATIENCE);
  expect(resumed).toMatchObject({ msg: 'harvest complete', source: registry.url, new: 4 });
  await second.schedule.stop();
  await other.close();
});

it('harvests in a thread, from which warnings come and which a stop reaches', async () => {
  const registry = await spica.registry('a.example', 7);
  registry.misbehave = onPage(2, stall, 1);
  const inThread = { run: undefined, client: { http: { env: {} } }, pattern: EVERY_SECOND };
  const first = start(inThread);
  await vi.waitUntil(() => registry.lists.length === 2, PATIENCE);
  await first.schedule.stop();
  expect(await first.logged('harvest incomplete')).toMatchObject({ new: 3 });
  registry.misbehave = onPage(2, httpStatus(503), 1);
  const second = start(inThread);
  expect(await second.logged('harvest complete')).toMatchObject({ resumed: true, new: 4 });
  expect(second.log.filter(({ level }) => level === 40)).not.toEqual([]);
});

it('tells whether any process is harvesting', async () => {
  expect(await isHarvesterRunning(spica.database)).toBe(false);
  const other = await openDatabase(spica.database.settings);
  const [first, second] = [start(), start({}, other)];
  const holders = `SELECT 1 FROM pg_locks JOIN pg_database ON pg_database.oid = database
    WHERE locktype = 'advisory' AND mode = 'ShareLock' AND datname = current_database()`;
  await vi.waitUntil(async () => (await spica.rows(holders)).length === 2, PATIENCE);
  await first.schedule.stop();
  expect(await isHarvesterRunning(spica.database)).toBe(true);
  await second.schedule.stop();
  expect(await isHarvesterRunning(spica.database)).toBe(false);
  await other.close();
});

it.each([-3_600_000, 365 * 86_400_000])("goes on when this machine's clock jumps by %d ms", async (jumpMs) => {
  await spica.registry('a.example', 1);
  const { logged } = start({ pattern: EVERY_SECOND });
  await logged('harvest complete');
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + jumpMs });
  try {
    await logged('harvest complete', 2);
    const plan = `SELECT next_run_at BETWEEN last_success_at AND now() + interval '2 s' FROM spica.source`;
    expect(await spica.rows(plan)).toEqual([[true]]);
  } finally {
    vi.useRealTimers();
  }
});

it("plans anew when the database's clock was set back, and leaves sound plans alone", async () => {
  const [, failing] = [await spica.registry('a.example'), await spica.registry('b.example')];
  failing.misbehave = httpStatus(404);
  await spica.harvestAll();
  await spica.registry('c.example');
  await spica.rows(`INSERT INTO spica.timetable (pattern, full_days) VALUES ('0 0 29 2 *', 90)`);
  const plans = () => spica.rows('SELECT next_run_at, last_full_at FROM spica.source ORDER BY id');
  const sound = await plans();
  await replan(spica.database);
  expect(await plans()).toEqual(sound);

  await spica.rows(`UPDATE spica.source SET next_run_at = next_run_at + interval '9 years',
    last_full_at = last_full_at + interval '9 years'`);
  await replan(spica.database);
  expect(
    await spica.rows(`SELECT CASE WHEN next_run_at <= now() THEN 'now' WHEN next_run_at <= now() + interval '5 min'
      THEN 'back-off' WHEN next_run_at < now() + interval '9 years' THEN to_char(next_run_at, 'MM-DD') END,
      last_full_at <= now() FROM spica.source ORDER BY id`),
  ).toEqual([
    ['02-29', true],
    ['back-off', null],
    ['now', null],
  ]);
});

it('drops the versions that were replaced longer ago than the retention', async () => {
  const registry = await spica.registry('a.example');
  for (const title of ['One', 'Two', 'Three']) {
    registry.put('r', { title });
    await spica.harvest(registry);
  }
  await spica.rows(`UPDATE spica.record_version SET stored_at = now() - interval '40 days' WHERE version < 3`);
  expect(await start({ historyDays: 30 }).logged('history pruned')).toMatchObject({ versions: 1 });
  expect(await listVersions(spica.database.db, registry.id('r'))).toMatchObject([{ version: 2 }, { version: 3 }]);
});

it('shows in the metrics, which also say when the database is gone', async () => {
  const registry = await spica.registry('a.example', 2);
  await spica.harvest(registry);
  const database = await openDatabase(spica.database.settings);
  const app = await fastify().register(metricsRoutes, { database });
  const { body, headers } = await app.inject('/metrics');
  expect(headers['content-type']).toMatch(/^text\/plain; version=0.0.4/);
  expect(body.split('\n')).toEqual(
    expect.arrayContaining([
      'spica_database_up 1',
      'spica_records{status="active"} 2',
      `spica_source_failures{source="${registry.url}"} 0`,
      `spica_source_last_run_records{source="${registry.url}",outcome="new"} 2`,
      expect.stringMatching(/^process_resident_memory_bytes \d+/),
    ]),
  );
  await database.close();
  expect((await app.inject('/metrics')).body).toContain('spica_database_up 0');
});
