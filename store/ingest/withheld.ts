/** What the way in needs to know of withheld records. */
import type { Transaction } from '../../db/database.js';
import { anyOf } from '../../db/expressions.js';
import type { PreparedChange, PreparedEntry } from './ingestion.js';

export function ivoidOf(entry: PreparedEntry): string | undefined {
  return entry.kind === 'change' ? entry.ivoid : entry.entry.identifier?.trim().toLowerCase();
}

export async function withheldAmong({ db }: Transaction, entries: readonly PreparedEntry[]): Promise<Set<string>> {
  // A broken record's identifier may hold a NUL, which no stored one does.
  const ivoids = entries.flatMap((entry) => ivoidOf(entry) ?? []).filter((ivoid) => !ivoid.includes('\0'));
  const rows = await db.selectFrom('spica.withheld').select('ivoid').where('ivoid', '=', anyOf(ivoids)).execute();
  return new Set(rows.map(({ ivoid }) => ivoid));
}

/** So that a release brings back the record as its source has it by then. Nothing is kept of a purged one. */
export async function keepForRelease({ db }: Transaction, change: PreparedChange): Promise<void> {
  const { ivoid, status, xml, repairs, headerIdentifier, provenance } = change;
  const mended: unknown = JSON.parse(repairs);
  const copy = { ...provenance, xml: xml?.toString(), repairs: mended, headerIdentifier };
  await db
    .updateTable('spica.withheld')
    .set({ latest: status === 'deleted' ? null : JSON.stringify(copy) })
    .where('ivoid', '=', ivoid)
    .where('is_purged', '=', false)
    .execute();
}
