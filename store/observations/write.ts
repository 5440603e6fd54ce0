import { sql } from 'kysely';
import type { Database, Transaction } from '../../db/database.js';
import { rowsLike } from '../../db/expressions.js';
import { lockInTransaction } from '../../db/locks.js';
import type { ObservationTable } from '../../db/schema/observations.js';
import { FINDING_DAYS } from '../../voresource/probes/observation.js';
import { observe, type Sighting } from './history.js';

/** A record that has gone may come back, as after a source's mistake. */
const KEPT_WITHOUT_RECORD = `interval '90 days'`;

const keyOf = ({ ivoid, protocol, url }: Sighting | ObservationTable): string => `${ivoid}\0${protocol}\0${url}`;

function bearsOnFindings(before: ObservationTable | undefined, after: ObservationTable): boolean {
  const failedDays = Math.max(before?.failed_days ?? 0, after.failed_days);
  return failedDays >= FINDING_DAYS || (before?.moved_to ?? null) !== after.moved_to;
}

/** Has these records' findings looked at again by the next `refreshReports`. */
export async function markForLint({ db }: Transaction, ivoids: readonly string[]): Promise<void> {
  if (ivoids.length === 0) return;
  await db
    .insertInto('spica.lint_pending')
    .columns(['ivoid'])
    .expression(sql`SELECT unnest(${ivoids}::text[])`)
    .execute();
}

function readObservations({ db }: Transaction, sightings: readonly Sighting[]): Promise<ObservationTable[]> {
  const keys = sightings.map(({ ivoid, protocol, url }) => ({ ivoid, protocol, url }));
  return db
    .selectFrom('spica.observation as held')
    .innerJoin(rowsLike('spica.observation', keys), (join) =>
      join
        .onRef('held.ivoid', '=', 'given.ivoid')
        .onRef('held.protocol', '=', 'given.protocol')
        .onRef('held.url', '=', 'given.url'),
    )
    .selectAll('held')
    .execute();
}

async function writeObservations({ db }: Transaction, observations: readonly ObservationTable[]): Promise<void> {
  await db
    .insertInto('spica.observation')
    .expression(db.selectFrom(rowsLike('spica.observation', observations)).selectAll())
    .onConflict((conflict) =>
      conflict.columns(['ivoid', 'protocol', 'url']).doUpdateSet((row) => ({
        state: row.ref('excluded.state'),
        cause: row.ref('excluded.cause'),
        http_status: row.ref('excluded.http_status'),
        response_ms: row.ref('excluded.response_ms'),
        moved_to: row.ref('excluded.moved_to'),
        asked_at: row.ref('excluded.asked_at'),
        checked_at: row.ref('excluded.checked_at'),
        last_up_at: row.ref('excluded.last_up_at'),
        failed_days: row.ref('excluded.failed_days'),
        days: row.ref('excluded.days'),
      })),
    )
    .execute();
}

export function recordSightings(database: Database, sightings: readonly Sighting[]): Promise<void> {
  return database.transaction(async (transaction) => {
    await lockInTransaction(transaction, 'observations');
    const rows = await readObservations(transaction, sightings);
    const observations = new Map(rows.map((row) => [keyOf(row), row]));
    const changed = new Set<string>();
    for (const sighting of sightings) {
      const before = observations.get(keyOf(sighting));
      const after = observe(before, sighting);
      observations.set(keyOf(sighting), after);
      if (bearsOnFindings(before, after)) changed.add(sighting.ivoid);
    }
    await writeObservations(transaction, [...observations.values()]);
    await markForLint(transaction, [...changed]);
  });
}

/** Forgets what no record has asked for in a long time. */
export async function pruneObservations({ pool }: Database): Promise<void> {
  // Raw, for its plan: with the identifiers in arrays, the large tables are reached through their indexes.
  await pool.query(`
    WITH probes AS (
      DELETE FROM spica.observation AS o WHERE asked_at < now() - ${KEPT_WITHOUT_RECORD}
        AND NOT EXISTS (SELECT FROM spica.probe WHERE (ivoid, protocol, url) = (o.ivoid, o.protocol, o.url))
    ),
    gone AS (
      DELETE FROM spica.live_document AS d WHERE fetched_at < now() - ${KEPT_WITHOUT_RECORD}
        AND NOT EXISTS (SELECT FROM spica.probe WHERE (ivoid, protocol) = (d.ivoid, d.kind))
        AND NOT EXISTS (SELECT FROM spica.observation WHERE (ivoid, protocol) = (d.ivoid, d.kind))
      RETURNING ivoid, kind
    ),
    footprints AS (DELETE FROM spica.footprint WHERE ivoid = ANY(ARRAY(SELECT ivoid FROM gone WHERE kind = 'footprint'))),
    tables AS (DELETE FROM spica.live_table WHERE ivoid = ANY(ARRAY(SELECT ivoid FROM gone WHERE kind = 'tables')))
    DELETE FROM spica.live_column WHERE ivoid = ANY(ARRAY(SELECT ivoid FROM gone WHERE kind = 'tables'))`);
}
