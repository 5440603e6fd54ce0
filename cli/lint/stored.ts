import { groupBy } from '../../base/group-by.js';
import type { Database, DatabaseSettings } from '../../db/database.js';
import { MOST_ROWS } from '../../lint/report/html.js';
import { mergeReports, type PublisherReport, type Report } from '../../lint/report/report.js';
import { lintStoredRecord } from '../../store/findings/lint-records.js';
import { listScoredRecords, readAuthorityFindings } from '../../store/findings/lint-reports.js';
import { withPlaces } from '../../store/findings/places.js';
import { readPublisherReport } from '../../store/findings/publisher-report.js';
import { refreshReports } from '../../store/findings/refresh-reports.js';
import { validateStored } from '../../store/findings/validate-stored.js';
import { readIdentity } from '../../store/identity.js';
import { normalAuthority } from '../../vocab/ivoid.js';
import { withDatabase } from '../context.js';
import { siteAddress } from '../options/values.js';

async function lintEach(database: Database, identifiers: readonly string[]): Promise<Report> {
  const reports: Report[] = [];
  for (const identifier of identifiers) {
    const report = await lintStoredRecord(database, identifier);
    if (report === undefined) throw new Error(`There is no record ${identifier} here, or it has been deleted.`);
    reports.push(report);
  }
  return mergeReports(reports);
}

/** For a reader who has neither our copies nor a command line: the findings that are shown get quotes and links. */
async function forMail(database: Database, report: Report): Promise<Report> {
  const byRule = [...groupBy(report.findings, ({ rule }) => rule).values()];
  const shown = await withPlaces(
    database,
    byRule.flatMap((findings) => findings.slice(0, MOST_ROWS)),
  );
  const configured = process.env.SPICA_BASE_URL;
  return {
    ...report,
    findings: [...shown, ...byRule.flatMap((findings) => findings.slice(MOST_ROWS))],
    registryUrl: configured ? siteAddress(configured) : (await readIdentity(database))?.baseUrl,
  };
}

export function lintIdentifiers(
  settings: DatabaseSettings,
  identifiers: readonly string[],
  format: string,
): Promise<Report> {
  return withDatabase(settings, async (database) => {
    const report = await lintEach(database, identifiers);
    return format === 'html' ? forMail(database, report) : report;
  });
}

export function lintAuthority(
  settings: DatabaseSettings,
  authority: string,
  validate: boolean,
  format: string,
): Promise<{ report: Report; publisher: PublisherReport }> {
  return withDatabase(settings, async (database) => {
    // A load that was killed may have left this undone.
    await refreshReports(database);
    if (validate) await validateStored(database, { authority: normalAuthority(authority) });
    const publisher = await readPublisherReport(database, authority);
    if (publisher === undefined) throw new Error(`There is no record of the authority ${authority} here.`);
    const { skipped, records } = publisher;
    const report = validate
      ? await lintEach(database, await listScoredRecords(database, authority))
      : { findings: await readAuthorityFindings(database, authority), skipped, records };
    return { report: format === 'html' ? await forMail(database, report) : report, publisher };
  });
}
