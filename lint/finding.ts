export const SEVERITIES = ['error', 'warning', 'info'] as const;

/** An error breaks a standard, a warning hurts discovery, and an info is advice. */
export type Severity = (typeof SEVERITIES)[number];

export interface Finding {
  /** The rule's stable name, `group/name`. */
  readonly rule: string;
  readonly severity: Severity;
  /** In lower case; null if the finding concerns no identifiable record. */
  readonly ivoid: string | null;
  /** Relative to the resource element, such as `/curation/creator[2]/name`; the first place, if there are several. */
  readonly path: string;
  readonly line: number | null;
  /** The offending value; null if something is missing. */
  readonly value: string | null;
  readonly message: string;
  readonly hint: string;
  /** What to write instead of `value`, where that is certain. */
  readonly fix: string | null;
  /** How many places in the record have this fault. */
  readonly count: number;
}

/** A check that could not run. */
export interface Skipped {
  readonly rule: string;
  /** What was missing, and how to get it. */
  readonly reason: string;
}

export interface LintResult {
  readonly findings: Finding[];
  readonly skipped: Skipped[];
}

export function isAtLeast(severity: Severity, threshold: Severity): boolean {
  return SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(threshold);
}
