import { groupBy } from '../../base/group-by.js';
import { type Finding, SEVERITIES } from '../finding.js';
import { findRule } from '../rules/all-rules.js';
import { scoreOf } from '../score.js';
import type { RankedFix, ReportedFinding } from './report.js';

export const MOST_EXAMPLES = 3;

/** How often one rule is broken. */
export interface Tally extends Pick<
  RankedFix,
  'rule' | 'severity' | 'records' | 'findings' | 'occurrences' | 'examples'
> {
  /** The points that its records would gain together if this rule alone were met. */
  readonly gain: number;
}

const recordOf = ({ ivoid, file }: ReportedFinding): string => ivoid ?? file ?? '';

export function tallyFindings(findings: readonly ReportedFinding[]): Tally[] {
  const tallies = new Map<string, Tally>();
  for (const ofRecord of groupBy(findings, recordOf).values()) {
    const broken = [...groupBy(ofRecord, ({ rule }) => rule).values()];
    const firsts = broken.flatMap((found): Finding[] => found.slice(0, 1));
    const score = scoreOf(firsts);
    for (const [index, first] of firsts.entries()) {
      const { rule, severity } = first;
      const [sum, found = []] = [tallies.get(rule), broken[index]];
      tallies.set(rule, {
        rule,
        severity,
        records: (sum?.records ?? 0) + 1,
        findings: (sum?.findings ?? 0) + found.length,
        occurrences: found.reduce((places, { count }) => places + count, sum?.occurrences ?? 0),
        gain: (sum?.gain ?? 0) + scoreOf(firsts.filter((other) => other !== first)) - score,
        examples: [...(sum?.examples ?? []), first].slice(0, MOST_EXAMPLES),
      });
    }
  }
  return [...tallies.values()];
}

/** The fix that adds most to the score of so many records comes first; then the more severe, and the more common. */
export function rankFixes(tallies: readonly Tally[], records: number): RankedFix[] {
  const gravity = ({ severity }: Tally): number => SEVERITIES.indexOf(severity);
  const ranked = [...tallies].sort(
    (a, b) => b.gain - a.gain || gravity(a) - gravity(b) || b.records - a.records || (a.rule < b.rule ? -1 : 1),
  );
  return ranked.flatMap(({ gain, ...tally }) => {
    const info = findRule(tally.rule);
    if (info === undefined) return [];
    const points = Number((gain / Math.max(1, records)).toPrecision(4));
    return [{ ...tally, summary: info.summary, reason: info.reason, hint: info.hint, points }];
  });
}
