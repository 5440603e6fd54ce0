import { hash } from 'node:crypto';
import type { Database } from '../../db/database.js';
import { lockInTransaction } from '../../db/locks.js';
import { compileSchemas } from '../../lint/xsd.js';
import { writeVocabularyCache } from '../../vocab/cache.js';
import { buildVocabularies, listVocabularies, shortName, type VocabularyFiles } from '../../vocab/vocabularies.js';
import { readVocabularyFiles } from './stored.js';

async function heldFiles(db: Database['db']): Promise<VocabularyFiles> {
  return new Map([...(await readVocabularyFiles(db, 'terms')), ...(await readVocabularyFiles(db, 'schemas'))]);
}

/** Gives the data folder the files that the database holds, as after a restore. */
export async function cacheVocabularies({ db, settings }: Database): Promise<void> {
  const held = await heldFiles(db);
  if (held.size > 0) await writeVocabularyCache(settings.dataDir, held);
}

/**
 * Adds these files to those that we hold, in the database and in the data folder. If any of them cannot be used,
 * nothing changes. The caller then rebuilds what was derived with the old ones. Returns all that we now hold.
 */
export async function storeVocabularies(database: Database, files: VocabularyFiles): Promise<VocabularyFiles> {
  const held = await database.transaction(async (transaction) => {
    const { db, client } = transaction;
    await lockInTransaction(transaction, 'vocabularies');
    const all = new Map([...(await heldFiles(db)), ...files]);
    const terms = listVocabularies(buildVocabularies(all)).flatMap((vocabulary) =>
      [...vocabulary.terms.keys()].map((term) => {
        return { vocabulary: shortName(vocabulary.name), term, narrower: vocabulary.closure(term).slice(1) };
      }),
    );
    await compileSchemas(all);
    for (const [name, content] of files) {
      await client.query(
        `INSERT INTO spica.vocabulary_file VALUES ($1, $2, $3)
         ON CONFLICT (name) DO UPDATE SET content = excluded.content, digest = excluded.digest`,
        [name, content, hash('sha256', content, 'base64url')],
      );
    }
    await client.query('DELETE FROM spica.vocabulary_term');
    await client.query(
      'INSERT INTO spica.vocabulary_term SELECT * FROM json_populate_recordset(NULL::spica.vocabulary_term, $1)',
      [JSON.stringify(terms)],
    );
    return all;
  });
  await writeVocabularyCache(database.settings.dataDir, held);
  return held;
}
