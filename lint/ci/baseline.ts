import { isObject } from '../../base/json.js';
import type { Report, ReportedFinding } from '../report/report.js';
import { keyOf, type Mark, markOf } from './fingerprint.js';
import { narrowed } from './policy.js';
import { readSettings, SettingsError } from './settings-file.js';

const VERSION = 1;

interface Entry extends Mark {
  /** At how many places. */
  readonly count: number;
}

/** The faults that are put up with for the time being, by their keys. */
export type Baseline = ReadonlyMap<string, Entry>;

function tally(entries: readonly Entry[]): Baseline {
  const baseline = new Map<string, Entry>();
  for (const entry of entries) {
    const key = keyOf(entry);
    baseline.set(key, { ...entry, count: entry.count + (baseline.get(key)?.count ?? 0) });
  }
  return baseline;
}

function entriesOf(finding: ReportedFinding): Entry[] {
  // Behind a record that cannot be read, any fault could hide for good.
  if (finding.rule === 'xml/unreadable') return [];
  const { places, count } = finding;
  return places?.map((place) => ({ ...markOf(finding, place), count: 1 })) ?? [{ ...markOf(finding, finding), count }];
}

export function baselineOf({ findings }: Report): Baseline {
  return tally(findings.flatMap(entriesOf));
}

/** Sorted, with an entry on each line, so that its changes are easy to review and to merge. */
export function formatBaseline(baseline: Baseline): string {
  const lines = [...baseline.keys()].sort().map((key) => `\n    ${JSON.stringify(baseline.get(key))}`);
  return `{\n  "spicaBaseline": ${VERSION},\n  "findings": [${lines.join(',')}\n  ]\n}\n`;
}

function readEntry(written: unknown, index: number): Entry {
  const { record, rule, path, value, count } = isObject(written) ? written : {};
  const isNamed = typeof record === 'string' && typeof rule === 'string' && typeof path === 'string';
  if (isNamed && typeof value === 'string' && typeof count === 'number' && Number.isInteger(count) && count > 0) {
    return { record, rule, path, value, count };
  }
  throw new SettingsError(`entry ${index + 1} needs the texts record, rule, path and value, and a count above 0.`);
}

export function parseBaseline(text: string): Baseline {
  const document: unknown = JSON.parse(text);
  const { spicaBaseline: version, findings } = isObject(document) ? document : {};
  if (version === VERSION && Array.isArray(findings)) return tally(findings.map(readEntry));
  throw new SettingsError(`it is not a baseline of version ${VERSION}, as --write-baseline writes them.`);
}

export function readBaseline(file: string): Promise<Baseline> {
  return readSettings('baseline', file, parseBaseline);
}

export interface Comparison {
  /** With the findings that are new. */
  readonly report: Report;
  /** How many findings were left out in whole. */
  readonly known: number;
  /** How many of the baseline's entries were found at fewer places, or at none. */
  readonly outdated: number;
}

/** Where a fault has more places than the baseline allows, all are shown, since any of them may be the new one. */
export function applyBaseline(report: Report, baseline: Baseline): Comparison {
  const present = baselineOf(report);
  const isNew = (key: string): boolean => (present.get(key)?.count ?? Infinity) > (baseline.get(key)?.count ?? 0);
  const findings = report.findings.flatMap(
    (finding) => narrowed(finding, (place) => isNew(keyOf(markOf(finding, place)))) ?? [],
  );
  const outdated = [...baseline].filter(([key, { count }]) => count > (present.get(key)?.count ?? 0)).length;
  return { report: { ...report, findings }, known: report.findings.length - findings.length, outdated };
}
