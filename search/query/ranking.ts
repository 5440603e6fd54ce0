import { adqlString } from '../../adql/quote.js';
import type { Criteria } from '../criteria.js';
import { hasRow, hasWord, wordPoint } from './conditions.js';
import { footprintRank } from './coverage.js';
import { IVOID, joinedQuantities } from './terms.js';

const LONG_AGO = "CAST('1900-01-01' AS TIMESTAMP)";
/** For more, asking for titles with all words but one would take a long query. */
const FEW_WORDS = 5;

/** A query for resources that come before all others, with the first key of their order. */
export interface Leaders {
  readonly adql: string;
  /** Whether any two differ in that key, so that the query may be cut short. */
  readonly isStrict: boolean;
}

function bonus(points: number, condition: string): string {
  return `CASE WHEN ${condition} THEN ${points} ELSE 0 END`;
}

function relevance(column: string, text: string): string {
  return `spica_relevance(${column}, ${adqlString(text)})`;
}

/** The order of a search. Its first key needs only what is cheap to read, so that most matches need no second. */
export class Ranking {
  private readonly phrase: string;
  private readonly quantities: readonly string[];

  /** `indexed` has those of the words that an index knows. */
  constructor(
    private readonly criteria: Criteria,
    private readonly indexed: readonly string[],
  ) {
    this.phrase = criteria.words.join(' ');
    this.quantities = joinedQuantities(criteria.words);
  }

  /** What follows ORDER BY. */
  get order(): string {
    const footprint = footprintRank(this.criteria);
    if (this.criteria.words.length === 0) {
      const latest = `COALESCE(updated, ${LONG_AGO}) DESC, ivoid`;
      return footprint === undefined ? latest : `${footprint} DESC,\n  ${latest}`;
    }
    if (this.isByIdentifier) return 'ivoid';
    const rest = [...this.restTerms, ...(footprint === undefined ? [] : [`0.04 * ${footprint}`])];
    return `${this.titleKey} DESC,\n  ${rest.join('\n  + ')} DESC, ivoid`;
  }

  /** Ever more of them. There are none if no index finds them. */
  get leaders(): Leaders[] {
    const { criteria, indexed, titleKey } = this;
    if (criteria.words.length === 0 && criteria.cone === undefined) {
      const adql = `SELECT ivoid FROM rr.resource WHERE updated > ${LONG_AGO} ORDER BY updated DESC, ivoid`;
      return [{ adql, isStrict: true }];
    }
    if (indexed.length === 0 || this.isByIdentifier) return [];
    const allButOne =
      indexed.length > 2 && indexed.length <= FEW_WORDS ? [indexed.map((_, place) => indexed.toSpliced(place, 1))] : [];
    const stages = indexed.length === 1 ? [this.anyWord] : [[indexed], ...allButOne, this.anyWord];
    return stages.map((groups) => {
      // Those with less may stand behind others that no index has found.
      const condition = `(${this.leads(groups)}) AND ${titleKey} >= ${groups[0]?.length}`;
      return { adql: `SELECT ivoid, ${titleKey} FROM rr.resource WHERE ${condition} ORDER BY 2 DESC`, isStrict: false };
    });
  }

  private get isByIdentifier(): boolean {
    return this.criteria.words.every((word) => IVOID.test(word));
  }

  /** Each of these counts for more than all words in the title. */
  private get decisive(): string[] {
    const { phrase, indexed, criteria } = this;
    const names = new Set([phrase, phrase.toUpperCase(), phrase.charAt(0).toUpperCase() + phrase.slice(1)]);
    const isNamed = `short_name IN (${[...names].map(adqlString).join(', ')})`;
    if (indexed.length === new Set(criteria.words).size) return [isNamed];
    // The words that the index lacks still tell "Be stars" from other stars.
    return [isNamed, `1 = ivo_nocasematch(res_title, ${adqlString(`%${phrase}%`)})`];
  }

  private get anyWord(): string[][] {
    return this.indexed.map((word) => [word]);
  }

  /** Whether something decides, or the title has all words of one of the groups. */
  private leads(groups: readonly (readonly string[])[]): string {
    const inTitle = (words: readonly string[]): string => words.map((word) => hasWord('res_title', word)).join(' AND ');
    return [...this.decisive, ...this.quantities.map((quantity) => inTitle([quantity])), ...groups.map(inTitle)].join(
      ' OR ',
    );
  }

  private get titleKey(): string {
    const inTitle = (word: string): string => wordPoint('res_title', word);
    return [
      ...this.decisive.map((condition) => bonus(100, condition)),
      ...this.indexed.map(inTitle),
      ...this.quantities.map((quantity) => `2 * ${inTitle(quantity)}`),
      // It is less than 1. Rounded, it favours only a title that says little else.
      `FLOOR(100 * ${relevance('res_title', this.phrase)} + 0.5) / 100`,
    ].join('\n  + ');
  }

  private get restTerms(): string[] {
    const { phrase, indexed } = this;
    const terms = [phrase, ...this.quantities].map(
      (text) => `4 * ${relevance('res_title', text)} + ${relevance('res_description', text)}`,
    );
    if (indexed.length === 0) return terms;
    const perWord = (column: string): string =>
      `0.02 * (${indexed.map((word) => wordPoint(column, word)).join(' + ')})`;
    const column = phrase.includes(' ')
      ? hasWord('column_description', phrase)
      : `name = ${adqlString(phrase.toLowerCase())}`;
    return [
      ...terms,
      perWord('creator_seq'),
      // The relevance of a text that has only one of several words is nil.
      ...(indexed.length > 1 ? [perWord('res_description')] : []),
      bonus(0.02, hasRow('res_subject', indexed.map((word) => hasWord('res_subject', word)).join(' OR '))),
      // These only order what nothing else tells apart, so they are smaller than any match in a description.
      // While it ranks only leaders, PostgreSQL need not look the columns up.
      `CASE WHEN ${this.leads(this.anyWord)} THEN 0\n  WHEN ${hasRow('table_column', column)} THEN 0.002 ELSE 0 END`,
      // A TAP service repeats the tables of the resources that it serves, and those say more about them.
      bonus(-0.003, 'ivoid IN (SELECT ivoid FROM glots.services)'),
    ];
  }
}
