import { sql } from 'kysely';
import type { Database, Transaction } from '../../db/database.js';
import { inWritersTurn } from '../../store/write-lock.js';
import { moveAuthority } from './claims.js';
import { toAuthority } from './registry-record.js';
import { SourceError } from '../sources/sources.js';
import type { Basis, Source } from '../../db/schema/sources.js';

export interface AuthorityStatus {
  readonly authority: string;
  /** The URL of the source that supplies its records; null for one of our own. */
  readonly source: string | null;
  readonly basis: Basis | 'mirrored' | 'own';
  /** The URLs of other sources that claim it. */
  readonly rivals: readonly string[];
}

export function listAuthorities({ db }: Database): Promise<AuthorityStatus[]> {
  return db
    .selectFrom('rr.authorities')
    .select(['authority_id as authority', 'registry_url as source', 'authority_basis as basis'])
    .select(
      sql<string[]>`ARRAY(SELECT url FROM spica.source
        WHERE authority_id = ANY(claims) AND url IS DISTINCT FROM registry_url ORDER BY id)`.as('rivals'),
    )
    .$narrowType<Pick<AuthorityStatus, 'authority' | 'basis'>>()
    .orderBy('authority_id')
    .orderBy('registry_url')
    .execute();
}

/** Whether several sources claim the authority, and the operator has not chosen between them. */
export function isContested({ basis, rivals }: AuthorityStatus): boolean {
  return basis === 'claimed' && rivals.length > 0;
}

/** The source that manages an authority, or else a mirror that brings its records. */
export async function managingSource(database: Database | Transaction, name: string): Promise<Source | undefined> {
  const { db } = database;
  const authority = toAuthority(name) ?? '';
  const managers = db.selectFrom('spica.authority').select('source_id').where('authority', '=', authority);
  const mirrors = db
    .selectFrom('spica.record')
    .select('source_id')
    .where('authority', '=', authority)
    .where('status', '<>', 'deleted');
  const sources = db.selectFrom('spica.source').selectAll();
  return (
    (await sources.where('id', 'in', managers).executeTakeFirst()) ??
    (await sources.where('id', 'in', mirrors).executeTakeFirst())
  );
}

/** Makes a source the manager of an authority, whoever claims it. Returns the authority in its stored spelling. */
export function assignAuthority(database: Database, name: string, source: Source): Promise<string> {
  return inWritersTurn(database, async (transaction) => {
    const authority = toAuthority(name);
    if (authority === undefined) throw new SourceError(`${JSON.stringify(name)} is not an authority.`);
    const own = transaction.db.selectFrom('spica.own_authority').select('authority').where('authority', '=', authority);
    if ((await own.executeTakeFirst()) !== undefined) {
      throw new SourceError(`${authority} is one of our own authorities, which no source can manage.`);
    }
    await moveAuthority(transaction, authority, source.id, 'assigned');
    return authority;
  });
}
