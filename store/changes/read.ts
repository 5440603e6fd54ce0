import type { Database } from '../../db/database.js';
import type { ChangeKind, FindingCounts } from '../../db/schema/changes.js';
import type { Db } from '../../db/schema/index.js';

/** The cursor before the first entry. */
export const START = '0';

const CURSOR = /^(\d{1,18})-(\d{1,9})$/;

export interface Change {
  /** For reading on after this entry. No other entry has it. */
  readonly cursor: string;
  readonly kind: ChangeKind;
  readonly ivoid: string;
  readonly identifier: string;
  readonly version: number;
  /** For people. Only the order of the entries says what came first. */
  readonly changedAt: Date;
  /** In an entry about findings: those after the change, and those before it if any were logged. */
  readonly findings: FindingCounts | null;
  readonly findingsBefore: FindingCounts | null;
}

export interface ChangeSelection {
  readonly after: string;
  readonly limit: number;
  readonly kinds?: readonly [ChangeKind, ...ChangeKind[]] | undefined;
  /** In lower case. */
  readonly authority?: string | undefined;
}

export interface ChangePage {
  /** Oldest first. */
  readonly changes: readonly Change[];
  /** Where to go on, now or later. */
  readonly cursor: string;
  readonly hasMore: boolean;
}

function cursorOf({ sequence, nonce }: { sequence: string; nonce: number }): string {
  return `${sequence}-${nonce}`;
}

/** The cursor after the last entry. Take it before reading the state that the log is then to keep current. */
export async function latestCursor(db: Db): Promise<string> {
  const entries = db.selectFrom('spica.change').select(['sequence', 'nonce']);
  const last = await entries.orderBy('sequence', 'desc').limit(1).executeTakeFirst();
  return last === undefined ? START : cursorOf(last);
}

async function sequenceAt(db: Db, cursor: string): Promise<string | undefined> {
  if (cursor === START) return START;
  const [, sequence, nonce] = CURSOR.exec(cursor) ?? [];
  if (sequence === undefined) return undefined;
  const entry = db.selectFrom('spica.change').select('sequence').where('sequence', '=', sequence);
  return (await entry.where('nonce', '=', Number(nonce)).executeTakeFirst())?.sequence;
}

async function entriesAfter(db: Db, sequence: string, { limit, kinds, authority }: ChangeSelection): Promise<Change[]> {
  let entries = db
    .selectFrom('spica.change as c')
    .innerJoin('spica.record as r', 'r.ivoid', 'c.ivoid')
    .select(['sequence', 'nonce', 'kind', 'c.ivoid', 'identifier', 'c.version', 'changed_at as changedAt', 'findings'])
    .select((row) =>
      row
        .selectFrom('spica.change as earlier')
        .select('earlier.findings')
        .where('c.kind', '=', 'findings')
        .where('earlier.kind', '=', 'findings')
        .whereRef('earlier.ivoid', '=', 'c.ivoid')
        .whereRef('earlier.sequence', '<', 'c.sequence')
        .orderBy('earlier.sequence', 'desc')
        .limit(1)
        .as('findingsBefore'),
    )
    .where('sequence', '>', sequence)
    // Of a withheld record, readers learn only that they must drop it.
    .where((row) =>
      row('kind', '=', 'deleted').or('c.ivoid', 'not in', row.selectFrom('spica.withheld').select('ivoid')),
    );
  if (kinds !== undefined) entries = entries.where('kind', 'in', kinds);
  if (authority !== undefined) entries = entries.where('authority', '=', authority);
  const rows = await entries.orderBy('sequence').limit(limit).execute();
  return rows.map(({ sequence, nonce, ...change }) => ({ cursor: cursorOf({ sequence, nonce }), ...change }));
}

/**
 * The entries after a cursor. Undefined if the cursor is not from this log, as after a restore of an earlier state:
 * what the reader knows may then have been undone, so it must forget it and begin again at `START`.
 */
export function readChanges(database: Database, selection: ChangeSelection): Promise<ChangePage | undefined> {
  const { after, limit } = selection;
  return database.transaction(async ({ db }) => {
    const sequence = await sequenceAt(db, after);
    if (sequence === undefined) return undefined;
    const found = await entriesAfter(db, sequence, { ...selection, limit: limit + 1 });
    const changes = found.slice(0, limit);
    const hasMore = found.length > limit;
    return { changes, hasMore, cursor: hasMore ? (changes.at(-1)?.cursor ?? after) : await latestCursor(db) };
  }, 'snapshot');
}
