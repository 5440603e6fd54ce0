import { describe, expect, it, vi } from 'vitest';
import { assignAuthority, listAuthorities, managingSource } from '../../harvester/authorities/authorities.js';
import { harvestsWholeVo } from '../../harvester/sources/sources.js';
import { readStatus } from '../../harvester/status.js';
import { PUBLISHED_TABLES } from '../../regtap/schema.js';
import { SOURCE_TABLES } from '../../regtap/tables/source-tables.js';
import { listVersions } from '../../store/records/records.js';
import { DAY, type FakeRegistry, httpStatus, oaiError, onVerb } from '../support/fake-registry.js';
import { useHarvester, warningsOf } from './support.js';

const spica = useHarvester();
const SHARED = 'ivo://shared.example/x';

/** Both have the record since long ago, and A has been harvested with the claim. */
async function twoRegistries(): Promise<[FakeRegistry, FakeRegistry]> {
  const [a, b] = [await spica.registry('a.example', 1), await spica.registry('b.example', 1)];
  a.claims!.push('shared.example');
  a.put(SHARED, { title: 'From A' });
  b.put(SHARED, { title: 'From B' });
  for (const registry of [a, b]) {
    registry.advance(5 * DAY);
    await spica.harvest(registry);
  }
  return [a, b];
}

describe('an authority', () => {
  it('takes changes and deletions from its manager alone', async () => {
    const [a, b] = await twoRegistries();
    b.put(a.id('forged'));
    b.delete(SHARED);
    const report = await spica.harvest(b);
    expect(report.counts).toMatchObject({ refused: 2, new: 0, deleted: 0 });
    expect(warningsOf(report, 'refused')[0]).toContain(`managed by ${a.url}`);
    expect((await spica.titles())[SHARED]).toBe('From A');
  });

  it('is compared whole, and without regard to case', async () => {
    const [svo, ifca] = [await spica.registry('SVO'), await spica.registry('svo.ifca')];
    for (const registry of [svo, ifca]) {
      for (const identifier of ['ivo://Svo/x', 'ivo://SVO.IFCA/x'])
        registry.put(identifier, { title: registry.authority });
    }
    await spica.harvestAll();
    expect(await spica.titles()).toEqual({ 'ivo://svo/x': 'SVO', 'ivo://svo.ifca/x': 'svo.ifca' });
  });

  it('that nobody claims goes to the first source that brings it, until one claims it', async () => {
    const [a, b] = [await spica.registry('a.example'), await spica.registry('b.example')];
    b.delete('ivo://shared.example/old');
    await spica.harvest(b);
    a.put(SHARED, { title: 'From A' });
    b.put(SHARED, { title: 'From B' });
    expect(warningsOf(await spica.harvest(a), 'unclaimed-authority')).toEqual([
      expect.stringContaining('shared.example'),
    ]);
    await spica.harvest(b);
    expect((await spica.titles())[SHARED]).toBe('From A');
    expect((await readStatus(spica.database)).unclaimedAuthorities).toMatchObject([{ source: a.url }]);
    b.claims!.push('ivo://Shared.Example');
    await spica.harvest(b);
    expect((await spica.titles())[SHARED]).toBe('From B');
  });

  it('that two claim stays with its manager until that drops the claim; then both are harvested in full', async () => {
    const [a, b] = await twoRegistries();
    b.claims!.push('shared.example');
    expect(warningsOf(await spica.harvest(b), 'contested-authority')).toHaveLength(1);
    expect((await readStatus(spica.database)).contestedAuthorities).toMatchObject([{ source: a.url, rivals: [b.url] }]);
    a.claims!.pop();
    const reports = await spica.harvestAll();
    expect(new Set(reports.filter(({ full }) => full).map(({ source }) => source.url))).toEqual(
      new Set([a.url, b.url]),
    );
    expect((await spica.titles())[SHARED]).toBe('From B');
  });

  it('can be assigned, and then loses the records that its new manager lacks', async () => {
    const [a, b] = await twoRegistries();
    a.put('ivo://shared.example/only-at-a');
    await spica.harvest(a);
    await assignAuthority(spica.database, 'Shared.Example', await spica.source(b));
    expect((await spica.harvestAll()).map(({ full }) => full)).toEqual([true, true]);
    expect(await spica.ivoids()).toEqual([a.id('r0'), b.id('r0'), SHARED]);
    expect((await spica.titles())[SHARED]).toBe('From B');
    expect((await managingSource(spica.database, 'SHARED.example'))?.url).toBe(b.url);
    expect(await managingSource(spica.database, 'shared')).toBeUndefined();
  });

  it('that is handed over survives the deletions of its old manager, even if that is harvested first', async () => {
    const [a, b] = await twoRegistries();
    a.claims!.pop();
    a.delete(SHARED);
    b.claims!.push('shared.example');
    expect((await spica.harvest(a)).counts).toMatchObject({ deleted: 0, refused: 1 });
    await spica.harvest(b);
    expect((await listVersions(spica.database.db, SHARED)).map(({ status }) => status)).toEqual(['active', 'active']);
  });

  it('is not dropped because Identify lacks the record for once', async () => {
    const [a, b] = await twoRegistries();
    a.claims = undefined;
    b.claims!.push('shared.example');
    await spica.harvestAll();
    expect((await spica.titles())[SHARED]).toBe('From A');
  });
});

