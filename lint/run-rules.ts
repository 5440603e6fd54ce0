import type { Finding, Skipped } from './finding.js';
import type { Place } from './place.js';
import { clip } from './quote.js';
import type { Problem, Rule, RuleInfo } from './rule.js';

/** Of one rule in one record. Further problems are counted in one more finding. */
export const MOST_FINDINGS = 100;
const LONGEST_VALUE = 300;
const LONGEST_MESSAGE = 1000;

/** The first of the problems with one message, and their number. */
export interface Folded<Found> {
  readonly rule: RuleInfo;
  readonly problem: Found;
  count: number;
}

export interface Outcome<Found> {
  readonly folded: Folded<Found>[];
  readonly skipped: Skipped[];
}

function fold<Found extends Problem>(rule: RuleInfo, problems: Iterable<Found>, into: Folded<Found>[]): void {
  // Most rules find nothing, and then need neither an iterator nor a map.
  if (Array.isArray(problems) && problems.length === 0) return;
  let byMessage: Map<string, Folded<Found>> | undefined;
  let rest: Folded<Found> | undefined;
  for (const problem of problems) {
    byMessage ??= new Map();
    const known = byMessage.get(problem.message) ?? rest;
    if (known !== undefined) {
      known.count += 1;
    } else if (byMessage.size < MOST_FINDINGS) {
      byMessage.set(problem.message, { rule, problem, count: 1 });
    } else {
      const message = `${problem.message} Further faults of this kind are counted here, but not listed.`;
      rest = { rule, problem: { ...problem, message }, count: 1 };
      byMessage.set(message, rest);
    }
  }
  if (byMessage !== undefined) into.push(...byMessage.values());
}

export function runRules<Subject, Found extends Problem>(
  rules: readonly Rule<Subject, Found>[],
  subject: Subject,
): Outcome<Found> {
  const outcome: Outcome<Found> = { folded: [], skipped: [] };
  for (const rule of rules) {
    const reason = rule.skip?.(subject);
    if (reason === undefined) fold(rule, rule.check(subject), outcome.folded);
    const gap = reason ?? rule.skipPart?.(subject);
    if (gap !== undefined) outcome.skipped.push({ rule: rule.name, reason: gap });
  }
  return outcome;
}

export function toFinding({ rule, problem, count }: Folded<Problem>, ivoid: string | null, place: Place): Finding {
  const { value, fix } = problem;
  const hint = typeof problem.hint === 'function' ? problem.hint() : problem.hint;
  return {
    rule: rule.name,
    severity: rule.severity,
    ivoid,
    path: place.path,
    line: place.line,
    value: value === undefined ? null : clip(value, LONGEST_VALUE),
    message: clip(problem.message, LONGEST_MESSAGE),
    hint: clip(hint ?? rule.hint, LONGEST_MESSAGE),
    // Half a correction would be a wrong one.
    fix: fix === undefined || clip(fix, LONGEST_VALUE) !== fix ? null : fix,
    count,
  };
}
