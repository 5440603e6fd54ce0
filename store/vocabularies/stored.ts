import { sql } from 'kysely';
import type { Db } from '../../db/schema/index.js';
import { buildVocabularies, type Vocabularies, type VocabularyFiles } from '../../vocab/vocabularies.js';

/** The files that `spica vocab update` has loaded: the XSDs, or all the others. */
export async function readVocabularyFiles(db: Db, kind: 'terms' | 'schemas'): Promise<VocabularyFiles> {
  const { rows } = await sql<{ name: string; content: string }>`
    SELECT name, content FROM spica.vocabulary_file WHERE (name LIKE '%.xsd') = ${kind === 'schemas'} ORDER BY name
  `.execute(db);
  return new Map(rows.map(({ name, content }) => [name, content]));
}

/** Changes whenever a file does. */
export async function vocabularyVersion(db: Db): Promise<string> {
  const { rows } = await sql<{ version: string | null }>`
    SELECT string_agg(digest, ' ' ORDER BY name) AS version FROM spica.vocabulary_file
  `.execute(db);
  return rows[0]?.version ?? '';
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
