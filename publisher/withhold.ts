/** Takedowns: the operator keeps another's record out of this registry. */
import type { Database, Transaction } from '../db/database.js';
import { listSources, requestFullRuns } from '../harvester/sources/sources.js';
import { managingSource } from '../harvester/authorities/authorities.js';
import { ingestInTurn } from '../store/ingest/ingest.js';
import { type PreparedEntry, prepareEntry } from '../store/ingest/ingestion.js';
import { readRecord, readSetAside } from '../store/records/records.js';
import { reviveRecord } from '../store/records/stored-record.js';
import { hideRecord, isWithheld, purgeRecord, uncoverRecord } from '../store/records/withholding.js';
import { loadVocabularies } from '../store/vocabularies/stored.js';
import { authorityOf, toIvoid } from '../vocab/ivoid.js';
import { PublishError } from './errors.js';
import { GENERATED } from './generated.js';
import { commitOrRehearse } from './rehearsal.js';

function ivoidsOf(identifiers: readonly string[]): string[] {
  return [...new Set(identifiers.map(toIvoid))];
}

/**
 * Withholds all of these records, or none. Each becomes a deletion without a history, so that registries which have
 * it from us drop it too. Returns their ivoids.
 */
export function withhold(database: Database, identifiers: readonly string[], purge = false): Promise<string[]> {
  const ivoids = ivoidsOf(identifiers);
  return commitOrRehearse(database, false, async (transaction) => {
    const { db } = transaction;
    const vocabularies = await loadVocabularies(db);
    for (const ivoid of ivoids) {
      const [held, broken] = [await readRecord(db, ivoid), await readSetAside(db, ivoid)];
      const isHidden = await isWithheld(db, ivoid);
      if (held === undefined && broken === undefined && !isHidden) {
        throw new PublishError(`We hold no record ${ivoid}, so nothing was withheld.`);
      }
      if (
        held !== undefined &&
        held.status !== 'deleted' &&
        (held.origin === 'published' || held.location === GENERATED)
      ) {
        throw new PublishError(
          `${ivoid} is our own, so nothing was withheld. Withdraw it with "spica unpublish" first.`,
        );
      }
      if (!isHidden) {
        await hideRecord(transaction, ivoid, async (provenance) => {
          const deletion = prepareEntry({ entry: { kind: 'deletion', identifier: ivoid }, provenance }, vocabularies);
          await ingestInTurn(transaction, [deletion]);
        });
      }
      if (purge) await purgeRecord(transaction, ivoid);
    }
    return ivoids;
  });
}

export interface Release {
  readonly ivoid: string;
  /** Whether the record is back. If not, it returns when a source sends it. */
  readonly isBack: boolean;
}

/** The sources that may have the record. A full run settles what they did to it without saying so. */
async function askSourcesAgain(transaction: Transaction, ivoid: string): Promise<void> {
  const listing = transaction.db.selectFrom('spica.source_header').select('source_id').where('ivoid', '=', ivoid);
  const supplying = transaction.db.selectFrom('spica.record').select('source_id').where('ivoid', '=', ivoid);
  const manager = await managingSource(transaction, authorityOf(ivoid) ?? '');
  const ids = (await supplying.union(listing).execute()).flatMap(({ source_id: id }) => id ?? []);
  await requestFullRuns(transaction, manager === undefined ? ids : [...ids, manager.id]);
}

/** Releases all of these records, or none. */
export function release(database: Database, identifiers: readonly string[]): Promise<Release[]> {
  return commitOrRehearse(database, false, async (transaction) => {
    const vocabularies = await loadVocabularies(transaction.db);
    const sources = await listSources(transaction);
    const entries = new Map<string, PreparedEntry>();
    for (const ivoid of ivoidsOf(identifiers)) {
      const latest = await uncoverRecord(transaction, ivoid);
      if (latest === undefined) throw new PublishError(`${ivoid} is not withheld, so nothing was released.`);
      await askSourcesAgain(transaction, ivoid);
      // The records of a source go with it.
      if (latest === null || (latest.sourceId !== undefined && !sources.some(({ id }) => id === latest.sourceId)))
        continue;
      const { xml, origin, sourceId, location } = latest;
      const entry = { kind: 'record', record: reviveRecord(xml, latest) } as const;
      entries.set(ivoid, prepareEntry({ entry, provenance: { origin, sourceId, location } }, vocabularies));
    }
    const results = await ingestInTurn(transaction, [...entries.values()]);
    return ivoidsOf(identifiers).map((ivoid) => ({
      ivoid,
      isBack: results.some(({ entry, outcome }) => entry === entries.get(ivoid) && outcome === 'new'),
    }));
  });
}
