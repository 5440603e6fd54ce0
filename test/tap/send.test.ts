import Fastify from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import type { Format } from '../../votable/write/format.js';
import { sendAtOnce } from '../../web/tap/send.js';

/** Serves a document of so many pieces of 100 kB. */
async function serve(pieces: number) {
  const state = { isClosed: false };
  const format = {
    mediaType: 'application/octet-stream',
    async *write() {
      try {
        for (let piece = 0; piece < pieces; piece++) yield await Promise.resolve(Buffer.alloc(100_000, piece));
      } finally {
        state.isClosed = true;
      }
    },
  } as unknown as Format;
  const app = Fastify({ forceCloseConnections: true });
  app.get<{ Querystring: { leave?: string } }>('/', (request, reply) => {
    if (request.query.leave !== undefined) request.raw.socket.destroy();
    return sendAtOnce(reply, format, { columns: [], batches: [], overflow: false } as never);
  });
  onTestFinished(() => app.close());
  return { state, url: await app.listen({ host: '127.0.0.1', port: 0 }) };
}

test.each([
  [1, '100000'],
  [5, null],
])('a document of %i pieces comes whole, with its length if it is short', async (pieces, length) => {
  const response = await fetch((await serve(pieces)).url);
  expect(response.headers.get('content-length')).toBe(length);
  const expected = Buffer.concat(Array.from({ length: pieces }, (_, piece) => Buffer.alloc(100_000, piece)));
  expect(Buffer.from(await response.arrayBuffer()).equals(expected)).toBe(true);
});

test('the writer of a long document is closed if its client has left before the first byte', async () => {
  const { state, url } = await serve(Infinity);
  await expect(fetch(`${url}?leave`)).rejects.toThrow();
  await expect.poll(() => state.isClosed).toBe(true);
});
