import { groupBy } from '../base/group-by.js';
import { readRecordFiles } from '../voresource/read-files.js';
import { LintBatch } from './lint-batch.js';
import type { LintOptions } from './lint-record.js';
import type { Report, ReportedFinding } from './report/report.js';
import { withFileLines } from './report/source-lines.js';

/** Adds to the findings on files their source lines. */
export async function withLinesOfFiles(report: Report): Promise<Report> {
  const shown: (readonly ReportedFinding[])[] = [];
  for (const [file, findings] of groupBy(report.findings, (finding) => finding.file)) {
    shown.push(file === undefined ? findings : await withFileLines(findings, file));
  }
  return { ...report, findings: shown.flat() };
}

/** Lints the records in files and folders together, so that they can refer to each other. */
export async function lintFiles(paths: readonly string[], options: LintOptions = {}): Promise<Report> {
  const batch = new LintBatch(options);
  for await (const { file, entry } of readRecordFiles(paths)) batch.add(entry, { file });
  return withLinesOfFiles(batch.finish());
}
