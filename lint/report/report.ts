import { groupBy } from '../../base/group-by.js';
import { counted } from '../../base/text.js';
import { type Finding, SEVERITIES, type Severity, type Skipped } from '../finding.js';

export interface ReportedFinding extends Finding {
  /** The file, if the record came from one. */
  readonly file?: string | undefined;
  /** The endpoint, if the finding concerns one or a record of it. */
  readonly url?: string | undefined;
  /** The line at fault, or the part of it around the value. */
  readonly sourceLine?: string | undefined;
  /** The element at fault as it is written, for the first places. */
  readonly quotes?: readonly (string | undefined)[] | undefined;
  /** Of the stored record that its lines count in. */
  readonly version?: number | undefined;
}

/** What one run of lint found. */
export interface Report {
  readonly findings: readonly ReportedFinding[];
  readonly skipped: readonly Skipped[];
  /** How many records were checked. */
  readonly records: number;
  /** The public address of the registry that holds the records, if it is known. */
  readonly registryUrl?: string | undefined;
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

/** The present figures. What people are shown as errors and warnings are findings, as in every other report. */
export interface AuthorityFigures extends AuthorityScore {
  readonly errorFindings: number;
  readonly warningFindings: number;
  /** How many of the records have not been validated in full against the XML schemas. */
  readonly unvalidated: number;
}

/** A record that came in but could not be used. */
export interface SetAside {
  readonly ivoid: string | null;
  readonly reason: string;
  readonly seenAt: Date;
  /** Whether an earlier version is still active. */
  readonly hasEarlierVersion: boolean;
}

/** An authority's records that are not scored. */
export interface Unscored {
  readonly inactive: number;
  readonly deleted: number;
  readonly setAsideCount: number;
  /** The first of them. */
  readonly setAside: readonly SetAside[];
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
  readonly findings: number;
  readonly occurrences: number;
  /** What the score would gain by this fix alone. */
  readonly points: number;
  /** The first few findings. */
  readonly examples: readonly Finding[];
}

export interface PublisherReport extends AuthorityFigures, Unscored {
  /** The fix that gains the most points comes first. */
  readonly fixes: readonly RankedFix[];
  /** The figures after each harvest or import that changed them, oldest first and ending with the present ones. */
  readonly history: readonly AuthorityScore[];
  /** The checks that the score does not include. */
  readonly skipped: readonly Skipped[];
}

export function mergeReports(reports: readonly Report[]): Report {
  const skipped = reports.flatMap((report) => report.skipped);
  return {
    findings: reports.flatMap((report) => report.findings),
    skipped: [...new Map(skipped.map((entry) => [`${entry.rule} ${entry.reason}`, entry])).values()],
    records: reports.reduce((sum, report) => sum + report.records, 0),
    registryUrl: reports.find(({ registryUrl }) => registryUrl !== undefined)?.registryUrl,
  };
}

/** Such as "2 errors, 1 warning and 0 infos in 3 records". */
export function summarise({ findings, records }: Report): string {
  const [errors, warnings, infos] = SEVERITIES.map((severity) =>
    counted(findings.filter((finding) => finding.severity === severity).length, severity),
  );
  return `${errors}, ${warnings} and ${infos} in ${counted(records, 'record')}`;
}

/** For each reason, the rules that were skipped for it. */
export function skippedByReason({ skipped }: Pick<Report, 'skipped'>): [reason: string, rules: string][] {
  return [...groupBy(skipped, ({ reason }) => reason)].map(([reason, entries]) => [
    reason,
    entries.map(({ rule }) => rule).join(', '),
  ]);
}
