import { expect, it } from 'vitest';
import { derivedTables, storeRecords } from '../support/database.js';
import { DAY, FakeRegistry, httpStatus, type Misbehaviour, oaiError } from '../support/fake-registry.js';
import { recordXml } from '../support/records.js';
import { Harvester, useHarvester } from './support.js';

const spica = useHarvester();
const ROUNDS = 10;

/** A linear congruential generator: the same seed gives the same history. */
function dice(seed: number) {
  const below = (limit: number) =>
    Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
  return { below, pick: <T>(items: readonly T[]) => items[below(items.length)]! };
}

const FAULTS: Misbehaviour[] = [
  httpStatus(500),
  httpStatus(503, { 'retry-after': '1' }),
  () => oaiError('badResumptionToken'),
  () => '<html><body>Down for maintenance</body></html>',
  async ({ answer }) => (await answer()).slice(0, -300),
  ({ response }) => response.destroy(),
];

class SimulatedVo {
  /** The XML that each record's rightful registry has. */
  readonly truth = new Map<string, string>();
  private readonly managers = new Map<string, FakeRegistry>();
  private readonly dice;
  private edition = 0;

  constructor(
    private readonly registries: FakeRegistry[],
    private readonly seed: number,
  ) {
    this.dice = dice(seed);
    for (const [index, registry] of registries.entries()) {
      registry.claims!.push(`extra${index}.example`);
      for (const authority of registry.claims!) this.managers.set(authority, registry);
      // Clocks that disagree by years.
      registry.advance(index * 400 * DAY);
    }
  }

  /** With `silently`, registries also drop records without a word, which only a full run can notice. */
  step(silently: boolean) {
    const { below, pick } = this.dice;
    const [authority, manager] = pick([...this.managers]);
    const stranger = pick(this.registries.filter((registry) => registry !== manager));
    const identifier = `ivo://${authority}/r${below(6)}`;
    const roll = below(20);
    if (roll < 12) {
      this.truth.set(identifier, this.newXml(identifier, roll === 0 ? 'inactive' : 'active'));
      manager.put(identifier, this.truth.get(identifier)!);
    } else if (roll < 16) {
      this.truth.delete(identifier);
      if (silently && roll < 14) manager.forget(identifier);
      else manager.delete(identifier);
    } else if (roll === 16) stranger.put(identifier, this.newXml(identifier, 'active'));
    else if (roll === 17) stranger.delete(identifier);
    else this.move(authority, manager, stranger);
    pick(this.registries).advance(below(2 * DAY));
  }

  /** Each registry has dice of its own, so that the order in which they are asked does not matter. */
  makeFaulty(round: number | undefined) {
    for (const [index, registry] of this.registries.entries()) {
      const { below, pick } = dice(this.seed * 1000 + (round ?? 0) * 10 + index);
      below(1);
      const percent = round === undefined ? 0 : pick([0, 20, 50, 100]);
      registry.misbehave = (exchange) => (below(100) < percent ? pick(FAULTS)(exchange) : undefined);
    }
  }

  /** The heir takes the records over, and the former manager announces them as deleted. */
  private move(authority: string, from: FakeRegistry, to: FakeRegistry) {
    from.claims = from.claims!.filter((claim) => claim !== authority);
    to.claims!.push(authority);
    this.managers.set(authority, to);
    for (let index = 0; index < 6; index++) {
      const identifier = `ivo://${authority}/r${index}`;
      const xml = this.truth.get(identifier);
      from.delete(identifier);
      if (xml === undefined) to.delete(identifier);
      else to.put(identifier, xml);
    }
  }

  private newXml(identifier: string, status: string) {
    const columns = Array.from({ length: this.dice.below(4) }, (_, index) => `<column><name>c${index}</name></column>`);
    const body = `<capability standardID="ivo://ivoa.net/std/TAP"/>
      <tableset><schema><name>s</name><table><name>t${this.dice.below(3)}</name>${columns.join('')}</table></schema></tableset>`;
    return recordXml(identifier, { status, title: `Edition ${++this.edition}`, body });
  }
}

it.each([
  { seed: 1, silently: false },
  { seed: 2, silently: false },
  { seed: 3, silently: true },
])('ends with the tables of a fresh import of the true state (seed $seed)', async ({ seed, silently }) => {
  const registries = await Promise.all(['a', 'b', 'c'].map((name) => FakeRegistry.start(`${name}.example`)));
  const vo = new SimulatedVo(registries, seed);
  for (const registry of registries) await spica.add(registry);
  const reports = [];
  for (let round = 0; round < ROUNDS; round++) {
    for (let step = 0; step < 12; step++) vo.step(silently);
    vo.makeFaulty(round);
    reports.push(...(await spica.harvestAll()));
  }
  vo.makeFaulty(undefined);
  // The first pass ends the lists that were left open.
  await spica.harvestAll();
  const last = await spica.harvestAll({ full: silently, acceptDeletions: true });
  expect(last.map(({ error }) => error)).toEqual(last.map(() => undefined));
  expect(new Set(reports.map(({ error }) => error === undefined))).toEqual(new Set([true, false]));

  const fresh = await Harvester.create();
  await storeRecords(fresh.database, [...vo.truth.values()]);
  expect((await fresh.ivoids()).length).toBeGreaterThan(10);
  expect(await derivedTables(spica.database)).toEqual(await derivedTables(fresh.database));
});
