import { nearest } from '../../vocab/nearest.js';
import type { Vocabulary } from '../../vocab/vocabulary.js';
import { quote } from '../quote.js';
import type { Problem } from '../rule.js';

/** The problem with a value that the vocabulary does not have in any spelling. `formerly` maps old or usual words to terms. */
export function unknownTerm(
  value: string,
  what: string,
  vocabulary: Vocabulary,
  formerly: ReadonlyMap<string, string> = new Map(),
): Problem | undefined {
  if (vocabulary.find(value) !== undefined) return undefined;
  const terms = vocabulary.current();
  const fix = formerly.get(value.toLowerCase());
  const similar = fix ?? nearest(value, terms);
  const hint = similar === undefined ? `Use one of these: ${terms.join(', ')}.` : `The nearest term is ${similar}.`;
  return { value, message: `${quote(value)} is not a known ${what}.`, hint, fix };
}

/** The problem with a term that is deprecated, or not in the vocabulary's case. */
export function outdatedTerm(value: string, what: string, vocabulary: Vocabulary): Problem | undefined {
  const term = vocabulary.find(value);
  if (term === undefined) return undefined;
  const { deprecated, useInstead } = vocabulary.terms.get(term) ?? {};
  if (deprecated === true) return { value, message: `The ${what} ${quote(value)} is deprecated.`, fix: useInstead };
  return term === value ? undefined : { value, message: `The ${what} ${quote(value)} is spelt ${term}.`, fix: term };
}

/** From a term to the words for it, separated by commas, makes the map that `unknownTerm` takes. */
export function synonyms(words: Readonly<Record<string, string>>): Map<string, string> {
  return new Map(
    Object.entries(words).flatMap(([term, list]) => list.split(', ').map((word) => [word, term] as const)),
  );
}