describe('a deletion by a manager that keeps its claim', () => {
  const statuses = async () => (await listVersions(spica.database.db, SHARED)).map(({ status }) => status);

  it.each(['delete', 'forget'] as const)(
    'spares what a new claimant has, and the authority follows (%s)',
    async (drop) => {
      const [a, b] = await twoRegistries();
      a[drop](SHARED);
      b.claims!.push('shared.example');
      b.put('ivo://shared.example/new');
      expect((await spica.harvest(a, { full: true, acceptDeletions: true })).counts.deleted).toBe(0);
      await spica.harvestAll();
      expect(await spica.titles()).toMatchObject({
        [SHARED]: 'From B',
        'ivo://shared.example/new': expect.any(String),
      });
      expect((await managingSource(spica.database, 'shared.example'))?.url).toBe(b.url);
      await spica.harvestAll({ full: true });
      expect(await statuses()).toEqual(['active', 'active']);
    },
  );

  it('leaves the claimant to change and delete that record, and no other', async () => {
    const [a, b] = await twoRegistries();
    const kept = 'ivo://shared.example/kept';
    a.put(kept, { title: 'From A' });
    a.delete(SHARED);
    b.claims!.push('shared.example');
    b.put(kept, { title: 'From B' });
    await spica.harvestAll();
    b.put(SHARED, { title: 'Changed' });
    await spica.harvestAll({ full: true });
    expect(await spica.titles()).toMatchObject({ [SHARED]: 'Changed', [kept]: 'From A' });
    for (const identifier of [SHARED, kept]) b.delete(identifier);
    await spica.harvestAll();
    expect(await spica.ivoids()).toEqual([a.id('r0'), b.id('r0'), kept]);
  });

  it.each(['first', 'last'])('does not keep out a claimant whose first harvest comes %s', async (order) => {
    const [a, b] = [await spica.registry('shared.example', 1), await spica.registry('b.example')];
    a.delete(SHARED);
    b.claims!.push('shared.example');
    b.put(SHARED, { title: 'From B' });
    b.advance(5 * DAY);
    for (const registry of order === 'first' ? [b, a] : [a, b]) await spica.harvest(registry);
    await spica.harvestAll();
    expect((await spica.titles())[SHARED]).toBe('From B');
  });

  it('is held while a registry that lists the record cannot be asked for its claims', async () => {
    const [a, b] = await twoRegistries();
    b.claims!.push('shared.example');
    b.misbehave = httpStatus(500);
    for (const identifier of [SHARED, 'r0']) a.delete(identifier);
    expect((await spica.harvest(a)).counts.deleted).toBe(1);
    expect((await spica.status(a)).holds).toMatchObject([{ reason: 'contested', items: [SHARED] }]);
    b.misbehave = undefined;
    for (const registry of [a, b]) await spica.harvest(registry);
    expect(await statuses()).toEqual(['active', 'active']);
    expect((await spica.status(a)).holds).toEqual([]);
  });

  it("is held if a claimant's GetRecord denies all that it lists", async () => {
    const [a, b] = await twoRegistries();
    b.claims!.push('shared.example');
    b.misbehave = onVerb('GetRecord', () => oaiError('idDoesNotExist'));
    a.delete(SHARED);
    await spica.harvest(a);
    expect((await spica.status(a)).holds).toMatchObject([{ reason: 'contested', items: [SHARED] }]);
    expect(await statuses()).toEqual(['active']);
  });

  it('is undone by the next comparison if a claimant denied the record only once', async () => {
    const [a, b] = await twoRegistries();
    b.claims!.push('shared.example');
    await spica.harvest(b);
    b.misbehave = ({ query }) => (query.get('identifier') === SHARED ? oaiError('idDoesNotExist') : undefined);
    a.delete(SHARED);
    expect((await spica.harvest(a)).counts.deleted).toBe(1);
    b.misbehave = undefined;
    await spica.harvest(b, { compare: true });
    expect((await spica.titles())[SHARED]).toBe('From B');
  });

  it('is held while a claimant cannot be asked, whatever the operator accepts', async () => {
    const [a, b] = await twoRegistries();
    b.claims!.push('shared.example');
    await spica.harvest(b);
    a.delete(SHARED);
    b.misbehave = httpStatus(500);
    expect(warningsOf(await spica.harvest(a), 'held-deletions')).toEqual([expect.stringContaining(b.url)]);
    await spica.harvest(a, { acceptDeletions: true });
    expect((await spica.status(a)).holds).toMatchObject([{ reason: 'contested', items: [SHARED] }]);
    expect(await statuses()).toEqual(['active']);

    b.misbehave = undefined;
    b.forget(SHARED);
    expect((await spica.harvest(a)).counts.deleted).toBe(1);
    expect((await spica.status(a)).holds).toEqual([]);
  });
});

