import { counted } from '../../base/text.js';
import { isoDay } from '../../base/time.js';
import type { LiveCapability, Observation, Outcome } from '../../voresource/probes/observation.js';
import type { Probe } from '../../voresource/probes/probes.js';
import { isFailure, type Protocol } from '../../voresource/probes/protocols.js';
import type { XmlElement } from '../../xml/tree.js';
import type { RecordProblem } from '../record/subject.js';
import type { Rule } from '../rule.js';

/** A probe with what it showed: just now, or to the monitor. */
export interface SeenProbe extends Probe {
  readonly outcome: Outcome;
  /** Undefined for a request that was made just now. */
  readonly history?: Pick<Observation, 'failedDays' | 'isDead' | 'lastUpAt'> | undefined;
  /** The names of each table's columns. Those of a table that the record does not describe may be left out. */
  readonly tables?: ReadonlyMap<string, readonly string[]> | undefined;
  readonly capabilities?: readonly LiveCapability[] | undefined;
  /** Of `tables` or `capabilities`, unless that was just now. */
  readonly fetchedAt?: Date | undefined;
}

export interface LiveSubject {
  readonly root: XmlElement;
  readonly probes: readonly SeenProbe[];
}

export type LiveRule = Rule<LiveSubject, RecordProblem>;

export function probesFor({ probes }: LiveSubject, protocol: Protocol): SeenProbe[] {
  return probes.filter((probe) => probe.protocol === protocol);
}

export function serviceProbes({ probes }: LiveSubject): SeenProbe[] {
  return probes.filter(({ intfIndex }) => intfIndex !== undefined);
}

/** One problem for each probe that has failed just now, or to the monitor for long enough. */
export function failuresOf(probes: readonly SeenProbe[], noun: string): RecordProblem[] {
  return probes.flatMap(({ element, url, outcome, history }) => {
    if (!(history?.isDead ?? isFailure(outcome.state))) return [];
    const lastUp =
      history?.lastUpAt === undefined ? 'has never been seen working' : `last worked on ${isoDay(history.lastUpAt)}`;
    const when =
      history === undefined ? 'failed just now' : `has failed on ${counted(history.failedDays, 'day')}, and ${lastUp}`;
    return { at: element, value: url, message: `The ${noun} ${when}. ${outcome.cause ?? ''}`.trim() };
  });
}

/** Why the first of these probes that told nothing did so. One that is no URL is for other rules. */
export function whyUntold(probes: readonly SeenProbe[], isUntold: (probe: SeenProbe) => boolean): string | undefined {
  const outcome = probes.find((probe) => probe.request && probe.outcome.cause && isUntold(probe))?.outcome;
  return outcome && `${outcome.cause}${outcome.isForbidden === true ? ' To allow that, add --allow-private.' : ''}`;
}

export function whyUnasked(probes: readonly SeenProbe[]): string | undefined {
  return whyUntold(probes, ({ outcome }) => outcome.state === 'unchecked' || outcome.state === 'restricted');
}

/** Dates a message, since the monitor's copy of a document may be a month old. */
export function asOf({ fetchedAt }: SeenProbe): string {
  return fetchedAt === undefined ? '' : ` (as of ${isoDay(fetchedAt)})`;
}
