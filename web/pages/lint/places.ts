import { MEGABYTE } from '../../../base/bytes.js';
import { databaseTask } from '../../../jobs/threads/database.js';
import { ThreadError } from '../../../jobs/threads/errors.js';
import type { Finding } from '../../../lint/finding.js';
import type { ReportedFinding } from '../../../lint/report/report.js';
import { measureRecords, withPlaces } from '../../../store/findings/places.js';
import type { Visit } from '../visit.js';

/** So much XML is linted afresh for one page. */
export const MOST_LINTED_BYTES = 4 * MEGABYTE;
/** Less takes no longer than it would to hand it to a thread. */
const LIGHT_BYTES = MEGABYTE / 4;

const placesInThread = databaseTask('web/pages/lint/places', (database, findings: readonly Finding[]) =>
  withPlaces(database, findings, MOST_LINTED_BYTES),
);

/** Stored findings with their places and quotes, as far as there is time for them. The JSON twin needs neither. */
export async function placed(visit: Visit, findings: readonly Finding[]): Promise<readonly ReportedFinding[]> {
  if (visit.get('format') === 'json') return findings;
  const { database } = visit.site;
  const sizes = [...(await measureRecords(database, findings)).values()].map(({ size }) => size);
  if (sizes.reduce((sum, size) => sum + size, 0) > LIGHT_BYTES) {
    try {
      return await placesInThread(database, findings, visit.signal);
    } catch (error) {
      if (!(error instanceof ThreadError)) throw error;
    }
  }
  return withPlaces(database, findings, LIGHT_BYTES);
}
