import { lintLive } from '../lint/live/lint-live.js';
import { withLinesOfFiles } from '../lint/lint-files.js';
import { mergeReports, type Report } from '../lint/report/report.js';
import { readRecordFiles } from '../voresource/read-files.js';
import type { ResourceRecord } from '../voresource/record.js';
import { Asker } from './asking/asker.js';
import type { Manners } from './asking/manners.js';
import { type Answers, checkRecord } from './check-record.js';

/** Each holds its tree in memory while it waits for its hosts. */
const RECORDS_AT_ONCE = 16;

/**
 * Asks the services of the records in files and folders, once, and gives the findings of the group `service`. What
 * cannot be read is left to the other rules, and so is the count of records.
 */
export async function lintOnline(
  paths: readonly string[],
  manners: Manners,
  onRecord?: (identifier: string) => void,
): Promise<Report> {
  const asker = new Asker(manners);
  const answers: Answers = new Map();
  const lint = async (record: ResourceRecord, file: string): Promise<Report> => {
    const { findings, skipped } = lintLive(record, await checkRecord(asker, record.root, answers), 'source');
    onRecord?.(record.identifier);
    return structuredClone({ findings: findings.map((finding) => ({ ...finding, file })), skipped, records: 0 });
  };
  const reports: Report[] = [];
  const waiting: (() => Promise<Report>)[] = [];
  const flush = async (): Promise<void> => {
    reports.push(...(await Promise.all(waiting.splice(0).map((start) => start()))));
  };
  for await (const { file, entry } of readRecordFiles(paths)) {
    if (entry.kind !== 'record' || entry.record.status === 'deleted') continue;
    if (waiting.push(() => lint(entry.record, file)) >= RECORDS_AT_ONCE) await flush();
  }
  await flush();
  return withLinesOfFiles(mergeReports(reports));
}
