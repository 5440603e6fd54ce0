import { MEGABYTE } from '../../../base/bytes.js';
import { measureVersions } from '../../../store/records/version-sizes.js';
import { findHeading } from '../../../store/resources/heading.js';
import { pageTask, type Rendered } from '../render.js';
import type { Page, Visit, XmlDownload } from '../visit.js';
import { columnsPage } from './columns.js';
import { findingsPage } from './findings.js';
import { historyPage } from './history.js';
import { liveTablesPage } from './live-tables.js';
import { overviewPage } from './overview.js';
import { parametersPage } from './parameters.js';
import { relatedPage } from './relationships.js';
import { xmlPage } from './xml.js';

/** The pages of a smaller record take less time than it would to hand them to a thread. */
const LARGE_BYTES = MEGABYTE / 2;

const VIEWS = {
  overview: overviewPage,
  columns: columnsPage,
  tables: liveTablesPage,
  parameters: parametersPage,
  related: relatedPage,
  findings: findingsPage,
  history: historyPage,
  xml: xmlPage,
};

type View = keyof typeof VIEWS;

const viewInThread = pageTask('web/pages/resource/views', (visit, view: View) => VIEWS[view](visit), { seconds: 60 });

/** The plus signs of an identifier that was pasted into an address, as in `J/A+A`, arrive as spaces. */
async function restorePlusSigns({ site, parameters }: Visit): Promise<void> {
  const given = parameters.get('id')?.trim() ?? '';
  if (!given.includes(' ') || (await findHeading(site.database, given)) !== undefined) return;
  const meant = given.replaceAll(' ', '+');
  if ((await findHeading(site.database, meant)) !== undefined) parameters.set('id', meant);
}

/** One of a resource's pages. A thread makes those of large records, compares versions, and checks and mends a record. */
export async function resourceView(visit: Visit, view: View): Promise<Page | XmlDownload | Rendered> {
  await restorePlusSigns(visit);
  const { count, largestBytes } = await measureVersions(visit.site.database.db, visit.get('id') ?? '');
  const isHeavy = largestBytes > LARGE_BYTES || view === 'findings' || (view === 'history' && count > 1);
  return isHeavy ? viewInThread(visit, view) : VIEWS[view](visit);
}
