import { adqlString } from '../../adql/quote.js';
import type { FacetName } from '../../db/schema/search.js';
import type { Vocabularies } from '../../vocab/vocabularies.js';
import { hasRow, matches } from '../query/conditions.js';
import { SERVICE_TYPES, serviceTypeOf } from '../service-types.js';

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
  /** The value that a stored one counts for, if any. */
  readonly countsAs?: (text: string, vocabularies: Vocabularies) => string | undefined;
  /** The values whose filters also find this one. */
  readonly wider?: (value: string, vocabularies: Vocabularies) => Iterable<string>;
  readonly label?: (value: string, vocabularies: Vocabularies) => string | undefined;
  /** ADQL. An exact value is one that is counted; any other is as it was typed. */
  readonly condition: (value: string, isExact: boolean, vocabularies: Vocabularies) => string;
  /** Whether the database takes so long over the condition that a search had better wait for the values. */
  readonly isSlow?: boolean;
  /** The same condition as a test of the counted values, which is quicker if many resources meet it. */
  readonly accepts?: (
    value: string,
    isExact: boolean,
    vocabularies: Vocabularies,
  ) => ((candidate: string) => boolean) | undefined;
}

/** The parameter of a link to one of the counted values. */
export function exactParameter({ name, example }: Facet): string {
  return example === undefined ? name : `${name}_is`;
}

function equalTo(value: string): (candidate: string) => boolean {
  return (candidate) => candidate === value;
}

function named(column: string, value: string, isExact: boolean): string {
  return isExact ? `${column} = ${adqlString(value)}` : matches(column, 'ILIKE', `*${value}*`);
}

/** A word of the list stands for itself and its narrower words; other text is the start of a UCD. */
export function isUcdWord(value: string, isExact: boolean, { ucds }: Vocabularies): boolean {
  return isExact || ucds.words.has(value.toLowerCase());
}

function roleFacet(name: 'creator' | 'publisher', title: string): Facet {
  return {
    name,
    title,
    example: 'Part of a name',
    accepts: (value, isExact) => (isExact ? equalTo(value) : undefined),
    condition: (value, isExact) =>
      hasRow('res_role', `base_role = '${name}' AND ${named('role_name', value, isExact)}`),
  };
}

export const FACETS: readonly Facet[] = [
  {
    name: 'service',
    title: 'Service type',
    countsAs: serviceTypeOf,
    label: (value) => SERVICE_TYPES.get(value),
    accepts: (value) => (SERVICE_TYPES.has(value) ? equalTo(value) : undefined),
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
    accepts: (value) => equalTo(value.toLowerCase()),
    condition: (value) => `1 = ivo_hashlist_has(waveband, ${adqlString(value)})`,
  },
  {
    name: 'subject',
    title: 'Subject',
    example: 'Such as quasars',
    countsAs: (text, { uat }) => uat?.conceptOf(text) ?? text,
    wider(value, { uat }): Set<string> {
      const found = new Set(uat?.vocabulary.terms.get(value)?.wider ?? uat?.conceptsOf(value));
      for (const term of found) for (const wider of uat?.vocabulary.terms.get(term)?.wider ?? []) found.add(wider);
      return found;
    },
    label: (value, { uat }) => uat?.vocabulary.terms.get(value)?.label,
    condition(text, isExact, { uat }): string {
      const asWritten = hasRow('res_subject', named('res_subject', text, isExact));
      const concept = uat?.conceptOf(text) ?? text;
      if (uat?.vocabulary.terms.has(concept) !== true) return asWritten;
      const below = hasRow('subject_uat', `1 = gavo_vocmatch('uat', ${adqlString(concept)}, uat_concept)`);
      return isExact ? below : `(${asWritten}\n  OR ${below})`;
    },
  },
  roleFacet('creator', 'Creator'),
  roleFacet('publisher', 'Publisher'),
  {
    name: 'ucd',
    title: 'Column UCD',
    example: 'Such as redshift or phot.mag',
    countsAs: (text) => text.toLowerCase(),
    wider: (value) => Array.from(value.matchAll(/\./g), ({ index }) => value.slice(0, index)),
    isSlow: true,
    accepts(text, isExact, vocabularies): ((candidate: string) => boolean) | undefined {
      const value = text.toLowerCase();
      const start = value.replace(/\*+$/, '');
      if (isUcdWord(value, isExact, vocabularies)) return equalTo(value);
      return start === '' || /[;*]/.test(start) ? undefined : (candidate): boolean => candidate.startsWith(start);
    },
    condition(text, isExact, vocabularies): string {
      const value = text.toLowerCase();
      if (!isUcdWord(value, isExact, vocabularies)) return hasRow('table_column', matches('ucd', 'LIKE', `${value}*`));
      const goesOn = [';', '.'].map((mark) => matches('ucd', 'LIKE', `${value}${mark}*`));
      return hasRow('table_column', [`ucd = ${adqlString(value)}`, ...goesOn].join(' OR '));
    },
  },
];

/** The counted value that a filter's text stands for. */
export function countedValue(facet: Facet, text: string, vocabularies: Vocabularies): string {
  return facet.countsAs?.(text, vocabularies) ?? (facet.name === 'service' ? text.toLowerCase() : text);
}

export function labelOf(facet: Facet, value: string, vocabularies: Vocabularies): string {
  return facet.label?.(value, vocabularies) ?? value;
}
