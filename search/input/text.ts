import { InputError } from './input-error.js';
import { coordinatesIn } from './position.js';

const MAX_WORDS = 30;

/** A quotation mark that is never closed makes no phrase. */
const TERM = /(?<minus>(?<!\S)[-−–])?(?:["“”„](?<phrase>[^"“”„]*)["“”]|(?<word>[^\s"“”„]+))/g;
/** An address bar turns the plus of ivo://cds.vizier/J/A+A/1 into a space. */
const LOST_PLUS = /(ivo:\/\/\S+\/\w+) (?=\w+\/)/gi;

/** What the search box holds. */
export interface SearchText {
  /** Each must be found. One with a space is a phrase. */
  readonly words: readonly string[];
  /** Words and phrases that must not be found. */
  readonly excluded: readonly string[];
  /** The part of the text that is taken for a position. */
  readonly coordinates?: string | undefined;
}

export function isPhrase(term: string): boolean {
  return term.includes(' ');
}

export function parseText(text: string): SearchText {
  const coordinates = coordinatesIn(text);
  const rest = (coordinates === undefined ? text : text.replace(coordinates, ' ')).normalize('NFC');
  const words: string[] = [];
  const excluded: string[] = [];
  for (const { groups: { minus, phrase, word = '' } = {} } of rest.replace(LOST_PLUS, '$1+').matchAll(TERM)) {
    const term = phrase?.trim().replace(/\s+/g, ' ') ?? word.replace(/^[('*]+|[),;:!?'*]+$/g, '');
    if (term === '') continue;
    if (minus === undefined) words.push(term);
    else if (phrase === undefined && /^[\d.]+$/.test(term)) words.push(`-${term}`);
    else excluded.push(term);
  }
  if ([...words, ...excluded].join(' ').split(' ').length > MAX_WORDS) {
    throw new InputError(`Search for ${MAX_WORDS} words at most.`);
  }
  return { words, excluded, coordinates };
}
