import type { LintResult } from './finding.js';
import type { Neighbours } from './reference-rule.js';
import type { Reference } from './references.js';
import { REFERENCE_RULES } from './rules/reference-rules.js';
import { runRules, toFinding } from './run-rules.js';

/** The findings on one record that depend on other records. */
export function lintReferences(ivoid: string, references: readonly Reference[], neighbours: Neighbours): LintResult {
  const { folded, skipped } = runRules(REFERENCE_RULES, { ...neighbours, references });
  return { findings: folded.map((fold) => toFinding(fold, ivoid, fold.problem.reference)), skipped };
}
