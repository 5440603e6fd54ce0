import type { Database } from '../db/database.js';
import type { Finding } from '../lint/finding.js';
import { lintCandidates } from '../store/findings/lint-records.js';
import { type Identity, isShared } from '../store/identity.js';
import { ingestInTurn, type IngestResult } from '../store/ingest/ingest.js';
import { type PreparedEntry, prepareEntry } from '../store/ingest/ingestion.js';
import { readRecord } from '../store/records/records.js';
import { loadVocabularies } from '../store/vocabularies/stored.js';
import { authorityOf } from '../vocab/ivoid.js';
import { type FileEntry, readRecordFiles } from '../voresource/read-files.js';
import type { ResourceRecord } from '../voresource/record.js';
import { child } from '../xml/tree.js';
import { PublishError } from './errors.js';
import { requireIdentity } from './identity.js';
import { ownRecords } from './own-records.js';
import { commitOrRehearse } from './rehearsal.js';

/** Something to tell the publisher. An error keeps all the records from being published. */
export interface Remark
  extends Pick<Finding, 'severity' | 'line' | 'message'>, Partial<Pick<Finding, 'rule' | 'hint'>> {
  readonly file: string;
}

export interface PublishOptions {
  readonly dryRun?: boolean;
  readonly onRemark: (remark: Remark) => void;
}

function generatedRecord(
  identity: Identity,
  ivoid: string,
): { readonly replaceable: boolean; readonly type: string } | undefined {
  return ownRecords(identity, false).find(({ identifier }) => identifier.toLowerCase() === ivoid);
}

function objection(record: ResourceRecord, identity: Identity, earlierFile: string | undefined): string | undefined {
  const { identifier, ivoid } = record;
  if (earlierFile !== undefined) return `${identifier} is also in ${earlierFile}.`;
  if (isShared(identity, authorityOf(identifier))) {
    return `Another registry manages the authority of ${identifier}. Publish it there, or take over with "spica adopt".`;
  }
  if (!identity.authorities.some((authority) => authority.toLowerCase() === authorityOf(identifier))) {
    return `${identifier} lies outside our authorities (${identity.authorities.join(', ')}). "spica init --authority" adds one.`;
  }
  const generated = generatedRecord(identity, ivoid);
  if (generated === undefined) return undefined;
  if (!generated.replaceable) return `${identifier} describes this registry, and only "spica init" changes it.`;
  const fits = record.status === 'active' && generated.type.endsWith(`:${record.root.type?.local}`);
  return fits ? undefined : `${identifier} must stay an active record of the type ${generated.type}.`;
}

function notARecord({ file, entry }: FileEntry): Remark {
  if (entry.kind === 'unusable') return { file, severity: 'error', line: entry.line ?? null, message: entry.reason };
  return {
    file,
    severity: 'error',
    line: null,
    message: 'A deleted header cannot be published. Use "spica unpublish".',
  };
}

function commit(database: Database, entries: readonly PreparedEntry[], dryRun = false): Promise<IngestResult[]> {
  return commitOrRehearse(database, dryRun, async (transaction) => {
    const results = await ingestInTurn(transaction, entries);
    for (const { entry, outcome, reason } of results) {
      if (outcome !== 'refused' || entry.kind !== 'change') continue;
      throw new PublishError(`${entry.identifier} is refused, so nothing was changed. ${reason}`);
    }
    return results;
  });
}

/** Publishes the records in these files and folders: all of them, or none if any has an error. */
export async function publishFiles(
  database: Database,
  paths: readonly string[],
  { dryRun, onRemark }: PublishOptions,
): Promise<readonly IngestResult[]> {
  const identity = await requireIdentity(database);
  const vocabularies = await loadVocabularies(database.db);
  const entries: PreparedEntry[] = [];
  const candidates: FileEntry[] = [];
  const files = new Map<string, string>();
  let errors = 0;
  const remark = (found: Remark): void => {
    if (found.severity === 'error') errors += 1;
    onRemark(found);
  };

  for await (const { file, entry } of readRecordFiles(paths)) {
    if (entry.kind !== 'record') {
      remark(notARecord({ file, entry }));
      continue;
    }
    const { record } = entry;
    const prepared = prepareEntry({ entry, provenance: { origin: 'published', location: file } }, vocabularies);
    const message =
      prepared.kind === 'unusable' ? prepared.entry.reason : objection(record, identity, files.get(record.ivoid));
    if (message !== undefined)
      remark({ file, severity: 'error', line: child(record.root, 'identifier')?.line ?? null, message });
    candidates.push({ file, entry });
    files.set(record.ivoid, file);
    entries.push(prepared);
  }
  const { findings } = await lintCandidates(database, candidates);
  for (const finding of findings) remark({ ...finding, file: finding.file ?? '' });
  if (errors > 0)
    throw new PublishError(
      `Nothing was published, because of ${errors === 1 ? 'this error' : `these ${errors} errors`}.`,
    );
  return commit(database, entries, dryRun);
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
    const provenance = { origin: 'published', location: 'spica unpublish' } as const;
    entries.push(prepareEntry({ entry: { kind: 'deletion', identifier: held.identifier }, provenance }, vocabularies));
  }
  return commit(database, entries);
}