describe('a deletion of what a registry without a claim publishes', () => {
  const statuses = async () => (await listVersions(spica.database.db, SHARED)).map(({ status }) => status);

  it.each([
    ['keeps', 'delete'],
    ['keeps', 'forget'],
    ['drops', 'delete'],
  ] as const)('is held until that makes its claim, if the manager %s its own (%s)', async (claim, drop) => {
    const [a, b] = await twoRegistries();
    if (claim === 'drops') a.claims!.pop();
    a[drop](SHARED);
    for (const full of [true, false]) await spica.harvest(a, { full });
    expect((await spica.status(a)).holds).toMatchObject([
      { reason: 'unclaimed-move', items: [SHARED], detail: expect.stringContaining(b.url) },
    ]);
    expect((await spica.titles())[SHARED]).toBe('From A');
    b.claims!.push('shared.example');
    for (const registry of [a, b]) await spica.harvest(registry);
    expect((await spica.titles())[SHARED]).toBe('From B');
    expect(await statuses()).toEqual(['active', 'active']);
    expect((await spica.status(a)).holds).toEqual([]);
  });

  it('is held before that was harvested with the record, unless it has only harvested it itself', async () => {
    const [a, b] = [await spica.registry('a.example', 3), await spica.registry('b.example')];
    await spica.harvestAll();
    for (const key of ['r0', 'r1', 'r2']) a.delete(key);
    b.put(a.id('r1'), {}, false);
    b.put(a.id('r2'), { title: 'From B' });
    expect((await spica.harvest(a)).counts.deleted).toBe(2);
    expect((await spica.status(a)).holds).toMatchObject([{ reason: 'unclaimed-move', items: [a.id('r2')] }]);
    await assignAuthority(spica.database, 'a.example', await spica.source(b));
    await spica.harvestAll();
    expect(await spica.titles()).toEqual({ [a.id('r2')]: 'From B' });
    expect((await spica.status(a)).holds).toEqual([]);
  });

  it('applies if the manager has other resources of the authority', async () => {
    const [a] = await twoRegistries();
    a.put('ivo://shared.example/kept');
    await spica.harvest(a);
    a.delete(SHARED);
    expect((await spica.harvest(a)).counts.deleted).toBe(1);
  });

  it.each(['the copy goes', 'the operator accepts it'])('applies when %s', async (end) => {
    const [a, b] = await twoRegistries();
    a.delete(SHARED);
    expect((await spica.harvest(a)).counts.deleted).toBe(0);
    if (end === 'the copy goes') b.forget(SHARED);
    expect((await spica.harvest(a, { acceptDeletions: end !== 'the copy goes' })).counts.deleted).toBe(1);
    expect((await spica.status(a)).holds).toEqual([]);
  });
});

