import { expect, onTestFinished, test, vi } from 'vitest';
import { Admission } from '../../tap/admission.js';

test('a queue that has stalled is served from both ends in turn', async () => {
  const limits = { concurrentQueries: 1, slowQueries: 1, slowSeconds: 0, waitingQueries: 10, waitSeconds: 60 };
  const admission = new Admission(limits);
  const order: number[] = [];
  await Promise.all(
    [0, 1, 2, 3, 4, 5].map(async (number) => {
      const lifetime = new AbortController();
      await admission.enter(lifetime);
      order.push(number);
      lifetime.abort();
    }),
  );
  expect(order).toEqual([0, 1, 5, 2, 4, 3]);
});

test('with a queue, quick queries take turns by the cores, and longer ones make room after half a second', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const limits = { concurrentQueries: 6, slowQueries: 2, slowSeconds: 60, waitingQueries: 20, waitSeconds: 60 };
  const admission = new Admission(limits, 1);
  const lifetimes = Array.from({ length: 16 }, () => new AbortController());
  const entered = Promise.all(lifetimes.map((lifetime) => admission.enter(lifetime)));
  expect(admission.load).toEqual({ running: 6, waiting: 10 });
  for (const lifetime of lifetimes.slice(0, 6)) lifetime.abort();
  expect(admission.load).toEqual({ running: 2, waiting: 8 });
  vi.advanceTimersByTime(600);
  expect(admission.load).toEqual({ running: 4, waiting: 6 });
  // Now there are places for all.
  for (const lifetime of lifetimes.slice(6, 10)) lifetime.abort();
  expect(admission.load).toEqual({ running: 6, waiting: 0 });
  await entered;
});
