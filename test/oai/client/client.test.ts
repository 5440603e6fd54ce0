import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { MEGABYTE } from '../../../base/bytes.js';
import { OaiClient } from '../../../oai/client/client.js';
import { OaiProtocolError } from '../../../oai/client/errors.js';
import type { OaiClientOptions } from '../../../oai/client/options.js';
import { parseUtcDate } from '../../../oai/client/page-reader.js';
import { baseUrlOf, requestUrl } from '../../../oai/client/request-url.js';
import { PROTOCOL_ERROR_CODES } from '../../../oai/protocol.js';
import { VERSION } from '../../../package-info.js';
import { DAY, envelope, FakeRegistry, oaiError, oaiRecord, recordPage, stall } from '../../support/fake-registry.js';

async function setUp(records = 0, options: OaiClientOptions = {}) {
  const registry = await FakeRegistry.start('a.example', records);
  return { registry, client: new OaiClient(registry.url, { retries: 0, http: { env: {} }, ...options }) };
}

async function all<T>(items: AsyncIterable<T>) {
  const list: T[] = [];
  for await (const item of items) list.push(item);
  return list;
}

describe('the six verbs', () => {
  it('Identify, with a User-Agent', async () => {
    const { registry, client } = await setUp();
    let agent: unknown;
    registry.misbehave = ({ request }) => void (agent = request.headers['user-agent']);
    const identity = await client.identify();
    expect(identity).toMatchObject({
      repositoryName: 'The registry of a.example',
      baseUrl: registry.url,
      adminEmails: ['registry@example.org'],
      granularity: 'second',
      responseDate: registry.now,
    });
    expect(identity.descriptions[0]!.xml()).toContain('<managedAuthority>a.example</managedAuthority>');
    expect(agent).toContain(`Spica/${VERSION}`);
  });

  it('ListMetadataFormats', async () => {
    const { registry, client } = await setUp(1);
    const formats = await all(client.listMetadataFormats(registry.id('r0')));
    expect(formats.map(({ metadataPrefix }) => metadataPrefix).sort()).toEqual(['ivo_vor', 'oai_dc']);
  });

  it('ListSets, over several pages', async () => {
    const { registry, client } = await setUp();
    const set = (name: string) => `<set><setSpec>${name}</setSpec><setName>Set ${name}</setName></set>`;
    registry.misbehave = ({ query }) =>
      envelope(
        `<ListSets>${query.has('resumptionToken') ? set('b') : `${set('a')}<resumptionToken>t</resumptionToken>`}</ListSets>`,
      );
    expect(await all(client.listSets())).toEqual([
      { spec: 'a', name: 'Set a' },
      { spec: 'b', name: 'Set b' },
    ]);
  });

  it('GetRecord', async () => {
    const { registry, client } = await setUp();
    registry.put('a+b&c');
    const { header, metadata } = await client.getRecord(registry.id('a+b&c'));
    expect(header).toEqual({
      identifier: registry.id('a+b&c'),
      datestamp: '2024-01-31T00:00:00Z',
      sets: ['ivo_managed'],
      deleted: false,
    });
    expect(metadata!.xml()).toMatch(/^<ri:Resource /);
  });

  it('ListIdentifiers, with from, until and set', async () => {
    const { registry, client } = await setUp(2);
    const from = registry.now;
    for (const key of 'abcd') registry.put(key);
    registry.put('unmanaged', {}, false);
    registry.advance(DAY);
    registry.put('late');
    const headers = await all(client.listIdentifiers({ from, until: from, set: 'ivo_managed' }));
    expect(headers.map(({ identifier }) => identifier)).toEqual([...'abcd'].map((key) => registry.id(key)));
  });

  it('ListRecords, with deleted records, and with none', async () => {
    const { registry, client } = await setUp(4);
    registry.delete('r0');
    const records = await all(client.listRecords());
    expect(records.map(({ header, metadata }) => [header.deleted, metadata !== undefined])).toEqual([
      ...Array(3).fill([false, true]),
      [true, false],
    ]);
    expect(await all(client.listRecords({ from: new Date('2999-01-01') }))).toEqual([]);
  });
});

it.each(PROTOCOL_ERROR_CODES)('throws %s as a typed error, also with an HTTP status of 400', async (code) => {
  const { registry, client } = await setUp();
  for (const status of [200, 400]) {
    registry.misbehave = ({ response }) => response.writeHead(status).end(oaiError(code));
    const error = await client.getRecord('ivo://a.example/x').catch((thrown: unknown) => thrown);
    expect(error).toBeInstanceOf(OaiProtocolError);
    expect(error).toMatchObject({ code });
  }
});

