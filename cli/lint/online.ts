import { groupBy } from '../../base/group-by.js';
import { byLine } from '../../lint/lint-record.js';
import { mergeReports, type Report } from '../../lint/report/report.js';
import type { Manners } from '../../monitor/asking/manners.js';
import { lintOnline } from '../../monitor/lint-online.js';
import { ProgressLine } from '../terminal.js';

/** Adds to a report on files what their services answer. */
export async function withOnlineFindings(report: Report, paths: readonly string[], manners: Manners): Promise<Report> {
  const progress = new ProgressLine();
  progress.update('Asking the services');
  const online = await lintOnline(paths, manners, (identifier) =>
    progress.update(`Asked the services of ${identifier}`),
  );
  progress.clear();
  const merged = mergeReports([report, online]);
  const byFile = [...groupBy(merged.findings, ({ file }) => file).values()];
  return { ...merged, findings: byFile.flatMap((findings) => findings.sort(byLine)) };
}
