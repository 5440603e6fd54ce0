import { sql } from 'kysely';
import { rowCount } from '../../db/expressions.js';
import type { Db } from '../../db/schema/index.js';
import { registryPart } from '../../vocab/ivoid.js';

export interface VersionSizes {
  readonly count: number;
  readonly largestBytes: number;
}

/** Of the kept versions of a record, which may be named with a standard's key. No XML is read for it. */
export function measureVersions(db: Db, identifier: string, versions?: readonly number[]): Promise<VersionSizes> {
  const name = identifier.trim();
  return db
    .selectFrom('spica.record_version')
    .select([rowCount.as('count'), sql<number>`coalesce(max(octet_length(xml)), 0)`.as('largestBytes')])
    .where('ivoid', 'in', [name.toLowerCase(), registryPart(name)])
    .$if(versions !== undefined, (query) => query.where('version', 'in', versions ?? []))
    .executeTakeFirstOrThrow();
}
