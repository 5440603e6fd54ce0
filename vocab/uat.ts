import { editDistance } from './nearest.js';
import { remember } from './remember.js';
import type { Vocabulary } from './vocabulary.js';

const TERM_URI = /^https?:\/\/(?:www\.)?ivoa\.net\/rdf\/uat\/?#/i;
const LONGEST_SUBJECT = 120;
const FILLERS = new Set(['and', 'of', 'the', 'general', 'astronomy', 'astronomical', 'data']);

/** Free text in the form of a term identifier: "Active galactic nuclei" becomes `active-galactic-nuclei`. */
export function asIdentifier(text: string): string {
  const unaccented = text.normalize('NFKD').replace(/\p{M}/gu, '');
  return unaccented
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word !== '')
    .join('-');
}

function singular(word: string): string {
  if (word.endsWith('ies')) return `${word.slice(0, -3)}y`;
  if (word.endsWith('ae')) return word.slice(0, -1);
  return word.length > 3 && word.endsWith('s') ? word.slice(0, -1) : word;
}

function stems(identifier: string): string[] {
  const words = identifier.split('-').filter((word) => !FILLERS.has(word));
  return words.map((word) => (word === 'stellar' ? 'star' : singular(word))).sort();
}

/** The Unified Astronomy Thesaurus, with the look-ups that free-text subjects need. */
export class Uat {
  private readonly byLabel = new Map<string, string>();
  private readonly byStems = new Map<string, string>();
  private readonly byStem = new Map<string, { term: string; size: number }[]>();

  constructor(readonly vocabulary: Vocabulary) {
    for (const term of vocabulary.current().sort()) {
      this.byLabel.set(asIdentifier(vocabulary.terms.get(term)?.label ?? term), term);
      const words = stems(term);
      if (words.length > 0 && !this.byStems.has(words.join())) this.byStems.set(words.join(), term);
      for (const word of new Set(words)) {
        const entries = this.byStem.get(word) ?? [];
        entries.push({ term, size: words.length });
        this.byStem.set(word, entries);
      }
    }
  }

  /**
   * The concept that a subject names beyond doubt: by identifier, URI or label, in any case, number and word order.
   * A deprecated concept gives its replacement, if it has one.
   */
  readonly conceptOf = remember((subject: string): string | undefined => {
    if (subject.length > LONGEST_SUBJECT) return undefined;
    const identifier = asIdentifier(subject.trim().replace(TERM_URI, ''));
    const term = this.vocabulary.find(identifier) ?? this.byLabel.get(identifier);
    return term === undefined ? this.byStems.get(stems(identifier).join()) : this.vocabulary.preferred(term);
  });

  /** The concept that a subject most likely means. */
  readonly suggest = remember((subject: string): string | undefined => {
    if (subject.length > LONGEST_SUBJECT) return undefined;
    const identifier = asIdentifier(subject);
    return this.conceptOf(subject) ?? this.misspelt(identifier) ?? this.sharingWords(identifier);
  });

  private misspelt(identifier: string): string | undefined {
    const limit = Math.min(2, Math.floor(identifier.length / 6));
    // Comparing first letters spares most of the work, and typing errors rarely touch them.
    for (let distance = 1; distance <= limit; distance++) {
      for (const term of this.byLabel.values()) {
        if (term[0] === identifier[0] && editDistance(identifier, term, distance) <= distance) return term;
      }
    }
    return undefined;
  }

  private sharingWords(identifier: string): string | undefined {
    const words = new Set(stems(identifier));
    const shared = new Map<string, number>();
    let best: string | undefined;
    let bestOverlap = 0.49;
    for (const word of words) {
      for (const { term, size } of this.byStem.get(word) ?? []) {
        const count = (shared.get(term) ?? 0) + 1;
        shared.set(term, count);
        const overlap = count / (size + words.size - count);
        if (overlap > bestOverlap) [best, bestOverlap] = [term, overlap];
      }
    }
    return best;
  }
}
