import type { Sighting } from '../../store/observations/history.js';
import type { Outcome } from '../../voresource/probes/observation.js';

/** So few hosts can all be down by themselves. */
const FEWEST_HOSTS = 5;
/** "Nearly every" host is nine in ten. */
const TENTH = 10;

/**
 * Holds back what a round has seen until it is clear that the failures are not our own. Hosts that were failing
 * already are no evidence either way.
 */
export class Ledger {
  private held: Sighting[] = [];
  private readonly cleared: Sighting[] = [];
  private readonly asked = new Set<string>();
  private readonly working = new Set<string>();
  /** Hosts that worked in this round and have fallen silent since the last answer from anywhere. */
  private readonly lost = new Set<string>();

  /** `witnesses` are the hosts of the round that were not failing before. */
  constructor(private readonly witnesses: ReadonlySet<string>) {}

  add(host: string, outcome: Outcome, sightings: readonly Sighting[]): void {
    for (const sighting of sightings) this.held.push(sighting);
    if (outcome.state !== 'unchecked' && this.witnesses.has(host)) this.asked.add(host);
    if (outcome.state !== 'up') return;
    this.working.add(host);
    this.lost.clear();
    if (!this.isOutage(this.witnesses.size)) this.clear();
  }

  noteDown(host: string): void {
    if (this.working.has(host)) this.lost.add(host);
  }

  /** Ends the round. If the fault is ours, it drops what is held and returns how many hosts failed. */
  close(): number | undefined {
    if (this.isOutage(this.asked.size)) return [...this.asked].filter((host) => !this.working.has(host)).length;
    if (this.lost.size >= FEWEST_HOSTS) return this.lost.size;
    this.clear();
    return undefined;
  }

  /** How many sightings may be recorded. */
  get ready(): number {
    return this.cleared.length;
  }

  take(): Sighting[] {
    return this.cleared.splice(0);
  }

  private isOutage(hosts: number): boolean {
    return hosts >= FEWEST_HOSTS && this.working.size * TENTH <= hosts;
  }

  private clear(): void {
    for (const sighting of this.held) this.cleared.push(sighting);
    this.held = [];
  }
}
