import { resolve } from 'node:path';
import type { Database, Transaction } from '../db/database.js';
import { applyPolicy, isValidation, NO_POLICY, NOT_STRICT, type Policy } from '../lint/ci/policy.js';
import type { Report } from '../lint/report/report.js';
import { fixSentence } from '../lint/report/wording.js';
import { lintCandidates } from '../store/findings/lint-records.js';
import { type IngestOptions, ingestInTurn, type IngestResult } from '../store/ingest/ingest.js';
import { type PreparedEntry, prepareEntry } from '../store/ingest/ingestion.js';
import { Succession } from '../store/ingest/succession.js';
import { listPublished, noteLocations } from '../store/records/published-files.js';
import { readRecord } from '../store/records/records.js';
import { loadVocabularies } from '../store/vocabularies/stored.js';
import type { Vocabularies } from '../vocab/vocabularies.js';
import { type FileEntry, readRecordFiles } from '../voresource/read-files.js';
import { child } from '../xml/tree.js';
import { type Absent, sortAbsent } from './absent.js';
import { PublishError } from './errors.js';
import { requireIdentity } from './identity.js';
import { generatedRecord, notARecord, objection, type Remark } from './objections.js';
import { commitOrRehearse } from './rehearsal.js';

export interface PublishOptions {
  readonly dryRun?: boolean | undefined;
  /** Whether to withdraw the records that have gone from these files and folders. */
  readonly prune?: boolean | undefined;
  readonly policy?: Policy | undefined;
  readonly onRemark: (remark: Remark) => void;
  /** Called with lint's report under the policy, even if nothing is published. */
  readonly onLinted?: (report: Report, waived: number) => void;
}

export interface Publication extends Absent {
  readonly results: readonly IngestResult[];
}

async function writeAll(
  transaction: Transaction,
  entries: readonly PreparedEntry[],
  options?: IngestOptions,
): Promise<IngestResult[]> {
  const results = await ingestInTurn(transaction, entries, options);
  for (const { entry, outcome, reason } of results) {
    if (outcome !== 'refused' || entry.kind !== 'change') continue;
    throw new PublishError(`${entry.identifier} is refused, so nothing was changed. ${reason}`);
  }
  return results;
}

function withdrawal(identifier: string, command: string, vocabularies: Vocabularies): PreparedEntry {
  const provenance = { origin: 'published', location: command } as const;
  return prepareEntry({ entry: { kind: 'deletion', identifier }, provenance }, vocabularies);
}

async function lint(
  database: Database,
  candidates: readonly FileEntry[],
  { policy = NO_POLICY, onRemark, onLinted }: PublishOptions,
): Promise<{ errors: number; isValidated: boolean }> {
  const { report, waived } = applyPolicy(await lintCandidates(database, candidates), policy);
  // That is an objection too, which no policy lifts.
  const findings = report.findings.filter(({ rule }) => rule !== 'identifier/duplicate');
  for (const finding of findings) onRemark({ ...finding, file: finding.file ?? '', mend: fixSentence(finding) });
  onLinted?.(report, waived);
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  return { errors, isValidated: !report.skipped.some(isValidation) };
}

/** Publishes the records in these files and folders: all of them, or none if any has an error. */
export async function publishFiles(
  database: Database,
  paths: readonly string[],
  options: PublishOptions,
): Promise<Publication> {
  const { dryRun, prune = false, policy, onRemark } = options;
  const identity = await requireIdentity(database);
  const vocabularies = await loadVocabularies(database.db);
  const entries: PreparedEntry[] = [];
  const candidates: FileEntry[] = [];
  const files = new Map<string, string>();
  let objections = 0;
  const object = (found: Remark): void => {
    objections += 1;
    onRemark(found);
  };

  for await (const { file, entry } of readRecordFiles(paths)) {
    if (entry.kind !== 'record') {
      object(notARecord({ file, entry }));
      continue;
    }
    const { record } = entry;
    const prepared = prepareEntry(
      { entry, provenance: { origin: 'published', location: resolve(file) } },
      vocabularies,
    );
    const message =
      prepared.kind === 'unusable' ? prepared.entry.reason : objection(record, identity, files.get(record.ivoid));
    if (message !== undefined)
      object({ file, severity: 'error', line: child(record.root, 'identifier')?.line ?? null, message });
    candidates.push({ file, entry });
    files.set(record.ivoid, file);
    entries.push(prepared);
  }
  const verdict = await lint(database, candidates, options);
  const errors = objections + verdict.errors;
  if (errors > 0)
    throw new PublishError(
      `Nothing was published, because of ${errors === 1 ? 'this error' : `these ${errors} errors`}.`,
    );
  if (policy?.strict === true && !verdict.isValidated) throw new PublishError(`Nothing was published: ${NOT_STRICT}.`);

  const succession = new Succession();
  const publication = await commitOrRehearse(database, dryRun, async (transaction) => {
    const others = (await listPublished(transaction.db)).filter(({ ivoid }) => !files.has(ivoid));
    const absent = sortAbsent(
      others.filter(({ ivoid }) => generatedRecord(identity, ivoid) === undefined),
      paths,
    );
    const pruned = prune
      ? absent.gone.map(({ identifier }) => withdrawal(identifier, 'spica publish --prune', vocabularies))
      : [];
    const results = await writeAll(transaction, [...entries, ...pruned], {
      admit: succession.admit,
      beforeCommit: ({ db }) => noteLocations(db, new Map([...files].map(([ivoid, file]) => [ivoid, resolve(file)]))),
    });
    return { ...absent, results };
  });
  for (const result of publication.results) {
    const setback = succession.setbackOf(result);
    if (setback === undefined || result.entry.kind !== 'change') continue;
    onRemark({ file: files.get(result.entry.ivoid) ?? '', severity: 'warning', line: null, message: setback.message });
  }
  return publication;
}

/** Leaves deleted headers, so that other registries drop the records too. All of them, or none. */
export async function unpublish(database: Database, identifiers: readonly string[]): Promise<readonly IngestResult[]> {
  const identity = await requireIdentity(database);
  const vocabularies = await loadVocabularies(database.db);
  const entries: PreparedEntry[] = [];
  for (const identifier of identifiers) {
    const held = await readRecord(database.db, identifier);
    if (held?.origin !== 'published')
      throw new PublishError(`${identifier} was not published here, so nothing was withdrawn.`);
    if (generatedRecord(identity, held.ivoid) !== undefined) {
      throw new PublishError(`${identifier} belongs to this registry's identity, so nothing was withdrawn.`);
    }
    entries.push(withdrawal(held.identifier, 'spica unpublish', vocabularies));
  }
  return commitOrRehearse(database, false, (transaction) => writeAll(transaction, entries));
}
