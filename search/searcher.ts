import { sleep } from '../base/signals.js';
import type { Database } from '../db/database.js';
import type { QueryRunner } from '../tap/query-runner.js';
import type { Vocabularies } from '../vocab/vocabularies.js';
import type { Criteria } from './criteria.js';
import { FacetCache } from './facets/facet-cache.js';
import type { FacetCount } from './facets/facet-table.js';
import type { Facet } from './facets/facets.js';
import { needsHint, type UcdHint, ucdHint } from './facets/ucd-hints.js';
import { SearchQuery } from './query/search-query.js';
import { isIdentifier, quantitiesIn } from './query/terms.js';
import { type Absent, readAbsent } from './results/absent.js';
import { type ChangedHit, type Hit, readHits, readLatest } from './results/hits.js';
import { corrections } from './results/spelling.js';
import { readTableMatches, type TableMatch } from './results/tables.js';
import { readWordFacts, wordForms } from './results/words.js';

export const PAGE_SIZE = 20;
const FACET_VALUES = 24;
/** The counts need every match, whatever limit the operator has set for TAP. */
const MAX_RESOURCES = 10_000_000;

type Counts = ReadonlyMap<Facet, readonly FacetCount[]>;

export interface SearchResult {
  readonly total: number;
  /** The one asked for, or the last. */
  readonly page: number;
  readonly hits: readonly (Hit & { readonly tables: readonly TableMatch[] })[];
  /** How many resources pass the conditions on coverage only by declaring none, be they among the results or not. */
  readonly undeclared: number;
  /** Undefined if they were not there in time. */
  readonly facets: Counts | undefined;
  readonly ignoredWords: readonly string[];
  /** The words in the hits that match, in lower case. */
  readonly highlights: readonly string[];
  /** If nothing matches: other spellings of some words, with which something does. */
  readonly respelled: ReadonlyMap<string, string>;
  readonly ucdHints: readonly UcdHint[];
  readonly absent: readonly Absent[];
  /** Whether any service has been asked if it works. */
  readonly isMonitored: boolean;
  readonly adql: string;
  readonly vocabularies: Vocabularies;
}

function textOf({ title, description, creators, subjects, tables }: SearchResult['hits'][number]): string {
  const parts = tables.flatMap((table) => [table, ...table.columns]).flatMap((part) => [part.name, part.description]);
  return [title, description, creators, ...subjects, ...parts].join(' ');
}

function joinedQuantities({ words }: Criteria): string[] {
  return quantitiesIn(words).map((parts) => parts.join(''));
}

