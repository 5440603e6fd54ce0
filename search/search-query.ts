import { adqlString } from '../adql/quote.js';
import { hasRow, matches } from './conditions.js';
import { coverageCondition, type CoverageTest, coverageTests } from './coverage.js';
import type { Criteria } from './criteria.js';
import type { FacetTable, Resource } from './facet-table.js';

const IVOID = /^ivo:\/\//i;
const BIBCODE = /^\d{4}[A-Za-z][\w.&]{13}[A-Z.]$/;
const DOI = /^(?:doi:|https?:\/\/(?:dx\.)?doi\.org\/)?(10\.\d{4,}\/.+)$/i;
/** Fewer characters make no trigram, and would be found in too many names. */
const SHORTEST_PART = 3;

const RESULT_COLUMNS = `ivoid, short_name, res_title, creator_seq, waveband, updated, reference_url,
  (SELECT ivo_string_agg(access_url, ' ') FROM rr.interface
    WHERE interface.ivoid = resource.ivoid AND intf_role = 'std') AS access_urls`;

function wordCondition(word: string): string {
  if (IVOID.test(word)) {
    const start = word.toLowerCase();
    const below = matches('ivoid', 'LIKE', `${start}*`);
    // A slash at the end tells the authority svo from svo.ifca, and must not lose the authority's own record.
    return start.endsWith('/') ? `(ivoid = ${adqlString(start.slice(0, -1))} OR ${below})` : below;
  }
  if (BIBCODE.test(word)) return `source_value = ${adqlString(word)}`;
  const doi = DOI.exec(word)?.[1];
  if (doi !== undefined) {
    const asIdentifier = hasRow('alt_identifier', matches('alt_identifier', 'ILIKE', `*${doi}`));
    return `(${matches('source_value', 'ILIKE', `*${doi}`)} OR ${asIdentifier})`;
  }
  const has = (column: string): string => `1 = ivo_hasword(${column}, ${adqlString(word)})`;
  const shortName = word.length < SHORTEST_PART ? '' : ` OR ${matches('short_name', 'ILIKE', `*${word}*`)}`;
  // With the description outside the subquery, the resources are read once, however common the word is.
  return `(${has('res_description')} OR ivoid IN (
  SELECT ivoid FROM rr.resource WHERE ${has('res_title')}
    OR ${has('creator_seq')}${shortName}
  UNION SELECT ivoid FROM rr.res_subject WHERE ${has('res_subject')}))`;
}

interface FilterTest {
  readonly condition: string;
  /** Applies it to a list of resources, if that is quicker than the condition. */
  readonly sift: ((resources: readonly Resource[]) => Resource[]) | undefined;
}

function filterTests({ filters, related }: Criteria, table: FacetTable): FilterTest[] {
  const tests = filters.map(({ facet, value: given }): FilterTest => {
    const value = facet.countsAs?.(given, table.vocabularies) ?? given;
    const isKnown = table.knows(facet, value);
    const accepts = facet.accepts?.(value, isKnown);
    return {
      condition: facet.condition(value, isKnown, table.vocabularies),
      sift: accepts && ((resources): Resource[] => table.having(resources, facet, accepts)),
    };
  });
  if (related === undefined) return tests;
  const condition = `ivoid IN (SELECT ivoid FROM rr.relationship WHERE related_id = ${adqlString(related)}
  UNION SELECT related_id FROM rr.relationship WHERE ivoid = ${adqlString(related)})`;
  return [...tests, { condition, sift: undefined }];
}

/** A search as ADQL. */
export class SearchQuery {
  /** The words that count; the others are too common to be indexed. */
  readonly words: readonly string[];
  private readonly coverage: readonly CoverageTest[];
  private readonly filters: readonly FilterTest[];

  constructor(
    private readonly criteria: Criteria,
    stems: ReadonlyMap<string, readonly string[]>,
    private readonly table: FacetTable,
  ) {
    this.words = [...new Set(criteria.words)].filter((word) => (stems.get(word)?.length ?? 0) > 0);
    this.coverage = coverageTests(criteria);
    this.filters = filterTests(criteria, table);
  }

  /** What the page shows and the downloads run. */
  get results(): string {
    return this.select(RESULT_COLUMNS, this.filters, this.criteria.undeclared) + this.order();
  }

  /** For `sift`. It includes the resources without coverage, so that one query can also tell how many those are. */
  get candidates(): string {
    const unsifted = this.filters.filter(({ sift }) => sift === undefined);
    return this.select('ivoid', unsifted, true) + this.order();
  }

  /** Of the candidates, those that `results` finds; and how many pass only if they need declare no coverage. */
  sift(candidates: readonly Resource[]): { resources: readonly Resource[]; undeclared: number } {
    const all = this.filters.reduce((left, { sift }) => sift?.(left) ?? left, candidates);
    const declared = this.coverage.reduce((left, { table }) => this.table.declaring(left, table), all);
    return { resources: this.criteria.undeclared ? all : declared, undeclared: all.length - declared.length };
  }

  private select(columns: string, filters: readonly FilterTest[], undeclared: boolean): string {
    const coverage = this.coverage.map((test) => coverageCondition(test, undeclared));
    const conditions = [...this.textConditions(), ...filters.map(({ condition }) => condition), ...coverage];
    const where = conditions.length === 0 ? '' : `\nWHERE ${conditions.join('\nAND ')}`;
    return `SELECT ${columns}\nFROM rr.resource${where}`;
  }

  private textConditions(): string[] {
    const { words } = this.criteria;
    if (this.words.length > 0 || words.length === 0) return this.words.map(wordCondition);
    // No index has words such as "Be", but titles are short enough to be read through.
    return [matches("' ' || res_title || ' '", 'ILIKE', `* ${words.join(' ')} *`)];
  }

  private order(): string {
    const { words } = this.criteria;
    if (words.length === 0) return "\nORDER BY COALESCE(updated, CAST('1900-01-01' AS TIMESTAMP)) DESC, ivoid";
    if (words.every((word) => IVOID.test(word))) return '\nORDER BY ivoid';
    const phrase = words.join(' ');
    const needle = adqlString(phrase);
    const shortNames = [...new Set([phrase, phrase.toUpperCase(), phrase.charAt(0).toUpperCase() + phrase.slice(1)])];
    const inTitle = this.words.map((word) => `ivo_hasword(res_title, ${adqlString(word)})`);
    const terms = [
      `4 * spica_relevance(res_title, ${needle}) + spica_relevance(res_description, ${needle})`,
      `CASE WHEN short_name IN (${shortNames.map(adqlString).join(', ')}) THEN 1 ELSE 0 END`,
      // The relevance of a text that has only one of several words is nil.
      ...(inTitle.length > 1 ? [`0.1 * (${inTitle.join(' + ')})`] : []),
    ];
    // The words that the index lacks still tell "Be stars" from other stars.
    if (this.words.length < new Set(words).size) terms.push(`ivo_nocasematch(res_title, ${adqlString(`%${phrase}%`)})`);
    return `\nORDER BY ${terms.join('\n  + ')} DESC, ivoid`;
  }
}
