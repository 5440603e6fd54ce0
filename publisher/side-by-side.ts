/** A centre's other registry keeps its authority, and we hold our few records under it as guests. */
import type { Database, Transaction } from '../db/database.js';
import type { Source } from '../db/schema/sources.js';
import { requestFullRuns } from '../harvester/sources/sources.js';
import { type Identity, managedAuthorities, readIdentity } from '../store/identity.js';
import { currentVersions } from '../store/records/records.js';
import { GENERATED } from './generated.js';
import { guestIdentity, writeIdentity } from './identity.js';
import { commitOrRehearse } from './rehearsal.js';

export interface Claim {
  readonly authority: string;
  /** How many records the operator has published under it. If there are any, it stays ours. */
  readonly published: number;
}

async function publishedUnder({ db }: Transaction, authority: string): Promise<number> {
  const records = await currentVersions(db)
    .select('r.ivoid')
    .where('authority', '=', authority)
    .where('r.origin', '=', 'published')
    .where('r.status', '<>', 'deleted')
    .where('location', '<>', GENERATED)
    .execute();
  return records.length;
}

/** The authorities of ours, in lower case, that this source claims. */
function claimedFrom(identity: Identity | undefined, { claims }: Source): string[] {
  const ours = identity === undefined ? [] : managedAuthorities(identity).map((name) => name.toLowerCase());
  return ours.filter((authority) => claims.includes(authority));
}

/**
 * Leaves to a source the authorities of ours that it claims, or `only` one of them, unless we publish under them.
 * It takes the operator's word: a harvest never calls this, or any stranger could take an authority by claiming it.
 */
export async function yieldAuthorities(database: Database, source: Source, only?: string): Promise<Claim[]> {
  if (claimedFrom(await readIdentity(database), source).length === 0) return [];
  return commitOrRehearse(database, false, async (transaction) => {
    const identity = await readIdentity(transaction);
    const found: Claim[] = [];
    for (const authority of claimedFrom(identity, source).filter((name) => name === (only ?? name))) {
      found.push({ authority, published: await publishedUnder(transaction, authority) });
    }
    const yielded = found.flatMap(({ authority, published }) => (published === 0 ? authority : []));
    if (identity === undefined || yielded.length === 0) return found;
    // Out of ivo_managed without a deletion there, which would tell harvesters to drop the manager's records.
    await transaction.db
      .updateTable('spica.record')
      .set({ origin: 'import' })
      .where('origin', '=', 'published')
      .where('authority', 'in', yielded)
      .execute();
    await requestFullRuns(transaction, [source.id]);
    await writeIdentity(transaction, await guestIdentity(transaction, identity, yielded));
    return found;
  });
}
