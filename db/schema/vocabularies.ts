export interface VocabularyTables {
  'spica.vocabulary_file': { name: string; content: string; digest: string };
  /** `narrower` holds the terms below a term, at any depth. */
  'spica.vocabulary_term': { vocabulary: string; term: string; narrower: string[] };
}