/** Undefined if the work is not done by the deadline, which is on the clock of `performance`. It goes on. */
async function until<T>(deadline: number, work: Promise<T>): Promise<T | undefined> {
  if (deadline === Infinity) return work;
  const done = new AbortController();
  const late = sleep(Math.max(0, deadline - performance.now()), done.signal).then(() => undefined);
  return Promise.race([work, late]).finally(() => done.abort(null));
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

  /** Spares the first visitors the wait for the facets. */
  async prepare(): Promise<void> {
    await this.cache.whole();
  }

  /** The counts of an empty search, without its query. */
  async overview(patienceMs = Infinity): Promise<{ total: number; facets: Counts } | undefined> {
    const table = await until(performance.now() + patienceMs, this.cache.whole());
    if (table === undefined) return undefined;
    const { resources } = table;
    return { total: resources.length, facets: table.count(resources, FACET_VALUES) };
  }

  async adqlOf(criteria: Criteria): Promise<string> {
    return (await this.plan(criteria)).results;
  }

  /** The matches that changed last in this registry, the newest first. */
  async latest(criteria: Criteria, limit: number, signal: AbortSignal): Promise<ChangedHit[]> {
    return readLatest(this.database, await this.matches(criteria, signal), limit);
  }

  /** If it is only the counts that take longer than `patienceMs`, it comes without them. */
  async search(
    criteria: Criteria,
    wantedPage: number,
    signal: AbortSignal,
    patienceMs = Infinity,
  ): Promise<SearchResult> {
    const { database } = this;
    const deadline = performance.now() + patienceMs;
    const query = await this.plan(criteria);
    const { table, facts } = query;
    const ivoids = await this.candidates(query, signal);
    const candidates = await until(query.needsSifting ? Infinity : deadline, this.cache.resources(table, ivoids));
    const { resources, undeclared = 0 } = candidates === undefined ? {} : query.sift(candidates);
    const total = (resources ?? ivoids).length;
    const page = Math.max(1, Math.min(wantedPage, Math.ceil(total / PAGE_SIZE)));
    const bounds = [(page - 1) * PAGE_SIZE, page * PAGE_SIZE];
    const shown = resources?.slice(...bounds).map(({ ivoid }) => ivoid) ?? ivoids.slice(...bounds);
    const words = [...query.words.filter((word) => !isIdentifier(word)), ...joinedQuantities(criteria)];
    const [found, tables, absent, observation] = await Promise.all([
      readHits(database, shown),
      readTableMatches(database, shown, words),
      readAbsent(database, criteria),
      database.db.selectFrom('spica.observation').select('ivoid').limit(1).executeTakeFirst(),
    ]);
    const hits = found.map((hit) => ({ ...hit, tables: tables.get(hit.ivoid) ?? [] }));
    const stems = words.flatMap((word) => facts.get(word)?.stems ?? []);
    return {
      total,
      page,
      hits,
      undeclared,
      facets: resources && table.count(resources, FACET_VALUES),
      ignoredWords: [
        ...(query.words.length === 0 ? [] : criteria.words.filter((word) => !query.words.includes(word))),
        ...criteria.excluded.filter((word) => !query.excluded.includes(word)).map((word) => `-${word}`),
      ],
      highlights: await wordForms(database, hits.map(textOf), stems),
      respelled: total === 0 ? await this.respell(criteria, table.vocabularies, signal) : new Map(),
      ucdHints: criteria.filters
        .filter((filter) => needsHint(filter, total))
        .flatMap((filter) => (candidates ? ucdHint(filter, query.sift(candidates, filter).resources, table) : [])),
      absent,
      isMonitored: observation !== undefined,
      adql: query.results,
      vocabularies: table.vocabularies,
    };
  }

  private async respell(
    criteria: Criteria,
    vocabularies: Vocabularies,
    signal: AbortSignal,
  ): Promise<Map<string, string>> {
    const better = await corrections(this.database, criteria.words, vocabularies);
    if (better.size === 0) return better;
    const words = criteria.words.map((term) => term.replace(/\S+/g, (word) => better.get(word) ?? word));
    return (await this.matches({ ...criteria, words }, signal)).length > 0 ? better : new Map();
  }

  private async matches(criteria: Criteria, signal: AbortSignal): Promise<string[]> {
    const query = await this.plan(criteria);
    const ivoids = await this.candidates(query, signal);
    if (!query.needsSifting) return ivoids;
    return query.sift(await this.cache.resources(query.table, ivoids)).resources.map(({ ivoid }) => ivoid);
  }

  private async candidates({ candidates: adql }: SearchQuery, signal: AbortSignal): Promise<string[]> {
    const ivoids: string[] = [];
    // With less memory, the index would name only the pages for a common word, and all their columns be stemmed again.
    for await (const rows of (await this.runner.run(adql, { signal, maxRows: MAX_RESOURCES, isRoomy: true })).batches) {
      for (const [ivoid] of rows) ivoids.push(ivoid ?? '');
    }
    return ivoids;
  }

  private async plan(criteria: Criteria): Promise<SearchQuery> {
    const words = [...criteria.words, ...criteria.excluded, ...joinedQuantities(criteria)];
    const [facts, table] = await Promise.all([readWordFacts(this.database, words), this.cache.current()]);
    return new SearchQuery(criteria, facts, table);
  }
}
