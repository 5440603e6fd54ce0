import type { Filter } from '../criteria.js';
import type { FacetCount, FacetTable, Resource } from './facet-table.js';

const MOST_HINTS = 8;

/** UCDs abbreviate, so the words that people type are met by their start, or else by these. */
const SHORT_FORMS = new Map(
  Object.entries({
    magnitude: 'mag',
    colour: 'color',
    metallicity: 'abund',
    wavelength: 'wl',
    'proper motion': 'pm',
    'radial velocity': 'veloc',
    'right ascension': 'ra',
    declination: 'dec',
    'spectral type': 'sptype',
    identifier: 'id',
  }),
);

export interface UcdHint {
  readonly filter: Filter;
  /** With what each would leave in the filter's place. */
  readonly suggestions: readonly FacetCount[];
  /** A pattern that finds it, if it is a word that never stands first. */
  readonly asQualifier: string | undefined;
}

/** A plain word always gets suggestions, and a UCD if it finds nothing. */
export function needsHint({ facet, value, isExact }: Filter, total: number): boolean {
  return facet.name === 'ucd' && !isExact && !/[*;]/.test(value) && (total === 0 || !value.includes('.'));
}

export function ucdHint(filter: Filter, others: readonly Resource[], table: FacetTable): UcdHint {
  const typed = filter.value.toLowerCase();
  const whole = typed.replace(/(?<=..[^s])s$/, '');
  const short = SHORT_FORMS.get(whole);
  const words = whole.split(/[\s.]+/).filter((word) => word !== '');
  const fits = (word: string, part: string): boolean =>
    word.length < 3 ? part === word : part.includes(word) || (part.length >= 4 && word.startsWith(part));
  const suggestions = table.countAmong(others, filter.facet, (ucd) => {
    const parts = ucd.split('.');
    if (short !== undefined) return parts.some((part) => fits(short, part) && (short.length > 3 || part === short));
    return ucd !== typed && words.every((word) => parts.some((part) => fits(word, part)));
  });
  const isQualifier = table.vocabularies.ucds.words.get(typed)?.position === 'S';
  return { filter, suggestions: suggestions.slice(0, MOST_HINTS), asQualifier: isQualifier ? `*;${typed}` : undefined };
}
