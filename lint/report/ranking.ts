import { type Finding, SEVERITIES } from '../finding.js';
import { findRule } from '../rules/all-rules.js';
import { groupBy, type RankedFix, type ReportedFinding } from './report.js';

export const MOST_EXAMPLES = 3;

/** How often one rule is broken. */
export type Tally = Pick<RankedFix, 'rule' | 'records' | 'occurrences' | 'examples'>;

export function tallyFindings(findings: readonly ReportedFinding[]): Tally[] {
  return [...groupBy(findings, ({ rule }) => rule)].map(([rule, found]) => {
    const byRecord = [...groupBy(found, ({ ivoid, file }) => ivoid ?? file ?? '').values()];
    return {
      rule,
      records: byRecord.length,
      occurrences: found.reduce((sum, { count }) => sum + count, 0),
      examples: byRecord.slice(0, MOST_EXAMPLES).flatMap((ofRecord): Finding[] => ofRecord.slice(0, 1)),
    };
  });
}

/** The fix that mends the most records comes first; among equals, the more severe. */
export function rankFixes(tallies: readonly Tally[]): RankedFix[] {
  const fixes = tallies.flatMap((tally) => {
    const info = findRule(tally.rule);
    return info === undefined
      ? []
      : [{ ...tally, severity: info.severity, summary: info.summary, reason: info.reason, hint: info.hint }];
  });
  const gravity = ({ severity }: RankedFix): number => SEVERITIES.indexOf(severity);
  return fixes.sort((a, b) => b.records - a.records || gravity(a) - gravity(b) || (a.rule < b.rule ? -1 : 1));
}
