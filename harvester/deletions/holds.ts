import { sql } from 'kysely';
import { shellWord } from '../../base/text.js';
import { rowCount } from '../../db/expressions.js';
import type { Db } from '../../db/schema/index.js';
import type { HoldReason, Source } from '../../db/schema/sources.js';

const SHOWN_ITEMS = 20;
const ROWS_PER_INSERT = 5000;

export interface HeldDeletion {
  readonly ivoid: string;
  readonly reason: HoldReason;
  readonly detail: string | null;
}

export interface Advice {
  /** Why nothing was removed. */
  readonly explanation: string;
  /** What the operator can do. None of it removes a record that its source still has. */
  readonly nextStep: string;
}

/** What is held back at one source for one reason. */
export interface Hold extends Advice {
  readonly reason: HoldReason | 'mass-delisting';
  readonly count: number;
  /** The first few: the records' identifiers, or the URLs of the registries. */
  readonly items: readonly string[];
  /** An example of what went wrong when a source was asked. */
  readonly detail: string | null;
}

const EXPLANATIONS: Readonly<Record<Hold['reason'], string>> = {
  'mass-deletion': 'The source no longer has these records, but so many at once may be a fault there.',
  'empty-list': 'The source lists none of its resources, which may be a fault there.',
  'short-list': 'The source no longer has these records, but its list was shorter than it announced.',
  'nameless-records': 'These may be among the records that were too broken to show an identifier.',
  unconfirmed: 'The source did not list these records, but has not confirmed that they are gone.',
  contested: 'The source has dropped these records, but a registry that may have taken them over could not be asked.',
  'unclaimed-move':
    'The source has dropped these records, and a registry that does not claim their authority publishes them.',
  'mass-delisting': 'It no longer lists these registries, but so many at once may be a fault there.',
};

export function adviceOn(reason: Hold['reason'], url: string): Advice {
  return { explanation: EXPLANATIONS[reason], nextStep: nextStep(reason, url) };
}

function nextStep(reason: Hold['reason'], url: string): string {
  const accept = `"spica harvest --accept-deletions ${shellWord(url)}"`;
  switch (reason) {
    case 'unconfirmed':
      return "Each run asks again. If this lasts, tell the source's operator that GetRecord fails.";
    case 'contested':
      return `Each run asks again. If the other registry is gone for good, run "spica authorities assign AUTHORITY ${shellWord(url)}".`;
    case 'unclaimed-move':
      return `If they have moved, that registry's claim ends this, or "spica authorities assign AUTHORITY SOURCE". If its copies are stale, run ${accept}.`;
    case 'mass-delisting':
      return `They are still harvested. If they have really left, ${accept} delists them; their records stay.`;
    default:
      return `If that is intended, ${accept} asks for each record again, and deletes those that are gone.`;
  }
}

export async function saveHolds(db: Db, sourceId: number, held: readonly HeldDeletion[]): Promise<void> {
  for (let start = 0; start < held.length; start += ROWS_PER_INSERT) {
    await db
      .insertInto('spica.held_deletion')
      .values(held.slice(start, start + ROWS_PER_INSERT).map((hold) => ({ source_id: sourceId, ...hold })))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}

/** The largest first. */
export async function readHolds(db: Db, { id, url, kind }: Source): Promise<Hold[]> {
  const deletions = await db
    .selectFrom('spica.held_deletion')
    .select(({ fn }) => [
      'reason',
      rowCount.as('count'),
      sql<string[]>`(array_agg(ivoid ORDER BY ivoid))[:${sql.lit(SHOWN_ITEMS)}]`.as('items'),
      fn.min('detail').as('detail'),
    ])
    .where('source_id', '=', id)
    .groupBy('reason')
    .orderBy('count', 'desc')
    .orderBy('reason')
    .execute();
  const holds = deletions.map((hold): Hold => ({ ...hold, ...adviceOn(hold.reason, url) }));
  if (kind !== 'rofr') return holds;
  const registries = await db
    .selectFrom('spica.source')
    .select('url')
    .where('discovered_from', '=', url)
    .where('delisting_held', '=', true)
    .orderBy('url')
    .execute();
  if (registries.length === 0) return holds;
  const items = registries.slice(0, SHOWN_ITEMS).map((registry) => registry.url);
  const reason = 'mass-delisting';
  return [...holds, { reason, count: registries.length, items, detail: null, ...adviceOn(reason, url) }];
}
