import { describe, expect, it } from 'vitest';
import {
  DAY,
  type FakeRegistry,
  httpStatus,
  type Misbehaviour,
  oaiError,
  oaiRecord,
  onPage,
  onVerb,
  envelope,
  registryXml,
  rewriteLists,
} from '../support/fake-registry.js';
import { recordXml } from '../support/records.js';
import { useHarvester, warningsOf } from './support.js';

const spica = useHarvester();

async function harvested(records: number) {
  const registry = await spica.registry('a.example', records);
  registry.offsetTokens = true;
  await spica.harvest(registry);
  registry.advance(5 * DAY);
  registry.requests = [];
  return registry;
}

/** Both lists end after their first page, and give no sign of it. */
const cutLists: Misbehaviour = async ({ query, answer }) =>
  query.get('verb')!.startsWith('List')
    ? (await answer()).replace(/<resumptionToken.*<\/resumptionToken>/, '')
    : undefined;

describe('a record that a full list leaves out', () => {
  it.each<[string, (registry: FakeRegistry) => Misbehaviour]>([
    ['shifts', (registry) => onPage(2, () => registry.put('r0'), 1)],
    ['ends with noRecordsMatch', () => onPage(3, () => oaiError('noRecordsMatch'), 1)],
    ['ends early, like the list of identifiers', () => cutLists],
  ])('is fetched and stored if the list %s', async (_, misbehave) => {
    const registry = await harvested(8);
    for (let index = 0; index < 8; index++) registry.put(`r${index}`, { title: 'Changed' });
    registry.advance(DAY);
    registry.misbehave = misbehave(registry);
    const report = await spica.harvest(registry, { full: true, acceptDeletions: true });
    expect(report).toMatchObject({ error: undefined, counts: { deleted: 0 } });
    expect(registry.asked('GetRecord')).not.toEqual([]);
    expect(Object.values(await spica.titles()).slice(1)).toEqual(Array(7).fill('Changed'));
    expect((await spica.status(registry)).holds).toEqual([]);
  });

  it.each(['in one run', 'resumed'])('is fetched in a first harvest too (%s)', async (way) => {
    const registry = await spica.registry('a.example', 8);
    registry.offsetTokens = true;
    if (way === 'resumed') {
      registry.misbehave = onPage(2, httpStatus(500), 3);
      expect((await spica.harvest(registry)).error).toMatch(/500/);
      registry.forget('r0');
    } else registry.misbehave = onPage(2, () => registry.put('r0'), 1);
    await spica.harvest(registry);
    expect(await spica.ivoids()).toContain(registry.id('r3'));
  });

  it.each<[string, Misbehaviour, RegExp]>([
    ['fails', httpStatus(500), /500/],
    ['is not implemented', () => oaiError('badVerb'), /badVerb/],
    ['denies every record', () => oaiError('idDoesNotExist'), /does not even give/],
    [
      'gives another record',
      () => envelope(`<GetRecord>${oaiRecord('ivo://a.example/r0')}</GetRecord>`),
      /answered with/,
    ],
  ])('is held, even if the operator accepts, while GetRecord %s', async (_, getRecord, detail) => {
    const registry = await harvested(5);
    registry.forget('r4');
    registry.misbehave = (exchange) => onVerb('GetRecord', getRecord)(exchange) ?? cutLists(exchange);
    expect((await spica.harvest(registry, { full: true, acceptDeletions: true })).counts.deleted).toBe(0);
    expect((await spica.status(registry)).holds).toMatchObject([
      {
        reason: 'unconfirmed',
        count: 2,
        detail: expect.stringMatching(detail),
        nextStep: expect.not.stringContaining('accept'),
      },
    ]);
    registry.misbehave = undefined;
    expect(await spica.harvest(registry)).toMatchObject({ full: false, counts: { deleted: 1 } });
    expect(await spica.status(registry)).toMatchObject({ holds: [], records: { active: 4 } });
  });

  it('is deleted after a 404 from a GetRecord that gives the others', async () => {
    const registry = await harvested(2);
    registry.forget('r1');
    registry.misbehave = (exchange) =>
      exchange.query.get('identifier') === registry.id('r1') ? httpStatus(404)(exchange) : undefined;
    expect((await spica.harvest(registry, { full: true })).counts.deleted).toBe(1);
  });

  it('is asked for by the name in its header', async () => {
    const registry = await harvested(3);
    registry.put('oai:a:Late', recordXml(registry.id('late')));
    await spica.harvest(registry);
    registry.misbehave = cutLists;
    expect((await spica.harvest(registry, { full: true })).counts).toMatchObject({ unchanged: 4, deleted: 0 });
  });

  it('is one of few that a failing GetRecord is asked for', async () => {
    const registry = await harvested(20);
    registry.misbehave = (exchange) => onVerb('GetRecord', () => oaiError('badVerb'))(exchange) ?? cutLists(exchange);
    await spica.harvest(registry, { full: true });
    expect([registry.asked('GetRecord').length, (await spica.status(registry)).heldDeletions]).toEqual([10, 17]);
  });
});

