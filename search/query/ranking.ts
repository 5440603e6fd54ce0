import { adqlString } from '../../adql/quote.js';
import type { Criteria } from '../criteria.js';
import { hasRow, hasWord } from './conditions.js';
import { footprintRank } from './coverage.js';
import { IVOID, quantitiesIn } from './terms.js';

function bonus(points: number, condition: string): string {
  return `CASE WHEN ${condition} THEN ${points} ELSE 0 END`;
}

function relevance(text: string): string {
  const needle = adqlString(text);
  return `4 * spica_relevance(res_title, ${needle}) + spica_relevance(res_description, ${needle})`;
}

/** These only order what nothing else tells apart, so they are smaller than any match in a description. */
function tableTerms(phrase: string, isOneWord: boolean): string[] {
  const column = isOneWord ? `name = ${adqlString(phrase.toLowerCase())}` : hasWord('column_description', phrase);
  // A TAP service repeats the tables of the resources that it serves, and those say more about them.
  return [bonus(0.002, hasRow('table_column', column)), bonus(-0.003, 'ivoid IN (SELECT ivoid FROM glots.services)')];
}

/** `indexed` has those of the words that an index knows. */
export function orderOf(criteria: Criteria, indexed: readonly string[]): string {
  const { words } = criteria;
  const footprint = footprintRank(criteria);
  if (words.length === 0) {
    const latest = "COALESCE(updated, CAST('1900-01-01' AS TIMESTAMP)) DESC, ivoid";
    return footprint === undefined ? latest : `${footprint} DESC,\n  ${latest}`;
  }
  if (words.every((word) => IVOID.test(word))) return 'ivoid';
  const phrase = words.join(' ');
  const shortNames = [...new Set([phrase, phrase.toUpperCase(), phrase.charAt(0).toUpperCase() + phrase.slice(1)])];
  // The relevance of a text that has only one of several words is nil.
  const perWord = (points: number, column: string): string =>
    `${points} * (${indexed.map((word) => `ivo_hasword(${column}, ${adqlString(word)})`).join(' + ')})`;
  const terms = [
    ...[phrase, ...quantitiesIn(words).map((parts) => parts.join(''))].map(relevance),
    bonus(1, `short_name IN (${shortNames.map(adqlString).join(', ')})`),
  ];
  if (indexed.length > 0) {
    terms.push(perWord(0.1, 'res_title'), perWord(0.02, 'creator_seq'));
    if (indexed.length > 1) terms.push(perWord(0.02, 'res_description'));
    terms.push(bonus(0.02, hasRow('res_subject', indexed.map((word) => hasWord('res_subject', word)).join(' OR '))));
    terms.push(...tableTerms(phrase, !phrase.includes(' ')));
  }
  // The words that the index lacks still tell "Be stars" from other stars.
  if (indexed.length < new Set(words).size) terms.push(`ivo_nocasematch(res_title, ${adqlString(`%${phrase}%`)})`);
  if (footprint !== undefined) terms.push(`0.04 * ${footprint}`);
  return `${terms.join('\n  + ')} DESC, ivoid`;
}
