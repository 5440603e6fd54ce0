import type { Database } from '../db/database.js';
import type { QueryRunner } from '../tap/query-runner.js';
import type { Vocabularies } from '../vocab/vocabularies.js';
import type { Criteria } from './criteria.js';
import { FacetCache } from './facet-cache.js';
import type { FacetCount, FacetTable } from './facet-table.js';
import type { Facet } from './facets.js';
import { type Hit, readHits } from './hits.js';
import { SearchQuery } from './search-query.js';
import { stemsOf, wordForms } from './words.js';

export const PAGE_SIZE = 20;
const FACET_VALUES = 24;
/** The counts need every match, whatever limit the operator has set for TAP. */
const MAX_RESOURCES = 10_000_000;

export interface SearchResult {
  readonly total: number;
  /** The one asked for, or the last. */
  readonly page: number;
  readonly hits: readonly Hit[];
  /** How many resources pass the conditions on coverage only by declaring none, be they among the results or not. */
  readonly undeclared: number;
  readonly facets: ReadonlyMap<Facet, readonly FacetCount[]>;
  readonly ignoredWords: readonly string[];
  /** The words in the hits that match, in lower case. */
  readonly highlights: readonly string[];
  readonly adql: string;
  readonly vocabularies: Vocabularies;
}

/** Runs searches as ADQL, on the connections and under the limits of TAP. */
export class Searcher {
  private readonly cache: FacetCache;

  constructor(
    private readonly database: Database,
    private readonly runner: QueryRunner,
    closing: AbortSignal,
  ) {
    this.cache = new FacetCache(database, closing);
  }

  /** Spares the first visitor the wait for the facets. */
  async prepare(): Promise<void> {
    await this.cache.current();
  }

  /** The counts of an empty search, without its query. */
  async overview(): Promise<Pick<SearchResult, 'total' | 'facets'>> {
    const table = await this.cache.current();
    const { resources } = table;
    return { total: resources.length, facets: table.count(resources, FACET_VALUES) };
  }

  async adqlOf(criteria: Criteria): Promise<string> {
    return (await this.plan(criteria)).query.results;
  }

  async search(criteria: Criteria, wantedPage: number, signal: AbortSignal): Promise<SearchResult> {
    const { database, runner } = this;
    const { query, stems, table } = await this.plan(criteria);
    const candidates: string[] = [];
    for await (const rows of (await runner.run(query.candidates, { signal, maxRows: MAX_RESOURCES })).batches) {
      for (const [ivoid] of rows) candidates.push(ivoid ?? '');
    }
    await this.cache.complete(table, candidates);
    const { resources, undeclared } = query.sift(
      candidates.map((ivoid) => table.get(ivoid)).filter((it) => it !== undefined),
    );
    const page = Math.max(1, Math.min(wantedPage, Math.ceil(resources.length / PAGE_SIZE)));
    const shown = resources.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map(({ ivoid }) => ivoid);
    const hits = await readHits(database, shown);
    const texts = hits.map(({ title, description, creators, subjects }) =>
      [title, description, creators, ...subjects].join(' '),
    );
    const wanted = query.words.filter((word) => !word.includes('://')).flatMap((word) => stems.get(word) ?? []);
    return {
      total: resources.length,
      page,
      hits,
      undeclared,
      facets: table.count(resources, FACET_VALUES),
      ignoredWords: query.words.length === 0 ? [] : criteria.words.filter((word) => !query.words.includes(word)),
      highlights: await wordForms(database, texts, wanted),
      adql: query.results,
      vocabularies: table.vocabularies,
    };
  }

  private async plan(
    criteria: Criteria,
  ): Promise<{ query: SearchQuery; stems: Map<string, string[]>; table: FacetTable }> {
    const [stems, table] = await Promise.all([stemsOf(this.database, criteria.words), this.cache.current()]);
    return { query: new SearchQuery(criteria, stems, table), stems, table };
  }
}
