import { isObject, stringsIn } from '../base/json.js';
import { type Term, Vocabulary } from './vocabulary.js';

/** Reads a vocabulary in the IVOA's JSON form, desise, and makes sure that it is the one called `name`. */
export function parseDesise(name: string, text: string): Vocabulary {
  const document: unknown = JSON.parse(text);
  if (!isObject(document) || !isObject(document.terms)) throw new Error('it is not a desise vocabulary');
  if (typeof document.uri !== 'string' || !document.uri.replace(/[#/]$/, '').endsWith(`/rdf/${name}`)) {
    throw new Error(`its URI is not that of the vocabulary ${name}`);
  }
  const terms = new Map<string, Term>();
  for (const [term, details] of Object.entries(document.terms)) {
    if (!isObject(details)) throw new Error(`its term ${JSON.stringify(term)} is not an object`);
    terms.set(term, {
      label: typeof details.label === 'string' ? details.label : term,
      deprecated: 'deprecated' in details,
      useInstead: typeof details.useInstead === 'string' ? details.useInstead : undefined,
      wider: stringsIn(details.wider),
    });
  }
  if (terms.size === 0) throw new Error('it has no terms');
  return new Vocabulary(name, terms);
}