it.each([
  ['empty-list', 10, 10],
  ['mass-deletion', 12, 11],
])('holds with the reason %s, and spares on acceptance what has come back unlisted', async (reason, records, lost) => {
  const registry = await harvested(records);
  registry.put('registry', registryXml(registry.id('registry'), ['a.example']));
  for (let index = 0; index < lost; index++) registry.forget(`r${index}`);
  await spica.harvest(registry, { full: true });
  expect((await spica.status(registry)).holds).toMatchObject([
    { reason, count: lost, nextStep: expect.stringContaining('--accept-deletions') },
  ]);
  registry.advance(DAY);
  registry.put('r0');
  Object.assign(registry, { pageSize: 1, misbehave: cutLists });
  expect((await spica.harvest(registry, { acceptDeletions: true })).counts.deleted).toBe(lost - 1);
  expect(await spica.ivoids()).toContain(registry.id('r0'));
});

describe('the weekly comparison', () => {
  const passDays = (days: number) =>
    spica.rows(
      `UPDATE spica.source SET last_full_at = last_full_at - $1::interval,
      last_compared_at = last_compared_at - $1::interval`,
      [`${days} days`],
    );
  const putLate = (registry: FakeRegistry, key: string) => {
    const [identifier, datestamp] = [registry.id(key), new Date(registry.now.getTime() - 3 * DAY)];
    registry.repository.put({ identifier, xml: recordXml(identifier, { title: 'Late' }), datestamp });
  };

  it('fetches just what differs, and deletes what is gone', async () => {
    const registry = await harvested(6);
    await spica.harvest(registry);
    for (const key of ['r0', 'late']) putLate(registry, key);
    registry.forget('r1');
    registry.repository.delete(registry.id('r2'), new Date(0));
    await passDays(6);
    await spica.harvest(registry);
    expect(registry.asked('ListIdentifiers')).toEqual([]);

    await passDays(1);
    expect(await spica.harvest(registry)).toMatchObject({
      full: false,
      counts: { new: 1, changed: 1, unchanged: 0, deleted: 2 },
    });
    registry.requests = [];
    await spica.harvest(registry);
    expect(registry.asked('ListIdentifiers')).toEqual([]);
    await spica.harvest(registry, { compare: true });
    expect([registry.asked('ListIdentifiers').length, registry.asked('GetRecord').length]).toEqual([2, 0]);
  });

  it('notices a set that has vanished', async () => {
    const registry = await harvested(4);
    registry.misbehave = ({ query }) => (query.has('set') ? oaiError('noRecordsMatch') : undefined);
    registry.put('new');
    await passDays(7);
    const report = await spica.harvest(registry);
    expect(report.counts).toMatchObject({ new: 1, deleted: 0 });
    expect(warningsOf(report, 'no-managed-set')).toHaveLength(1);
    registry.put('newer');
    expect((await spica.harvest(registry)).counts.new).toBe(1);
  });

  it.each([
    ['ListIdentifiers fails', 1, onVerb('ListIdentifiers', httpStatus(500))],
    ['GetRecord fails', 1, onVerb('GetRecord', httpStatus(500))],
    ['many records differ', 101, undefined],
  ])('is followed by a full run if %s', async (_, late, misbehave) => {
    const registry = await harvested(1);
    await spica.harvest(registry);
    for (let index = 0; index < late; index++) putLate(registry, `late${index}`);
    Object.assign(registry, { pageSize: 200, misbehave });
    await passDays(7);
    expect(await spica.harvestAll()).toMatchObject([{ full: false }, { full: true, counts: { new: late } }]);
  });
});

describe('an announced deletion', () => {
  const tombstone = (identifier: string, day: string) =>
    rewriteLists((xml) =>
      xml.replace(
        '</ListRecords>',
        `<record><header status="deleted"><identifier>${identifier}</identifier><datestamp>${day}</datestamp></header></record>$&`,
      ),
    );

  it.each([
    ['under its former spelling', 'ivo://a.example/R0', '2024-01-31'],
    ['from before it came back', 'ivo://a.example/r0', '2023-01-01'],
  ])('%s spares a record that the source still gives', async (_, identifier, day) => {
    const registry = await spica.registry('a.example', 2, undefined, tombstone(identifier, day));
    for (const full of [true, false, true]) {
      expect((await spica.harvest(registry, { full })).counts.deleted).toBe(0);
      expect(await spica.ivoids()).toEqual([registry.id('r0'), registry.id('r1')]);
    }
    registry.forget('r0');
    expect((await spica.harvest(registry, { full: true })).counts.deleted).toBe(1);
  });
});
