import { isDeepStrictEqual } from 'node:util';
import type { Database, Transaction } from '../../db/database.js';
import type { OaiIdentity } from '../../oai/client/answers.js';
import { inWritersTurn } from '../../store/write-lock.js';
import { connect, type Contact } from '../connect.js';
import { ownRecord } from './registry-record.js';
import { isActive, listSources, requestFullRuns } from '../sources/sources.js';
import type { Basis, Source } from '../../db/schema/sources.js';
import { storable } from '../warnings.js';

const HANDOVER_PATIENCE_MS = 20_000;

/** Gives an authority to a source, and has it and the former manager harvested in full. Needs the write lock. */
export async function moveAuthority(
  transaction: Transaction,
  authority: string,
  sourceId: number,
  basis: Basis,
): Promise<void> {
  const { db } = transaction;
  const former = await db
    .selectFrom('spica.authority')
    .select('source_id')
    .where('authority', '=', authority)
    .executeTakeFirst();
  await db
    .insertInto('spica.authority')
    .values({ authority, source_id: sourceId, basis })
    .onConflict((conflict) => conflict.column('authority').doUpdateSet({ source_id: sourceId, basis }))
    .execute();
  if (former?.source_id === sourceId) return;
  await requestFullRuns(transaction, former === undefined ? [sourceId] : [sourceId, former.source_id]);
  // What the former manager no longer listed is for the new one to decide.
  await transaction.client.query(
    `DELETE FROM spica.held_deletion USING spica.record
     WHERE record.ivoid = held_deletion.ivoid AND authority = $1`,
    [authority],
  );
}

/**
 * Finds a manager for every authority that somebody claims. A manager keeps what it claims or was assigned; only a
 * mirror gives way to a publisher. Needs the write lock.
 */
export async function settleClaims(transaction: Transaction): Promise<void> {
  const { rows } = await transaction.client.query<{ authority: string; id: number }>(
    `SELECT authority, id FROM (
       SELECT DISTINCT ON (claim) claim AS authority, id, source_id, basis
       FROM spica.source CROSS JOIN unnest(claims) AS claim LEFT JOIN spica.authority ON authority = claim
       ORDER BY claim, kind = 'mirror', id IS DISTINCT FROM source_id, id
     ) AS best
     WHERE basis IS DISTINCT FROM 'assigned' AND (source_id, basis) IS DISTINCT FROM (id, 'claimed')`,
  );
  for (const { authority, id } of rows) await moveAuthority(transaction, authority, id, 'claimed');
}

/** Replaces a source's claims; `settleClaims` must follow. What it drops stays with it until another claims it. */
export async function setClaims({ client }: Transaction, sourceId: number, claims: readonly string[]): Promise<void> {
  await client.query(
    `UPDATE spica.authority SET basis = 'unclaimed' FROM spica.source
     WHERE id = $1 AND source_id = id AND authority = ANY(claims) AND authority <> ALL($2)`,
    [sourceId, claims],
  );
  await client.query('UPDATE spica.source SET claims = $2 WHERE id = $1', [sourceId, claims]);
}

/** Takes a source's name and claims from its Identify, and returns the claims that it has dropped. */
export async function noteIdentity(database: Database, source: Source, identity: OaiIdentity): Promise<string[]> {
  const record = ownRecord(identity);
  // A record that is missing or broken today drops no claim.
  const claims = record?.claims ?? source.claims;
  const described = {
    ivoid: record?.ivoid ?? source.ivoid,
    title: record?.title || source.title || storable(identity.repositoryName),
    describes_itself: record !== undefined || source.describes_itself,
  };
  if (isDeepStrictEqual({ ...source, ...described, claims }, source)) return [];
  await inWritersTurn(database, async (transaction) => {
    await transaction.db.updateTable('spica.source').set(described).where('id', '=', source.id).execute();
    await setClaims(transaction, source.id, claims);
    await settleClaims(transaction);
  });
  return source.claims.filter((claim) => !claims.includes(claim));
}

/**
 * A registry that hands an authority over often goes on to announce its records as deleted. So when a claim is dropped
 * and no heir is known, the other sources are asked for their claims before anything is harvested from this one.
 */
export async function lookForHeirs(
  database: Database,
  source: Source,
  dropped: readonly string[],
  { client, signal }: Contact,
): Promise<void> {
  if (dropped.length === 0) return;
  const others = (await listSources(database)).filter((other) => other.id !== source.id && isActive(other));
  if (dropped.every((authority) => others.some(({ claims }) => claims.includes(authority)))) return;
  const patience = AbortSignal.timeout(HANDOVER_PATIENCE_MS);
  const ask = async (other: Source): Promise<void> => {
    const contact = { client: { ...client, retries: 0 }, signal: AbortSignal.any([patience, signal ?? patience]) };
    // A source's failures are reported by its own runs.
    const identity = await connect(other, contact)
      .identify()
      .catch(() => undefined);
    if (identity !== undefined) await noteIdentity(database, other, identity);
  };
  await Promise.all(others.map(ask));
}
