import { isDeepStrictEqual } from 'node:util';
import { sql } from 'kysely';
import type { Database, Transaction } from '../../db/database.js';
import { anyOf } from '../../db/expressions.js';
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
  const records = db.selectFrom('spica.record').select('ivoid').where('authority', '=', authority);
  await db.deleteFrom('spica.held_deletion').where('ivoid', 'in', records).execute();
}

/**
 * Finds a manager for every authority that somebody claims. A manager keeps what it claims or was assigned; only a
 * mirror gives way to a publisher. Needs the write lock.
 */
export async function settleClaims(transaction: Transaction): Promise<void> {
  const sources = await listSources(transaction);
  const rows = await transaction.db.selectFrom('spica.authority').selectAll().execute();
  const managers = new Map(rows.map((row) => [row.authority, row]));
  const claimants = new Map<string, Source[]>();
  for (const source of sources) {
    for (const claim of source.claims) claimants.set(claim, [...(claimants.get(claim) ?? []), source]);
  }
  for (const [authority, candidates] of claimants) {
    const manager = managers.get(authority);
    const rank = ({ id, kind }: Source): number => (kind === 'mirror' ? 2 : 0) + (id === manager?.source_id ? 0 : 1);
    const [best] = candidates.sort((a, b) => rank(a) - rank(b));
    if (best === undefined || manager?.basis === 'assigned') continue;
    if (manager?.source_id !== best.id || manager.basis !== 'claimed') {
      await moveAuthority(transaction, authority, best.id, 'claimed');
    }
  }
}

/**
 * A manager that keeps its claim, but none of the authority's resources, gives way to a claimant that lists some.
 * The authority's own record has no resource key, and does not count. Needs the write lock.
 */
export async function passOnEmptyAuthorities(transaction: Transaction): Promise<void> {
  const { db } = transaction;
  const contests = await db
    .selectFrom('spica.authority')
    .innerJoin('spica.source as manager', 'manager.id', 'source_id')
    .innerJoin('spica.source as rival', (join) =>
      join.onRef('rival.id', '<>', 'manager.id').on((row) => row('authority', '=', row.fn.any('rival.claims'))),
    )
    .select(['authority', 'manager.id as manager', 'rival.id as rival'])
    .where('basis', '=', 'claimed')
    .where('manager.last_full_at', 'is not', null)
    .whereRef('manager.full_requests', '=', 'manager.full_requests_served')
    .where((row) => row('rival.kind', '<>', 'mirror').or('manager.kind', '=', 'mirror'))
    .orderBy('rival.id')
    .execute();
  const moved = new Set<string>();
  for (const { authority, manager, rival } of contests) {
    const isResource = sql<boolean>`starts_with(ivoid, ${`ivo://${authority}/`})`;
    const listed = db.selectFrom('spica.source_header').select('source_id').where(isResource);
    const supplied = db
      .selectFrom('spica.record')
      .select('source_id')
      .where(isResource)
      .where('status', '<>', 'deleted');
    const holders = await supplied.where('source_id', '=', manager).union(listed).execute();
    const has = (id: number): boolean => holders.some(({ source_id: holder }) => holder === id);
    if (moved.has(authority) || has(manager) || !has(rival)) continue;
    await moveAuthority(transaction, authority, rival, 'claimed');
    moved.add(authority);
  }
}

/** Replaces a source's claims; `settleClaims` must follow. What it drops stays with it until another claims it. */
export async function setClaims({ db }: Transaction, sourceId: number, claims: readonly string[]): Promise<void> {
  const former = await db.selectFrom('spica.source').select('claims').where('id', '=', sourceId).executeTakeFirst();
  const dropped = former?.claims.filter((claim) => !claims.includes(claim)) ?? [];
  await db
    .updateTable('spica.authority')
    .set({ basis: 'unclaimed' })
    .where('source_id', '=', sourceId)
    .where('authority', '=', anyOf(dropped))
    .execute();
  await db
    .updateTable('spica.source')
    .set({ claims: [...claims] })
    .where('id', '=', sourceId)
    .execute();
}

/** Takes a source's name, contact and claims from its Identify. */
export async function noteIdentity(database: Database, source: Source, identity: OaiIdentity): Promise<void> {
  const record = ownRecord(identity);
  // A record that is missing or broken today drops no claim.
  const claims = record?.claims ?? source.claims;
  const described = {
    ivoid: record?.ivoid ?? source.ivoid,
    title: record?.title || source.title || storable(identity.repositoryName),
    admin_email: storable(identity.adminEmails.join(', ')) || source.admin_email,
    describes_itself: record !== undefined || source.describes_itself,
  };
  if (isDeepStrictEqual({ ...source, ...described, claims }, source)) return;
  await inWritersTurn(database, async (transaction) => {
    await transaction.db.updateTable('spica.source').set(described).where('id', '=', source.id).execute();
    await setClaims(transaction, source.id, claims);
    await settleClaims(transaction);
    // Even if it does not become the manager, it may have records that the manager has deleted.
    if (claims.some((claim) => !source.claims.includes(claim))) await requestFullRuns(transaction, [source.id]);
  });
}

/** Brings the claims of the active ones among these sources up to date. Returns those that did not answer. */
export async function askForClaims(
  database: Database,
  sources: readonly Source[],
  { client, signal }: Contact,
): Promise<Source[]> {
  const patience = AbortSignal.timeout(HANDOVER_PATIENCE_MS);
  const contact = { client: { ...client, retries: 0 }, signal: AbortSignal.any([patience, signal ?? patience]) };
  const ask = async (source: Source): Promise<Source[]> => {
    // A source's failures are reported by its own runs.
    const identity = await connect(source, contact)
      .identify()
      .catch(() => undefined);
    if (identity === undefined) return [source];
    await noteIdentity(database, source, identity);
    return [];
  };
  const silent = await Promise.all(sources.filter(isActive).map(ask));
  // A run that was stopped has heard nobody, and must not delete on that.
  signal?.throwIfAborted();
  return silent.flat();
}
