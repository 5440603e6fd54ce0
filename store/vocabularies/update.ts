import { hash } from 'node:crypto';
import { errorMessage } from '../../base/errors.js';
import type { Database } from '../../db/database.js';
import { rowsLike } from '../../db/expressions.js';
import { lockInTransaction } from '../../db/locks.js';
import { compileSchemas } from '../../lint/xsd.js';
import { writeVocabularyCache } from '../../vocab/cache.js';
import { isSchemaFile, type MissingFile, namespaceOf } from '../../vocab/update/files.js';
import { buildVocabularies, listVocabularies, shortName, type VocabularyFiles } from '../../vocab/vocabularies.js';
import { markBehind } from '../derived/stamps.js';
import { readVocabularyFiles } from './stored.js';

export async function heldFiles(db: Database['db']): Promise<VocabularyFiles> {
  return new Map([...(await readVocabularyFiles(db, 'terms')), ...(await readVocabularyFiles(db, 'schemas'))]);
}

/** Gives the data folder the files that the database holds, as after a restore. */
export async function cacheVocabularies({ db, settings }: Database): Promise<void> {
  const held = await heldFiles(db);
  if (held.size > 0) await writeVocabularyCache(settings.dataDir, held);
}

/** These files, without the schemas that do not compile with the others and those that we hold. */
export async function withoutUnfitSchemas(
  { db }: Database,
  files: VocabularyFiles,
  onMissing: (missing: MissingFile) => void,
): Promise<VocabularyFiles> {
  const held = await readVocabularyFiles(db, 'schemas');
  const faultOf = (candidates: Iterable<[string, string]>): Promise<string | undefined> =>
    compileSchemas(new Map([...held, ...candidates])).then(() => undefined, errorMessage);
  if ((await faultOf(files)) === undefined) return files;

  const fit = new Map([...files].filter(([name]) => !isSchemaFile(name)));
  const faults = new Map<string, string>();
  // A schema may come before one that it imports, so go round until no more fit.
  for (let size = -1; size < fit.size;) {
    size = fit.size;
    faults.clear();
    for (const [name, content] of files) {
      const fault = fit.has(name) ? undefined : await faultOf([...fit, [name, content]]);
      if (fault === undefined) fit.set(name, content);
      else faults.set(name, fault);
    }
  }
  for (const [name, reason] of faults) onMissing({ name: `the schema ${namespaceOf(name)}`, reason });
  return fit;
}

/**
 * Adds these files to those that we hold, in the database and in the data folder. If any of them cannot be used,
 * nothing changes. What was derived with the old ones is behind from then on. Returns all that we now hold.
 */
export async function storeVocabularies(database: Database, files: VocabularyFiles): Promise<VocabularyFiles> {
  const held = await database.transaction(async (transaction) => {
    const { db } = transaction;
    await lockInTransaction(transaction, 'vocabularies');
    const all = new Map([...(await heldFiles(db)), ...files]);
    const terms = listVocabularies(buildVocabularies(all)).flatMap((vocabulary) =>
      [...vocabulary.terms.keys()].map((term) => {
        return { vocabulary: shortName(vocabulary.name), term, narrower: vocabulary.closure(term).slice(1) };
      }),
    );
    await compileSchemas(all);
    for (const [name, content] of files) {
      const file = { name, content, digest: hash('sha256', content, 'base64url') };
      await db
        .insertInto('spica.vocabulary_file')
        .values(file)
        .onConflict((conflict) => conflict.column('name').doUpdateSet(file))
        .execute();
    }
    await db.deleteFrom('spica.vocabulary_term').execute();
    await db
      .insertInto('spica.vocabulary_term')
      .expression(db.selectFrom(rowsLike('spica.vocabulary_term', terms)).selectAll())
      .execute();
    await markBehind(transaction);
    return all;
  });
  await writeVocabularyCache(database.settings.dataDir, held);
  return held;
}
