import { UCD1_BRANCHES, UCD1_WORDS } from './ucd1-words.js';

const WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries(UCD1_WORDS).flatMap(([ucd, words]) => words.split(' ').map((word) => [word, ucd] as const)),
);
const BRANCHES: ReadonlyMap<string, string> = new Map(Object.entries(UCD1_BRANCHES));

/** The words of UCD1 that have no underscore, and cannot be taken for UCD1+. */
const SINGLE = /^(?:error|note|number|record|redshift|remarks|units|weight)$/i;
/** A magnitude or a colour in the bands of Johnson, Cousins or photographic plates. */
const PHOTOMETRY = /^PHOT_(?:JHN|COUS|PHG|MAG|INT-MAG|CI)_([UBVRIJHK])'?(?:-([UBVRIJHK])'?)?$/;

/** UCD1 wrote its words in capitals, with underscores between their parts. */
export function isUcd1(ucd: string): boolean {
  return (
    /^[A-Z][A-Z-]+_[A-Z\d_+/.:'%[\]-]+$/.test(ucd) ||
    SINGLE.test(ucd) ||
    (ucd.includes('_') && WORDS.has(ucd.toUpperCase()))
  );
}

function band(letter: string): string {
  return `em.${'JHK'.includes(letter) ? 'IR' : 'opt'}.${letter}`;
}

/** The UCD1+ form that means the same. */
export function translateUcd1(ucd: string): string | undefined {
  // These endings add nothing to the word above them.
  const word = ucd.toUpperCase().replace(/_(?:MISC|GENERAL)$/, '');
  const [, first, second] = PHOTOMETRY.exec(word) ?? [];
  if (first === undefined) return WORDS.get(word);
  return second === undefined ? `phot.mag;${band(first)}` : `phot.color;${band(first)};${band(second)}`;
}

/** The UCD1+ form of the nearest word above this one in UCD1's tree. It is true of the quantity, but says less. */
export function widenUcd1(ucd: string): string | undefined {
  const above = ucd.slice(0, Math.max(0, ucd.lastIndexOf('_')));
  return above === '' ? undefined : (translateUcd1(above) ?? BRANCHES.get(above) ?? widenUcd1(above));
}
