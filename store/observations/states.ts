import { sql } from 'kysely';
import { anyOf } from '../../db/expressions.js';
import type { Db } from '../../db/schema/index.js';
import { DAY_LETTERS, type DayState, FINDING_DAYS, type Observation } from '../../voresource/probes/observation.js';
import { isFailure, SERVICE_STATES, type ServiceState } from '../../voresource/probes/protocols.js';

const DAY_STATES = new Map([...SERVICE_STATES, 'mixed' as const].map((state) => [DAY_LETTERS[state], state]));

/** What is known of each probe of these records, by ivoid. A probe that was never made is `unchecked`. */
export async function readObservations(db: Db, ivoids: readonly string[]): Promise<Map<string, Observation[]>> {
  const rows = await db
    .selectFrom('spica.probe_state')
    .selectAll()
    .where('ivoid', '=', anyOf(ivoids))
    .orderBy('intf_index')
    .orderBy('protocol')
    .execute();
  const observations = new Map(ivoids.map((ivoid): [string, Observation[]] => [ivoid, []]));
  for (const row of rows) {
    observations.get(row.ivoid)?.push({
      protocol: row.protocol,
      url: row.url,
      intfIndex: row.intf_index ?? undefined,
      state: row.state,
      cause: row.cause ?? undefined,
      httpStatus: row.http_status ?? undefined,
      responseMs: row.response_ms ?? undefined,
      movedTo: row.moved_to ?? undefined,
      checkedAt: row.checked_at ?? undefined,
      lastUpAt: row.last_up_at ?? undefined,
      failedDays: row.failed_days,
      isDead: isFailure(row.state) && row.failed_days >= FINDING_DAYS,
      days: [...row.days].map((letter): DayState => DAY_STATES.get(letter) ?? 'unchecked'),
      availability: row.availability ?? undefined,
    });
  }
  return observations;
}

export type StateCounts = Record<ServiceState, number>;

export function noStates(): StateCounts {
  return { up: 0, invalid: 0, down: 0, restricted: 0, unchecked: 0 };
}

export interface MonitorTotals {
  /** Of all rows of rr.interface. */
  readonly interfaces: StateCounts;
  /** Those that have failed for long enough to make a finding. */
  readonly deadInterfaces: number;
  readonly referenceUrls: StateCounts;
  /** The TAP services, and those of them whose tables have been fetched. */
  readonly tapServices: number;
  readonly tablesets: number;
  readonly footprints: number;
  /** In ISO 8601; null if the monitor has never run. */
  readonly lastCheckedAt: string | null;
}

export async function readMonitorTotals(db: Db): Promise<MonitorTotals> {
  const { rows } = await sql<{ what: 'interfaces' | 'referenceUrls'; state: ServiceState; count: number }>`
    SELECT 'interfaces' AS what, service_state AS state, count(*)::int FROM monitor.service GROUP BY state
    UNION ALL SELECT 'referenceUrls', page_state, count(*)::int FROM monitor.reference_page GROUP BY page_state
  `.execute(db);
  const states = { interfaces: noStates(), referenceUrls: noStates() };
  for (const { what, state, count } of rows) states[what][state] = count;
  const { last, ...counts } = await db
    .selectNoFrom([
      sql<number>`(SELECT count(*)::int FROM spica.probe_state
        WHERE intf_index IS NOT NULL AND state IN ('down', 'invalid') AND failed_days >= ${FINDING_DAYS})`.as(
        'deadInterfaces',
      ),
      sql<number>`(SELECT count(*)::int FROM glots.services)`.as('tapServices'),
      sql<number>`(SELECT count(*)::int FROM spica.live_document JOIN glots.services USING (ivoid)
        WHERE kind = 'tables')`.as('tablesets'),
      sql<number>`(SELECT count(*)::int FROM spica.live_document JOIN spica.probe USING (ivoid, url)
        WHERE kind = 'footprint' AND protocol = kind)`.as('footprints'),
      sql<Date | null>`(SELECT max(checked_at) FROM spica.observation)`.as('last'),
    ])
    .executeTakeFirstOrThrow();
  return { ...states, ...counts, lastCheckedAt: last?.toISOString() ?? null };
}
