import type { Database } from '../db/database.js';

const WORD = /[\p{L}\p{M}\p{N}]+/gu;
const QUOTED_STEM = /(?<=')[^' ]+(?=')/g;

/** For each word, the stems that `ivo_hasword` looks for, in all spellings. One as common as "the" has none. */
export async function stemsOf({ pool }: Database, words: readonly string[]): Promise<Map<string, string[]>> {
  if (words.length === 0) return new Map();
  const text = 'SELECT word, spica.word_query(word)::text AS query FROM unnest($1::text[]) AS word';
  const { rows } = await pool.query<{ word: string; query: string }>(text, [[...new Set(words)]]);
  return new Map(rows.map(({ word, query }) => [word, query.match(QUOTED_STEM) ?? []]));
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
