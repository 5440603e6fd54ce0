import { statSync } from 'node:fs';
import type { RecordEntry, ResourceRecord } from '../voresource/record.js';
import { child } from '../xml/tree.js';
import type { Finding, Skipped } from './finding.js';
import { byLine, lintAlone, type LintOptions } from './lint-record.js';
import { lintAmong } from './lint-references.js';
import { lineOf } from './place.js';
import type { Neighbours } from './reference-rule.js';
import { type Facts, factsOf, type Reference, referencesOf } from './references.js';
import { toFindings } from './report/fold.js';
import type { Report, ReportedFinding } from './report/report.js';
import { rule as duplicate } from './rules/identifier/duplicate.js';
import { rule as unreadable } from './rules/xml/unreadable.js';
import { runRules } from './run-rules.js';

export type Source = Pick<ReportedFinding, 'file' | 'url'>;

interface Linted {
  readonly source: Source;
  readonly ivoid: string | null;
  readonly findings: readonly ReportedFinding[];
  readonly references: readonly Reference[];
}

const NO_NEIGHBOURS: Neighbours = { facts: new Map(), complete: false };

/** One file may be reached twice: by itself and in its folder, or through a link. */
function isSameFile(a: string | undefined, b: string | undefined): boolean {
  if (a === undefined || b === undefined) return false;
  const [first, second] = [a, b].map((file) => statSync(file, { bigint: true, throwIfNoEntry: false }));
  return first?.ino === second?.ino && first?.dev === second?.dev;
}

/** Lints records that may refer to each other, without keeping their trees. */
export class LintBatch {
  private readonly linted: Linted[] = [];
  private readonly facts = new Map<string, Facts>();
  private readonly skipped = new Map<string, Skipped>();
  private readonly firstSeen = new Map<string, { readonly file: string | undefined; readonly start: number }>();
  private records = 0;

  constructor(private readonly options: LintOptions) {}

  /** Deleted records have nothing left to mend, and are passed over. */
  add(entry: RecordEntry, source: Source = {}): void {
    if (entry.kind === 'unusable') {
      const ivoid = entry.identifier?.toLowerCase() ?? null;
      const place = { path: '/', line: source.url === undefined ? (entry.line ?? null) : null };
      const findings = toFindings(runRules([unreadable], entry).faults, ivoid, () => place);
      this.linted.push({ source, ivoid, findings, references: [] });
    } else if (entry.kind === 'record' && entry.record.status !== 'deleted') {
      const { record } = entry;
      const { findings, skipped } = lintAlone(record, this.options);
      // A list of OAI-PMH may repeat a record.
      if (source.url === undefined) findings.push(...this.twinOf(record, source.file));
      const references = referencesOf(record, this.options.lines ?? 'source');
      // Copies, since a slice of a record's text would keep all of it in memory.
      this.linted.push(structuredClone({ source, ivoid: record.ivoid, findings, references }));
      if (record.status === 'active') this.facts.set(record.ivoid, structuredClone(factsOf(record)));
      this.note(skipped);
      this.records += 1;
    }
  }

  references(): Reference[] {
    return this.linted.flatMap(({ references }) => references);
  }

  /** Adds the findings that depend on other records: those of the batch, and then those of a registry. */
  finish(registry: Neighbours = NO_NEIGHBOURS): Report {
    const neighbours = { facts: new Map([...registry.facts, ...this.facts]), complete: registry.complete };
    const findings = this.linted.flatMap(({ source, ivoid, findings: own, references }) => {
      const further = lintAmong(ivoid ?? '', references, neighbours);
      this.note(further.skipped);
      const all = [...own, ...further.findings].sort(byLine);
      return all.map((finding) => ({ ...finding, ...source }));
    });
    return { findings, skipped: [...this.skipped.values()], records: this.records };
  }

  private twinOf({ ivoid, identifier, root }: ResourceRecord, file: string | undefined): Finding[] {
    const first = this.firstSeen.get(ivoid);
    if (first === undefined) this.firstSeen.set(ivoid, { file, start: root.start });
    if (first === undefined || (first.start === root.start && isSameFile(first.file, file))) return [];
    const range = child(root, 'identifier') ?? root;
    const spot = { path: '/identifier', line: lineOf(range, this.options.lines ?? 'source'), range };
    return toFindings(runRules([duplicate], { identifier, earlierFile: first.file }).faults, ivoid, () => spot);
  }

  private note(skipped: readonly Skipped[]): void {
    for (const entry of skipped) this.skipped.set(`${entry.rule} ${entry.reason}`, entry);
  }
}
