import { type SelectQueryBuilder, sql } from 'kysely';
import type { Db, Schema } from '../../db/schema/index.js';
import type { Origin, RecordTable, RecordVersionTable } from '../../db/schema/records.js';
import { toIvoid } from '../../vocab/ivoid.js';
import type { RecordStatus } from '../../voresource/record.js';
import type { Repair } from '../../xml/tree.js';

export interface VersionSummary {
  readonly version: number;
  readonly status: RecordStatus;
  readonly origin: Origin;
  /** The source's URL or the file's name. */
  readonly location: string;
  readonly storedAt: Date;
}

export interface StoredVersion extends VersionSummary {
  /** Null for a deletion that came without a record. */
  readonly xml: string | null;
  readonly repairs: readonly Repair[];
  readonly headerIdentifier: string | null;
}

export interface StoredRecord extends StoredVersion {
  readonly ivoid: string;
  readonly identifier: string;
  readonly datestamp: Date;
}

const SUMMARY = ['v.version', 'v.status', 'v.origin', 'v.location', 'v.stored_at as storedAt'] as const;
const CONTENT = ['v.xml', 'v.repairs', 'v.header_identifier as headerIdentifier'] as const;

type CurrentVersions = Schema & { r: RecordTable; v: RecordVersionTable };

/** Each record, as `r`, with its current version, as `v`. */
export function currentVersions(db: Db): SelectQueryBuilder<CurrentVersions, 'r' | 'v', object> {
  return db
    .selectFrom('spica.record as r')
    .innerJoin('spica.record_version as v', (join) =>
      join.onRef('v.ivoid', '=', 'r.ivoid').onRef('v.version', '=', 'r.version'),
    );
}

/** The current version, be it active, inactive or a deletion. The identifier's case does not matter. */
export function readRecord(db: Db, identifier: string): Promise<StoredRecord | undefined> {
  return currentVersions(db)
    .select(['r.ivoid', 'r.identifier', 'r.datestamp', ...SUMMARY, ...CONTENT])
    .where('r.ivoid', '=', toIvoid(identifier))
    .executeTakeFirst();
}

/** The versions that are kept, oldest first. */
export function listVersions(db: Db, identifier: string): Promise<VersionSummary[]> {
  return db
    .selectFrom('spica.record_version as v')
    .select(SUMMARY)
    .where('v.ivoid', '=', toIvoid(identifier))
    .orderBy('v.version')
    .execute();
}

export function readVersion(db: Db, identifier: string, version: number): Promise<StoredVersion | undefined> {
  return db
    .selectFrom('spica.record_version as v')
    .select([...SUMMARY, ...CONTENT])
    .where('v.ivoid', '=', toIvoid(identifier))
    .where(sql<number>`v.version::bigint`, '=', version)
    .executeTakeFirst();
}

export interface SetAsideRecord {
  readonly reason: string;
  readonly location: string;
  readonly bytes: Buffer;
}

/** The newest copy that could not be used, if no usable one has come since. */
export function readSetAside(db: Db, identifier: string): Promise<SetAsideRecord | undefined> {
  return db
    .selectFrom('spica.set_aside')
    .select(['reason', 'location', 'bytes'])
    .where('ivoid', '=', toIvoid(identifier))
    .orderBy('seen_at', 'desc')
    .limit(1)
    .executeTakeFirst();
}

/** Drops the versions that a later one replaced more than `days` ago. Current versions always stay. */
export async function pruneHistory(db: Db, days: number): Promise<number> {
  const { numDeletedRows } = await db
    .deleteFrom('spica.record_version as old')
    .using('spica.record_version as successor')
    .whereRef('successor.ivoid', '=', 'old.ivoid')
    .where('successor.version', '=', (row) => row('old.version', '+', 1))
    .where('successor.stored_at', '<', sql<Date>`now() - ${days}::float8 * interval '1 day'`)
    .executeTakeFirstOrThrow();
  return Number(numDeletedRows);
}
