import type { Database } from '../../db/database.js';

const WORD = /[\p{L}\p{M}\p{N}]+/gu;
const QUOTED_STEM = /(?<=')[^' ]+(?=')/g;
/** A query of stems with nothing but OR between them, and none that needs an escape. */
const ANY_STEM = /^'[^' \\]+'(?: \| '[^' \\]+')*$/;

export interface WordFacts {
  /** Those that `ivo_hasword` looks for, in all spellings. A word as common as "the" has none. */
  readonly stems: readonly string[];
  /** Whether a text has the word if it has any of the stems. */
  readonly isPlain: boolean;
  /** About what share of the resources have it in their description. It only spares work, and changes no result. */
  readonly share: number;
}

const SAMPLED_PAGES = 200;

// With OFFSET the query is made once for each word.
const FACTS = `
  WITH sample AS MATERIALIZED (
    SELECT res_description_words AS words FROM rr.resource TABLESAMPLE SYSTEM ((
      SELECT 100.0 * ${SAMPLED_PAGES} / greatest(relpages, ${SAMPLED_PAGES}) FROM pg_class WHERE oid = 'rr.resource'::regclass
    )) REPEATABLE (0) LIMIT ${10 * SAMPLED_PAGES}
  )
  SELECT word, query::text, (SELECT coalesce(avg((words @@ query)::int), 0)::float8 FROM sample) AS share,
    spica.compound_patterns(word) = '{}' AS "isPlain"
  FROM (SELECT word, spica.word_query(word) AS query FROM unnest($1::text[]) AS word OFFSET 0) AS asked`;

export async function readWordFacts({ pool }: Database, words: readonly string[]): Promise<Map<string, WordFacts>> {
  if (words.length === 0) return new Map();
  type Row = Omit<WordFacts, 'stems'> & Record<'word' | 'query', string>;
  const { rows } = await pool.query<Row>(FACTS, [[...new Set(words)]]);
  return new Map(
    rows.map(({ word, query, share, isPlain }) => [
      word,
      { stems: query.match(QUOTED_STEM) ?? [], share, isPlain: isPlain && ANY_STEM.test(query) },
    ]),
  );
}

/** The words of these texts, in lower case, that have one of the stems. */
export async function wordForms(
  { pool }: Database,
  texts: readonly string[],
  stems: readonly string[],
): Promise<string[]> {
  // Stemming keeps a first letter that has no accent, which spares asking about most words.
  const initials = new Set(stems.map((stem) => stem[0]));
  const words = new Set(texts.flatMap((text) => text.toLowerCase().match(WORD) ?? []));
  const likely = [...words].filter((word) => initials.has(word[0]) || word.charAt(0) > 'z');
  if (stems.length === 0 || likely.length === 0) return [];
  const text = 'SELECT word FROM unnest($1::text[]) AS word WHERE tsvector_to_array(spica.words(word)) && $2::text[]';
  return (await pool.query<{ word: string }>(text, [likely, stems])).rows.map(({ word }) => word);
}

/** Where these words stand in the text, as pairs of offsets. */
export function findWords(text: string, forms: readonly string[]): [start: number, end: number][] {
  if (forms.length === 0) return [];
  const found = [...text.matchAll(WORD)].filter(([word]) => forms.includes(word.toLowerCase()));
  return found.map(({ 0: word, index }) => [index, index + word.length]);
}
