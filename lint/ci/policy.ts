import { relative, resolve, sep } from 'node:path';
import type { Place, Severity } from '../finding.js';
import type { Report, ReportedFinding } from '../report/report.js';

export type Level = Severity | 'off';

/** Lets findings pass that match all of what it names. */
export interface Waiver {
  readonly rules?: ReadonlySet<string> | undefined;
  readonly records?: RegExp | undefined;
  /** For paths from the policy's folder. */
  readonly files?: RegExp | undefined;
  /** For paths within the record. */
  readonly paths?: RegExp | undefined;
}

/** What a publisher has decided about the rules. */
export interface Policy {
  /** The rules whose own severity does not hold. */
  readonly levels: ReadonlyMap<string, Level>;
  readonly waivers: readonly Waiver[];
  /** That of the config file. */
  readonly folder: string;
  /** Whether it is a failure that full validation was skipped. */
  readonly strict: boolean;
}

export const NO_POLICY: Policy = { levels: new Map(), waivers: [], folder: '.', strict: false };

export function isOff({ levels }: Policy, rule: string): boolean {
  return levels.get(rule) === 'off';
}

/** With slashes on any system. */
export function pathFrom(folder: string, file: string): string {
  return relative(folder, resolve(file)).split(sep).join('/');
}

/** For one rule in one record, tells which places are waived. Undefined if none can be. */
export function waivedPlaces(
  { waivers, folder }: Policy,
  { rule, ivoid, file }: Pick<ReportedFinding, 'rule' | 'ivoid' | 'file'>,
): ((path: string) => boolean) | undefined {
  const fitting = waivers.filter(
    ({ rules, records, files }) =>
      rules?.has(rule) !== false &&
      (records === undefined || (ivoid !== null && records.test(ivoid))) &&
      (files === undefined || (file !== undefined && files.test(pathFrom(folder, file)))),
  );
  return fitting.length === 0 ? undefined : (path): boolean => fitting.some(({ paths }) => paths?.test(path) !== false);
}

/** The finding with just some of its places; undefined if none is left. */
export function narrowed(
  finding: ReportedFinding,
  isKept: (place: Pick<Place, 'path' | 'value'>) => boolean,
): ReportedFinding | undefined {
  if (finding.places === undefined) return isKept(finding) ? finding : undefined;
  const places = finding.places.filter(isKept);
  const [first] = places;
  if (first === undefined) return undefined;
  const { path, line, value, fix, fixKind } = first;
  const sourceLine = first === finding.places[0] ? finding.sourceLine : undefined;
  return { ...finding, path, line, value, fix, fixKind, sourceLine, places, count: places.length };
}

/** The report as the policy would have it, and how many findings were waived in whole. */
export function applyPolicy(report: Report, policy: Policy): { report: Report; waived: number } {
  let waived = 0;
  const findings = report.findings.flatMap((finding) => {
    const severity = policy.levels.get(finding.rule) ?? finding.severity;
    if (severity === 'off') return [];
    const isWaived = waivedPlaces(policy, finding);
    const rest = isWaived === undefined ? finding : narrowed(finding, ({ path }) => !isWaived(path));
    if (rest === undefined) waived += 1;
    return rest === undefined ? [] : { ...rest, severity };
  });
  return {
    report: { ...report, findings, skipped: report.skipped.filter(({ rule }) => !isOff(policy, rule)) },
    waived,
  };
}

export const NOT_STRICT = 'full validation was skipped, which --strict does not allow';

const VALIDATING = ['schema/invalid', 'schema/extension', 'registry/schema'];

export function isValidation({ rule }: { readonly rule: string }): boolean {
  return VALIDATING.includes(rule);
}
