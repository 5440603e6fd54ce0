import type { Edit } from '../xml/edit/edit.js';
import type { XmlElement } from '../xml/tree.js';
import type { FixKind, Severity } from './finding.js';

/** What the reference says about a rule. */
export interface RuleInfo {
  /** `group/name`, which is also the rule's file below lint/rules. Never changes once released. */
  readonly name: string;
  readonly severity: Severity;
  /** What the rule finds, as a phrase without a full stop. */
  readonly summary: string;
  /** Why that matters. */
  readonly reason: string;
  /** What to do about it; a single problem may bring a better one. */
  readonly hint: string;
  /** The kind of its fixes, if they can be applied. Only the rules that state it are run to mend a record. */
  readonly fixes?: FixKind | undefined;
  /** XML that passes, and XML that the rule reports. Tests run both. */
  readonly good: string;
  readonly bad: string;
  /** Other records that the examples assume the registry to hold. */
  readonly given?: string;
}

/** As a function if it takes a search, which is then made only where the text is needed. */
export type LazyText = string | (() => string | undefined) | undefined;

export function resolved(text: LazyText): string | undefined {
  return typeof text === 'function' ? text() : text;
}

/** One fault, as a rule sees it. Reports fold those of one rule and record that have the same message. */
export interface Problem {
  readonly message: string;
  readonly value?: string | undefined;
  readonly hint?: LazyText;
  /** What to write instead of the value. */
  readonly fix?: LazyText;
  /** How to mend the element at fault, if not by putting `fix` in the place of its value. */
  readonly edits?: ((at: XmlElement) => readonly Edit[]) | undefined;
  /** Whether this fix needs a person's eye, although the rule's others do not. */
  readonly isUnsafe?: boolean | undefined;
}

export function fixKindOf({ fixes }: RuleInfo, { isUnsafe }: Problem): FixKind | null {
  if (fixes === undefined) return null;
  return isUnsafe === true ? 'unsafe' : fixes;
}

export interface Rule<Subject, Found extends Problem = Problem> extends RuleInfo {
  /** Says why the check cannot run on this subject, if so. */
  readonly skip?: (subject: Subject) => string | undefined;
  /** Says why a part of the subject cannot be checked, if so. The rule runs, and is listed as skipped too. */
  readonly skipPart?: (subject: Subject) => string | undefined;
  readonly check: (subject: Subject) => Iterable<Found>;
}
