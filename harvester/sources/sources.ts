import { sql } from 'kysely';
import type { Database, Transaction } from '../../db/database.js';
import { anyOf } from '../../db/expressions.js';
import { baseUrlOf } from '../../oai/client/request-url.js';
import type { Provenance } from '../../store/ingest/ingestion.js';
import type { Source } from '../../db/schema/sources.js';

/** What the operator asked of a source or an authority cannot be done; the message says why. */
export class SourceError extends Error {
  override readonly name = 'SourceError';
}

export function listSources(database: Database | Transaction): Promise<Source[]> {
  return database.db.selectFrom('spica.source').selectAll().orderBy('id').execute();
}

export function readSource(database: Database | Transaction, id: number): Promise<Source | undefined> {
  return database.db.selectFrom('spica.source').selectAll().where('id', '=', id).executeTakeFirst();
}

/** Finds a source by its URL or by its registry's identifier. */
export async function findSource(database: Database, name: string): Promise<Source> {
  const key = /^https?:/i.test(name.trim()) ? baseUrlOf(name) : name.trim().toLowerCase();
  const matches = (await listSources(database)).filter(({ url, ivoid }) => url === key || ivoid === key);
  const [source, other] = matches;
  if (source === undefined) throw new SourceError(`There is no source ${name}; "spica sources list" shows them all.`);
  if (other !== undefined) {
    throw new SourceError(`${name} is several sources. Name one by URL: ${matches.map(({ url }) => url).join(', ')}`);
  }
  return source;
}

/** Whether the source is harvested without being named. */
export function isActive({ paused, delisted }: Source): boolean {
  return !paused && !delisted;
}

export function provenanceOf({ id, kind, url }: Source): Provenance {
  return { origin: kind === 'mirror' ? 'mirror' : 'harvest', sourceId: id, location: url };
}

/** Whoever harvests the source holds the lock of this name. */
export function lockName({ id }: Source): string {
  return `harvest ${id}`;
}

/** A run that is under way goes on. */
export async function pauseSource(database: Database, { id }: Source): Promise<void> {
  await database.db.updateTable('spica.source').set({ paused: true }).where('id', '=', id).execute();
}

/** Also ends a back-off. */
export async function resumeSource(database: Database, { id }: Source): Promise<void> {
  await database.db
    .updateTable('spica.source')
    .set({ paused: false, next_run_at: sql`now()` })
    .where('id', '=', id)
    .execute();
}

/** Makes the next run of these sources a full one, and due at once unless the source is backing off. */
export async function requestFullRuns({ db }: Transaction, ids: readonly number[]): Promise<void> {
  await db
    .updateTable('spica.source')
    .set((row) => ({
      full_requests: row('full_requests', '+', 1),
      next_run_at: sql`CASE WHEN failures = 0 THEN now() ELSE next_run_at END`,
    }))
    .where('id', '=', anyOf(ids))
    .execute();
}

export function isFullRunRequested(source: Source): boolean {
  return source.full_requests > source.full_requests_served;
}

export async function dueSources(database: Database): Promise<Source[]> {
  const sources = database.db.selectFrom('spica.source').selectAll();
  return (await sources.where('next_run_at', '<=', sql<Date>`now()`).execute()).filter(isActive);
}

/** Whether the sources reach the whole VO: through a Registry of Registries, or through another full registry. */
export async function harvestsWholeVo(database: Database | Transaction): Promise<boolean> {
  return (await listSources(database)).some(({ kind }) => kind !== 'publisher');
}
