import { DAY_MS } from '../../base/time.js';
import type { Database } from '../../db/database.js';
import type { Sighting } from '../../store/observations/history.js';
import { recordSightings } from '../../store/observations/write.js';
import { DAYS_KEPT } from '../../voresource/probes/observation.js';
import { probesOf } from '../../voresource/probes/probes.js';
import { isDocumentKind } from '../../voresource/probes/protocols.js';
import type { ResourceRecord } from '../../voresource/record.js';
import { DEFAULT_MANNERS } from '../asking/manners.js';
import { monitor } from '../monitor.js';
import type { RoundReport } from '../round/report.js';
import { FAULTS, placeOf, serveDemoServices } from './demo-services.js';

/** Thirty real rounds would keep the demo waiting. */
function madeUpPast(records: readonly ResourceRecord[]): Sighting[] {
  const now = Date.now();
  return records.flatMap(({ ivoid, root }) =>
    probesOf(root).flatMap(({ protocol, url, request }) => {
      if (request === undefined || isDocumentKind(protocol)) return [];
      const days = FAULTS.get(placeOf(request))?.days ?? [];
      return Array.from({ length: DAYS_KEPT - 1 }, (_, index): Sighting => {
        const daysAgo = DAYS_KEPT - 1 - index;
        const outcome = { state: days.at(-daysAgo) ?? 'up' };
        return { ivoid, protocol, url, outcome, at: new Date(now - daysAgo * DAY_MS) };
      });
    }),
  );
}

/** Gives the stored records of the demo a past, and runs today's round on their fictional services. */
export async function monitorDemo(database: Database, records: readonly ResourceRecord[]): Promise<RoundReport> {
  await recordSightings(database, madeUpPast(records));
  const services = await serveDemoServices(records);
  // Every request goes to the mock, and no name is looked up.
  const http = { env: { http_proxy: services.url }, lookup: (): Promise<string[]> => Promise.resolve(['127.0.0.1']) };
  try {
    return await monitor(database, { manners: { ...DEFAULT_MANNERS, pauseMs: 0, http } });
  } finally {
    await services.close();
  }
}
