import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { beforeAll, expect, inject, test } from 'vitest';
import { Places } from '../../jobs/threads/places.js';
import { Thread } from '../../jobs/threads/thread.js';
import { threadTask } from '../../jobs/threads/task.js';
import { TapError } from '../../tap/errors.js';

// A thread loads the work from the compiled module; here the tasks need only their names and options.
const MODULE = `import { threadId } from 'node:worker_threads';
import { threadTask } from './jobs/threads/task.js';
import { TapError } from './tap/errors.js';
threadTask('test-tasks#where', () => threadId);
threadTask('test-tasks#swell', () => void (globalThis.kept = Buffer.alloc(200e6)));
threadTask('test-tasks#spin', () => { for (;;); });
threadTask('test-tasks#hoard', () => { for (const all = []; ; ) all.push(Array(1000).fill(0)); });
threadTask('test-tasks#fail', (code) => {
  throw code ? Object.assign(new Error('broken'), { code }) : new TapError('refused', { status: 413 });
}, { fault: TapError });`;
const task = (name: string, options = {}) => threadTask(`test-tasks#${name}`, (code?: string) => Number(code), options);

beforeAll(() => writeFileSync(join(inject('compiled'), 'test-tasks.js'), MODULE));

test('a task ends at its deadline or when it is cancelled, and other threads take over', async () => {
  await expect(task('spin', { seconds: 0.1 })(undefined)).rejects.toMatchObject({ reason: 'time', status: 400 });
  await expect(task('spin')(undefined, AbortSignal.timeout(100))).rejects.toMatchObject({ reason: 'cancelled' });
  expect(await task('where')(undefined)).toBeGreaterThan(threadId);
});

test('a thread is used again, unless it has grown large', async () => {
  const first = await task('where')(undefined);
  expect(await task('where')(undefined)).toBe(first);
  await task('swell')(undefined);
  expect(await task('where')(undefined)).not.toBe(first);
});

test('a task ends at the cap on memory', async () => {
  const thread = new Thread({ concurrentTasks: 1, heapMegabytes: 32, idleSeconds: 1 });
  await expect(thread.run({ task: 'test-tasks#hoard', input: 0 }, {})).rejects.toMatchObject({ reason: 'memory' });
});

test('errors come back with their class or their code', async () => {
  const fail = task('fail', { fault: TapError });
  await expect(fail(undefined)).rejects.toSatisfy((error) => error instanceof TapError && error.status === 413);
  await expect(fail('57P01')).rejects.toMatchObject({ name: 'Error', message: 'broken', code: '57P01' });
  await expect(task('missing')(undefined)).rejects.toThrow('is not declared');
});

test('a flood of one kind is refused past its queue, and lets another kind pass', async () => {
  const places = new Places(2);
  const started: string[] = [];
  const ends: (() => void)[] = [];
  const use = (kind: string) =>
    places.use({ kind, waiting: 1 }, () => new Promise<void>((end) => (started.push(kind), ends.push(end))));
  const [first, second, third] = [use('flood'), use('flood'), use('flood')];
  await expect(use('flood')).rejects.toMatchObject({ reason: 'busy', status: 503 });
  const other = use('other');
  ends[0]!();
  await first;
  ends[1]!();
  await second;
  await expect.poll(() => started).toEqual(['flood', 'flood', 'other', 'flood']);
  for (const end of ends) end();
  await Promise.all([third, other]);
});
