import { adqlString } from '../../adql/quote.js';

/** Resources for which a row of this rr table meets the condition. A join would repeat them. */
export function hasRow(table: string, condition: string): string {
  return `ivoid IN (SELECT ivoid FROM rr.${table}\n  WHERE ${condition})`;
}

/** A match in which only the asterisk is a wildcard. */
export function matches(column: string, operator: 'LIKE' | 'ILIKE', pattern: string): string {
  const isPlain = !/[%_]/.test(pattern);
  const escaped = isPlain ? pattern : pattern.replace(/[%_!]/g, '!$&');
  return `${column} ${operator} ${adqlString(escaped.replace(/\*+/g, '%'))}${isPlain ? '' : " ESCAPE '!'"}`;
}

/** 1 or 0. */
export function wordPoint(column: string, word: string): string {
  return `ivo_hasword(${column}, ${adqlString(word)})`;
}

export function hasWord(column: string, word: string): string {
  return `1 = ${wordPoint(column, word)}`;
}
