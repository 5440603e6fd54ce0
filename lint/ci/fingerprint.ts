import { hash } from 'node:crypto';
import type { Place } from '../finding.js';
import type { ReportedFinding } from '../report/report.js';
import { pathFrom } from './policy.js';

/** What a fault is known by. None of it changes when lines or siblings move, or when a record's file is renamed. */
export interface Mark {
  /** The ivoid; for a fault of a whole file or endpoint, that. */
  readonly record: string;
  readonly rule: string;
  /** Without positions. */
  readonly path: string;
  /** Where something is missing, the message. */
  readonly value: string;
}

export function markOf(finding: ReportedFinding, { path, value }: Pick<Place, 'path' | 'value'>): Mark {
  const { ivoid, file, url = '', rule, message } = finding;
  return {
    record: ivoid ?? (file === undefined ? url : pathFrom('.', file)),
    rule,
    path: path.replace(/\[\d+\]/g, ''),
    value: (value ?? message.replace(/\b(line|column) \d+/gi, '$1')).replace(/\s+/g, ' '),
  };
}

export function keyOf({ record, rule, path, value }: Mark): string {
  return JSON.stringify([record, rule, path, value]);
}

/** Gives each finding of one report a fingerprint of its own, since GitLab drops those that share one. */
export function fingerprinter(): (finding: ReportedFinding) => string {
  const seen = new Map<string, number>();
  return (finding) => {
    const key = keyOf(markOf(finding, finding));
    const earlier = seen.get(key) ?? 0;
    seen.set(key, earlier + 1);
    return hash('sha256', `${key}${earlier}`).slice(0, 32);
  };
}
