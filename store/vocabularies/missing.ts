import type { Db } from '../../db/schema/index.js';
import { isSchemaFile } from '../../vocab/update/files.js';
import { desiseFileName, UCD_WORDS_FILE } from '../../vocab/vocabularies.js';

const NEEDS: readonly (readonly [isProvidedBy: (file: string) => boolean, consequence: string])[] = [
  [
    (file): boolean => file === desiseFileName('uat'),
    'The UAT: rr.subject_uat is empty, and subjects are neither checked nor searched by concept.',
  ],
  [(file): boolean => file === UCD_WORDS_FILE, 'The UCD list: UCDs are checked against the built-in words alone.'],
  [isSchemaFile, 'The XML schemas: records are not validated against them.'],
];

/** A sentence for each thing that has not been loaded, which says what is switched off for want of it. */
export async function missingVocabularies(db: Db): Promise<string[]> {
  const files = await db.selectFrom('spica.vocabulary_file').select('name').execute();
  return NEEDS.flatMap(([isProvidedBy, consequence]) =>
    files.some(({ name }) => isProvidedBy(name)) ? [] : consequence,
  );
}
