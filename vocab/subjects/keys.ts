import { plainLetters } from '../words/accents.js';
import { baseForm } from '../words/forms.js';

const FILLERS = new Set(['and', 'of', 'the', 'general', 'astronomy', 'astronomical']);

const SYNONYMS = new Map(
  Object.entries({
    agb: 'asymptotic giant branch',
    agn: 'active galactic nucleus',
    hi: 'h i',
    hii: 'h ii',
    ir: 'infrared',
    spectrum: 'spectroscopy',
    stellar: 'star',
    uv: 'ultraviolet',
    xray: 'x ray',
  }),
);

/** What astronomers leave unsaid, and the UAT spells out: "white dwarfs", "open clusters", "RR Lyrae stars". */
const UNDERSTOOD = [
  /(?<=\b(?:lyra|scuti|cephei|doradus|virginis|tauri|mira|cepheid|rayet))(?: variable)?(?: star)?$/,
  /(?<= (?:binary|dwarf|subdwarf|giant|subgiant|supergiant|straggler|variable)) star$/,
  /(?<=^(?:open|globular)) star(?= cluster$)/,
  /(?<=^[obafgkm]) type(?= )/,
];

/** Free text in the form of a term identifier: "Active galactic nuclei" becomes `active-galactic-nuclei`. */
export function asIdentifier(text: string): string {
  return (plainLetters(text).match(/[\p{L}\p{N}]+/gu) ?? []).join('-');
}

/** The words of a subject or label that tell concepts apart, each in one form. */
export function keyWords(text: string): string[] {
  // At the start, "of" is the spectral type of the Of stars.
  const words = asIdentifier(text)
    .split('-')
    .filter((word, index) => !FILLERS.has(word) || (word === 'of' && index === 0));
  return words.map(baseForm).flatMap((word) => SYNONYMS.get(word)?.split(' ') ?? word);
}

/** Equal for texts that name the same concept. The order of words counts: cluster galaxies are no galaxy clusters. */
export function keyOf(text: string): string {
  return UNDERSTOOD.reduce((key, words) => key.replace(words, ''), keyWords(text).join(' '));
}

/** What the head of a journal's keyword stands for before its subheading: "Sun: flares" are solar flares. */
const ADJECTIVES = new Map(
  Object.entries({
    sun: ['solar'],
    moon: ['lunar'],
    ism: ['interstellar'],
    galaxy: ['milky way', 'galactic'],
    'planets-and-satellites': ['planetary'],
  }),
);

/** The orders in which a heading and its subheadings may be read, the likeliest first. */
export function readingsOf(levels: readonly string[]): string[] {
  const [head = '', ...rest] = levels;
  const [, part, whole] = /^(.+)-of-(.+)$/.exec(asIdentifier(head)) ?? [];
  if (rest.length === 0) return whole === undefined ? [head] : [head, `${whole} ${part}`];
  const heads = [...(ADJECTIVES.get(asIdentifier(head)) ?? []), head];
  return [...heads.map((first) => [first, ...rest].join(' ')), levels.toReversed().join(' ')];
}
