import { sql } from 'kysely';
import type { Transaction } from '../../db/database.js';
import { anyOf } from '../../db/expressions.js';
import type { Admission, HeldRecord } from '../../store/ingest/ingest.js';
import type { PreparedChange } from '../../store/ingest/ingestion.js';
import type { Source } from '../../db/schema/sources.js';

interface Manager {
  readonly authority: string;
  /** Null for an authority of our own. */
  readonly id: number | null;
  readonly url: string | null;
  /** Whether we know all that it publishes. */
  readonly is_harvested: boolean;
  /** The sources that claim the authority; none if the operator has assigned it. */
  readonly claimants: readonly number[];
}

/**
 * Decides which of a source's changes apply, and gives it the authorities that nobody has.
 * Without the set ivo_managed, its list may hold records that it only harvested itself.
 */
export async function admit(
  transaction: Transaction,
  changes: readonly PreparedChange[],
  source: Source,
  usesSet: boolean,
): Promise<Admission> {
  const managers = await managersOf(transaction, changes);
  const takesUnclaimed = usesSet || source.claims.length === 0;
  if (source.kind !== 'mirror' && takesUnclaimed) {
    const brought = new Set(changes.filter(({ status }) => status !== 'deleted').map(({ authority }) => authority));
    const unclaimed = [...brought].filter((authority) => authority !== '' && !managers.has(authority));
    await takeUnclaimed(transaction, source, unclaimed);
  }

  return (change, held) => {
    const manager = managers.get(change.authority);
    const claims = (id: number | null | undefined): boolean =>
      manager?.claimants.some((other) => other === id) === true;
    if (manager?.id === source.id) {
      const isRivals = held?.status !== 'deleted' && held?.source_id !== source.id && claims(held?.source_id);
      return change.status === 'deleted' && isRivals ? 'Another registry that claims its authority has it.' : undefined;
    }
    // Another claimant supplies what the manager has deleted.
    const revives = held?.status === 'deleted' && change.status !== 'deleted';
    if (claims(source.id) && (revives || held?.source_id === source.id)) return undefined;
    if (manager?.id === null) {
      const way = source.claims.includes(change.authority)
        ? ' "spica authorities assign" can leave it to this source.'
        : '';
      return `${change.authority} is one of our own authorities.${way}`;
    }
    const isOpenToMirror = source.kind === 'mirror' && manager?.is_harvested === false;
    if (manager !== undefined && !isOpenToMirror)
      return `The authority ${change.authority} is managed by ${manager.url}.`;
    if (source.kind !== 'mirror' && !takesUnclaimed)
      return `The source does not claim the authority ${change.authority}.`;
    return outranks(held, change, source) ? 'Another source supplies this record.' : undefined;
  };
}

/** Where no manager decides, a publisher's record beats a mirror's, and among equals the first one stays. */
function outranks(held: HeldRecord | undefined, change: PreparedChange, source: Source): boolean {
  if (held === undefined || held.source_id === null || held.source_id === source.id) return false;
  if (source.kind === 'mirror') return held.origin === 'harvest' || held.status !== 'deleted';
  return held.status !== 'deleted' && (held.origin === 'harvest' || change.status === 'deleted');
}

async function managersOf({ db }: Transaction, changes: readonly PreparedChange[]): Promise<Map<string, Manager>> {
  if (changes.length === 0) return new Map();
  const authorities = [...new Set(changes.map((change) => change.authority))];
  const managed = await db
    .selectFrom('spica.authority')
    .innerJoin('spica.source', 'id', 'source_id')
    .select([
      'authority',
      'id',
      'url',
      sql<boolean>`last_full_at IS NOT NULL`.as('is_harvested'),
      sql<number[]>`ARRAY(SELECT id FROM spica.source WHERE authority = ANY(claims) AND basis <> 'assigned')`.as(
        'claimants',
      ),
    ])
    .where('authority', '=', anyOf(authorities))
    .execute();
  const managers = new Map<string, Manager>(managed.map((row) => [row.authority, row]));
  for (const { authority } of await db.selectFrom('spica.own_authority').select('authority').execute()) {
    managers.set(authority, { authority, id: null, url: null, is_harvested: true, claimants: [] });
  }
  return managers;
}

async function takeUnclaimed(transaction: Transaction, source: Source, authorities: readonly string[]): Promise<void> {
  if (authorities.length === 0) return;
  await transaction.db
    .insertInto('spica.authority')
    .values(authorities.map((authority) => ({ authority, source_id: source.id, basis: 'unclaimed' as const })))
    .execute();
}
