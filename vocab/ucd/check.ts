import { remember } from '../../base/remember.js';
import { nearest } from '../nearest.js';
import type { UcdPosition } from './built-in-words.js';
import { meantWord } from './meant-word.js';
import { isUcd1, translateUcd1, widenUcd1 } from './ucd1.js';
import type { UcdList } from './word-list.js';

/** The first fault of a UCD. `fix` is the whole UCD, and has no fault. */
export type UcdVerdict = { readonly fix?: string | undefined } & (
  | { readonly kind: 'valid' | 'placeholder' | 'syntax' }
  | { readonly kind: 'ucd1'; readonly isWider: boolean }
  | {
      readonly kind: 'unknown';
      readonly word: string;
      readonly similar: () => string | undefined;
      /** The whole UCD with the word that was probably meant, if that makes it valid. */
      readonly respelt: () => string | undefined;
    }
  | { readonly kind: 'deprecated'; readonly word: string; readonly replacement: string }
  | { readonly kind: 'order'; readonly word: string; readonly position: 'P' | 'S' }
);

const LONGEST_UCD = 500;
const WORD = /^(?:[a-z][\w-]*:)?[\w.+-]+$/i;

function keyOf(word: string): string {
  return word.toLowerCase().replace(/^ivoa:/, '');
}

/** A word in a namespace other than the IVOA's may be anything, and stand anywhere. */
function positionOf(word: string, list: UcdList): UcdPosition | undefined {
  return keyOf(word).includes(':') ? 'Q' : list.words.get(keyOf(word))?.position;
}

function wordsOf(list: UcdList): string[] {
  return [...list.words.values()].map(({ word }) => word);
}

/** For a word that misspells none: the word above it, or else any that looks like it. */
function relatedWord(word: string, list: UcdList): string | undefined {
  const parent = word.slice(0, Math.max(0, word.lastIndexOf('.')));
  return list.words.get(keyOf(parent))?.word ?? nearest(word, wordsOf(list), Math.min(2, word.length >> 2));
}

function once<Value>(compute: () => Value): () => Value {
  let result: { value: Value } | undefined;
  return () => (result ??= { value: compute() }).value;
}

function judgeOrder(words: readonly string[], list: UcdList): UcdVerdict {
  const positions = words.map((word) => positionOf(word, list));
  const misplaced = positions.findIndex((position, index) => position === (index === 0 ? 'S' : 'P'));
  const word = words[misplaced];
  if (word === undefined) return { kind: 'valid' };
  const lead = positions.includes('P') ? positions.indexOf('P') : positions.findIndex((position) => position !== 'S');
  // Where two words could lead, moving one would change what the UCD says.
  const isCertain = positions.filter((position) => position !== 'S').length === 1;
  const fix = isCertain ? [words[lead], ...words.toSpliced(lead, 1)].join(';') : undefined;
  return { kind: 'order', word, position: misplaced === 0 ? 'S' : 'P', fix };
}

function judge(ucd: string, list: UcdList): UcdVerdict {
  if (ucd.length > LONGEST_UCD) return { kind: 'syntax' };
  if (/^(?:[?\-. ]+|n\/?a|none|null|unknown|tbd|todo)$/i.test(ucd)) return { kind: 'placeholder' };
  if (isUcd1(ucd)) {
    const same = translateUcd1(ucd);
    const fix = same ?? widenUcd1(ucd);
    return { kind: 'ucd1', fix, isWider: fix !== same };
  }
  const mended = (candidate: readonly string[]): string | undefined => {
    const verdict = judge(candidate.join(';'), list);
    if (verdict.kind === 'ucd1' && verdict.isWider) return undefined;
    return verdict.kind === 'valid' ? candidate.join(';') : verdict.fix;
  };
  const words = ucd.split(';');
  if (!words.every((word) => WORD.test(word))) {
    const parts = ucd.split(/[\s;,]+/).filter((part) => part !== '');
    return {
      kind: 'syntax',
      fix: parts.length > 0 && parts.every((part) => WORD.test(part)) ? mended(parts) : undefined,
    };
  }
  for (const [index, word] of words.entries()) {
    if (positionOf(word, list) !== undefined) continue;
    const replacement = list.replacements.get(keyOf(word));
    if (replacement === undefined) {
      const meant = once(() => meantWord(word, wordsOf(list)));
      const respelt = once(() => meant() && mended(words.with(index, meant() ?? word)));
      return { kind: 'unknown', word, similar: once(() => meant() ?? relatedWord(word, list)), respelt };
    }
    const isCurrent = replacement.split(';').every((part) => positionOf(part, list) !== undefined);
    return {
      kind: 'deprecated',
      word,
      replacement,
      fix: isCurrent ? mended(words.with(index, replacement)) : undefined,
    };
  }
  return judgeOrder(words, list);
}

const checkers = new WeakMap<UcdList, (ucd: string) => UcdVerdict>();

/** A function that judges UCDs by this word list, and remembers its verdicts. */
export function ucdChecker(list: UcdList): (ucd: string) => UcdVerdict {
  const checker = checkers.get(list) ?? remember((ucd) => judge(ucd, list));
  checkers.set(list, checker);
  return checker;
}
