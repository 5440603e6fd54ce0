import { withCommas } from '../base/text.js';
import type { Problem, Severity } from '../db/schema/health.js';
import type { SourceStatus } from '../harvester/status.js';

export type { Problem, Severity };

/** What a kind of problem says about one case. */
export interface Diagnosis extends Pick<Problem, 'severity' | 'summary' | 'cause' | 'nextStep'> {
  /** Tells the cases apart, where a kind can have several at once. */
  readonly key?: string;
  readonly items?: readonly string[];
  /** If there are more than `items`. */
  readonly itemCount?: number;
}

/** False stands for none, which lets a kind say `condition && diagnosis`. */
export type Diagnoses = Diagnosis | readonly Diagnosis[] | false;

const SHOWN_ITEMS = 20;

export function toProblems(kind: string, diagnoses: Diagnoses, source?: SourceStatus): Problem[] {
  return (diagnoses === false ? [] : [diagnoses].flat()).map(
    ({ key, severity, items = [], itemCount = items.length, ...words }) => ({
      id: [kind, source?.url ?? [], key ?? []].flat().join(' '),
      kind,
      // Nothing is expected of a source that is paused or delisted.
      severity: source?.nextRun === null ? 'note' : severity,
      source: source?.url ?? null,
      adminEmail: source?.adminEmail ?? null,
      ...words,
      items: items.slice(0, SHOWN_ITEMS),
      itemCount,
    }),
  );
}

export function needsAttention({ severity }: Pick<Problem, 'severity'>): boolean {
  return severity !== 'note';
}

/** The line that ends a list which was cut short. */
export function andMore(total: number, shown: readonly unknown[]): string[] {
  return total > shown.length ? [`and ${withCommas(total - shown.length)} more`] : [];
}

/** All of a problem but its summary, as plain text with labels. */
export function detailsOf(problem: Problem): [label: string, lines: readonly string[]][] {
  const { source, cause, nextStep, adminEmail, items, itemCount } = problem;
  return [
    ['source', source === null ? [] : [source]],
    ['cause', [cause]],
    ['next step', [nextStep]],
    ['contact', adminEmail === null ? [] : [adminEmail]],
    ['concerns', [...items, ...andMore(itemCount, items)]],
  ];
}
