import type { Edit } from '../xml/edit/edit.js';

export const SEVERITIES = ['error', 'warning', 'info'] as const;

/** An error breaks a standard, a warning hurts discovery, and an info is advice. */
export type Severity = (typeof SEVERITIES)[number];

/** A safe fix is certain and keeps what the record says. An unsafe one needs a person's eye. */
export type FixKind = 'safe' | 'unsafe';

/** One of the places of a finding, with its own value and fix. */
export interface Place extends Pick<Finding, 'path' | 'line' | 'value' | 'fix'> {
  /** The offsets of the element in the document's text, in UTF-16 code units; null if there is no element. */
  readonly start: number | null;
  readonly end: number | null;
  /** Null if there are no edits. */
  readonly fixKind: FixKind | null;
  /** What mends this place. They are never cut short, so they are there even if `fix` is too long to show. */
  readonly edits: readonly Edit[];
}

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
  /** What to write instead of `value`. */
  readonly fix: string | null;
  /** How many places in the record have this fault. */
  readonly count: number;
  /** That of the first place. Findings that are read from the database have neither this nor `places`. */
  readonly fixKind?: FixKind | null;
  readonly places?: readonly Place[];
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
