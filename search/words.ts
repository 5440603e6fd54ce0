import type { Database } from '../db/database.js';

const WORD = /[\p{L}\p{N}]+/gu;

/** The British and American spellings that are common in records, and that stemming does not join. */
const SPELLINGS: readonly (readonly string[])[] = [
  ['catalogue', 'catalog'],
  ['colour', 'color'],
  ['centre', 'center'],
  ['disc', 'disk'],
  ['millimetre', 'millimeter'],
  ['submillimetre', 'submillimeter'],
  ['polarisation', 'polarization'],
  ['ionised', 'ionized'],
];

export function spellingsOf(word: string): readonly string[] {
  const singular = word.toLowerCase().replace(/s$/, '');
  return SPELLINGS.find((spellings) => spellings.includes(singular)) ?? [word];
}

/** The stems under which the index holds each word. One as common as "the" has none. */
export async function stemsOf({ pool }: Database, words: Iterable<string>): Promise<Map<string, string[]>> {
  const distinct = [...new Set(words)];
  if (distinct.length === 0) return new Map();
  const query = 'SELECT word, tsvector_to_array(spica.words(word)) AS stems FROM unnest($1::text[]) AS word';
  const { rows } = await pool.query<{ word: string; stems: string[] }>(query, [distinct]);
  return new Map(rows.map(({ word, stems }) => [word, stems]));
}

/** The words of these texts, in lower case, that have one of the stems. */
export async function wordForms(
  database: Database,
  texts: readonly string[],
  stems: readonly string[],
): Promise<string[]> {
  // Stemming keeps the first letter, which spares asking about most words.
  const initials = new Set(stems.map((stem) => stem[0]));
  const words = texts.flatMap((text) => text.toLowerCase().match(WORD) ?? []).filter((word) => initials.has(word[0]));
  const found = [...(await stemsOf(database, words))];
  return found.filter(([, own]) => own.some((stem) => stems.includes(stem))).map(([word]) => word);
}

/** Where these words stand in the text, as pairs of offsets. */
export function findWords(text: string, forms: readonly string[]): [start: number, end: number][] {
  if (forms.length === 0) return [];
  const found = [...text.matchAll(WORD)].filter(([word]) => forms.includes(word.toLowerCase()));
  return found.map(({ 0: word, index }) => [index, index + word.length]);
}
