import type { Database } from '../../db/database.js';
import { LintBatch } from '../../lint/lint-batch.js';
import { withLinesOfFiles } from '../../lint/lint-files.js';
import { byLine } from '../../lint/lint-record.js';
import type { SchemaValidator } from '../../lint/record/subject.js';
import { mergeReports, type Report } from '../../lint/report/report.js';
import { withSourceLines } from '../../lint/report/source-lines.js';
import { compileSchemas } from '../../lint/xsd.js';
import type { RecordEntry } from '../../voresource/record.js';
import { readRecord } from '../records/records.js';
import { reviveRecord } from '../records/stored-record.js';
import { loadVocabularies, readVocabularyFiles, vocabularyVersion } from '../vocabularies/stored.js';
import { lintObserved } from './lint-observed.js';
import { readNeighbours } from './lint-references.js';

let latest: { readonly version: string; readonly schemas: SchemaValidator | undefined } | undefined;

export async function loadSchemas({ db }: Database): Promise<SchemaValidator | undefined> {
  const version = await vocabularyVersion(db);
  if (latest?.version !== version) {
    const schemas = await compileSchemas(await readVocabularyFiles(db, 'schemas'));
    latest = { version, schemas };
  }
  return latest.schemas;
}

export interface Candidate {
  readonly entry: RecordEntry;
  /** The file that it was read from, if any. */
  readonly file?: string | undefined;
}

async function lintAll(
  database: Database,
  candidates: Iterable<Candidate>,
  lines: 'source' | 'canonical',
): Promise<Report> {
  const [vocabularies, schemas] = [await loadVocabularies(database.db), await loadSchemas(database)];
  const batch = new LintBatch({ vocabularies, schemas, lines });
  for (const { entry, file } of candidates) batch.add(entry, { file });
  return batch.finish(await readNeighbours(database.db, batch.references()));
}

/** Runs every check on records that are about to be stored: with the XSDs, against each other and the registry. */
export async function lintCandidates(database: Database, candidates: Iterable<Candidate>): Promise<Report> {
  return withLinesOfFiles(await lintAll(database, candidates, 'source'));
}

/** Runs every check on a stored record, XSD validation included. Undefined if we hold none, or only its deletion. */
export async function lintStoredRecord(database: Database, identifier: string): Promise<Report | undefined> {
  const stored = await readRecord(database.db, identifier);
  if (stored === undefined || stored.xml === null || stored.status === 'deleted') return undefined;
  const record = reviveRecord(stored.xml, stored);
  const report = mergeReports([
    await lintAll(database, [{ entry: { kind: 'record', record } }], 'canonical'),
    { ...(await lintObserved(database.db, record)), records: 0 },
  ]);
  return { ...report, findings: await withSourceLines(report.findings.toSorted(byLine), [stored.xml]) };
}
