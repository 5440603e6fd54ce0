import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readRecord, readSetAside } from '../../store/records/records.js';
import {
  DAY,
  envelope,
  type Exchange,
  FakeRegistry,
  httpStatus,
  type Misbehaviour,
  oaiError,
  oaiRecord,
  onPage,
  recordPage,
  rewriteLists,
  stall,
} from '../support/fake-registry.js';
import { recordXml } from '../support/records.js';
import { useHarvester, warningsOf } from './support.js';

const spica = useHarvester();
const record = (index: number) => oaiRecord(`ivo://a.example/r${index}`);

/** A first harvest of seven records on three pages. */
async function harvestWith(misbehave: Misbehaviour, client = {}) {
  const registry = await spica.registry('a.example', 7);
  registry.misbehave = misbehave;
  return { registry, ...(await spica.harvest(registry, { client })) };
}

/** Answers the requests for a list with these pages, one after the other. */
function script(...pages: string[]): Misbehaviour {
  return ({ page }) => (page === undefined ? undefined : pages.shift());
}

const ALL_SEVEN = { error: undefined, counts: { new: 7, setAside: 0 } };

describe('resumption tokens', () => {
  it('are opaque, encoded once, and sent with the verb alone', async () => {
    const token = ' a+b&c=d %2B/é?#';
    const { registry, error } = await harvestWith(
      script(recordPage([record(0)], token.replace('&', '&amp;')), recordPage([record(1)])),
    );
    expect(error).toBeUndefined();
    expect([...registry.lists[1]!]).toEqual([
      ['verb', 'ListRecords'],
      ['resumptionToken', token],
    ]);
  });

  it.each([
    ['an empty token', [recordPage([record(0)], '')]],
    ['a blank token', [recordPage([record(0)], '\n \t')]],
  ])('end with %s', async (_, pages) => {
    const { registry, ...report } = await harvestWith(script(...pages));
    expect(report).toMatchObject({ error: undefined, counts: { new: 1 } });
    expect(registry.lists).toHaveLength(pages.length);
  });

  it.each([
    ['an empty last page', [recordPage([record(0)], 'more'), recordPage([])]],
    ['noRecordsMatch for the last token', [recordPage([record(0)], 'more'), oaiError('noRecordsMatch')]],
  ])('end with %s, and what that cuts off is fetched', async (_, pages) => {
    const { registry, ...report } = await harvestWith(script(...pages));
    expect(report).toMatchObject(ALL_SEVEN);
    expect(registry.lists).toHaveLength(pages.length);
  });

  it.each([
    ['the same token', () => recordPage([record(0)], 'again')],
    [
      'the same token and no records',
      ({ query }: Exchange) => recordPage(query.has('set') ? [record(0)] : [], 'again'),
    ],
    [
      'the same records',
      ({ query }: Exchange) => recordPage([record(0)], String(Number(query.get('resumptionToken')) + 1)),
    ],
  ])('that bring %s for ever make the run incomplete', async (_, answer) => {
    const { registry, ...report } = await harvestWith(onPage(1, answer));
    expect(report).toMatchObject({ error: expect.stringContaining('does not end'), counts: { new: 1 } });
    expect((await spica.source(registry)).watermark).toBeNull();
  });

  it('lead through dozens of empty pages, up to a bound', async () => {
    const pages = [...Array.from({ length: 50 }, (_, index) => recordPage([], `t${index}`)), recordPage([record(0)])];
    const { registry, counts } = await harvestWith(script(...pages));
    expect(counts.new).toBe(1);
    registry.misbehave = script(...pages);
    expect((await spica.harvest(registry, { client: { maxEmptyPages: 5 } })).error).toMatch(
      /5 pages in a row were empty/,
    );
  });

  it('that expire restart the list', async () => {
    expect(await harvestWith(onPage(3, () => oaiError('badResumptionToken'), 2))).toMatchObject(ALL_SEVEN);
  });

  it('that always expire restart it a bounded number of times', async () => {
    const { registry, error } = await harvestWith(onPage(2, () => oaiError('badResumptionToken')));
    expect(error).toMatch(/badResumptionToken/);
    expect(registry.lists).toHaveLength(8);
  });
});

