import type { Vocabulary } from '../vocabulary.js';
import { asIdentifier, keyOf } from './keys.js';
import { type Keywords, NEAR_NAMES, OTHER_NAMES } from './keywords.js';
import type { Label } from './labels.js';

/** Terms by the names that subjects may have for them. */
export interface Names {
  /** By `asIdentifier`: labels, and our other names. */
  readonly exact: ReadonlyMap<string, string>;
  /** By `keyOf`: the same, and the identifiers. */
  readonly same: ReadonlyMap<string, string>;
  /** By `keyOf`: what falls under a concept. Undefined where that could be either of two. */
  readonly near: ReadonlyMap<string, string | undefined>;
  /** As they are written, since "DIG" and "HIM" are words too. */
  readonly acronyms: ReadonlyMap<string, string | undefined>;
}

const ACRONYM = /^[A-Z]{3}[A-Za-z\d]*$/;

function listed(keywords: Keywords, vocabulary: Vocabulary): Label[] {
  const known = Object.entries(keywords).filter(([term]) => vocabulary.terms.has(term));
  return known.flatMap(([term, names]) => names.split(', ').map((name): Label => [term, name]));
}

function unambiguous(labels: readonly Label[], keyFor: (label: string) => string): Map<string, string | undefined> {
  const terms = new Map<string, string | undefined>();
  for (const [term, label] of labels) {
    const key = keyFor(label);
    terms.set(key, terms.has(key) && terms.get(key) !== term ? undefined : term);
  }
  return terms;
}

export function indexNames(vocabulary: Vocabulary, alternatives: readonly Label[]): Names {
  const terms = vocabulary.current().sort();
  const labels = terms.map((term): Label => [term, vocabulary.terms.get(term)?.label ?? term]);
  const names = [...labels, ...listed(OTHER_NAMES, vocabulary)];
  const same = new Map<string, string>();
  for (const [term, name] of [...terms.map((term): Label => [term, term]), ...names]) {
    const key = keyOf(name);
    if (key !== '' && !same.has(key)) same.set(key, term);
  }
  const current = new Set(terms);
  const usable = alternatives.filter(([term]) => current.has(term));
  // An alternative label of one word is too loose: "Outbursts" stands for optical bursts, and "Debris" for space debris.
  const phrases = usable.filter(([, label]) => label.includes(' ') && keyOf(label).includes(' '));
  return {
    exact: new Map(names.map(([term, name]) => [asIdentifier(name), term])),
    same,
    near: new Map([...unambiguous(phrases, keyOf), ...unambiguous(listed(NEAR_NAMES, vocabulary), keyOf)]),
    acronyms: unambiguous(
      usable.filter(([, label]) => ACRONYM.test(label)),
      String,
    ),
  };
}
