import { remember } from '../base/remember.js';
import { editDistance } from './nearest.js';
import type { Vocabulary } from './vocabulary.js';

const TERM_URI = /^https?:\/\/(?:www\.)?ivoa\.net\/rdf\/uat\/?#/i;
const LONGEST_SUBJECT = 120;
const FILLERS = new Set(['and', 'of', 'the', 'general', 'astronomy', 'astronomical']);

/** Usual words for concepts that the UAT labels otherwise. */
const ALIASES = Object.entries({
  'active-galactic-nuclei': 'agn agns',
  catalogs: 'catalogue catalogues',
  'gamma-ray-bursts': 'grb grbs',
  'interstellar-medium': 'ism',
  'milky-way-galaxy': 'milky-way the-galaxy the-milky-way',
  quasars: 'qso qsos',
});

/** Free text in the form of a term identifier: "Active galactic nuclei" becomes `active-galactic-nuclei`. */
export function asIdentifier(text: string): string {
  const lower = text.toLowerCase();
  const words = /^[ -~]*$/.test(lower)
    ? lower.match(/[a-z\d]+/g)
    : lower
        .normalize('NFKD')
        .replace(/\p{M}/gu, '')
        .match(/[\p{L}\p{N}]+/gu);
  return words?.join('-') ?? '';
}

function singular(word: string): string {
  if (word.endsWith('ies')) return `${word.slice(0, -3)}y`;
  if (word.endsWith('ae')) return word.slice(0, -1);
  return word.length > 3 && word.endsWith('s') ? word.slice(0, -1) : word;
}

function stems(identifier: string): string[] {
  // At the start, "of" is the spectral type of the Of stars.
  const words = identifier.split('-').filter((word, index) => !FILLERS.has(word) || (word === 'of' && index === 0));
  return words.map((word) => (word === 'stellar' ? 'star' : singular(word)));
}

interface Index {
  readonly byLabel: Map<string, string>;
  readonly byStems: Map<string, string>;
  readonly byStem: Map<string, { term: string; words: readonly string[] }[]>;
}

function indexTerms(vocabulary: Vocabulary): Index {
  const index: Index = { byLabel: new Map(), byStems: new Map(), byStem: new Map() };
  for (const term of vocabulary.current().sort()) {
    index.byLabel.set(asIdentifier(vocabulary.terms.get(term)?.label ?? term), term);
    const words = stems(term);
    const key = words.join();
    if (key !== '' && !index.byStems.has(key)) index.byStems.set(key, term);
    for (const word of words) {
      const entries = index.byStem.get(word);
      if (entries === undefined) index.byStem.set(word, [{ term, words }]);
      else entries.push({ term, words });
    }
  }
  for (const [term, aliases] of ALIASES) {
    if (vocabulary.terms.has(term)) for (const alias of aliases.split(' ')) index.byLabel.set(alias, term);
  }
  return index;
}

/** The Unified Astronomy Thesaurus, with the look-ups that free-text subjects need. */
export class Uat {
  private built: Index | undefined;

  constructor(readonly vocabulary: Vocabulary) {}

  /** Built late: records with proper subjects never need it. */
  private get index(): Index {
    return (this.built ??= indexTerms(this.vocabulary));
  }

  /**
   * The concept that a subject names beyond doubt: by identifier, URI or label, in any case and number, or turned
   * round as in "galaxies: active".
   * A deprecated concept gives its replacement, if it has one.
   */
  readonly conceptOf = remember((subject: string): string | undefined => {
    if (subject.length > LONGEST_SUBJECT) return undefined;
    const identifier = asIdentifier(subject.trim().replace(TERM_URI, ''));
    const term = this.vocabulary.find(identifier) ?? this.index.byLabel.get(identifier);
    if (term !== undefined) return this.vocabulary.preferred(term);
    const turned = asIdentifier(subject.split(':').reverse().join(' '));
    return this.index.byStems.get(stems(identifier).join()) ?? this.index.byStems.get(stems(turned).join());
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
      for (const term of this.index.byLabel.values()) {
        if (term[0] === identifier[0] && editDistance(identifier, term, distance) <= distance) return term;
      }
    }
    return undefined;
  }

  /** The term that shares the most words; among equals, the widest. */
  private sharingWords(identifier: string): string | undefined {
    const wanted = new Set(stems(identifier));
    const noun = [...wanted].at(-1) ?? '';
    let best: { term: string; overlap: number; width: number } | undefined;
    for (const { term, words } of [...wanted].flatMap((word) => this.index.byStem.get(word) ?? [])) {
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
