import { shortDigest } from '../../base/digest.js';
import type { Database } from '../../db/database.js';
import { DatabaseSetupError } from '../../db/errors.js';
import { SQL_FUNCTIONS } from '../../db/functions/index.js';
import { lockInTransaction } from '../../db/locks.js';
import type { DigestTable } from '../../db/schema/derivation.js';
import type { Db } from '../../db/schema/index.js';
import { MIGRATIONS } from '../../migrations/index.js';
import { VERSION } from '../../package-info.js';
import { codeDigests } from '../derived/code-digests.js';
import { SEARCH_INDEXES } from '../derived/index-definitions.js';

type Digest = Omit<DigestTable, 'spica'>;

/**
 * - `foreign`: another Spica has opened the database last, and its functions, mapping and rules count.
 * - `adopted`: ours count, but records, reports or indexes may be behind.
 * - `completed`: all of these have caught up once.
 */
export type Standing = 'foreign' | 'adopted' | 'completed';

function ownDigests(): Digest[] {
  return [
    // A migration may have dropped a function.
    { name: 'functions', digest: shortDigest(SQL_FUNCTIONS, ...Object.keys(MIGRATIONS)) },
    { name: 'mapping', digest: codeDigests().mapping },
    { name: 'rules', digest: codeDigests().rules },
  ];
}

function completion(): Digest {
  const { mapping, rules } = codeDigests();
  return { name: 'completed', digest: shortDigest(mapping, rules, ...SEARCH_INDEXES.map(({ name }) => name)) };
}

function readDigests(db: Db): Promise<DigestTable[]> {
  return db.selectFrom('spica.digest').selectAll().execute();
}

async function writeDigests(db: Db, digests: readonly Digest[]): Promise<void> {
  await db
    .insertInto('spica.digest')
    .values(digests.map((digest) => ({ ...digest, spica: VERSION })))
    .onConflict((conflict) =>
      conflict.column('name').doUpdateSet((row) => ({ digest: row.ref('excluded.digest'), spica: VERSION })),
    )
    .execute();
}

function standingOf(stored: readonly DigestTable[]): Standing {
  const isStored = (own: Digest): boolean =>
    stored.some(({ name, digest }) => name === own.name && digest === own.digest);
  if (!ownDigests().every(isStored)) return 'foreign';
  return isStored(completion()) ? 'completed' : 'adopted';
}

export async function readStanding(db: Db): Promise<Standing> {
  return standingOf(await readDigests(db));
}

export function noteCompleted(db: Db): Promise<void> {
  return writeDigests(db, [completion()]);
}

/** Makes this Spica's code the one that counts. Queries call the SQL functions, so those are replaced at once. */
export async function adopt(database: Database): Promise<Standing> {
  const standing = await readStanding(database.db);
  if (standing !== 'foreign') return standing;
  return database.transaction(async (transaction) => {
    await lockInTransaction(transaction, 'digests');
    const stored = await readDigests(transaction.db);
    if (standingOf(stored) !== 'foreign') return standingOf(stored);
    const newer = stored.find(({ spica }) => isNewer(spica, VERSION));
    if (newer !== undefined) {
      throw new DatabaseSetupError(
        `This database was written by a newer Spica (${newer.spica}) and was left untouched. Upgrade Spica to open it.`,
      );
    }
    await transaction.client.query(SQL_FUNCTIONS);
    await transaction.db.deleteFrom('spica.digest').execute();
    await writeDigests(transaction.db, ownDigests());
    return 'adopted';
  });
}

function isNewer(version: string, than: string): boolean {
  const release = (text: string): string => text.replace(/[-+].*/, '');
  return release(version).localeCompare(release(than), 'en', { numeric: true }) > 0;
}