it('hands out a record before its page has ended, and hangs up when the reader has had enough', async () => {
  const { registry, client } = await setUp();
  let isClosed = false;
  registry.misbehave = ({ response }) => {
    response.write(
      recordPage(Array.from({ length: 100 }, (_, index) => oaiRecord(`ivo://a.example/${index}`))).slice(0, -100),
    );
    return response.on('close', () => (isClosed = true));
  };
  const records = client.listRecords();
  expect((await records.next()).value.header.identifier).toBe('ivo://a.example/0');
  await records.return(undefined);
  await vi.waitUntil(() => isClosed, 60_000);
});

it('stops on a signal', async () => {
  const stop = new AbortController();
  const { registry, client } = await setUp(0, { signal: stop.signal });
  registry.misbehave = (exchange) => (stop.abort(new Error('Enough.')), stall(exchange));
  await expect(client.identify()).rejects.toThrow('Enough.');
});

describe('limits', () => {
  it('a silent server times out', async () => {
    const { registry, client } = await setUp(0, { http: { env: {}, idleTimeoutMs: 50 } });
    registry.misbehave = stall;
    await expect(client.identify()).rejects.toMatchObject({ code: 'timeout' });
  });

  it('a page may unpack to no more than the cap', async () => {
    const { registry, client } = await setUp(0, { maxPageBytes: MEGABYTE });
    registry.misbehave = () => gzipSync(recordPage([' '.repeat(2 * MEGABYTE)]));
    await expect(all(client.listRecords())).rejects.toMatchObject({
      code: 'page-too-large',
      message: expect.stringContaining('1 MB'),
    });
  });

  it.each([
    ['is larger than 64 MB', () => `<a>${'x'.repeat(65 * MEGABYTE)}</a>`, /64 MB/],
    ['nests deeper than 200 levels', () => '<a>'.repeat(201) + '</a>'.repeat(201), /200/],
    ['uses an entity of the DTD', () => '<a>&big;</a>', /entit/i],
  ])('a record that %s is refused, and the next one is read', async (_, xml, message) => {
    const { registry, client } = await setUp();
    const page = recordPage([oaiRecord('ivo://a.example/bad', xml()), oaiRecord('ivo://a.example/good')]);
    registry.misbehave = () => page.replace('<OAI-PMH', '<!DOCTYPE OAI-PMH [<!ENTITY big "expanded">]>$&');
    const [bad, good] = await all(client.listRecords());
    expect(bad!.header.identifier).toBe('ivo://a.example/bad');
    expect(() => bad!.metadata!.read()).toThrow(message);
    expect(good!.metadata!.xml()).toContain('ivo://a.example/good');
  });
});

it('reads the same records however the response is cut into packets', async () => {
  const { registry, client } = await setUp();
  const page = Buffer.from(
    recordPage(['ivo://a.example/Å', 'ivo://a.example/🔭'].map((identifier) => oaiRecord(identifier))),
  );
  const read = async (cuts: number[]) => {
    registry.misbehave = async ({ response }) => {
      for (const [index, end] of cuts.entries())
        await new Promise((done) => response.write(page.subarray(cuts[index - 1] ?? 0, end), done));
      return response.end(page.subarray(cuts.at(-1) ?? 0));
    };
    return (await all(client.listRecords())).map(({ rawDigest, metadata }) => [rawDigest, metadata!.xml()]);
  };
  const whole = await read([]);
  expect(whole).toHaveLength(2);
  const cuts = fc.uniqueArray(fc.integer({ min: 1, max: page.length - 1 })).map((ends) => ends.sort((a, b) => a - b));
  await fc.assert(
    fc.asyncProperty(cuts, async (ends) => void expect(await read(ends)).toEqual(whole)),
    { seed: 1, numRuns: 25 },
  );
});

it('puts any token into a URL from which it comes back unchanged', () => {
  const base = fc.constantFrom(
    'http://a.example/oai',
    'http://a.example/oai?',
    'http://a.example/?x=1&verb=Identify#top',
  );
  const property = fc.property(base, fc.string({ unit: 'grapheme' }), (url, resumptionToken) => {
    const { searchParams } = new URL(requestUrl(url, 'ListRecords', { resumptionToken }));
    expect([searchParams.getAll('verb'), searchParams.get('resumptionToken')]).toEqual([
      ['ListRecords'],
      resumptionToken,
    ]);
    expect(baseUrlOf(baseUrlOf(url))).toBe(baseUrlOf(url));
  });
  fc.assert(property, { seed: 1 });
});

it.each([
  ['2024-01-31T10:00:00Z', '2024-01-31T10:00:00.000Z'],
  ['2024-01-31 10:00:00.5', '2024-01-31T10:00:00.500Z'],
  ['2024-01-31T10:00:00+0200', '2024-01-31T08:00:00.000Z'],
  ['2024-01-31', '2024-01-31T00:00:00.000Z'],
  ['yesterday', undefined],
])('reads the responseDate %s', (text, expected) => {
  expect(parseUtcDate(text)?.toISOString()).toBe(expected);
});
