import type { Database, DatabaseSettings } from '../db/database.js';
import { rankFixes, tallyFindings } from '../lint/report/ranking.js';
import { mergeReports, type PublisherReport, type Report } from '../lint/report/report.js';
import { lintStoredRecord } from '../store/findings/lint-records.js';
import {
  listScoredRecords,
  readAuthorityFindings,
  readPublisherReport,
  skippedAtIngestion,
} from '../store/findings/lint-reports.js';
import { refreshReports } from '../store/findings/refresh-reports.js';
import { withDatabase } from './context.js';

async function lintEach(database: Database, identifiers: readonly string[]): Promise<Report> {
  const reports: Report[] = [];
  for (const identifier of identifiers) {
    const report = await lintStoredRecord(database, identifier);
    if (report === undefined) throw new Error(`There is no record ${identifier} here, or it has been deleted.`);
    reports.push(report);
  }
  return mergeReports(reports);
}

export function lintIdentifiers(settings: DatabaseSettings, identifiers: readonly string[]): Promise<Report> {
  return withDatabase(settings, (database) => lintEach(database, identifiers));
}

export function lintAuthority(
  settings: DatabaseSettings,
  authority: string,
  validate: boolean,
): Promise<{ report: Report; publisher: PublisherReport }> {
  return withDatabase(settings, async (database) => {
    // A load that was killed may have left this undone.
    await refreshReports(database);
    const publisher = await readPublisherReport(database, authority);
    if (publisher === undefined) throw new Error(`There is no record of the authority ${authority} here.`);
    if (validate) {
      const report = await lintEach(database, await listScoredRecords(database, authority));
      return { report, publisher: { ...publisher, fixes: rankFixes(tallyFindings(report.findings)) } };
    }
    const [findings, skipped] = [await readAuthorityFindings(database, authority), await skippedAtIngestion(database)];
    return { report: { findings, skipped, records: publisher.records }, publisher };
  });
}
