/** The conditions for what was typed in the search box. */
import { adqlString } from '../../adql/quote.js';
import { isPhrase } from '../input/text.js';
import { hasRow, hasWord, matches } from './conditions.js';

export const IVOID = /^ivo:\/\//i;
const BIBCODE = /^\d{4}[A-Za-z][\w.&]{13}[A-Z.]$/;
const DOI = /^(?:doi:|https?:\/\/(?:dx\.)?doi\.org\/)?(10\.\d{4,}\/.+)$/i;
const UNIT = /^(?:[kmgt]?(?:hz|ev)|[nuµμmck]m|microns?|[km]?pc)$/i;
/** Fewer characters make no trigram, and would be found in too many names. */
export const SHORTEST_PART = 3;

export function isIdentifier(term: string): boolean {
  return [IVOID, BIBCODE, DOI].some((kind) => kind.test(term));
}

/** Records also write "857 GHz" as "857GHz", which is one word to the index. */
export function quantitiesIn(words: readonly string[]): [number: string, unit: string][] {
  return words.flatMap((word, place): [string, string][] => {
    const next = words[place + 1] ?? '';
    return /^\d+$/.test(word) && UNIT.test(next) ? [[word, next]] : [];
  });
}

/** Such as 857GHz for 857 GHz. */
export function joinedQuantities(words: readonly string[]): string[] {
  return quantitiesIn(words).map((parts) => parts.join(''));
}

export function hasTerm(column: string, term: string): string {
  return isPhrase(term) ? `1 = spica_hasphrase(${column}, ${adqlString(term)})` : hasWord(column, term);
}

function has(term: string, ...columns: string[]): string[] {
  return columns.map((column) => hasTerm(column, term));
}

function identifierCondition(word: string): string {
  if (IVOID.test(word)) {
    const start = word.toLowerCase();
    const below = matches('ivoid', 'LIKE', `${start}*`);
    // A slash at the end tells the authority svo from svo.ifca, and must not lose the authority's own record.
    return start.endsWith('/') ? `(ivoid = ${adqlString(start.slice(0, -1))} OR ${below})` : below;
  }
  const doi = DOI.exec(word)?.[1];
  const asSource =
    doi === undefined ? `source_value = ${adqlString(word)}` : matches('source_value', 'ILIKE', `*${doi}`);
  if (doi === undefined) return asSource;
  return `(${asSource} OR ${hasRow('alt_identifier', matches('alt_identifier', 'ILIKE', `*${doi}`))})`;
}

/** Names such as rave.main or WINGSOpt are one word to the index, so any part of them counts. */
function hasPart(column: string, term: string): string[] {
  return term.length < SHORTEST_PART ? [] : [matches(column, 'ILIKE', `*${term}*`)];
}

function select(table: string, conditions: readonly string[], origin?: string): string {
  const any = conditions.join(' OR ');
  return `SELECT ivoid FROM ${table}\n    WHERE ${origin === undefined ? any : `${origin} <> 'record' AND (${any})`}`;
}

function inRecordTables(term: string): string[] {
  return [
    select('rr.res_table', [...has(term, 'table_title', 'table_description'), ...hasPart('table_name', term)]),
    select('rr.table_column', has(term, 'name', 'column_description')),
  ];
}

function inServiceTables(term: string): string[] {
  return [
    select('glots.tables', [...has(term, 'table_desc'), ...hasPart('table_name', term)], 'table_origin'),
    select('glots.columns', has(term, 'column_name', 'column_desc'), 'column_origin'),
  ];
}

function among(selections: readonly string[]): string {
  return `ivoid IN (\n  ${selections.join('\n  UNION ')})`;
}

/**
 * A resource has the term in its own texts or in its tables. The indexes find the resources of a term that `leads`.
 * For any other, the description stands outside the subquery, so that resources are read once however common it is.
 */
export function termCondition(term: string, leads: boolean): string {
  if (isIdentifier(term)) return identifierCondition(term);
  const described = hasTerm('res_description', term);
  const own = [...(leads ? [described] : []), hasTerm('res_title', term), hasTerm('creator_seq', term)];
  const found = among([
    select('rr.resource', [...own, ...hasPart('short_name', term)]),
    select('rr.res_subject', [hasTerm('res_subject', term)]),
    ...inRecordTables(term),
    ...inServiceTables(term),
  ]);
  return leads ? found : `(${described} OR ${found})`;
}

/** A query for the resources that have a word where spica.resource_words does not look: in names, or at their service. */
export function elsewhere(word: string): string {
  const inNames = [
    ...hasPart('short_name', word).map((part) => select('rr.resource', [part])),
    ...hasPart('table_name', word).map((part) => select('rr.res_table', [part])),
  ];
  return [...inNames, ...inServiceTables(word)].join(' UNION ');
}

/** Tables do not count here: a large service has nearly every word in some column. */
export function isExcludedBy(term: string): string {
  if (isIdentifier(term)) return hasRow('resource', identifierCondition(term));
  const own = has(term, 'res_title', 'res_description', 'creator_seq');
  const named = select('rr.resource', [...own, matches('short_name', 'ILIKE', term)]);
  return among([named, select('rr.res_subject', has(term, 'res_subject'))]);
}
