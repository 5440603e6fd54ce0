import type { ResourceRecord } from '../../voresource/record.js';
import type { Change } from '../../xml/edit/apply.js';
import type { FixKind } from '../finding.js';
import { type LintOptions, subjectOf } from '../lint-record.js';
import { locateReference } from '../lint-references.js';
import { editsOf } from '../record/edits.js';
import type { Neighbours } from '../reference-rule.js';
import { referencesOf } from '../references.js';
import { fixKindOf, type Problem, type Rule } from '../rule.js';
import { RECORD_RULES } from '../rules/record-rules.js';
import { REFERENCE_RULES } from '../rules/reference-rules.js';
import { runRules } from '../run-rules.js';

export interface FixOptions extends LintOptions {
  /** Whether to apply the fixes that need a person's eye too. */
  readonly unsafe?: boolean | undefined;
  /** The names of rules whose fixes are not wanted. */
  readonly off?: readonly string[] | undefined;
  /** Without them, fixes that depend on other records are left out. */
  readonly neighbours?: Neighbours | undefined;
}

/** The edits that mend one place. */
export interface Fix extends Change {
  readonly rule: string;
}

function collect<Subject, Found extends Problem>(
  rules: readonly Rule<Subject, Found>[],
  subject: Subject,
  edit: (problem: Found) => Change['edits'],
  { unsafe = false, off = [] }: FixOptions,
): Fix[] {
  const isWanted = (kind: FixKind | null | undefined): boolean => kind === 'safe' || (unsafe && kind === 'unsafe');
  const fixing = rules.filter(({ name, fixes }) => isWanted(fixes) && !off.includes(name));
  return runRules(fixing, subject).faults.flatMap(({ rule, problem }) => {
    const edits = isWanted(fixKindOf(rule, problem)) ? edit(problem) : [];
    return edits.length === 0 ? [] : { rule: rule.name, edits };
  });
}

/** Every fix for a record as it stands. Only the rules that have any are run. */
export function fixesOf(record: ResourceRecord, options: FixOptions): Fix[] {
  const own = collect(
    RECORD_RULES,
    subjectOf(record, { ...options, lines: 'source', schemas: undefined }),
    editsOf,
    options,
  );
  if (options.neighbours === undefined) return own;
  const subject = { ...options.neighbours, references: referencesOf(record, 'source') };
  return own.concat(collect(REFERENCE_RULES, subject, (problem) => locateReference(problem).edits ?? [], options));
}
