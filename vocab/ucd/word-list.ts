import { REPLACED_UCD_WORDS } from './built-in-replacements.js';
import { POSITIONS, UCD_WORDS, type UcdPosition } from './built-in-words.js';

export interface UcdWord {
  readonly word: string;
  readonly position: UcdPosition;
}

/** Both maps have lower-case keys, as UCDs ignore case. */
export interface UcdList {
  readonly words: ReadonlyMap<string, UcdWord>;
  readonly replacements: ReadonlyMap<string, string>;
}

export const BUILT_IN_UCDS: UcdList = {
  words: new Map(
    POSITIONS.flatMap((position) =>
      UCD_WORDS[position].split(/\s+/).map((word) => [word.toLowerCase(), { word, position }] as const),
    ),
  ),
  replacements: new Map(
    Object.entries(REPLACED_UCD_WORDS).flatMap(([replacement, words]) =>
      words.split(/\s+/).map((word) => [word.toLowerCase(), replacement] as const),
    ),
  ),
};

function* contentLines(text: string): Generator<[line: string, number: number]> {
  for (const [index, raw] of text.split(/\r\n?|\n/).entries()) {
    const line = raw.trim();
    if (line !== '' && !line.startsWith('#')) yield [line, index + 1];
  }
}

/** Reads the IVOA's ucd-list.txt. */
export function parseUcdWords(text: string): UcdList['words'] {
  const words = new Map<string, UcdWord>();
  for (const [line, number] of contentLines(text)) {
    const [flag, word = ''] = line.split('|').map((field) => field.trim());
    const position = POSITIONS.find((candidate) => candidate === flag);
    if (position === undefined || !/^[\w.-]+$/.test(word)) {
      throw new Error(`line ${number} is not of the form "P | word | description"`);
    }
    words.set(word.toLowerCase(), { word, position });
  }
  if (words.size === 0) throw new Error('it lists no words');
  return words;
}

/** Reads the IVOA's ucd-list-deprecated.txt. */
export function parseUcdReplacements(text: string): UcdList['replacements'] {
  const replacements = new Map<string, string>();
  for (const [line, number] of contentLines(text)) {
    const [, word, replacement] = /^([\w.-]+)\s+([\w.;-]+)$/.exec(line) ?? [];
    if (word === undefined || replacement === undefined) {
      throw new Error(`line ${number} is not of the form "word replacement"`);
    }
    replacements.set(word.toLowerCase(), replacement);
  }
  if (replacements.size === 0) throw new Error('it lists no words');
  return replacements;
}