describe('a mirror', () => {
  async function mirrorAndPublisher() {
    const [mirror, a] = [await spica.registry('mirror.example', 0, 'mirror'), await spica.registry('a.example')];
    a.put('x', { title: 'Original' });
    for (const identifier of [a.id('x'), a.id('stale'), SHARED]) mirror.put(identifier, { title: 'Copy' }, false);
    return { mirror, a };
  }

  it.each(['first', 'last'])("gives way to a record's publisher when it is harvested %s", async (order) => {
    const { mirror, a } = await mirrorAndPublisher();
    for (const registry of order === 'first' ? [mirror, a] : [a, mirror]) await spica.harvest(registry);
    expect(await spica.titles()).toEqual({ [a.id('x')]: 'Original', [SHARED]: 'Copy' });
    a.delete('x');
    await spica.harvest(a);
    await spica.harvest(mirror, { full: true });
    expect(await spica.ivoids()).toEqual([SHARED]);
    expect(mirror.lists.some((query) => query.has('set'))).toBe(false);
  });

  it("leaves no stale copy, at whichever step of the publisher's first run it is harvested", async () => {
    const { pool } = spica.database;
    const connect = pool.connect.bind(pool) as (...args: unknown[]) => Promise<never>;
    let step = 0;
    for (let hasRun = true; hasRun; step++) {
      await spica.clear();
      const { mirror, a } = await mirrorAndPublisher();
      let statements = 0;
      hasRun = false;
      // The query builder and pool.query both take a connection for each statement. So does a writer's transaction,
      // but the mirror could not write before that one, which is already first in line.
      const transactions = vi.spyOn(spica.database, 'transaction');
      let begun = 0;
      const spy = vi.spyOn(pool, 'connect').mockImplementation(async (...args: unknown[]) => {
        const isTransaction = begun < transactions.mock.calls.length;
        begun = transactions.mock.calls.length;
        if (!isTransaction && statements++ === step) hasRun = (await spica.harvest(mirror)).error === undefined;
        return connect(...args);
      });
      await spica.harvest(a).finally(() => [spy, transactions].forEach((mock) => mock.mockRestore()));
      if (hasRun) expect(await spica.titles(), `step ${step}`).toEqual({ [a.id('x')]: 'Original', [SHARED]: 'Copy' });
    }
    expect(step).toBeGreaterThan(10);
  });

  it('stands in for a publisher that has never answered, and deletes what it no longer lists', async () => {
    const { mirror, a } = await mirrorAndPublisher();
    a.misbehave = httpStatus(500);
    await spica.harvestAll();
    expect(await spica.ivoids()).toHaveLength(3);
    mirror.forget(SHARED);
    expect((await spica.harvest(mirror, { full: true })).counts.deleted).toBe(1);
  });

  it('yields its claims to a publisher, and leaves another mirror its records', async () => {
    const { mirror } = await mirrorAndPublisher();
    await spica.harvest(mirror);
    const second = await spica.registry('second.example', 0, 'mirror');
    second.put(SHARED, { title: 'Second copy' });
    await spica.harvest(second);
    expect((await spica.titles())[SHARED]).toBe('Copy');
    const publisher = await spica.registry('mirror.example');
    expect(await listAuthorities(spica.database)).toContainEqual({
      authority: 'mirror.example',
      source: publisher.url,
      basis: 'claimed',
      rivals: [mirror.url],
    });
  });

  it('makes this a registry of the whole VO', async () => {
    await spica.registry('a.example');
    expect(await harvestsWholeVo(spica.database)).toBe(false);
    await spica.registry('mirror.example', 0, 'mirror');
    expect(await harvestsWholeVo(spica.database)).toBe(true);
  });

  it('shows in rr.authorities and rr.registries', async () => {
    const { mirror } = await mirrorAndPublisher();
    await spica.harvestAll();
    expect(
      await spica.rows(`SELECT authority_id, authority_basis, registry_kind, registry_ivoid, last_harvest IS NOT NULL
        FROM rr.authorities NATURAL JOIN rr.registries ORDER BY 1`),
    ).toEqual([
      ['a.example', 'claimed', 'publisher', 'ivo://a.example/registry', true],
      ['mirror.example', 'claimed', 'mirror', mirror.id('registry'), true],
      ['shared.example', 'mirrored', 'mirror', mirror.id('registry'), true],
    ]);
  });
});

it.each(SOURCE_TABLES)(
  'rr.$name is as declared, and changes no NATURAL JOIN',
  async ({ name, columns, unlistedColumns }) => {
    const names = columns.map((column) => column.name);
    expect((await spica.database.pool.query(`SELECT * FROM rr.${name}`)).fields.map((field) => field.name)).toEqual([
      ...names,
      ...unlistedColumns.map((column) => column.name),
    ]);
    const others = PUBLISHED_TABLES.filter((table) => table.schema === 'rr' && !SOURCE_TABLES.includes(table)).flatMap(
      (table) => table.columns,
    );
    expect(others.filter((column) => names.includes(column.name))).toEqual([]);
  },
);
