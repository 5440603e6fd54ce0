import type { Source } from '../../../db/schema/sources.js';
import { managingSource } from '../../../harvester/authorities/authorities.js';
import { isHarvesterRunning } from '../../../harvester/schedule.js';
import { nextRequestAt, requestRun } from '../../../harvester/sources/request-run.js';
import { isActive } from '../../../harvester/sources/sources.js';
import { code, notice, section, time } from '../components.js';
import { type Content, markup } from '../markup.js';
import { PageError, type Redirection, type Visit } from '../visit.js';

const NOT_ACTIVE = 'This registry has stopped harvesting that source; only its operator can change that.';

/** Where a publisher's records come from, and the button that makes that source due. Nothing if they have no source. */
export async function harvestSection(visit: Visit, authority: string): Promise<Content> {
  const source = await managingSource(visit.site.database, authority);
  if (source === undefined) return undefined;
  const { url, last_success_at: last } = source;
  const content = markup`<p>These records come from ${code(url)}.
${last === null ? 'No harvest has been complete yet.' : markup`The last complete harvest ended at ${time(last)}.`}
${source.failures > 0 && markup`The last attempt failed; the <a href="${visit.link('/status')}">status page</a> says why.`}</p>
${isActive(source) ? await offer(visit, authority, source) : markup`<p>${NOT_ACTIVE}</p>`}`;
  return section('harvest', 'Harvest', content);
}

async function offer(visit: Visit, authority: string, source: Source): Promise<Content> {
  const nextRequest = nextRequestAt(source);
  const isRunning = await isHarvesterRunning(visit.site.database);
  const idle = !isRunning && 'No server is harvesting at the moment, so a request waits until the operator starts one.';
  if (nextRequest === undefined) {
    return markup`<form method="post" action="${visit.publisher(authority)}">
<p>Have you changed a record? ${idle}</p><button>Ask for a harvest</button></form>`;
  }
  const isPending = source.next_run_at.getTime() <= Date.now();
  const progress =
    idle || markup`It takes a moment; <a href="${visit.publisher(authority)}">look again</a> for the result.`;
  const text = markup`A harvest was asked for${isPending ? markup`. ${progress}` : ', and has ended.'}
The next can be asked for from ${time(nextRequest)}.`;
  return notice('info', text);
}

/** All that a visitor can start: it takes no parameter, and reaches only sources that are harvested anyway. */
export async function requestHarvest(visit: Visit, authority: string): Promise<Redirection> {
  const { database } = visit.site;
  const source = await managingSource(database, authority);
  if (source === undefined)
    throw new PageError(404, 'Nothing to harvest', `No source supplies the authority ${authority}.`);
  if (!isActive(source)) throw new PageError(409, 'This source is not harvested', NOT_ACTIVE);
  if (await requestRun(database, source)) return { location: `${visit.publisher(authority)}#harvest` };
  throw new PageError(429, 'Already asked for', 'A harvest of this source can be asked for once in ten minutes.');
}
