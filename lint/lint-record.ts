import { BUILT_IN_VOCABULARIES, type Vocabularies } from '../vocab/vocabularies.js';
import type { ResourceRecord } from '../voresource/record.js';
import type { Finding, LintResult } from './finding.js';
import { type LineNumbering, lineOf, pathsOf, pathTo } from './place.js';
import { editsOf } from './record/edits.js';
import { type RecordProblem, RecordSubject, type SchemaValidator } from './record/subject.js';
import { NO_REGISTRY } from './reference-rule.js';
import { fold, toFindings, toSummary } from './report/fold.js';
import { RECORD_RULES } from './rules/record-rules.js';
import { REFERENCE_RULES } from './rules/reference-rules.js';
import { type Outcome, runRules, type Spot } from './run-rules.js';
import { withoutRepeats } from './schema/invalidity.js';

export interface LintOptions {
  /** By default the built-in ones, which lack the UAT. */
  readonly vocabularies?: Vocabularies | undefined;
  /** By default, lines count in the text that was parsed. Offsets always do. */
  readonly lines?: LineNumbering | undefined;
  /** What counts as the present for dates. */
  readonly now?: Date | undefined;
  /** Without them, validation is skipped. */
  readonly schemas?: SchemaValidator | undefined;
}

export function subjectOf(record: ResourceRecord, options: LintOptions): RecordSubject {
  const { vocabularies = BUILT_IN_VOCABULARIES, lines = 'source', now = new Date(), schemas } = options;
  return new RecordSubject(record, vocabularies, now, lines, schemas);
}

function check(subject: RecordSubject): Outcome<RecordProblem> {
  const { faults, skipped } = runRules(RECORD_RULES, subject);
  return { faults: withoutRepeats(faults), skipped };
}

/** Finds the places of these problems. */
export function locator(
  { root, lines }: Pick<RecordSubject, 'root' | 'lines'>,
  problems: readonly RecordProblem[],
): (problem: RecordProblem) => Spot {
  const paths = pathsOf(
    root,
    problems.map(({ at }) => at),
  );
  return (problem) => {
    const { at, attribute, line = lineOf(at, lines) } = problem;
    return { path: pathTo(paths.get(at), attribute), line, range: at, edits: editsOf(problem) };
  };
}

export function byLine(a: Finding, b: Finding): number {
  return (a.line ?? 0) - (b.line ?? 0);
}

/** Runs the rules that need no other record, for findings as the database keeps them: with their first place alone. */
export function runRecordRules(record: ResourceRecord, options: LintOptions): LintResult {
  const subject = subjectOf(record, options);
  const { faults, skipped } = check(subject);
  const folds = fold(faults);
  const locate = locator(
    subject,
    folds.map(({ problems }) => problems[0]),
  );
  const findings = folds.map((folded) => toSummary(folded, record.ivoid, locate(folded.problems[0])));
  return { findings: findings.sort(byLine), skipped };
}

/** Runs the rules that need no other record, for findings with all their places. */
export function lintAlone(record: ResourceRecord, options: LintOptions): LintResult {
  const subject = subjectOf(record, options);
  const { faults, skipped } = check(subject);
  const locate = locator(
    subject,
    faults.map(({ problem }) => problem),
  );
  return { findings: toFindings(faults, record.ivoid, locate).sort(byLine), skipped };
}

const NEED_OTHERS = REFERENCE_RULES.map(({ name }) => ({ rule: name, reason: NO_REGISTRY }));

/** Checks one record by itself. The rules that need other records are listed as skipped. */
export function lintRecord(record: ResourceRecord, options: LintOptions = {}): LintResult {
  const { findings, skipped } = lintAlone(record, options);
  return { findings, skipped: [...skipped, ...NEED_OTHERS] };
}