describe('passing failures', () => {
  const date = { date: 'Mon, 01 Jan 2024 00:00:00 GMT' };
  it.each([
    [503, { 'retry-after': '7' }, 7000],
    [429, { ...date, 'retry-after': 'Mon, 01 Jan 2024 00:00:30 GMT' }, 30_000],
    [503, { 'retry-after': '86400' }, 600_000],
    [500, {}, 1000],
    [502, {}, 1000],
    [504, {}, 1000],
  ])('status %d with %j: waits %d ms', async (status, headers, wait) => {
    const waits: number[] = [];
    const sleep = async (milliseconds: number) => void waits.push(milliseconds);
    expect(await harvestWith(onPage(2, httpStatus(status, headers), 1), { sleep })).toMatchObject(ALL_SEVEN);
    expect(waits).toEqual([wait]);
  });

  const afterRecord = (xml: string) => xml.slice(0, xml.indexOf('</record>') + 9);
  const faults: [string, Misbehaviour][] = [
    ['ends after a record', async ({ answer }) => afterRecord(await answer())],
    ['ends inside a record', async ({ answer }) => (await answer()).slice(0, -900)],
    ['is empty', () => ''],
    ['ends inside its gzip stream', async ({ answer }) => gzipSync(await answer()).subarray(0, -60)],
    [
      'loses its connection',
      async ({ answer, response }) => (response.write(afterRecord(await answer()), () => response.destroy()), response),
    ],
    ['stalls', stall],
    [
      'trickles',
      ({ response }) => {
        const timer = setInterval(() => response.write(' '), 20);
        return response.on('close', () => clearInterval(timer));
      },
    ],
  ];
  it.each(faults)('a page that %s is asked for again', async (_, fault) => {
    const client = { retries: 20, http: { idleTimeoutMs: 500, totalTimeoutMs: 700 } };
    const report = await harvestWith(onPage(2, fault, 1), client);
    expect(report).toMatchObject(ALL_SEVEN);
    expect(warningsOf(report, 'retry')).not.toEqual([]);
  });

  it('a page that is always cut off is never taken for the end', async () => {
    const report = await harvestWith(onPage(2, faults[0]![1]));
    expect(report).toMatchObject({ error: expect.stringContaining('ends before'), counts: { new: 4 } });
  });
});

describe('dates', () => {
  async function secondRun(
    misbehave: Misbehaviour | undefined,
    change = (registry: FakeRegistry) => registry.put('new'),
  ) {
    const registry = await spica.registry('a.example', 4);
    await spica.harvest(registry);
    Object.assign(registry, { misbehave, requests: [] });
    change(registry);
    const report = await spica.harvest(registry);
    return {
      registry,
      ...report,
      from: registry.lists.filter((query) => query.has('set')).map((query) => query.get('from')),
    };
  }

  it('follow the granularity in Identify', async () => {
    const days: Misbehaviour = async ({ answer }) => (await answer()).replace('YYYY-MM-DDThh:mm:ssZ', 'YYYY-MM-DD');
    expect(await secondRun(days)).toMatchObject({ from: ['2024-01-30'], counts: { new: 1 } });
  });

  it('fall back to days', async () => {
    const report = await secondRun(({ query }) =>
      query.get('from')?.includes('T') ? oaiError('badArgument') : undefined,
    );
    expect(report).toMatchObject({ from: ['2024-01-30T00:00:00Z', '2024-01-30'], full: false, counts: { new: 1 } });
  });

  it('fall back to a full run', async () => {
    const refuse: Misbehaviour = ({ query }) => (query.has('from') ? oaiError('badArgument') : undefined);
    const report = await secondRun(refuse, (registry) => registry.forget('r0'));
    expect(report).toMatchObject({ error: undefined, full: true, counts: { unchanged: 3, deleted: 1 } });
  });

  it("come from the source's first responseDate, overlap by a day, and have no until", async () => {
    const registry = await spica.registry('a.example', 7);
    registry.misbehave = ({ page }) => void (page === 2 && registry.advance(10 * DAY));
    await spica.harvest(registry);
    const datestamp = new Date('2024-01-30T01:00:00Z');
    registry.repository.put({ identifier: registry.id('late'), xml: recordXml(registry.id('late')), datestamp });
    expect((await spica.harvest(registry)).counts.new).toBe(1);
    expect(registry.lists.at(-1)!.get('from')).toBe('2024-01-30T00:00:00Z');
    expect(registry.lists.some((query) => query.has('until'))).toBe(false);
  });

  it('are not trusted after the clock was set back', async () => {
    const report = await secondRun(undefined, (registry) => {
      registry.advance(-10 * DAY);
      registry.put('new');
    });
    expect(report).toMatchObject({ full: true, counts: { new: 1 } });
  });

  it('may be ignored, and records repeated in another spelling, without a new version or datestamp', async () => {
    const registry = await spica.registry('a.example', 2);
    await spica.harvest(registry);
    const stamps = () => spica.rows('SELECT ivoid, version, datestamp FROM spica.record ORDER BY 1');
    const before = await stamps();
    const respelt = record(0).replaceAll(/\bvs([:=])/g, 'data$1');
    registry.misbehave = script(recordPage([record(0), record(1)], 'more'), recordPage([respelt, record(1)]));
    expect((await spica.harvest(registry)).counts).toMatchObject({ unchanged: 4, changed: 0 });
    expect(await stamps()).toEqual(before);
  });
});

