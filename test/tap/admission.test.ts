import { expect, test } from 'vitest';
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
