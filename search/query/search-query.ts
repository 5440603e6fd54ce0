import { adqlString } from '../../adql/quote.js';
import type { Criteria, Filter } from '../criteria.js';
import type { FacetTable, Resource } from '../facets/facet-table.js';
import { isPhrase } from '../input/text.js';
import type { WordFacts } from '../results/words.js';
import { matches } from './conditions.js';
import { coverageCondition, type CoverageTest, coverageTests } from './coverage.js';
import { Ranking } from './ranking.js';
import { elsewhere, isExcludedBy, isIdentifier, quantitiesIn, termCondition } from './terms.js';

/** For a word in more of the descriptions than this, reading all resources is quicker than looking each up. */
const LARGEST_LEADING_SHARE = 0.15;

const RESULT_COLUMNS = `ivoid, short_name, res_title, creator_seq, waveband, updated, reference_url,
  (SELECT ivo_string_agg(access_url, ' ') FROM rr.interface
    WHERE interface.ivoid = resource.ivoid AND intf_role = 'std') AS access_urls`;

interface FilterTest {
  readonly condition: string;
  readonly filter?: Filter;
  /** Applies it to a list of resources, if that is quicker than the condition. */
  readonly sift?: (resources: readonly Resource[]) => Resource[];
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
    const condition = facet.condition(value, isExact, table.vocabularies);
    if (accepts === undefined || !(facet.isSlow === true || table.unread().length === 0)) return { condition };
    return { filter, condition, sift: (resources) => table.having(resources, facet, accepts) };
  });
  const others = working ? workingConditions(criteria) : [];
  if (related !== undefined) {
    others.push(`ivoid IN (SELECT ivoid FROM rr.relationship WHERE related_id = ${adqlString(related)}
  UNION SELECT related_id FROM rr.relationship WHERE ivoid = ${adqlString(related)})`);
  }
  return [...tests, ...others.map((condition) => ({ condition }))];
}

/** A search in parts, each of which one query answers. */
interface LookUps {
  /** A resource must have one of the stems, or be found by the ADQL. */
  readonly words: readonly { readonly word: string; readonly stems: readonly string[]; readonly elsewhere: string }[];
  readonly excluded: readonly string[];
  readonly coverage: readonly { readonly table: string; readonly adql: string }[];
}

/** A search as ADQL: as a whole, and in the parts that the page puts together. */
export class SearchQuery {
  /** The words that count; the others are too common to be indexed. */
  readonly words: readonly string[];
  /** Likewise. */
  readonly excluded: readonly string[];
  readonly ranking: Ranking;
  /** With `conditionsBeside` and `sifts`, they find what `results` does. */
  readonly lookUps: LookUps;
  private readonly coverage: readonly CoverageTest[];
  private readonly filters: readonly FilterTest[];

  constructor(
    readonly criteria: Criteria,
    readonly facts: ReadonlyMap<string, WordFacts>,
    readonly table: FacetTable,
  ) {
    const indexed = (words: readonly string[]): string[] =>
      [...new Set(words)].filter((word) => (facts.get(word)?.stems.length ?? 0) > 0);
    this.words = indexed(criteria.words);
    this.excluded = indexed(criteria.excluded);
    this.ranking = new Ranking(criteria, this.words);
    this.coverage = coverageTests(criteria);
    this.filters = filterTests(criteria, table);
    this.lookUps = this.inParts();
  }

  /** What the page shows and the downloads run. */
  get results(): string {
    const conditions = [
      ...this.textConditions(this.words),
      ...this.excluded.map((term) => `NOT ${isExcludedBy(term)}`),
      ...this.filters.map(({ condition }) => condition),
      ...this.coverage.map((test) => coverageCondition(test, this.criteria.undeclared)),
    ];
    const where = conditions.length === 0 ? '' : `\nWHERE ${conditions.join('\nAND ')}`;
    return `SELECT ${RESULT_COLUMNS}\nFROM rr.resource${where}\nORDER BY ${this.ranking.order}`;
  }

  private inParts(): LookUps {
    const inQuantities = quantitiesIn(this.criteria.words).flat();
    const plain = this.words.filter(
      (word) => this.facts.get(word)?.isPlain && !isPhrase(word) && !isIdentifier(word) && !inQuantities.includes(word),
    );
    return {
      words: plain.map((word) => ({ word, stems: this.facts.get(word)?.stems ?? [], elsewhere: elsewhere(word) })),
      excluded: this.excluded.map((term) => `SELECT ivoid FROM rr.resource WHERE ${isExcludedBy(term)}`),
      coverage: this.coverage.map(({ table, condition }) => ({
        table,
        adql: `SELECT ivoid FROM rr.${table} WHERE ${condition}`,
      })),
    };
  }

  /** On rr.resource, for all that is left once these words have been looked up. */
  conditionsBeside(words: readonly string[]): string[] {
    return [
      ...this.textConditions(this.words.filter((word) => !words.includes(word))),
      ...this.filters.filter(({ sift }) => sift === undefined).map(({ condition }) => condition),
    ];
  }

  /** The filters that are applied to the values in memory. */
  get sifts(): Required<Omit<FilterTest, 'condition'>>[] {
    return this.filters.flatMap(({ filter, sift }) => (filter && sift ? [{ filter, sift }] : []));
  }

  private textConditions(wanted: readonly string[]): string[] {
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
    const others = wanted
      .filter((word) => !quantities.flat().includes(word))
      .toSorted((a, b) => shareOf(a) - shareOf(b))
      .map((word, place) => termCondition(word, place === 0 && shareOf(word) <= LARGEST_LEADING_SHARE));
    return [...others, ...eitherWay];
  }
}