describe('faulty XML', () => {
  it.each([
    ['a control character', 'A\u0001B', /^A.?B$/],
    ['U+FFFE', 'A\uFFFEB', /^A.?B$/],
    ['a bare ampersand', 'A & B', /^A & B$/],
    ['an HTML entity', 'Caf&eacute;', /^Café$/],
    ['a second XML declaration', 'A<?xml version="1.0"?>B', /^AB$/],
  ])('%s is repaired and reported', async (_, title, expected) => {
    const report = await harvestWith(
      onPage(2, async ({ answer }) => (await answer()).replace('A fictional catalogue', title)),
    );
    expect(report).toMatchObject(ALL_SEVEN);
    expect(warningsOf(report, 'repair')).toEqual([expect.stringContaining('ivo://a.example/r3')]);
    expect((await spica.titles())['ivo://a.example/r3']).toMatch(expected);
  });

  it.each([
    ['a mismatched tag', (xml: string) => xml.replace('</title>', '</titel>')],
    ['a missing end', (xml: string) => xml.slice(0, 700)],
    ['an open comment', (xml: string) => xml.replace('<title>', '<!-- <title>')],
    ['too much nesting', (xml: string) => xml.replace('<title>', `${'<a>'.repeat(300)}${'</a>'.repeat(300)}$&`)],
  ])('a record with %s is set aside, and costs neither its earlier version nor its neighbours', async (_, breakIt) => {
    const registry = await spica.registry('a.example', 3);
    await spica.harvest(registry);
    const broken = breakIt(recordXml(registry.id('r1')));
    registry.put('r1', broken);
    for (const key of ['s1', 's2', 's3']) registry.put(key);
    const report = await spica.harvest(registry, { full: true });
    expect(report).toMatchObject({ error: undefined, counts: { new: 3, setAside: 1, deleted: 0 } });
    expect(await spica.ivoids()).toHaveLength(6);
    expect(String((await readSetAside(spica.database.db, registry.id('r1')))?.bytes)).toContain(
      broken.slice(20).trimEnd(),
    );

    registry.put('r1');
    await spica.harvest(registry);
    expect((await spica.status(registry)).setAside).toBe(0);
  });

  it.each([
    ['blank lines before the declaration', (xml: string) => `\n\n  ${xml}`],
    ['notices after the root', (xml: string) => `${xml}<br /><b>Notice</b>: undefined index & more`],
  ])('%s are tolerated and reported', async (_, rewrite) => {
    const report = await harvestWith(rewriteLists(rewrite));
    expect(report).toMatchObject(ALL_SEVEN);
    expect(warningsOf(report, 'junk')).toHaveLength(1);
  });

  const declared = (xml: string, encoding: string) => xml.replace('encoding="UTF-8"', `encoding="${encoding}"`);
  const utf16 = (xml: string) => Buffer.from(`\uFEFF${declared(xml, 'UTF-16')}`, 'utf16le');
  it.each<[string, (xml: string) => unknown, Record<string, string>]>([
    ['a BOM', (xml) => `\uFEFF${xml}`, {}],
    ['UTF-16LE', utf16, {}],
    ['UTF-16BE', (xml) => utf16(xml).swap16(), {}],
    [
      'Latin-1',
      (xml) => Buffer.from(declared(xml, 'ISO-8859-1'), 'latin1'),
      { 'content-type': 'text/xml; charset=utf-8' },
    ],
    ['a wrong charset header', (xml) => xml, { 'content-type': 'text/xml; charset=ISO-8859-1' }],
    ['gzip', gzipSync, { 'content-encoding': 'gzip' }],
    ['gzip without a header', gzipSync, {}],
  ])('%s is decoded', async (_, encode, headers) => {
    await harvestWith(
      rewriteLists((xml, { response }) => {
        response.setHeaders(new Map(Object.entries(headers)));
        return encode(xml.replaceAll('A fictional catalogue', 'Ångström'));
      }),
    );
    expect(Object.values(await spica.titles())).toEqual(Array(7).fill('Ångström'));
  });

  it('namespaces are resolved wherever they are declared, and the stored record stands alone', async () => {
    const body = recordXml('ivo://a.example/odd').replace(/^<[^>]*>|<\/ri:Resource>$/g, '');
    const resource = `<x:Resource i:type="vr:CatalogService" status="active">${body}</x:Resource>`;
    const page = recordPage([oaiRecord('ivo://a.example/odd', resource)]).replace(
      '<OAI-PMH',
      `$& xmlns:x="http://www.ivoa.net/xml/RegistryInterface/v1.0" xmlns:i="http://www.w3.org/2001/XMLSchema-instance"
        xmlns:vr="http://www.ivoa.net/xml/VOResource/v1.0"`,
    );
    await harvestWith(script(page.replace('<metadata', '$& xmlns:vr="http://www.ivoa.net/xml/VODataService/v1.1"')));
    expect(await spica.rows('SELECT res_type FROM rr.resource')).toEqual([['vs:catalogservice']]);
    const { xml } = (await readRecord(spica.database.db, 'ivo://a.example/odd'))!;
    expect(xml).toMatch(/^<ri:Resource [^>]*xmlns:vs="[^>]*xsi:type="vs:CatalogService"/);
    expect(xml).not.toContain('openarchives');
  });
});

describe('addresses', () => {
  it('may redirect, a few times', async () => {
    const redirect: Misbehaviour = ({ request, response }) =>
      request.url!.startsWith('/oai') ? response.writeHead(302, { location: `/moved${request.url}` }).end() : undefined;
    const { registry, ...report } = await harvestWith(redirect);
    expect(report).toMatchObject(ALL_SEVEN);
    registry.misbehave = httpStatus(301, { location: '/oai' });
    expect((await spica.harvest(registry)).error).toMatch(/redirects more than 5 times/);
  });

  it.each([
    ['?', '/oai?verb=Identify'],
    ['?page=oai%20pmh&', '/oai?page=oai%20pmh&verb=Identify'],
  ])('may end in %s', async (suffix, expected) => {
    const registry = await FakeRegistry.start('a.example', 4);
    const asked: unknown[] = [];
    registry.misbehave = ({ request, query, answer }) => (asked.push(request.url), query.delete('page'), answer());
    const { source } = await spica.add({ url: registry.url + suffix });
    expect((await spica.harvest(source)).counts.new).toBe(4);
    expect(asked[0]).toBe(expected);
  });

  it('that answer with an HTML page are named as that', async () => {
    const { error } = await harvestWith(onPage(2, () => '<!DOCTYPE html><html><body><p>Please log in</body></html>'));
    expect(error).toMatch(/an HTML page/);
  });
});

describe('a registry without the set ivo_managed', () => {
  it.each([
    oaiError('noSetHierarchy'),
    oaiError('badArgument'),
    oaiError('noRecordsMatch'),
    envelope('<ListRecords/>'),
  ])('gives the records of its own authorities (%#)', async (refusal) => {
    const registry = await spica.registry('a.example', 4);
    registry.put('ivo://elsewhere.example/copy');
    registry.misbehave = ({ query }) => (query.has('set') ? refusal : undefined);
    const report = await spica.harvest(registry);
    expect(report).toMatchObject({ error: undefined, counts: { new: 4, refused: 1 } });
    expect(warningsOf(report, 'no-managed-set')).toHaveLength(1);
    registry.put('new');
    expect(await spica.harvest(registry)).toMatchObject({ full: false, counts: { new: 1 } });
  });
});

describe('records that vanish', () => {
  it('are removed by a full run', async () => {
    const registry = await spica.registry('a.example', 4);
    await spica.harvest(registry);
    registry.forget('r1');
    expect((await spica.harvest(registry)).counts.deleted).toBe(0);
    expect((await spica.harvest(registry, { full: true })).counts.deleted).toBe(1);
    expect(await spica.ivoids()).not.toContain(registry.id('r1'));
  });

  it.each([
    ['a third of them', 36, 12],
    ['all of them', 4, 4],
  ])('are held if that is %s, until they return or the operator accepts', async (_, records, lost) => {
    const registry = await spica.registry('a.example', records);
    registry.pageSize = 50;
    await spica.harvest(registry);
    for (let index = 0; index < lost; index++) registry.forget(`r${index}`);
    const report = await spica.harvest(registry, { full: true });
    expect(warningsOf(report, 'held-deletions')).toEqual([expect.stringContaining(`${lost} of its ${records}`)]);
    expect(await spica.ivoids()).toHaveLength(records);

    registry.put('r0');
    await spica.harvest(registry);
    expect((await spica.status(registry)).heldDeletions).toBe(lost - 1);
    expect((await spica.harvest(registry, { acceptDeletions: true })).counts.deleted).toBe(lost - 1);
    expect(await spica.status(registry)).toMatchObject({ heldDeletions: 0, records: { active: records - lost + 1 } });
  });
});
