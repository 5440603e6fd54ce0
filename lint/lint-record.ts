import { BUILT_IN_VOCABULARIES, type Vocabularies } from '../vocab/vocabularies.js';
import type { ResourceRecord } from '../voresource/record.js';
import type { LintResult } from './finding.js';
import { type LineNumbering, lineOf, pathsOf, pathTo } from './place.js';
import { RecordSubject, type SchemaValidator } from './record/subject.js';
import { NO_REGISTRY } from './reference-rule.js';
import { RECORD_RULES } from './rules/record-rules.js';
import { REFERENCE_RULES } from './rules/reference-rules.js';
import { runRules, toFinding } from './run-rules.js';

export interface LintOptions {
  /** By default the built-in ones, which lack the UAT. */
  readonly vocabularies?: Vocabularies | undefined;
  /** By default, lines count in the text that was parsed. */
  readonly lines?: LineNumbering | undefined;
  /** What counts as the present for dates. */
  readonly now?: Date | undefined;
  /** Without them, validation is skipped. */
  readonly schemas?: SchemaValidator | undefined;
}

/** Runs the rules that need no other record. */
export function runRecordRules(record: ResourceRecord, options: LintOptions): LintResult {
  const { vocabularies = BUILT_IN_VOCABULARIES, lines = 'source', now = new Date(), schemas } = options;
  const { folded, skipped } = runRules(RECORD_RULES, new RecordSubject(record, vocabularies, now, lines, schemas));
  const paths = pathsOf(
    record.root,
    folded.map(({ problem }) => problem.at),
  );
  const findings = folded.map((fold) => {
    const { at, attribute, line = lineOf(at, lines) } = fold.problem;
    return toFinding(fold, record.ivoid, { path: pathTo(paths.get(at), attribute), line });
  });
  return { findings: findings.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)), skipped };
}

const NEED_OTHERS = REFERENCE_RULES.map(({ name }) => ({ rule: name, reason: NO_REGISTRY }));

/** Checks one record by itself. The rules that need other records are listed as skipped. */
export function lintRecord(record: ResourceRecord, options: LintOptions = {}): LintResult {
  const { findings, skipped } = runRecordRules(record, options);
  return { findings, skipped: [...skipped, ...NEED_OTHERS] };
}
