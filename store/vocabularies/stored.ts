import type { Db } from '../../db/schema/index.js';
import { buildVocabularies, type Vocabularies, type VocabularyFiles } from '../../vocab/vocabularies.js';

/** The files that `spica vocab update` has loaded: the XSDs, or all the others. */
export async function readVocabularyFiles(db: Db, kind: 'terms' | 'schemas'): Promise<VocabularyFiles> {
  const files = db.selectFrom('spica.vocabulary_file').select(['name', 'content']).orderBy('name');
  const rows = await files.where('name', kind === 'schemas' ? 'like' : 'not like', '%.xsd').execute();
  return new Map(rows.map(({ name, content }) => [name, content]));
}

export async function hasSchemas(db: Db): Promise<boolean> {
  const files = db.selectFrom('spica.vocabulary_file').select('name').where('name', 'like', '%.xsd');
  return (await files.limit(1).execute()).length > 0;
}

/** Changes whenever a file does. */
export async function vocabularyVersion(db: Db): Promise<string> {
  const files = await db.selectFrom('spica.vocabulary_file').select('digest').orderBy('name').execute();
  return files.map(({ digest }) => digest).join(' ');
}

let latest: { readonly version: string; readonly vocabularies: Vocabularies } | undefined;

/** The vocabularies that the registry uses now. They are parsed again only after an update. */
export async function loadVocabularies(db: Db): Promise<Vocabularies> {
  const version = await vocabularyVersion(db);
  if (latest?.version === version) return latest.vocabularies;
  const vocabularies = buildVocabularies(await readVocabularyFiles(db, 'terms'));
  latest = { version, vocabularies };
  return vocabularies;
}
