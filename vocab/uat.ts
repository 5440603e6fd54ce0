import { remember } from '../base/remember.js';
import { editDistance } from './nearest.js';
import { asIdentifier, keyOf, keyWords, readingsOf } from './subjects/keys.js';
import { GENERAL_NOUN, NEED_CONTEXT } from './subjects/keywords.js';
import type { Label } from './subjects/labels.js';
import { indexNames, type Names } from './subjects/names.js';
import type { Vocabulary } from './vocabulary.js';

const TERM_URI = /^https?:\/\/(?:www\.)?ivoa\.net\/rdf\/uat\/?#/i;
const LONGEST_SUBJECT = 120;
const LONGEST_LIST = 1000;
const PREPOSITION = /(?:^|-)(?:of|in|on|for|from|with|without|around|near(?!-infrared|-earth)|no|non|not)-/;
const AND = /\s(?:and|&|\+)\s/i;

type TermsByWord = Map<string, { term: string; words: readonly string[] }[]>;

function indexWords(vocabulary: Vocabulary): TermsByWord {
  const index: TermsByWord = new Map();
  for (const term of vocabulary.current().sort()) {
    const words = keyWords(term);
    for (const word of words) {
      const entries = index.get(word);
      if (entries === undefined) index.set(word, [{ term, words }]);
      else entries.push({ term, words });
    }
  }
  return index;
}

function findReading(terms: ReadonlyMap<string, string | undefined>, levels: readonly string[]): string | undefined {
  return readingsOf(levels)
    .map((reading) => terms.get(keyOf(reading)))
    .find((term) => term !== undefined);
}

/** The Unified Astronomy Thesaurus, with the look-ups that free-text subjects need. */
export class Uat {
  private builtNames: Names | undefined;
  private byWord: TermsByWord | undefined;

  constructor(
    readonly vocabulary: Vocabulary,
    private readonly alternativeLabels: readonly Label[] = [],
  ) {}

  /** Built late: records with proper subjects never need it. */
  private get names(): Names {
    return (this.builtNames ??= indexNames(this.vocabulary, this.alternativeLabels));
  }

  /**
   * The concept that a subject names beyond doubt: by identifier, URI, label or abbreviation, in any case, number and
   * spelling, or turned round as in "galaxies: active".
   * A deprecated concept gives its replacement, if it has one.
   */
  readonly conceptOf = remember((subject: string): string | undefined => {
    if (subject.length > LONGEST_SUBJECT) return undefined;
    const identifier = asIdentifier(subject.trim().replace(TERM_URI, ''));
    const term = this.vocabulary.find(identifier) ?? this.names.exact.get(identifier);
    return term === undefined ? findReading(this.names.same, subject.split(':')) : this.vocabulary.preferred(term);
  });

  /** The concepts that a subject falls under: its own, or else those of the items it lists and of its headings. */
  readonly conceptsOf = remember((subject: string): readonly string[] => {
    if (subject.length > LONGEST_LIST) return [];
    const own = this.ofWhole(subject.trim());
    if (own !== undefined) return [own];
    if (subject.includes('://')) return [];
    const concepts = subject.split(/[;|]/).flatMap((item) => {
      const parts = item.split(',');
      // VizieR's "Stars, variable" has a subheading, as the journals' "Stars: variable" has.
      if (parts.length === 2 && !/:|^\s*galaxy,/i.test(item)) return this.ofHeadings(parts);
      // What follows "individual" is an object's name.
      return parts.flatMap((part) => this.ofHeadings(part.replace(/:\s*individual.*/i, '').split(':')));
    });
    return [...new Set(concepts)];
  });

  /** For "Galaxies: kinematics and dynamics" both concepts; for "Galaxies: ISM" that of each level. */
  private ofHeadings(levels: readonly string[]): string[] {
    const [above, last = ''] = [levels.slice(0, -1), levels.at(-1)];
    const whole = this.ofPart(levels);
    if (whole !== undefined) return [whole];
    // In the journals, "Galaxy: ..." is about ours.
    const wider =
      above.length === 0 ? [] : this.ofHeadings(asIdentifier(above.join()) === 'galaxy' ? ['the Galaxy'] : above);
    return last.split(AND).flatMap((item) => {
      const narrower = this.ofPart([...above, item]);
      return narrower ?? [...wider, this.ofPart([item]) ?? this.ofEnding(item)].filter((term) => term !== undefined);
    });
  }

  /** "Optical spectroscopy" is spectroscopy, but "planets of nearby stars" are no stars. */
  private ofEnding(text: string): string | undefined {
    const identifier = asIdentifier(text);
    if (!GENERAL_NOUN.test(identifier) || PREPOSITION.test(identifier)) return undefined;
    const words = identifier.split('-');
    // One letter before the noun is part of something else, as in "Ca K stars".
    const endings = words.map((_, start) => words.slice(start + 1).join(' ')).filter((ending) => !/^. /.test(ending));
    return endings.map((ending) => this.conceptOf(ending)).find((term) => term !== undefined);
  }

  private ofPart(levels: readonly string[]): string | undefined {
    const text = levels.join(':').trim();
    return NEED_CONTEXT.includes(asIdentifier(text)) ? undefined : this.ofWhole(text);
  }

  private ofWhole(text: string): string | undefined {
    // Keys have no "and", so "planets and satellites" would be the satellites of planets.
    const near = AND.test(text) ? undefined : findReading(this.names.near, text.split(':'));
    return this.conceptOf(text) ?? near ?? this.names.acronyms.get(text);
  }

  /** The concept that a subject most likely means. */
  readonly suggest = remember((subject: string): string | undefined => {
    if (subject.length > LONGEST_SUBJECT) return undefined;
    const identifier = asIdentifier(subject);
    return this.ofWhole(subject) ?? this.misspelt(identifier) ?? this.sharingWords(identifier);
  });

  private misspelt(identifier: string): string | undefined {
    const limit = Math.min(2, Math.floor(identifier.length / 6));
    // Comparing first letters spares most of the work, and typing errors rarely touch them.
    for (let distance = 1; distance <= limit; distance++) {
      for (const term of this.names.exact.values()) {
        if (term[0] === identifier[0] && editDistance(identifier, term, distance) <= distance) return term;
      }
    }
    return undefined;
  }

  /** The term that shares the most words; among equals, the widest. */
  private sharingWords(identifier: string): string | undefined {
    const wanted = new Set(keyWords(identifier));
    const byWord = (this.byWord ??= indexWords(this.vocabulary));
    const noun = [...wanted].at(-1) ?? '';
    let best: { term: string; overlap: number; width: number } | undefined;
    for (const { term, words } of [...wanted].flatMap((word) => byWord.get(word) ?? [])) {
      const shared = words.filter((word) => wanted.has(word)).length;
      const overlap = shared / (words.length + wanted.size - shared);
      if (overlap < (best?.overlap ?? 0.5)) continue;
      // An adjective in common says little: "optical" is not near optical-aberration.
      if (shared < 2 && words.at(-1) !== noun) continue;
      const width = this.vocabulary.closure(term).length;
      if (best === undefined || overlap > best.overlap || width > best.width) best = { term, overlap, width };
    }
    return best?.term;
  }
}
