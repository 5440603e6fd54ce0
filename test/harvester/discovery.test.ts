import { expect, it } from 'vitest';
import { addSource } from '../../harvester/sources/add-source.js';
import { removeSource } from '../../harvester/sources/remove-source.js';
import { listSources } from '../../harvester/sources/sources.js';
import { FakeRegistry, httpStatus, oaiError, oaiRecord, recordPage, registryXml } from '../support/fake-registry.js';
import { CLIENT, useHarvester, warningsOf } from './support.js';

const spica = useHarvester();

function enlist(rofr: FakeRegistry, registry: FakeRegistry, url = registry.url) {
  rofr.put(registry.id('registry'), registryXml(registry.id('registry'), [registry.authority], url), false);
}

async function smallVo() {
  const rofr = await FakeRegistry.start('rofr.example', 1);
  const [a, b] = [await FakeRegistry.start('a.example', 2), await FakeRegistry.start('b.example', 2)];
  for (const registry of [rofr, a, b]) enlist(rofr, registry);
  return { rofr, a, b };
}

const urls = async () => (await listSources(spica.database)).map(({ url }) => url);

it('finds the publishers without the set ivo_publishers, and harvests the Registry of Registries too', async () => {
  const { rofr, a, b } = await smallVo();
  rofr.put('ivo://search.example/registry', registryXml('ivo://search.example/registry', []), false);
  rofr.put('ivo://file.example/registry', registryXml('ivo://file.example/registry', [], 'file:///nothing'), false);
  rofr.put(
    'ivo://old.example/registry',
    registryXml('ivo://old.example/registry', [], `${a.url}/old`).replace('"active"', '"inactive"'),
    false,
  );
  expect((await spica.add(rofr, 'rofr')).discovered).toBe(2);
  expect(await urls()).toEqual([rofr.url, a.url, b.url]);
  const reports = await spica.harvestAll();
  expect(await spica.ivoids()).toHaveLength(5);
  expect(reports.flatMap((report) => warningsOf(report, 'discovery'))).toEqual([
    expect.stringMatching(/file.example.*not an http/),
  ]);
});

it('finds the publishers in the set ivo_publishers', async () => {
  const [rofr, a] = [await FakeRegistry.start('rofr.example'), await FakeRegistry.start('a.example')];
  const page = recordPage([oaiRecord(a.id('registry'), registryXml(a.id('registry'), [], a.url))]);
  rofr.misbehave = ({ query }) => (query.get('set') === 'ivo_publishers' ? page : undefined);
  await spica.add(rofr, 'rofr');
  expect(await urls()).toEqual([rofr.url, a.url]);
});

it('follows registries that come, move, go and return', async () => {
  const { rofr, a, b } = await smallVo();
  rofr.misbehave = ({ query }) => (query.get('set') === 'ivo_publishers' ? oaiError('noSetHierarchy') : undefined);
  await spica.add(rofr, 'rofr');
  await spica.harvestAll();
  const [c, moved] = [await FakeRegistry.start('c.example', 1), await FakeRegistry.start('a.example', 3)];
  enlist(rofr, c);
  enlist(rofr, moved);
  a.close();
  rofr.forget(b.id('registry'));
  await spica.harvestAll();
  expect(await urls()).toEqual([rofr.url, moved.url, b.url, c.url]);
  expect(await spica.ivoids()).toHaveLength(7);
  expect(await spica.status(b)).toMatchObject({ state: 'delisted', nextRun: null, records: { active: 2 } });

  b.requests = [];
  await spica.harvestAll();
  expect(b.requests).toEqual([]);
  enlist(rofr, b);
  await spica.harvestAll();
  expect((await spica.status(b)).state).toBe('ok');
});

it.each([
  ['is empty', () => oaiError('noRecordsMatch')],
  ['fails', httpStatus(500)],
])('delists nobody when the list %s', async (_, misbehave) => {
  const { rofr, a } = await smallVo();
  await spica.add(rofr, 'rofr');
  rofr.misbehave = (exchange) => (exchange.page === undefined ? undefined : misbehave(exchange));
  await spica.harvest(rofr);
  expect((await spica.status(a)).state).toBe('new');
});

