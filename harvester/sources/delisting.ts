import type { Transaction } from '../../db/database.js';
import type { Source } from '../../db/schema/sources.js';
import { setClaims } from '../authorities/claims.js';
import { adviceOn } from '../deletions/holds.js';
import type { Warn } from '../warnings.js';

const MAX_UNASKED_DELISTINGS = 1;
const MAX_UNASKED_SHARE = 0.1;

export interface Departures {
  readonly leaving: readonly Source[];
  /** How many it listed before. */
  readonly total: number;
  readonly isAccepted: boolean;
}

/** Marks the registries that a Registry of Registries has dropped, unless they are many. `settleClaims` must follow. */
export async function delist(
  transaction: Transaction,
  rofr: Source,
  departures: Departures,
  warn: Warn,
): Promise<void> {
  const { leaving, total, isAccepted } = departures;
  const isHeld = !isAccepted && leaving.length > Math.max(MAX_UNASKED_DELISTINGS, MAX_UNASKED_SHARE * total);
  for (const { id, url } of leaving) {
    const sources = transaction.db.updateTable('spica.source');
    await sources.set({ delisted: !isHeld, delisting_held: isHeld }).where('id', '=', id).execute();
    if (isHeld) continue;
    await setClaims(transaction, id, []);
    warn('discovery', `${url} is no longer listed. Its records stay, but it is not harvested any more.`);
  }
  if (!isHeld) return;
  const { explanation, nextStep } = adviceOn('mass-delisting', rofr.url);
  warn(
    'held-delistings',
    `The delisting of ${leaving.length} of its ${total} registries is held. ${explanation} ${nextStep}`,
  );
}
