import { type Selectable, sql } from 'kysely';
import type { Db } from '../../db/schema/index.js';
import type { LiveDocumentTable, ObservationTables } from '../../db/schema/observations.js';
import type { LiveCapability } from '../../voresource/probes/observation.js';
import type { DocumentKind } from '../../voresource/probes/protocols.js';

export function readLiveDocument(db: Db, ivoid: string, kind: DocumentKind): Promise<LiveDocumentTable | undefined> {
  return db
    .selectFrom('spica.live_document')
    .selectAll()
    .where('ivoid', '=', ivoid)
    .where('kind', '=', kind)
    .executeTakeFirst();
}

/** What the service last said of its capabilities; undefined if it never has. */
export async function readLiveCapabilities(db: Db, ivoid: string): Promise<LiveCapability[] | undefined> {
  const row = await db
    .selectFrom('spica.live_document')
    .select(sql<LiveCapability[]>`content::json`.as('capabilities'))
    .where('ivoid', '=', ivoid)
    .where('kind', '=', 'capabilities')
    .executeTakeFirst();
  return row?.capabilities;
}

export interface LiveTableSummary {
  readonly name: string;
  readonly description: string | null;
  readonly columnCount: number;
}

export interface LiveTables {
  /** `vosi` or `tap_schema`. */
  readonly origin: string;
  readonly fetchedAt: Date;
  /** Of all its tables, not just those in `tables`. */
  readonly total: number;
  /** By name. */
  readonly tables: readonly LiveTableSummary[];
}

/** The tables that a TAP service last listed; undefined if it never has. There may be tens of thousands. */
export async function readLiveTables(
  db: Db,
  ivoid: string,
  page: { readonly offset: number; readonly limit: number },
): Promise<LiveTables | undefined> {
  const document = await readLiveDocument(db, ivoid, 'tables');
  if (document === undefined) return undefined;
  const own = db.selectFrom('spica.live_table').where('ivoid', '=', ivoid);
  const { total } = await own.select(sql<number>`count(*)::int`.as('total')).executeTakeFirstOrThrow();
  const tables = await db
    .selectFrom(own.selectAll().orderBy('table_name').offset(page.offset).limit(page.limit).as('t'))
    .select([
      'table_name as name',
      'table_desc as description',
      sql<number>`(SELECT count(*)::int FROM spica.live_column
        WHERE ivoid = t.ivoid AND table_name = t.table_name)`.as('columnCount'),
    ])
    .orderBy('table_name')
    .execute();
  return { origin: document.content, fetchedAt: document.fetched_at, total, tables };
}

/** In the service's order. */
export function readLiveColumns(
  db: Db,
  ivoid: string,
  tableName: string,
): Promise<Selectable<ObservationTables['spica.live_column']>[]> {
  return db
    .selectFrom('spica.live_column')
    .selectAll()
    .where('ivoid', '=', ivoid)
    .where('table_name', '=', tableName)
    .orderBy('position')
    .execute();
}
