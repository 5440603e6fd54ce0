import { adqlString } from '../adql/quote.js';
import type { FacetName } from '../db/schema/search.js';
import type { Vocabularies } from '../vocab/vocabularies.js';
import { hasRow, matches } from './conditions.js';
import { SERVICE_TYPES, serviceTypeOf } from './service-types.js';

export type { FacetName };

/** A longer value is no use as a filter, and would swell every link that offered it. */
export const MAX_VALUE_LENGTH = 2000;

/** A kind of filter whose values are offered with counts. */
export interface Facet {
  /** Also its parameter in the URL. */
  readonly name: FacetName;
  readonly title: string;
  /** What a visitor might type, if there are too many values to list. */
  readonly example?: string;
  /** The value that a stored one counts for, if any; a typed one goes the same way. */
  readonly countsAs?: (text: string, vocabularies: Vocabularies) => string | undefined;
  /** The values whose filters also find this one. */
  readonly wider?: (value: string, vocabularies: Vocabularies) => Iterable<string>;
  readonly label?: (value: string, vocabularies: Vocabularies) => string | undefined;
  /** ADQL. A value that no record has is taken for a part of one. */
  readonly condition: (value: string, isKnown: boolean, vocabularies: Vocabularies) => string;
  /** The same condition as a test of the counted values, where the database would take too long over it. */
  readonly accepts?: (value: string, isKnown: boolean) => ((candidate: string) => boolean) | undefined;
}

function named(column: string, value: string, isKnown: boolean): string {
  return isKnown ? `${column} = ${adqlString(value)}` : matches(column, 'ILIKE', `*${value}*`);
}

function roleFacet(name: 'creator' | 'publisher', title: string): Facet {
  return {
    name,
    title,
    example: 'Part of a name',
    condition: (value, isKnown) =>
      hasRow('res_role', `base_role = '${name}' AND ${named('role_name', value, isKnown)}`),
  };
}

export const FACETS: readonly Facet[] = [
  {
    name: 'service',
    title: 'Service type',
    countsAs: serviceTypeOf,
    label: (value) => SERVICE_TYPES.get(value),
    condition(value): string {
      const standard = `ivo://ivoa.net/std/${value.toLowerCase()}`;
      const withKey = matches('standard_id', 'LIKE', `${standard}#*`);
      return hasRow('capability', `standard_id = ${adqlString(standard)} OR ${withKey}`);
    },
  },
  {
    name: 'waveband',
    title: 'Waveband',
    countsAs: (text) => text.toLowerCase(),
    label: (value, { messenger }) => messenger.find(value),
    condition: (value) => `1 = ivo_hashlist_has(waveband, ${adqlString(value)})`,
  },
  {
    name: 'subject',
    title: 'Subject',
    example: 'Such as quasars',
    countsAs: (text, { uat }) => uat?.conceptOf(text) ?? text,
    wider(value, { uat }): Set<string> {
      const found = new Set(uat?.vocabulary.terms.get(value)?.wider);
      for (const term of found) for (const wider of uat?.vocabulary.terms.get(term)?.wider ?? []) found.add(wider);
      return found;
    },
    label: (value, { uat }) => uat?.vocabulary.terms.get(value)?.label,
    condition: (value, isKnown, { uat }) =>
      uat?.vocabulary.terms.has(value) === true
        ? hasRow('subject_uat', `1 = gavo_vocmatch('uat', ${adqlString(value)}, uat_concept)`)
        : hasRow('res_subject', named('res_subject', value, isKnown)),
  },
  roleFacet('creator', 'Creator'),
  roleFacet('publisher', 'Publisher'),
  {
    name: 'ucd',
    title: 'Column UCD',
    example: 'Such as phot.mag*',
    countsAs: (text) => text.toLowerCase(),
    accepts(value, isKnown): ((candidate: string) => boolean) | undefined {
      const start = value.replace(/\*+$/, '');
      if (isKnown) return (candidate) => candidate === value;
      return start === '' || /[;*]/.test(start) ? undefined : (candidate): boolean => candidate.startsWith(start);
    },
    condition(value, isKnown): string {
      if (!isKnown) return hasRow('table_column', matches('ucd', 'LIKE', `${value}*`));
      return hasRow('table_column', `ucd = ${adqlString(value)} OR ${matches('ucd', 'LIKE', `${value};*`)}`);
    },
  },
];

export function labelOf(facet: Facet, value: string, vocabularies: Vocabularies): string {
  return facet.label?.(value, vocabularies) ?? value;
}
