import { type Finding, SEVERITIES, type Severity, type Skipped } from '../finding.js';
import { counted } from '../quote.js';

export interface ReportedFinding extends Finding {
  /** The file, if the record came from one. */
  readonly file?: string | undefined;
  /** The endpoint, if the finding concerns one or a record of it. */
  readonly url?: string | undefined;
  /** The line at fault, or the part of it around the value. */
  readonly sourceLine?: string | undefined;
}

/** What one run of lint found. */
export interface Report {
  readonly findings: readonly ReportedFinding[];
  readonly skipped: readonly Skipped[];
  /** How many records were checked. */
  readonly records: number;
}

/** An authority's figures at one time. `errors` and `warnings` count each rule once in each record. */
export interface AuthorityScore {
  readonly authority: string;
  readonly scoredAt: Date;
  readonly records: number;
  readonly errors: number;
  readonly warnings: number;
  /** From 0 to 100; null once the authority has no active record. */
  readonly score: number | null;
}

/** A rule that an authority's records break. */
export interface RankedFix {
  readonly rule: string;
  readonly severity: Severity;
  readonly summary: string;
  readonly reason: string;
  readonly hint: string;
  /** How many records the fix would mend. */
  readonly records: number;
  readonly occurrences: number;
  /** The first few findings. */
  readonly examples: readonly Finding[];
}

export interface PublisherReport extends AuthorityScore {
  /** The fix that mends the most records comes first. */
  readonly fixes: readonly RankedFix[];
  /** The figures after each harvest or import that changed them, oldest first and ending with the present ones. */
  readonly history: readonly AuthorityScore[];
}

export function mergeReports(reports: readonly Report[]): Report {
  const skipped = reports.flatMap((report) => report.skipped);
  return {
    findings: reports.flatMap((report) => report.findings),
    skipped: [...new Map(skipped.map((entry) => [`${entry.rule} ${entry.reason}`, entry])).values()],
    records: reports.reduce((sum, report) => sum + report.records, 0),
  };
}

/** Such as "2 errors, 1 warning and 0 infos in 3 records". */
export function summarise({ findings, records }: Report): string {
  const [errors, warnings, infos] = SEVERITIES.map((severity) =>
    counted(findings.filter((finding) => finding.severity === severity).length, severity),
  );
  return `${errors}, ${warnings} and ${infos} in ${counted(records, 'record')}`;
}

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group === undefined) groups.set(keyOf(item), [item]);
    else group.push(item);
  }
  return groups;
}

/** For each reason, the rules that were skipped for it. */
export function skippedByReason({ skipped }: Report): [reason: string, rules: string][] {
  return [...groupBy(skipped, ({ reason }) => reason)].map(([reason, entries]) => [
    reason,
    entries.map(({ rule }) => rule).join(', '),
  ]);
}

/** The rows of an authority's history: time, score, change and records. */
export function historyRows({ history }: PublisherReport): string[][] {
  return history.map(({ scoredAt, score, records }, index) => {
    const before = history[index - 1]?.score ?? null;
    const change =
      score === null || before === null ? '' : `${score >= before ? '+' : ''}${(score - before).toFixed(1)}`;
    const time = `${scoredAt.toISOString().slice(0, 16).replace('T', ' ')} UTC`;
    return [time, score?.toFixed(1) ?? '-', change, counted(records, 'record')];
  });
}

export function headline({ authority, score, records }: PublisherReport): string {
  if (score === null) return `${authority} has no active records`;
  return `${authority} scores ${score.toFixed(1)} of 100 over ${counted(records, 'record')}`;
}
