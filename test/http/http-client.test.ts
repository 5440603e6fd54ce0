import { beforeEach, describe, expect, it } from 'vitest';
import { isPrivateAddress } from '../../http/addresses.js';
import { HostGate } from '../../http/host-gate.js';
import { HttpClient, type HttpOptions } from '../../http/http-client.js';
import { proxyFor } from '../../http/proxy.js';
import { listen } from '../support/fake-registry.js';

// Two spellings of the one loopback server below. The first plays the public Internet, the second the private network.
const PUBLIC = '127.0.0.1';
const PRIVATE = '::ffff:127.0.0.1';

let asked: string[] = [];
beforeEach(() => void (asked = []));
const { port, origin } = await listen((request, response) => {
  asked.push(`${request.headers.host!.replace(/:\d+$/, '')} ${request.url!.split('?')[0]}`);
  const location = new URL(request.url!, origin).searchParams.get('to');
  response.writeHead(location === null ? 200 : 302, location === null ? {} : { location }).end('Hello');
});
const at = (host: string) => `http://${host}:${port}/`;
const via = (host: string, target: string) => `${at(host)}?to=${encodeURIComponent(target)}`;

function client(options: HttpOptions = {}) {
  const lookup = async (host: string) => [host.startsWith('private') ? PRIVATE : PUBLIC];
  const http = new HttpClient({ env: {}, lookup, isPrivate: (address) => address !== PUBLIC, ...options });
  return async (url: string) => String(await http.getBytes(url, { maxBytes: 100 }));
}

const FORBIDDEN = { code: 'forbidden-address' };

describe('a public source', () => {
  it('may lead to another public host', async () => {
    expect(await client()(via('public.test', at('other.test')))).toBe('Hello');
    expect(asked).toEqual(['public.test /', 'other.test /']);
  });

  it.each(['private.test', `[${PRIVATE}]`])('may neither redirect to %s nor name it', async (host) => {
    await expect(client()(via('public.test', at(host)))).rejects.toMatchObject(FORBIDDEN);
    await expect(client({ trustedUrl: at('public.test') })(at(host))).rejects.toMatchObject(FORBIDDEN);
    expect(asked).toEqual(['public.test /']);
  });

  it('may not lead to another scheme', async () => {
    await expect(client()(via('public.test', `ftp://${PUBLIC}:${port}/`))).rejects.toMatchObject({ code: 'bad-url' });
  });

  it('may not become private between two look-ups', async () => {
    const answers = [PUBLIC, PRIVATE, PRIVATE];
    const get = client({ lookup: async () => [answers.shift()!] });
    expect(await get(at('fickle.test'))).toBe('Hello');
    expect(answers).toHaveLength(2);
    await expect(get(at('fickle.test'))).rejects.toMatchObject(FORBIDDEN);
  });

  it('may not lead to loopback by the built-in rule', async () => {
    // The trusted host is only looked up, never asked. Its address is one that is reserved for documentation.
    const lookup = async (host: string) => [host === 'public.test' ? '203.0.113.1' : PUBLIC];
    const get = client({ trustedUrl: at('public.test'), lookup, isPrivate: undefined });
    for (const host of ['127.0.0.1', '0x7f.1', '2130706433', 'inside.test']) {
      await expect(get(at(host))).rejects.toMatchObject(FORBIDDEN);
    }
    expect(asked).toEqual([]);
  });
});

it('a private source may lead to private and public hosts', async () => {
  const get = client({ lookup: async () => [PUBLIC], isPrivate: undefined });
  expect(await get(via('private.test', at('private-too.test')))).toBe('Hello');
  expect(await client({ trustedUrl: at('private.test') })(at('public.test'))).toBe('Hello');
});

it('tells private addresses from public ones', () => {
  const ipv4 = [
    '127.8.8.8',
    '0.0.0.0',
    '10.1.2.3',
    '172.31.0.1',
    '192.168.1.1',
    '169.254.1.1',
    '100.64.0.1',
    '224.0.0.1',
  ];
  const ipv6 = [
    '::',
    '::1',
    'fe80::1%eth0',
    'fd00::1',
    '::ffff:10.0.0.1',
    '64:ff9b::a00:1',
    '2002:c0a8:101::1',
    '::a00:1',
    '64:ff9b:1::1',
    'fec0::1',
    '2001::1',
    '::ffff:0:a00:1',
  ];
  expect([...ipv4, ...ipv6, 'no address'].filter((address) => !isPrivateAddress(address))).toEqual([]);
  expect(['203.0.113.1', '::ffff:203.0.113.1', '64:ff9b::cb00:7101', '2001:db8::1'].filter(isPrivateAddress)).toEqual(
    [],
  );
});

describe('proxies', () => {
  it('get the request, unless it is forbidden', async () => {
    const get = client({ env: { HTTP_PROXY: origin }, trustedUrl: at('public.test') });
    expect(await get(at('other.test'))).toBe('Hello');
    await expect(get(at('private.test'))).rejects.toMatchObject(FORBIDDEN);
    expect(asked).toEqual([`other.test ${at('other.test')}`]);
  });

  it.each([
    ['http://a.example/', '', 'http://plain.test'],
    ['https://a.example/', '', 'http://secure.test'],
    ['http://a.example/', '*', undefined],
    ['http://www.a.example/', 'b.example, .A.example', undefined],
    ['http://nota.example/', 'a.example', 'http://plain.test'],
    ['http://a.example:81/', 'a.example:80', 'http://plain.test'],
    ['http://10.1.2.3/', '10.0.0.0/8', undefined],
    ['http://10.1.2.3/', '11.0.0.0/8,fd00::/8,10.0.0.0/99', 'http://plain.test'],
    ['http://[::1]/', '::1', undefined],
  ])('for %s with no_proxy=%s', (url, exempt, expected) => {
    expect(
      proxyFor(new URL(url), { http_proxy: 'plain.test', HTTPS_PROXY: 'http://secure.test', no_proxy: exempt }),
    ).toBe(expected);
  });
});

it('refuses a body that is larger than asked for', async () => {
  await expect(new HttpClient({ env: {} }).getBytes(origin, { maxBytes: 4 })).rejects.toMatchObject({
    code: 'page-too-large',
  });
});

it("passes a host's turn on in order, past those who gave up", async () => {
  const gate = new HostGate();
  const order: string[] = [];
  const enter = (name: string, host: string, signal?: AbortSignal) =>
    gate.enter(host, signal).then(
      (leave) => (order.push(name), leave()),
      () => order.push(`${name} gave up`),
    );
  const leave = await gate.enter('a');
  const stop = new AbortController();
  const waiting = [enter('second', 'a', stop.signal), enter('third', 'a'), enter('fourth', 'a')];
  await enter('elsewhere', 'b');
  stop.abort();
  await waiting[0];
  leave();
  await Promise.all(waiting);
  expect(order).toEqual(['elsewhere', 'second gave up', 'third', 'fourth']);
});
