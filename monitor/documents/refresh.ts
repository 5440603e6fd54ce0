import { counted } from '../../base/text.js';
import type { Database, Transaction } from '../../db/database.js';
import { lockInTransaction } from '../../db/locks.js';
import { saveFootprint } from '../../store/derived/coverage.js';
import { readLiveDocument } from '../../store/observations/documents.js';
import { markForLint } from '../../store/observations/write.js';
import type { Outcome } from '../../voresource/probes/observation.js';
import type { DocumentKind } from '../../voresource/probes/protocols.js';
import type { Asker } from '../asking/asker.js';
import { faultOutcome } from '../asking/faults.js';
import { type DocumentTarget, fetchDocument, NotModified, type Validators } from './fetching.js';
import { readFootprint } from './footprint.js';
import { replaceLiveTables } from './keep-tables.js';
import { fetchTables } from './tables.js';
import { readCapabilities } from './vosi.js';

export interface Wanted extends DocumentTarget {
  readonly ivoid: string;
  readonly kind: DocumentKind;
  readonly now: Date;
}

function keep(
  database: Database,
  { ivoid, kind, url, now }: Wanted,
  { request, etag, lastModified }: Validators,
  content: string,
  writeMore?: (transaction: Transaction) => Promise<void>,
): Promise<void> {
  const validators = { fetched_from: request, etag: etag ?? null, last_modified: lastModified ?? null };
  const row = { url, fetched_at: now, content, ...validators };
  return database.transaction(async (transaction) => {
    await lockInTransaction(transaction, `live ${kind} ${ivoid}`);
    await writeMore?.(transaction);
    await transaction.db
      .insertInto('spica.live_document')
      .values({ ivoid, kind, ...row })
      .onConflict((conflict) => conflict.columns(['ivoid', 'kind']).doUpdateSet(row))
      .execute();
    await markForLint(transaction, [ivoid]);
  });
}

async function fetchAndKeep(database: Database, asker: Asker, wanted: Wanted): Promise<Outcome> {
  const { ivoid, kind, url, now } = wanted;
  if (kind === 'capabilities') {
    const { content, validators } = await fetchDocument(asker, wanted, readCapabilities);
    await keep(database, wanted, validators, JSON.stringify(content));
    return { state: 'up' };
  }
  if (kind === 'footprint') {
    const { content: moc, validators } = await fetchDocument(asker, wanted, readFootprint);
    await saveFootprint(database, { ivoid, url, moc, fetchedAt: now });
    await keep(database, wanted, validators, '');
    return { state: 'up' };
  }
  const { content: list, validators } = await fetchTables(asker, wanted);
  try {
    await keep(database, wanted, validators, list.origin, (transaction) => replaceLiveTables(transaction, ivoid, list));
    const { length } = list.bare;
    return { state: 'up', cause: length === 0 ? undefined : `${counted(length, 'table')} came without columns.` };
  } finally {
    await list.close();
  }
}

/** Fetches a document and keeps it. A failed or empty answer keeps what we had. Throws `Postponed`. */
export async function refreshDocument(database: Database, asker: Asker, wanted: Wanted): Promise<Outcome> {
  const { ivoid, kind, url, now } = wanted;
  const held = await readLiveDocument(database.db, ivoid, kind);
  const validators =
    held?.url === url
      ? { request: held.fetched_from, etag: held.etag ?? undefined, lastModified: held.last_modified ?? undefined }
      : undefined;
  try {
    return await fetchAndKeep(database, asker, { ...wanted, validators });
  } catch (error) {
    if (!(error instanceof NotModified)) return faultOutcome(error);
    await database.transaction(async (transaction) => {
      const renewal = transaction.db.updateTable('spica.live_document').set({ fetched_at: now });
      await renewal.where('ivoid', '=', ivoid).where('kind', '=', kind).execute();
      // Findings name the day of the copy.
      await markForLint(transaction, [ivoid]);
    });
    return { state: 'up', httpStatus: 304 };
  }
}
