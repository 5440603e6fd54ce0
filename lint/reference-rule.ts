import type { Facts, Reference } from './references.js';
import type { Problem, Rule } from './rule.js';

/** The other records that a check can see. */
export interface Neighbours {
  /** Of active records, by ivoid. */
  readonly facts: ReadonlyMap<string, Facts>;
  /** Whether these come from a registry, so that a record which is not among them is unknown. */
  readonly complete: boolean;
}

export interface ReferenceSubject extends Neighbours {
  /** Those of one record. */
  readonly references: readonly Reference[];
}

export interface ReferenceProblem extends Problem {
  readonly reference: Reference;
}

/** A rule whose verdict can change when another record does. */
export type ReferenceRule = Rule<ReferenceSubject, ReferenceProblem>;

export const NO_REGISTRY =
  'It needs the records that are referred to. Those of a registry are seen when a stored record is linted by its identifier.';

export function referencesOfKind(
  { references }: ReferenceSubject,
  ...kinds: readonly Reference['kind'][]
): Reference[] {
  return references.filter(({ kind }) => kinds.includes(kind));
}

/** A `skip` for rules that must see the targets of these references. */
export function needsTargets(subject: ReferenceSubject, references: readonly Reference[]): string | undefined {
  return subject.complete || references.every(({ target }) => subject.facts.has(target)) ? undefined : NO_REGISTRY;
}

/** What follows the # of a standardID, in lower case. */
export function keyOf({ value }: Reference): string | undefined {
  return value.includes('#') ? value.slice(value.indexOf('#') + 1).toLowerCase() : undefined;
}
