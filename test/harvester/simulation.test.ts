import { expect, it } from 'vitest';
import { tablesOfRecords, storeRecords } from '../support/database.js';
import { DAY, envelope, FakeRegistry, httpStatus, type Misbehaviour, oaiError } from '../support/fake-registry.js';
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

/** A list ends before its time, in the three ways that look like its proper end. */
const EARLY_ENDS: Misbehaviour[] = [
  ({ query }) => (query.has('resumptionToken') ? oaiError('noRecordsMatch') : undefined),
  ({ query }) => (query.has('resumptionToken') ? envelope(`<${query.get('verb')}/>`) : undefined),
  async ({ answer }) => (await answer()).replace(/<resumptionToken.*<\/resumptionToken>/, ''),
];

interface Scenario {
  seed: number;
  /** Registries also drop records without a word, which only a whole list can show. */
  silently?: boolean;
  /** Tokens are offsets, records are edited while a list is read, and lists end early. */
  shifting?: boolean;
  /** Former managers may keep their claims. */
  clinging?: boolean;
  /** Heirs publish the records some rounds before they claim the authority. */
  tardy?: boolean;
}

class SimulatedVo {
  /** The XML that each record's rightful registry has. */
  readonly truth = new Map<string, string>();
  private readonly managers = new Map<string, FakeRegistry>();
  private readonly dice;
  private readonly unclaimed = new Set<string>();
  private edition = 0;

  constructor(
    private readonly registries: FakeRegistry[],
    private readonly scenario: Scenario,
  ) {
    this.dice = dice(scenario.seed);
    for (const [index, registry] of registries.entries()) {
      registry.offsetTokens = scenario.shifting === true;
      registry.claims!.push(`extra${index}.example`);
      for (const authority of registry.claims!) this.managers.set(authority, registry);
      // Clocks that disagree by years.
      registry.advance(index * 400 * DAY);
    }
  }

  step() {
    const { below, pick } = this.dice;
    const [authority, manager] = pick([...this.managers]);
    const stranger = pick(this.registries.filter((registry) => registry !== manager));
    const identifier = `ivo://${authority}/r${below(6)}`;
    const roll = below(20);
    // What happens to an authority before its heir has claimed it, Spica may not take in.
    if (this.unclaimed.has(authority)) return;
    if (roll < 12) {
      this.truth.set(identifier, this.newXml(identifier, roll === 0 ? 'inactive' : 'active'));
      manager.put(identifier, this.truth.get(identifier)!);
    } else if (roll < 16) {
      this.truth.delete(identifier);
      if (this.scenario.silently && roll < 14) manager.forget(identifier);
      else manager.delete(identifier);
    } else if (roll < 18 && stranger.claims!.includes(authority)) return;
    else if (roll === 16) stranger.put(identifier, this.newXml(identifier, 'active'));
    else if (roll === 17) stranger.delete(identifier);
    else this.move(authority, manager, stranger);
    pick(this.registries).advance(below(2 * DAY));
  }

  /** Each registry has dice of its own, so that the order in which they are asked does not matter. */
  makeFaulty(round: number | undefined) {
    for (const [index, registry] of this.registries.entries()) {
      const { below, pick } = dice(this.scenario.seed * 1000 + (round ?? 0) * 10 + index);
      below(1);
      const percent = round === undefined ? 0 : pick([0, 20, 50, 100]);
      const { shifting, clinging, tardy } = this.scenario;
      registry.misbehave = (exchange) => {
        const verb = exchange.query.get('verb')!;
        // Nobody can know of an heir that never gets to state its claim, while the former manager keeps its own.
        if (clinging && verb === 'Identify') return undefined;
        // Nor of one without a claim that has never shown the record.
        if (tardy && !verb.startsWith('List')) return undefined;
        if (below(100) < percent) return pick(FAULTS)(exchange);
        if (!shifting || round === undefined || !verb.startsWith('List')) return undefined;
        if (below(3) === 0) this.touch(registry, pick([...this.truth.keys()]));
        return below(5) === 0 ? pick(EARLY_ENDS)(exchange) : undefined;
      };
    }
  }

  /** The heirs catch up with their claims. */
  claim() {
    for (const authority of this.unclaimed) {
      const claims = this.managers.get(authority)!.claims!;
      if (!claims.includes(authority)) claims.push(authority);
    }
    this.unclaimed.clear();
  }

  /** Moves a record to the end of its manager's list. */
  private touch(registry: FakeRegistry, identifier: string) {
    if (this.managers.get(new URL(identifier).host) !== registry) return;
    registry.advance(1000);
    registry.put(identifier, this.truth.get(identifier)!);
  }

  /** The heir takes the records over, and the former manager announces them as deleted. */
  private move(authority: string, from: FakeRegistry, to: FakeRegistry) {
    const clings = this.scenario.clinging && this.dice.below(3) > 0;
    if (!clings) from.claims = from.claims!.filter((claim) => claim !== authority);
    this.managers.set(authority, to);
    this.unclaimed.add(authority);
    if (!this.scenario.tardy) this.claim();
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

it.each<Scenario>([
  { seed: 1 },
  { seed: 2, clinging: true },
  { seed: 3, silently: true, shifting: true },
  { seed: 4, silently: true, shifting: true, clinging: true },
  { seed: 5, tardy: true, clinging: true },
])('deletes no live record, and ends with the tables of a fresh import of the true state: %j', async (scenario) => {
  const registries = await Promise.all(['a', 'b', 'c'].map((name) => FakeRegistry.start(`${name}.example`)));
  const vo = new SimulatedVo(registries, scenario);
  for (const registry of registries) await spica.add(registry);
  const reports = [];
  const deletions = async () =>
    (
      await spica.rows(`SELECT ivoid || ' ' || version FROM spica.record_version JOIN (
       SELECT ivoid, version + 1 AS version FROM spica.record_version WHERE status <> 'deleted') AS live USING (ivoid, version)
       WHERE status = 'deleted'`)
    ).flat() as string[];
  const harvest = async (options = {}) => {
    const before = await deletions();
    const runs = await spica.harvestAll(options);
    const deleted = (await deletions()).filter((deletion) => !before.includes(deletion));
    expect(deleted.filter((deletion) => vo.truth.has(deletion.split(' ')[0]!))).toEqual([]);
    return runs;
  };
  for (let round = 0; round < ROUNDS; round++) {
    for (let step = 0; step < 12; step++) vo.step();
    vo.makeFaulty(round);
    const full = scenario.shifting && round % 3 === 1;
    reports.push(...(await harvest({ full, acceptDeletions: full })));
    if (round % 2 === 1) vo.claim();
  }
  vo.makeFaulty(undefined);
  // The first pass ends the lists that were left open. Only what is hidden from incremental lists needs the comparison.
  await harvest();
  const last = await harvest({ compare: scenario.silently, acceptDeletions: true });
  expect((await deletions()).length).toBeGreaterThan(0);
  expect(last.map(({ error }) => error)).toEqual(last.map(() => undefined));
  expect(new Set(reports.map(({ error }) => error === undefined))).toEqual(new Set([true, false]));

  if (scenario.tardy) expect(JSON.stringify(reports)).toContain('but no claim to');

  const fresh = await Harvester.create();
  await storeRecords(fresh.database, [...vo.truth.values()]);
  expect((await fresh.ivoids()).length).toBeGreaterThan(10);
  expect(await tablesOfRecords(spica.database)).toEqual(await tablesOfRecords(fresh.database));
});
