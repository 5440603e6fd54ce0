import type { ResourceRecord } from '../../voresource/record.js';
import type { Change } from '../../xml/edit/apply.js';
import { isOff, NO_POLICY, type Policy, waivedPlaces } from '../ci/policy.js';
import type { FixKind } from '../finding.js';
import { type LintOptions, subjectOf } from '../lint-record.js';
import { locateReference } from '../lint-references.js';
import { pathsOf, pathTo } from '../place.js';
import { editsOf } from '../record/edits.js';
import type { Neighbours } from '../reference-rule.js';
import { referencesOf } from '../references.js';
import { fixKindOf, type Problem, type Rule } from '../rule.js';
import { RECORD_RULES } from '../rules/record-rules.js';
import { REFERENCE_RULES } from '../rules/reference-rules.js';
import { type Fault, runRules } from '../run-rules.js';

export interface FixOptions extends LintOptions {
  /** Whether to apply the fixes that need a person's eye too. */
  readonly unsafe?: boolean | undefined;
  /** What is switched off or waived is not fixed. */
  readonly policy?: Policy | undefined;
  /** Where the record is from, for the waivers. */
  readonly file?: string | undefined;
  /** Without them, fixes that depend on other records are left out. */
  readonly neighbours?: Neighbours | undefined;
}

/** The edits that mend one place. */
export interface Fix extends Change {
  readonly rule: string;
}

function fixable<Subject, Found extends Problem>(
  rules: readonly Rule<Subject, Found>[],
  subject: Subject,
  { unsafe = false, policy = NO_POLICY }: FixOptions,
): Fault<Found>[] {
  const isWanted = (kind: FixKind | null | undefined): boolean => kind === 'safe' || (unsafe && kind === 'unsafe');
  const fixing = rules.filter(({ name, fixes }) => isWanted(fixes) && !isOff(policy, name));
  return runRules(fixing, subject).faults.filter(({ rule, problem }) => isWanted(fixKindOf(rule, problem)));
}

/** Every fix for a record as it stands. Only the rules that have any are run. */
export function fixesOf(record: ResourceRecord, options: FixOptions): Fix[] {
  const { policy = NO_POLICY, file, neighbours } = options;
  const toFix = (rule: string, path: () => string, edits: Change['edits'] = []): Fix[] => {
    const isWaived = waivedPlaces(policy, { rule, ivoid: record.ivoid, file });
    return edits.length === 0 || isWaived?.(path()) === true ? [] : [{ rule, edits }];
  };
  const faults = fixable(RECORD_RULES, subjectOf(record, { ...options, lines: 'source', schemas: undefined }), options);
  let paths: ReturnType<typeof pathsOf> | undefined;
  const own = faults.flatMap(({ rule, problem }) => {
    const path = (): string => {
      paths ??= pathsOf(
        record.root,
        faults.map((fault) => fault.problem.at),
      );
      return pathTo(paths.get(problem.at), problem.attribute);
    };
    return toFix(rule.name, path, editsOf(problem));
  });
  if (neighbours === undefined) return own;
  const others = fixable(REFERENCE_RULES, { ...neighbours, references: referencesOf(record, 'source') }, options);
  return own.concat(
    others.flatMap(({ rule, problem }) =>
      toFix(rule.name, () => problem.reference.path, locateReference(problem).edits),
    ),
  );
}
