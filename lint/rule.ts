import type { Severity } from './finding.js';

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
  /** XML that passes, and XML that the rule reports. Tests run both. */
  readonly good: string;
  readonly bad: string;
  /** Other records that the examples assume the registry to hold. */
  readonly given?: string;
}

/** One fault, as a rule sees it. Problems of one rule and record with the same message are folded. */
export interface Problem {
  readonly message: string;
  readonly value?: string | undefined;
  /** As a function if it takes a search, which is then made only for the problems that are listed. */
  readonly hint?: string | (() => string | undefined) | undefined;
  readonly fix?: string | undefined;
}

export interface Rule<Subject, Found extends Problem = Problem> extends RuleInfo {
  /** Says why the check cannot run on this subject, if so. */
  readonly skip?: (subject: Subject) => string | undefined;
  /** Says why a part of the subject cannot be checked, if so. The rule runs, and is listed as skipped too. */
  readonly skipPart?: (subject: Subject) => string | undefined;
  readonly check: (subject: Subject) => Iterable<Found>;
}
