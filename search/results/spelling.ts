import type { Database } from '../../db/database.js';
import { nearest } from '../../vocab/nearest.js';
import type { Vocabularies } from '../../vocab/vocabularies.js';
import { readWordFacts, wordForms } from './words.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const CORRECTABLE = /^[a-z]{4,24}$/i;
const MOST_CORRECTIONS = 4;
const SAMPLES = 3;

/** Each with the indexed words of a text. */
const PLACES: readonly (readonly [table: string, text: string, words: string])[] = [
  ['rr.resource', 'res_title', 'res_title_words'],
  ['rr.resource', 'res_description', 'res_description_words'],
  ['rr.resource', 'creator_seq', 'creator_seq_words'],
  ['rr.res_subject', 'res_subject', 'res_subject_words'],
  ['rr.table_column', 'column_description', 'spica.words(column_description)'],
  ['spica.live_column', 'column_desc', 'spica.words(column_desc)'],
];

// The indexes are the dictionary. The word itself is the first guess, and wins if any text has it.
const BEST_GUESS = `
  WITH guess AS MATERIALIZED (
    SELECT spica.stem_query(word) AS query, min(place) = 1 AS is_typed
    FROM unnest($1::text[]) WITH ORDINALITY AS given (word, place) GROUP BY 1
  ), best AS (
    SELECT *, ${PLACES.map(([table, , words]) => `(SELECT count(*) FROM ${table} WHERE ${words} @@ query)`).join(' + ')} AS uses
    FROM guess WHERE numnode(query) = 1 OFFSET 0
  )
  SELECT is_typed AS "isTyped", btrim(query::text, '''') AS stem, ARRAY(${PLACES.map(
    ([table, text, words]) => `(SELECT left(${text}, 20000) FROM ${table} WHERE ${words} @@ query LIMIT ${SAMPLES})`,
  ).join(' UNION ALL ')}) AS texts
  FROM (SELECT * FROM best ORDER BY uses > 0 DESC, is_typed DESC, uses DESC, query LIMIT 1) AS first WHERE uses > 0`;

/** All that one slip of the finger makes of a word. */
function slips(word: string): string[] {
  return Array.from({ length: word.length + 1 }, (_, place) => {
    const [head, tail] = [word.slice(0, place), word.slice(place)];
    const changed = LETTERS.flatMap((letter) => [head + letter + tail, head + letter + tail.slice(1)]);
    return [head + tail.slice(1), head + tail.charAt(1) + tail.charAt(0) + tail.slice(2), ...changed];
  }).flat();
}

async function correct(database: Database, word: string, terms: readonly string[]): Promise<string | undefined> {
  const guesses = [word, ...slips(word), nearest(word, terms) ?? word];
  const [best] = (await database.pool.query<{ isTyped: boolean; stem: string; texts: string[] }>(BEST_GUESS, [guesses]))
    .rows;
  if (best === undefined || best.isTyped) return undefined;
  // A guess need be no word to have a word's stem, so the spelling is taken from the records.
  return nearest(word, await wordForms(database, best.texts, [best.stem]), word.length);
}

/** For the words that no record has, a similar one that some have. */
export async function corrections(
  database: Database,
  words: readonly string[],
  { uat, ucds }: Vocabularies,
): Promise<Map<string, string>> {
  // These bring words within reach that are more than one slip away.
  const terms = [...(uat?.vocabulary.terms.keys() ?? []), ...ucds.words.keys()].flatMap((term) => term.split(/[-.]/));
  const found = new Map<string, string>();
  const doubtful = words.flatMap((term) => term.split(' ')).filter((word) => CORRECTABLE.test(word));
  const facts = await readWordFacts(database, doubtful);
  for (const word of doubtful.slice(0, MOST_CORRECTIONS)) {
    // Counting the uses of a common word would take long, only to find that it has some.
    if ((facts.get(word)?.share ?? 0) > 0) continue;
    const better = await correct(database, word.toLowerCase(), terms);
    if (better !== undefined) found.set(word, better);
  }
  return found;
}
