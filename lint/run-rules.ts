import type { Edit } from '../xml/edit/edit.js';
import type { Range } from '../xml/edit/outline.js';
import type { Skipped } from './finding.js';
import type { Problem, Rule, RuleInfo } from './rule.js';

/** What one rule found at one place: whole, and not yet folded for a report. */
export interface Fault<Found> {
  readonly rule: RuleInfo;
  readonly problem: Found;
}

/** Where a problem is, and the edits that mend it there. */
export interface Spot {
  readonly path: string;
  readonly line: number | null;
  readonly range?: Range | undefined;
  readonly edits?: readonly Edit[];
}

export interface Outcome<Found> {
  readonly faults: Fault<Found>[];
  readonly skipped: Skipped[];
}

export function runRules<Subject, Found extends Problem>(
  rules: readonly Rule<Subject, Found>[],
  subject: Subject,
): Outcome<Found> {
  const outcome: Outcome<Found> = { faults: [], skipped: [] };
  for (const rule of rules) {
    const reason = rule.skip?.(subject);
    if (reason === undefined) for (const problem of rule.check(subject)) outcome.faults.push({ rule, problem });
    const gap = reason ?? rule.skipPart?.(subject);
    if (gap !== undefined) outcome.skipped.push({ rule: rule.name, reason: gap });
  }
  return outcome;
}
