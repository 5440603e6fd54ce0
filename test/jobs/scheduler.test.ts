import { once } from 'node:events';
import { pino } from 'pino';
import { afterEach, expect, it, vi } from 'vitest';
import { heldLocks, tryLock } from '../../db/locks.js';
import type { Job, Task } from '../../jobs/job.js';
import { type Scheduler, startScheduler } from '../../jobs/scheduler.js';
import { createTestDatabase } from '../support/database.js';

const database = await createTestDatabase();
const NEVER = 3_600_000;
const schedulers: Scheduler[] = [];
afterEach(() => Promise.all(schedulers.splice(0).map((scheduler) => scheduler.stop())));
const until = <T>(check: () => T) => vi.waitUntil(check, { timeout: 60_000, interval: 5 });

/** A job whose tasks last until they are finished or aborted. */
function start(keys: string[], job: Partial<Job> = {}) {
  const state = { due: new Set(keys), looks: 0, tasks: [] as Task[], log: [] as unknown[] };
  const ends = new EventTarget();
  const logger = pino({}, { write: (line) => state.log.push(JSON.parse(line)) });
  const due = async () => (state.looks++, [...state.due]);
  const run = async (task: Task) => {
    state.tasks.push(task);
    if (task.key === 'bad') throw new Error('Broken');
    await Promise.race([once(ends, task.key), once(task.signal, 'abort')]);
  };
  const scheduler = startScheduler(database, [{ name: 'test', everyMs: 5, due, run, ...job }], logger);
  schedulers.push(scheduler);
  return Object.assign(state, {
    scheduler,
    finish: (key: string) => (state.due.delete(key), ends.dispatchEvent(new Event(key))),
    started: async (count: number) => (
      await until(() => state.tasks.length >= count),
      state.tasks.map(({ key }) => key)
    ),
    async looked(times = 3) {
      const goal = state.looks + times;
      await until(() => state.looks >= goal);
    },
  });
}

it('keeps to its cap, and fills a free place without waiting for the next look', async () => {
  const job = start(['a', 'b', 'c'], { concurrency: 2, everyMs: NEVER });
  expect(await job.started(2)).toEqual(['a', 'b']);
  job.scheduler.wake();
  await job.looked(1);
  expect(job.tasks).toHaveLength(2);
  job.finish('a');
  expect(await job.started(3)).toEqual(['a', 'b', 'c']);
});

it('leaves a task to whoever has its lock, and aborts and frees its own when it stops', async () => {
  const lock = await tryLock(database, 'test a');
  const job = start(['a']);
  await job.looked();
  expect(job.tasks).toEqual([]);
  await lock!.release();
  await job.started(1);
  expect((await heldLocks(database, ['test a'])).size).toBe(1);
  await job.scheduler.stop();
  expect(job.tasks.map(({ signal, lost }) => [signal.aborted, lost.aborted])).toEqual([[true, false]]);
  expect((await heldLocks(database, ['test a'])).size).toBe(0);
});

it('logs a lasting fault once, and lets it starve nothing', async () => {
  const job = start(['bad']);
  await job.started(3);
  job.due.add('good');
  await until(() => job.tasks.some(({ key }) => key === 'good'));
  expect(job.log).toMatchObject([{ job: 'test', task: 'bad', error: 'Broken' }]);
});

it.each([true, false])('with abortsWhenNotDue %s, a task that is no longer due', async (abortsWhenNotDue) => {
  const job = start(['a'], { abortsWhenNotDue });
  await job.started(1);
  job.due.clear();
  await job.looked();
  expect(job.tasks[0]!.signal.aborted).toBe(abortsWhenNotDue);
});

it('aborts a task whose lock is lost, and starts it again', async () => {
  const job = start([], { due: undefined });
  await job.started(1);
  await database.pool
    .query(`SELECT pg_terminate_backend(pid) FROM pg_locks JOIN pg_database ON pg_database.oid = database
    WHERE locktype = 'advisory' AND datname = current_database()`);
  await job.started(2);
  expect(job.tasks.map(({ signal, lost }) => [signal.aborted, lost.aborted])).toEqual([
    [true, true],
    [false, false],
  ]);
});
