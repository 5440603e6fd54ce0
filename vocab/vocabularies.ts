import { CONTENT_LEVEL, CONTENT_TYPE, DATE_ROLE, MESSENGER, RELATIONSHIP_TYPE } from './built-in.js';
import { parseDesise } from './desise.js';
import { parseLabels, UAT_LABELS_FILE } from './subjects/labels.js';
import { Uat } from './uat.js';
import { BUILT_IN_UCDS, parseUcdReplacements, parseUcdWords, type UcdList } from './ucd/word-list.js';
import type { Vocabulary } from './vocabulary.js';

export interface Vocabularies {
  readonly contentLevel: Vocabulary;
  readonly contentType: Vocabulary;
  readonly dateRole: Vocabulary;
  readonly relationshipType: Vocabulary;
  readonly messenger: Vocabulary;
  readonly ucds: UcdList;
  /** Not built in: `spica vocab update` brings it. */
  readonly uat: Uat | undefined;
}

/** The text of the files that `spica vocab update` has loaded, by file name. Everything else is derived from them. */
export type VocabularyFiles = ReadonlyMap<string, string>;

export const UCD_WORDS_FILE = 'ucd-list.txt';
export const UCD_REPLACEMENTS_FILE = 'ucd-list-deprecated.txt';

/** `date_role` for `voresource/date_role`. */
export function shortName(vocabulary: string): string {
  return vocabulary.slice(vocabulary.lastIndexOf('/') + 1);
}

export function desiseFileName(vocabulary: string): string {
  return `${shortName(vocabulary)}.desise`;
}

/** What the files hold, and the built-in terms for the rest. Throws, naming the file, if one cannot be read. */
export function buildVocabularies(files: VocabularyFiles): Vocabularies {
  function read<Value>(file: string, parse: (text: string) => Value): Value | undefined {
    const text = files.get(file);
    try {
      return text === undefined ? undefined : parse(text);
    } catch (cause) {
      throw new Error(`${file} cannot be used: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
    }
  }
  function desise(name: string): Vocabulary | undefined {
    return read(desiseFileName(name), (text) => parseDesise(name, text));
  }
  const uat = desise('uat');
  return {
    contentLevel: desise(CONTENT_LEVEL.name) ?? CONTENT_LEVEL,
    contentType: desise(CONTENT_TYPE.name) ?? CONTENT_TYPE,
    dateRole: desise(DATE_ROLE.name) ?? DATE_ROLE,
    relationshipType: desise(RELATIONSHIP_TYPE.name) ?? RELATIONSHIP_TYPE,
    messenger: desise(MESSENGER.name) ?? MESSENGER,
    ucds: {
      words: read(UCD_WORDS_FILE, parseUcdWords) ?? BUILT_IN_UCDS.words,
      replacements: read(UCD_REPLACEMENTS_FILE, parseUcdReplacements) ?? BUILT_IN_UCDS.replacements,
    },
    uat: uat === undefined ? undefined : new Uat(uat, read(UAT_LABELS_FILE, parseLabels)),
  };
}

export const BUILT_IN_VOCABULARIES: Vocabularies = buildVocabularies(new Map());

export function listVocabularies(all: Vocabularies): Vocabulary[] {
  const small = [all.contentLevel, all.contentType, all.dateRole, all.relationshipType, all.messenger];
  return all.uat === undefined ? small : [...small, all.uat.vocabulary];
}
