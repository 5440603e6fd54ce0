import type { Transaction } from '../../db/database.js';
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
    if (manager?.id === source.id) return undefined;
    if (manager?.id === null) return `${change.authority} is one of our own authorities.`;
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

async function managersOf({ client }: Transaction, changes: readonly PreparedChange[]): Promise<Map<string, Manager>> {
  if (changes.length === 0) return new Map();
  // Our own authorities come last, and so prevail.
  const { rows } = await client.query<Manager>(
    `SELECT authority, id, url, last_full_at IS NOT NULL AS is_harvested
     FROM spica.authority JOIN spica.source ON id = source_id WHERE authority = ANY($1)
     UNION ALL SELECT authority, NULL, NULL, true FROM spica.own_authority
     ORDER BY id NULLS LAST`,
    [[...new Set(changes.map((change) => change.authority))]],
  );
  return new Map(rows.map((row) => [row.authority, row]));
}

async function takeUnclaimed(transaction: Transaction, source: Source, authorities: readonly string[]): Promise<void> {
  if (authorities.length === 0) return;
  await transaction.db
    .insertInto('spica.authority')
    .values(authorities.map((authority) => ({ authority, source_id: source.id, basis: 'unclaimed' as const })))
    .execute();
}
