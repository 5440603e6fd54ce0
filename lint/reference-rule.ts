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

export const NO_REGISTRY = 'It needs the records that are referred to. Lint the stored record, by its identifier.';
