import { counted } from '../../base/text.js';
import type { Sighting } from '../../store/observations/history.js';
import { noStates, type StateCounts } from '../../store/observations/states.js';
import { type DocumentKind, isDocumentKind, type Protocol } from '../../voresource/probes/protocols.js';

export type Subject = 'services' | 'references' | DocumentKind;

export interface Totals {
  /** What was recorded. */
  readonly counts: Readonly<Record<Subject, StateCounts>>;
  /** How many requests were left for a later round, by the sentence that says why. */
  readonly postponed: ReadonlyMap<string, number>;
}

export interface RoundReport extends Totals {
  /** How many hosts failed at once, if that was nearly all, so that their failures were not recorded. */
  readonly outageHosts: number | undefined;
  readonly isStopped: boolean;
  /** A sentence for each request that failed on our side. */
  readonly faults: readonly string[];
}

export function describeOutage(hosts: number): string {
  return (
    `${counted(hosts, 'host')} failed at once, which is nearly all that were asked. The fault is probably on our side ` +
    '(the network, name lookups or a proxy), so the failures were not recorded.'
  );
}

function subjectOf(protocol: Protocol): Subject {
  if (isDocumentKind(protocol)) return protocol;
  return protocol === 'reference' ? 'references' : 'services';
}

export class Tally {
  private readonly postponed = new Map<string, number>();
  private readonly counts = {
    services: noStates(),
    references: noStates(),
    tables: noStates(),
    capabilities: noStates(),
    footprint: noStates(),
  };

  count(sightings: readonly Sighting[]): void {
    for (const { protocol, outcome } of sightings) this.counts[subjectOf(protocol)][outcome.state] += 1;
  }

  postpone(reason: string, requests: number): void {
    this.postponed.set(reason, (this.postponed.get(reason) ?? 0) + requests);
  }

  totals(): Totals {
    return { counts: this.counts, postponed: this.postponed };
  }
}
