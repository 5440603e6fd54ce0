import type { Database } from '../../db/database.js';
import { tryLock } from '../../db/locks.js';
import { updateIndexes } from '../derived/indexes.js';
import { readBacklog } from '../derived/stamps.js';
import { type Pass, rederive, type ReindexResult } from '../ingest/rederive.js';
import { refreshLiveWords } from '../observations/live-words.js';
import { noteCompleted, readStanding } from './digests.js';

const LOCK = 'catching up';

export async function isBehind({ db }: Database): Promise<boolean> {
  const standing = await readStanding(db);
  // Two versions that both worked towards their own digests would never finish.
  if (standing === 'foreign') return false;
  return standing === 'adopted' || (await readBacklog(db)).records > 0;
}

/**
 * Derives again what other code derived: rows and findings, then reports, then indexes. It can be stopped at any point,
 * and the next call goes on from there. Returns undefined if another process is at it.
 */
export async function catchUp(database: Database, pass: Pass = {}): Promise<ReindexResult | undefined> {
  const lock = await tryLock(database, LOCK);
  if (lock === undefined) return undefined;
  try {
    return await complete(database, 'behind', pass);
  } finally {
    await lock.release();
  }
}

/** Catches up, and derives all records again whether or not they are behind. */
export async function reindex(database: Database, onProgress?: Pass['onProgress']): Promise<ReindexResult> {
  // The lock only spares a server the same work.
  const lock = await tryLock(database, LOCK);
  try {
    return await complete(database, 'all', { onProgress });
  } finally {
    await lock?.release();
  }
}

async function complete(database: Database, which: 'all' | 'behind', pass: Pass): Promise<ReindexResult> {
  const result = await rederive(database, which, pass);
  if (which === 'all' || (await readStanding(database.db)) === 'adopted') await refreshLiveWords(database);
  if (await updateIndexes(database, pass.signal)) await noteCompleted(database.db);
  return result;
}
