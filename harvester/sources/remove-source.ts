import type { SqlBool } from 'kysely';
import type { Database, Transaction } from '../../db/database.js';
import { RecordWriter } from '../../store/ingest/record-writer.js';
import { inWritersTurn } from '../../store/write-lock.js';
import { setClaims, settleClaims } from '../authorities/claims.js';
import { listSources, provenanceOf, requestFullRuns } from './sources.js';
import type { Source } from '../../db/schema/sources.js';

export interface Removal {
  /** Marked as deleted; their history stays. */
  readonly deleted: number;
  /** Those that another source manages from now on, or all if the operator asked to keep them. */
  readonly kept: number;
}

/** Removes a source. If this is interrupted, the source is left paused, and removing it again finishes the work. */
export async function removeSource(database: Database, source: Source, keepRecords = false): Promise<Removal> {
  const records = await inWritersTurn(database, (transaction) => retire(transaction, source));
  const orphans = keepRecords ? [] : records.filter((record) => !record.has_heir);
  const writer = await RecordWriter.open(database, {
    // Another source may have brought a record since.
    admit: () => Promise.resolve((_, held) => (held?.source_id === source.id ? undefined : 'It has a new source.')),
  });
  try {
    for (const { identifier } of orphans) {
      await writer.add({ entry: { kind: 'deletion', identifier }, provenance: provenanceOf(source) });
    }
  } finally {
    await writer.finish();
  }
  await inWritersTurn(database, (transaction) => forget(transaction, source));
  return { deleted: writer.counts.deleted, kept: records.length - writer.counts.deleted };
}

/** Removes a source whose records stay, within a writer's turn. */
export async function dropSource(transaction: Transaction, source: Source): Promise<void> {
  await retire(transaction, source);
  await forget(transaction, source);
}

/** Stops a run that is under way, and hands the source's authorities to whoever else claims them. */
async function retire(transaction: Transaction, { id }: Source): Promise<{ identifier: string; has_heir: SqlBool }[]> {
  const { db } = transaction;
  await db.updateTable('spica.source').set({ paused: true }).where('id', '=', id).execute();
  await db.deleteFrom('spica.open_list').where('source_id', '=', id).execute();
  await db.deleteFrom('spica.authority').where('source_id', '=', id).execute();
  await setClaims(transaction, id, []);
  await settleClaims(transaction);
  const managed = db.selectFrom('spica.authority').select('authority');
  return db
    .selectFrom('spica.record')
    .select((row) => ['identifier', row('authority', 'in', managed).as('has_heir')])
    .where('source_id', '=', id)
    .where('status', '<>', 'deleted')
    .execute();
}

async function forget(transaction: Transaction, { id, url, ivoid }: Source): Promise<void> {
  const { db } = transaction;
  await db.updateTable('spica.record').set({ source_id: null }).where('source_id', '=', id).execute();
  await db.deleteFrom('spica.set_aside').where('source_id', '=', id).execute();
  await db.deleteFrom('spica.source').where('id', '=', id).execute();
  // Remembered, or a Registry of Registries would bring it back.
  await db
    .insertInto('spica.removed_source')
    .values({ url, ivoid })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  const mirrors = (await listSources(transaction)).filter(({ kind }) => kind === 'mirror');
  await requestFullRuns(
    transaction,
    mirrors.map((mirror) => mirror.id),
  );
}
