import { sql } from 'kysely';
import type { Database, Transaction } from '../../db/database.js';
import { OaiError } from '../../oai/client/errors.js';
import { baseUrlOf } from '../../oai/client/request-url.js';
import { inWritersTurn } from '../../store/write-lock.js';
import { noteIdentity, settleClaims } from '../authorities/claims.js';
import { ownRecord } from '../authorities/registry-record.js';
import { connect, type Contact } from '../connect.js';
import { findPublishers, updatePublishers } from './discovery.js';
import { readSource, requestFullRuns, SourceError } from './sources.js';
import type { Source, SourceKind } from '../../db/schema/sources.js';

export interface AddOptions extends Contact {
  /** `publisher` by default. */
  readonly kind?: SourceKind;
}

export interface AddedSource {
  readonly source: Source;
  readonly isNew: boolean;
  /** How many further sources a Registry of Registries brought. */
  readonly discovered: number;
}

/** Adds a registry once it has answered Identify. Adding one again changes its kind and makes it the operator's own. */
export async function addSource(database: Database, address: string, options: AddOptions = {}): Promise<AddedSource> {
  const { kind = 'publisher', warn = (): void => undefined } = options;
  const url = baseUrlOf(address);
  const client = connect({ url, discovered_from: null }, options);
  const fail = (cause: unknown): never => {
    throw cause instanceof OaiError || cause instanceof SourceError
      ? new SourceError(`${url} was not added. ${cause.message}`, { cause })
      : cause;
  };
  const identity = await client.identify().catch(fail);
  const publishers =
    kind === 'rofr' ? await findPublishers(client, warn, ownRecord(identity)?.ivoid).catch(fail) : undefined;

  const { source, isNew } = await inWritersTurn(database, (transaction) => saveSource(transaction, url, kind));
  await noteIdentity(database, source, identity);
  const discovered = publishers === undefined ? 0 : await updatePublishers(database, source, publishers, warn);
  return { source: (await readSource(database, source.id)) ?? source, isNew, discovered };
}

async function saveSource(
  transaction: Transaction,
  url: string,
  kind: SourceKind,
): Promise<Omit<AddedSource, 'discovered'>> {
  const { db } = transaction;
  const known = await db.selectFrom('spica.source').select('kind').where('url', '=', url).executeTakeFirst();
  await db.deleteFrom('spica.removed_source').where('url', '=', url).execute();
  const source = await db
    .insertInto('spica.source')
    .values({ url, kind })
    .onConflict((conflict) =>
      conflict
        .column('url')
        .doUpdateSet({ kind, discovered_from: null, delisted: false, delisting_held: false, next_run_at: sql`now()` }),
    )
    .returningAll()
    .executeTakeFirstOrThrow();
  if (known !== undefined && known.kind !== kind) {
    await requestFullRuns(transaction, [source.id]);
    await settleClaims(transaction);
  }
  return { source, isNew: known === undefined };
}
