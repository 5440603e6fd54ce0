import { Socket } from 'node:net';
import { expect, it, vi } from 'vitest';
import { dial } from '../../http/dial.js';
import { listen } from '../support/fake-registry.js';

const { port } = await listen((_, response) => void response.end());
const [V4, OTHER_V4, V6] = ['192.0.2.1', '192.0.2.2', '2001:db8::1'];

/** No attempt goes anywhere until the test connects it to its own server, or fails it. */
function start(addresses: string[], { timeoutMs = 60_000, signal = new AbortController().signal } = {}) {
  const sockets = new Map<string, Socket>();
  const open = (address: string) => sockets.set(address, new Socket()).get(address)!;
  const attempt = (address: string) => vi.waitUntil(() => sockets.get(address), { timeout: 60_000, interval: 10 });
  const fail = async (address: string, code: string) =>
    void (await attempt(address)).destroy(Object.assign(new Error(code), { code }));
  return { connection: dial(addresses, port, { timeoutMs, signal, open }), sockets, attempt, fail };
}

it('reaches a far host over IPv4 when IPv6 has no route', async () => {
  const { connection, sockets, fail } = start([V4, V6]);
  await fail(V6, 'ENETUNREACH');
  const slow = sockets.get(V4)!;
  expect(slow.destroyed).toBe(false);
  slow.connect(port, '127.0.0.1');
  expect(await connection).toBe(slow);
  slow.destroy();
});

it('tries the other family second, and drops the attempts that lost', async () => {
  const { connection, sockets, attempt } = start([V4, OTHER_V4, V6]);
  (await attempt(V6)).connect(port, '127.0.0.1');
  expect(await connection).toBe(sockets.get(V6));
  expect([...sockets.keys()].slice(0, 2)).toEqual([V4, V6]);
  expect(sockets.get(V4)!.destroyed).toBe(true);
  sockets.get(V6)!.destroy();
});

it("reports the host's own answer rather than a missing route", async () => {
  const { connection, fail } = start([V6, V4]);
  await fail(V6, 'ENETUNREACH');
  await fail(V4, 'ECONNREFUSED');
  await expect(connection).rejects.toMatchObject({ code: 'ECONNREFUSED' });
});

it('gives up at its deadline, or when told to', async () => {
  await expect(start([V4], { timeoutMs: 1 }).connection).rejects.toMatchObject({ code: 'ETIMEDOUT' });
  const stop = new AbortController();
  const { connection, sockets } = start([V4], { signal: stop.signal });
  stop.abort();
  await expect(connection).rejects.toThrow('given up');
  expect(sockets.get(V4)!.destroyed).toBe(true);
});
