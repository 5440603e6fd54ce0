import { megabytes } from '../../../base/bytes.js';
import { counted } from '../../../base/text.js';
import { withQuotes } from '../../../lint/report/quotes.js';
import type { ReportedFinding } from '../../../lint/report/report.js';
import { lintStoredRecord } from '../../../store/findings/lint-records.js';
import { readFindings } from '../../../store/findings/lint-reports.js';
import { mendReported } from '../../../store/findings/mend-records.js';
import { readRecord } from '../../../store/records/records.js';
import { measureVersions } from '../../../store/records/version-sizes.js';
import type { Heading } from '../../../store/resources/heading.js';
import { XML_DECLARATION } from '../../../xml/markup.js';
import { emptyState, notice, section } from '../components.js';
import { findingList, gravestFirst, reportList } from '../lint/findings.js';
import { MOST_LINTED_BYTES } from '../lint/places.js';
import { mendedBytes, mendingData, verdict } from '../lint/verdict.js';
import { type Markup, markup } from '../markup.js';
import { fileNameOf, type Page, PageError, type Visit, type XmlDownload } from '../visit.js';
import { readHeading, resourcePage } from './frame.js';

const ON_OVERVIEW = 5;
const SETTING = { isStored: true, namesRecord: true };

/** The findings that the overview shows. */
export function gravestOf<Found extends ReportedFinding>(findings: readonly Found[]): Found[] {
  return gravestFirst(findings).slice(0, ON_OVERVIEW);
}

export function findingSection(visit: Visit, id: string, shown: readonly ReportedFinding[], total: number): Markup {
  const text =
    total === 0
      ? 'Check it in full'
      : `${total > shown.length ? `All ${counted(total, 'finding')}` : 'The full check'}, and the mended record`;
  return section('findings', 'Metadata findings', [
    total === 0
      ? markup`<p class="muted">No finding is stored for this record.</p>`
      : findingList(visit, shown, SETTING),
    markup`<p><a href="${visit.link('/resource/findings', { id })}" rel="nofollow">${text}</a></p>`,
  ]);
}

async function storedFindingsPage(visit: Visit, heading: Heading): Promise<Page> {
  const { ivoid, version } = heading;
  const limit = `A record of more than ${megabytes(MOST_LINTED_BYTES)} is not checked afresh or mended here.`;
  if (visit.get('format') === 'xml') throw new PageError(400, 'That is too large', limit);
  const findings = (await readFindings(visit.site.database, ivoid)).map((finding) => ({ ...finding, version }));
  const content = [
    notice('info', markup`${limit} These are its stored findings; <code>spica lint --fix</code> mends a file of it.`),
    reportList(visit, { findings, skipped: [], records: 1 }, SETTING),
  ];
  return resourcePage(visit, heading, { findings }, content);
}

/** Every check on the current version, and the record as its fixes would leave it. */
export async function findingsPage(visit: Visit): Promise<Page | XmlDownload> {
  const { database } = visit.site;
  const heading = await readHeading(visit);
  const { ivoid, version } = heading;
  if ((await measureVersions(database.db, ivoid, [version])).largestBytes > MOST_LINTED_BYTES) {
    return storedFindingsPage(visit, heading);
  }
  const [found, stored] = [await lintStoredRecord(database, ivoid), await readRecord(database.db, ivoid)];
  if (found === undefined || stored === undefined || stored.xml === null) {
    return resourcePage(visit, heading, { findings: [] }, emptyState('Nothing to check', 'This record is deleted.'));
  }
  if (stored.version !== version) return findingsPage(visit);
  const report = { ...found, findings: withQuotes(found.findings, stored.xml).map((one) => ({ ...one, version })) };
  const bytes = Buffer.from(`${XML_DECLARATION}${stored.xml}\n`);
  const mending = await mendReported(database, bytes, report);
  if (visit.get('format') === 'xml') {
    const refusal = (mending.safe ?? mending.unsafe)?.refusal;
    if (refusal !== undefined) throw new PageError(400, 'It cannot be mended', refusal);
    return { name: `${fileNameOf(ivoid)}-mended`, xml: mendedBytes(mending, visit.get('fixes')) ?? bytes };
  }
  const download = (fixes: string, text: string): Markup =>
    markup`<a class="button quiet" href="${visit.with({ format: 'xml', fixes })}" rel="nofollow">${text}</a>`;
  const content = markup`<p class="muted">Version ${version}, checked just now. Lines and changes are those of the registry's copy, whose layout may differ
from the publisher's. That copy is never mended: the fixes belong at the source.</p>
${verdict(visit, report, mending, download, SETTING)}`;
  return resourcePage(visit, heading, { ...report, mended: mendingData(mending) }, content);
}
