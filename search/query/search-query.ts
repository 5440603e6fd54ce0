import { adqlString } from '../../adql/quote.js';
import type { Criteria, Filter } from '../criteria.js';
import type { FacetTable, Resource } from '../facets/facet-table.js';
import type { WordFacts } from '../results/words.js';
import { matches } from './conditions.js';
import { coverageCondition, type CoverageTest, coverageTests } from './coverage.js';
import { orderOf } from './ranking.js';
import { exclusion, quantitiesIn, termCondition } from './terms.js';

/** For a word in more of the descriptions than this, reading all resources is quicker than looking each up. */
const LARGEST_LEADING_SHARE = 0.15;

const RESULT_COLUMNS = `ivoid, short_name, res_title, creator_seq, waveband, updated, reference_url,
  (SELECT ivo_string_agg(access_url, ' ') FROM rr.interface
    WHERE interface.ivoid = resource.ivoid AND intf_role = 'std') AS access_urls`;

interface FilterTest {
  readonly condition: string;
  readonly filter?: Filter;
  /** Applies it to a list of resources, if that is quicker than the condition. */
  readonly sift?: ((resources: readonly Resource[]) => Resource[]) | undefined;
}

/** Where a type of service is asked for, it is that one which must work. */
function workingConditions({ filters }: Criteria): string[] {
  const up = "ivoid IN (SELECT ivoid FROM monitor.service NATURAL JOIN rr.capability\n  WHERE service_state = 'up' AND";
  const types = filters.filter(({ facet }) => facet.name === 'service').map(({ value }) => value.toLowerCase());
  if (types.length === 0) return [`${up} probe_protocol <> 'page')`];
  return types.map((type) => `${up} ${matches('standard_id', 'LIKE', `ivo://ivoa.net/std/${type}*`)})`);
}

function filterTests(criteria: Criteria, table: FacetTable): FilterTest[] {
  const { filters, related, working } = criteria;
  const tests = filters.map((filter): FilterTest => {
    const { facet, value, isExact } = filter;
    const accepts = facet.accepts?.(value, isExact, table.vocabularies);
    return {
      filter,
      condition: facet.condition(value, isExact, table.vocabularies),
      sift: accepts && ((resources): Resource[] => table.having(resources, facet, accepts)),
    };
  });
  const others = working ? workingConditions(criteria) : [];
  if (related !== undefined) {
    others.push(`ivoid IN (SELECT ivoid FROM rr.relationship WHERE related_id = ${adqlString(related)}
  UNION SELECT related_id FROM rr.relationship WHERE ivoid = ${adqlString(related)})`);
  }
  return [...tests, ...others.map((condition) => ({ condition }))];
}

/** A search as ADQL. */
export class SearchQuery {
  /** The words that count; the others are too common to be indexed. */
  readonly words: readonly string[];
  /** Likewise. */
  readonly excluded: readonly string[];
  private readonly coverage: readonly CoverageTest[];
  private readonly filters: readonly FilterTest[];

  constructor(
    private readonly criteria: Criteria,
    readonly facts: ReadonlyMap<string, WordFacts>,
    readonly table: FacetTable,
  ) {
    const indexed = (words: readonly string[]): string[] =>
      [...new Set(words)].filter((word) => (facts.get(word)?.stems.length ?? 0) > 0);
    this.words = indexed(criteria.words);
    this.excluded = indexed(criteria.excluded);
    this.coverage = coverageTests(criteria);
    this.filters = filterTests(criteria, table);
  }

  /** What the page shows and the downloads run. */
  get results(): string {
    return this.select(RESULT_COLUMNS, this.filters, this.criteria.undeclared);
  }

  /** For `sift`. It includes the resources without coverage, so that one query can also tell how many those are. */
  get candidates(): string {
    const unsifted = this.filters.filter(({ sift }) => sift === undefined);
    return this.select('ivoid', unsifted, true);
  }

  /** Whether `sift` may leave out any. */
  get needsSifting(): boolean {
    return this.coverage.length > 0 || this.filters.some(({ sift }) => sift !== undefined);
  }

  /** Of the candidates, those that `results` finds; and how many pass only if they need declare no coverage. */
  sift(candidates: readonly Resource[], without?: Filter): { resources: readonly Resource[]; undeclared: number } {
    const filters = this.filters.filter(({ filter }) => filter !== without);
    const all = filters.reduce((left, { sift }) => sift?.(left) ?? left, candidates);
    const declared = this.coverage.reduce((left, { table }) => this.table.declaring(left, table), all);
    return { resources: this.criteria.undeclared ? all : declared, undeclared: all.length - declared.length };
  }

  private select(columns: string, filters: readonly FilterTest[], undeclared: boolean): string {
    const conditions = [
      ...this.textConditions(),
      ...this.excluded.map(exclusion),
      ...filters.map(({ condition }) => condition),
      ...this.coverage.map((test) => coverageCondition(test, undeclared)),
    ];
    const where = conditions.length === 0 ? '' : `\nWHERE ${conditions.join('\nAND ')}`;
    return `SELECT ${columns}\nFROM rr.resource${where}\nORDER BY ${orderOf(this.criteria, this.words)}`;
  }

  private textConditions(): string[] {
    const { words } = this.criteria;
    // No index has words such as "Be", but titles are short enough to be read through.
    if (this.words.length === 0 && words.length > 0) {
      return [matches("' ' || res_title || ' '", 'ILIKE', `* ${words.join(' ')} *`)];
    }
    const shareOf = (word: string): number => this.facts.get(word)?.share ?? 1;
    const quantities = quantitiesIn(words);
    const eitherWay = quantities.map((parts) => {
      const apart = parts.map((part) => termCondition(part, false)).join('\n  AND ');
      return `(${apart}\n  OR ${termCondition(parts.join(''), true)})`;
    });
    const others = this.words
      .filter((word) => !quantities.flat().includes(word))
      .toSorted((a, b) => shareOf(a) - shareOf(b))
      .map((word, place) => termCondition(word, place === 0 && shareOf(word) <= LARGEST_LEADING_SHARE));
    return [...others, ...eitherWay];
  }
}
