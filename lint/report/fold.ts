import { clip } from '../../base/text.js';
import type { Finding, Place } from '../finding.js';
import { fixKindOf, type Problem, resolved, type RuleInfo } from '../rule.js';
import type { Fault, Spot } from '../run-rules.js';

/** Of one rule in one record. Further faults are the places of one more finding. */
export const MOST_FINDINGS = 100;
const LONGEST_VALUE = 300;
const LONGEST_MESSAGE = 1000;

/** The faults of one rule that have one message. */
export interface Fold<Found> {
  readonly rule: RuleInfo;
  readonly message: string;
  readonly problems: [Found, ...Found[]];
}

/** The faults of one record, with those of each rule next to each other. */
export function fold<Found extends Problem>(faults: readonly Fault<Found>[]): Fold<Found>[] {
  const folds: Fold<Found>[] = [];
  let byMessage = new Map<string, Fold<Found>>();
  for (const { rule, problem } of faults) {
    if (rule !== folds.at(-1)?.rule) byMessage = new Map();
    const known = byMessage.get(problem.message) ?? (byMessage.size > MOST_FINDINGS ? folds.at(-1) : undefined);
    if (known !== undefined) {
      known.problems.push(problem);
      continue;
    }
    const rest = byMessage.size < MOST_FINDINGS ? '' : ' Further faults of this kind are counted here, but not listed.';
    const fresh: Fold<Found> = { rule, message: problem.message + rest, problems: [problem] };
    byMessage.set(problem.message, fresh);
    folds.push(fresh);
  }
  return folds;
}

function shownValue({ value }: Problem): string | null {
  return value === undefined ? null : clip(value, LONGEST_VALUE);
}

/** Half a correction would be a wrong one. */
function shownFix(problem: Problem): string | null {
  const fix = resolved(problem.fix);
  return fix === undefined || clip(fix, LONGEST_VALUE) !== fix ? null : fix;
}

/** A finding as the database keeps it, with its first place alone. */
export function toSummary(
  { rule, message, problems }: Fold<Problem>,
  ivoid: string | null,
  { path, line }: Pick<Spot, 'path' | 'line'>,
): Finding {
  const [first] = problems;
  return {
    rule: rule.name,
    severity: rule.severity,
    ivoid,
    path,
    line,
    value: shownValue(first),
    message: clip(message, LONGEST_MESSAGE),
    hint: clip(resolved(first.hint) ?? rule.hint, LONGEST_MESSAGE),
    fix: shownFix(first),
    count: problems.length,
  };
}

function toPlace(rule: RuleInfo, problem: Problem, { path, line, range, edits = [] }: Spot): Place {
  const fixKind = edits.length === 0 ? null : fixKindOf(rule, problem);
  return {
    path,
    line,
    start: range?.start ?? null,
    end: range?.end ?? null,
    value: shownValue(problem),
    fix: shownFix(problem),
    fixKind,
    edits: fixKind === null ? [] : edits,
  };
}

/** The findings, each with all its places, that reports show for the faults of one record. */
export function toFindings<Found extends Problem>(
  faults: readonly Fault<Found>[],
  ivoid: string | null,
  locate: (problem: Found) => Spot,
): Finding[] {
  return fold(faults).map((folded) => {
    const places = folded.problems.map((problem) => toPlace(folded.rule, problem, locate(problem)));
    const first = places[0] ?? { path: '/', line: null, fixKind: null };
    return Object.assign(toSummary(folded, ivoid, first), { fixKind: first.fixKind, places });
  });
}