it.each(['noRecordsMatch', 'noSetHierarchy'])('fails if it finds only itself, and the set answers %s', async (code) => {
  const { rofr, a, b } = await smallVo();
  await spica.add(rofr, 'rofr');
  for (const registry of [a, b]) rofr.forget(registry.id('registry'));
  rofr.misbehave = ({ query }) => (query.get('set') === 'ivo_publishers' ? oaiError(code) : undefined);
  expect((await spica.harvest(rofr, { acceptDeletions: true })).error).toMatch(/no publishing registry but itself/);
  expect((await spica.status(a)).state).toBe('new');

  await spica.clear();
  enlist(rofr, rofr, `${rofr.url}/under-another-name`);
  await expect(spica.add(rofr, 'rofr')).rejects.toThrow(/was not added.*no publishing registry/);
  expect(await urls()).toEqual([]);
});

it('holds a mass delisting until the registries return or the operator accepts it', async () => {
  const { rofr, a, b } = await smallVo();
  enlist(rofr, await FakeRegistry.start('c.example'));
  await spica.add(rofr, 'rofr');
  const dropBoth = () => [a, b].forEach((registry) => rofr.forget(registry.id('registry')));
  dropBoth();
  expect(warningsOf(await spica.harvest(rofr), 'held-delistings')).toEqual([expect.stringContaining('2 of its 3')]);
  expect(await spica.status(rofr)).toMatchObject({ heldDeletions: 0, holds: [{ reason: 'mass-delisting', count: 2 }] });
  expect((await spica.status(a)).state).toBe('new');
  for (const registry of [a, b]) enlist(rofr, registry);
  await spica.harvest(rofr);
  expect((await spica.status(rofr)).holds).toEqual([]);
  dropBoth();
  await spica.harvest(rofr, { acceptDeletions: true });
  expect([(await spica.status(a)).state, (await spica.status(rofr)).holds]).toEqual(['delisted', []]);
});

it('does not delist a registry that the list has only skipped', async () => {
  const { rofr, a, b } = await smallVo();
  await spica.add(rofr, 'rofr');
  const page = recordPage([oaiRecord(a.id('registry'), registryXml(a.id('registry'), [], a.url))]);
  rofr.misbehave = (exchange) => (exchange.page === undefined || exchange.query.has('set') ? undefined : page);
  await spica.harvest(rofr);
  expect((await spica.status(b)).state).toBe('new');
});

it('does not bring back a registry that the operator removed', async () => {
  const { rofr, a, b } = await smallVo();
  await spica.add(rofr, 'rofr');
  await removeSource(spica.database, await spica.source(a));
  await spica.harvest(rofr);
  expect(await urls()).toEqual([rofr.url, b.url]);
});

it('protects the authorities of a listed registry that has never answered', async () => {
  const { rofr, a, b } = await smallVo();
  await spica.add(rofr, 'rofr');
  b.close();
  a.put(b.id('forged'));
  await spica.harvestAll();
  expect(await spica.ivoids()).not.toContain(b.id('forged'));
});

it('does not let a public Registry of Registries lead to a private address', async () => {
  const { rofr, a, b } = await smallVo();
  // All three listen on 127.0.0.1, which here counts as public; its IPv6 spelling stands for the private network.
  const lookup = async (host: string) => [host === 'inside.test' ? '::ffff:127.0.0.1' : '127.0.0.1'];
  const client = { ...CLIENT, http: { env: {}, lookup, isPrivate: (address: string) => address !== '127.0.0.1' } };
  const inside = a.url.replace('127.0.0.1', 'inside.test');
  enlist(rofr, a, inside);
  await addSource(spica.database, rofr.url, { kind: 'rofr', client });
  await spica.harvestAll({ client });
  expect((await spica.status({ url: inside })).error).toMatch(/private or link-local address \(::ffff:127.0.0.1\)/);
  expect((await spica.status(b)).state).toBe('ok');
});
