import { type SelectQueryBuilder, sql } from 'kysely';
import type { Transaction } from '../../db/database.js';
import { anyOf } from '../../db/expressions.js';
import type { Db, Schema } from '../../db/schema/index.js';
import type { OpenList } from '../../db/schema/sources.js';
import type { OaiHeader } from '../../oai/client/record.js';
import { toIvoid } from '../../vocab/ivoid.js';
import { storable } from '../warnings.js';

/** No record can be stored under a longer identifier. */
const MAX_IVOID_BYTES = 500;

/** By ivoid: the header that came last, or undefined where the one that we know stays. */
export type Listed = Map<string, OaiHeader | undefined>;

export function keyOf(identifier: string): string {
  return storable(toIvoid(identifier));
}

/** The ivoids that the source's open list has shown so far. */
export function listedBy(db: Db, sourceId: number): SelectQueryBuilder<Schema, 'spica.listed', { ivoid: string }> {
  return db
    .selectFrom('spica.listed')
    .select(sql<string>`unnest(ivoids) COLLATE "C"`.as('ivoid'))
    .where('source_id', '=', sourceId);
}

// Raw, so that unchanged headers are not even locked, and are found by the key whatever the statistics say.
const SAVE_HEADERS = `
  INSERT INTO spica.source_header (source_id, ivoid, identifier, datestamp)
  SELECT $1, * FROM unnest($2::text[], $3::text[], $4::text[]) AS sent (ivoid, identifier, datestamp)
  WHERE NOT EXISTS (
    SELECT FROM spica.source_header
    WHERE (source_id, ivoid, identifier, datestamp) = ($1, sent.ivoid, sent.identifier, sent.datestamp) OFFSET 0)
  ON CONFLICT (source_id, ivoid) DO UPDATE SET identifier = excluded.identifier, datestamp = excluded.datestamp`;

/** Notes that the source has shown these records. */
export async function saveListed(transaction: Transaction, { source_id: id }: OpenList, listed: Listed): Promise<void> {
  const { db, client } = transaction;
  const ivoids = [...listed.keys()];
  await db
    .with('returned', (query) =>
      query.deleteFrom('spica.held_deletion').where('source_id', '=', id).where('ivoid', '=', anyOf(ivoids)),
    )
    .insertInto('spica.listed')
    .values({ source_id: id, ivoids })
    .execute();
  await forgetHeaders(
    db,
    id,
    ivoids.filter((ivoid) => listed.get(ivoid)?.deleted),
  );
  const live = [...listed].flatMap(([ivoid, header]) =>
    header?.deleted === false && Buffer.byteLength(ivoid) <= MAX_IVOID_BYTES ? { ivoid, ...header } : [],
  );
  if (live.length === 0) return;
  await client.query(SAVE_HEADERS, [
    id,
    live.map(({ ivoid }) => ivoid),
    live.map(({ identifier }) => storable(identifier)),
    live.map(({ datestamp }) => storable(datestamp)),
  ]);
}

export async function forgetHeaders(db: Db, sourceId: number, ivoids: readonly string[]): Promise<void> {
  if (ivoids.length === 0) return;
  await db
    .deleteFrom('spica.source_header')
    .where('source_id', '=', sourceId)
    .where('ivoid', '=', anyOf(ivoids))
    .execute();
}
