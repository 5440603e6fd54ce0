import { createReadStream, readFileSync, statSync } from 'node:fs';
import { megabytes } from '../../base/bytes.js';
import { errorMessage } from '../../base/errors.js';
import { readRecordBytes } from '../../voresource/read-document.js';
import { readRecordFiles } from '../../voresource/read-files.js';
import type { RecordEntry } from '../../voresource/record.js';
import { unpacked } from '../../xml/decode.js';
import { XmlError } from '../../xml/error.js';
import { MAX_RECORD_BYTES } from '../../xml/limits.js';
import { LintBatch } from '../lint-batch.js';
import { lintFiles, withLinesOfFiles } from '../lint-files.js';
import type { Neighbours } from '../reference-rule.js';
import { type Facts, factsOf } from '../references.js';
import type { Report } from '../report/report.js';
import type { FixOptions } from './fixes.js';
import { applyFixes, type Outcome } from './mend.js';

/** Does with a file's mended bytes what the user asked for. */
export type Keeper = (file: string, before: Buffer, after: Buffer) => Promise<void>;

export interface FixReport {
  /** The findings that remain. */
  readonly report: Report;
  readonly fixes: number;
  /** How many files the fixes are in. */
  readonly files: number;
  /** The files that were left as they are, although they may have fixes. */
  readonly failures: readonly { readonly file: string; readonly reason: string }[];
}

/** Files go to the disk side by side, since waiting for each would take longer than mending it. */
const MOST_UNDER_WAY = 16;

const TOO_LARGE = `It is larger than the limit of ${megabytes(MAX_RECORD_BYTES)} for fixing.`;

/** A file is mended whole in memory. Gives the reason if it cannot be. */
function load(file: string): Buffer | string {
  const info = statSync(file);
  if (!info.isFile()) return 'It is not a regular file.';
  if (info.size > MAX_RECORD_BYTES) return TOO_LARGE;
  const bytes = readFileSync(file);
  try {
    unpacked(bytes);
    return bytes;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    return error.code === 'too-large' ? TOO_LARGE : error.message;
  }
}

/** The records as their own fixes leave them, for the fixes that copy from one record to another. */
async function neighboursIn(paths: readonly string[], options: FixOptions): Promise<Neighbours> {
  const facts = new Map<string, Facts>();
  async function* read(file: string): AsyncGenerator<RecordEntry> {
    const bytes = load(file);
    if (typeof bytes !== 'string') yield* (await applyFixes(bytes, { ...options, file })).entries;
  }
  for await (const { entry } of readRecordFiles(paths, read)) {
    if (entry.kind !== 'record' || entry.record.status !== 'active') continue;
    facts.set(entry.record.ivoid, structuredClone(factsOf(entry.record)));
  }
  return { facts, complete: false };
}

/** Mends the records in files and folders, and lints them as they then are. */
export async function fixFiles(paths: readonly string[], options: FixOptions, keep: Keeper): Promise<FixReport> {
  // Only unsafe fixes depend on other records.
  const neighbours = options.unsafe === true ? await neighboursIn(paths, options) : undefined;
  const failures: { file: string; reason: string }[] = [];
  const keeping: Promise<void>[] = [];
  let [fixes, files, unkept] = [0, 0, 0];

  async function keepAndCount(file: string, before: Buffer, { bytes, applied }: Outcome): Promise<void> {
    try {
      await keep(file, before, bytes);
      fixes += applied.length;
      files += 1;
    } catch (error) {
      failures.push({ file, reason: errorMessage(error) });
      unkept += 1;
    }
  }

  async function* read(file: string): AsyncGenerator<RecordEntry> {
    const before = load(file);
    if (typeof before === 'string') {
      failures.push({ file, reason: before });
      yield* readRecordBytes(createReadStream(file));
      return;
    }
    const outcome = await applyFixes(before, { ...options, neighbours, file });
    if (outcome.refusal !== undefined) failures.push({ file, reason: outcome.refusal });
    if (outcome.applied.length > 0) keeping.push(keepAndCount(file, before, outcome));
    if (keeping.length > MOST_UNDER_WAY) await keeping.shift();
    yield* outcome.entries;
  }

  const batch = new LintBatch(options);
  try {
    for await (const { file, entry } of readRecordFiles(paths, read)) batch.add(entry, { file });
  } finally {
    await Promise.all(keeping);
  }
  // The batch has taken every file for mended.
  const report = unkept > 0 ? await lintFiles(paths, options) : await withLinesOfFiles(batch.finish());
  return { report, fixes, files, failures };
}
