import type { LintResult } from './finding.js';
import type { Neighbours, ReferenceProblem } from './reference-rule.js';
import type { Reference } from './references.js';
import { fold, toFindings, toSummary } from './report/fold.js';
import { resolved } from './rule.js';
import { REFERENCE_RULES } from './rules/reference-rules.js';
import { runRules, type Spot } from './run-rules.js';

export function locateReference({ reference: { path, line, element, kind }, fix }: ReferenceProblem): Spot {
  // The other kinds stand in attributes, and no rule has a fix for them.
  const text = kind === 'auxiliary' ? resolved(fix) : undefined;
  const isMendable = text !== undefined && element !== undefined;
  return { path, line, range: element, edits: isMendable ? [{ kind: 'replace-text', target: element, text }] : [] };
}

/** The findings on one record that depend on other records, as the database keeps them. */
export function lintReferences(ivoid: string, references: readonly Reference[], neighbours: Neighbours): LintResult {
  const { faults, skipped } = runRules(REFERENCE_RULES, { ...neighbours, references });
  return { findings: fold(faults).map((folded) => toSummary(folded, ivoid, folded.problems[0].reference)), skipped };
}

/** The same findings, with all their places. */
export function lintAmong(ivoid: string, references: readonly Reference[], neighbours: Neighbours): LintResult {
  const { faults, skipped } = runRules(REFERENCE_RULES, { ...neighbours, references });
  return { findings: toFindings(faults, ivoid, locateReference), skipped };
}
