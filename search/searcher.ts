import { setImmediate as nextTurn } from 'node:timers/promises';
import { sleep } from '../base/signals.js';
import type { Database } from '../db/database.js';
import type { QueryRunner } from '../tap/query-runner.js';
import type { Vocabularies } from '../vocab/vocabularies.js';
import { bestMatches } from './best-matches.js';
import type { Criteria } from './criteria.js';
import { FacetCache } from './facets/facet-cache.js';
import type { FacetCount, Resource } from './facets/facet-table.js';
import type { Facet } from './facets/facets.js';
import { needsHint, type UcdHint, ucdHint } from './facets/ucd-hints.js';
import { Matches, type Sifted } from './matches.js';
import { SearchQuery } from './query/search-query.js';
import { isIdentifier, joinedQuantities } from './query/terms.js';
import { type Absent, readAbsent } from './results/absent.js';
import { type ChangedHit, type Hit, readHits, readLatest } from './results/hits.js';
import { corrections } from './results/spelling.js';
import { readTableMatches, type TableMatch } from './results/tables.js';
import { readWordFacts, wordForms } from './results/words.js';
import { SearchRun } from './search-run.js';

export const PAGE_SIZE = 20;
const FACET_VALUES = 24;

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

/** Undefined if the work is not done by the deadline, which is on the clock of `performance`. It goes on. */
async function until<T>(deadline: number, work: Promise<T>): Promise<T | undefined> {
  if (deadline === Infinity) return work;
  const done = new AbortController();
  const late = sleep(Math.max(0, deadline - performance.now()), done.signal).then(() => undefined);
  return Promise.race([work, late]).finally(() => done.abort(null));
}

async function pageOf(
  run: SearchRun,
  query: SearchQuery,
  matches: readonly Resource[],
  wantedPage: number,
): Promise<{ total: number; page: number; shown: string[] }> {
  const page = Math.max(1, Math.min(wantedPage, Math.ceil(matches.length / PAGE_SIZE)));
  const best = await bestMatches(run, query, matches, page * PAGE_SIZE);
  return { total: matches.length, page, shown: best.slice((page - 1) * PAGE_SIZE) };
}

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
    const { table } = query;
    const [{ total, page, shown }, counts] = await SearchRun.of(this.runner, signal, async (run) => {
      const matches = await this.cache.giveWayTo(Matches.find(run, query));
      if (matches.needsValues) await this.cache.complete(table, matches.candidates);
      const sifted = matches.sift();
      // The counting goes on while PostgreSQL ranks.
      return Promise.all([
        pageOf(run, query, sifted.resources, wantedPage),
        until(matches.needsValues ? Infinity : deadline, this.count(query, matches, sifted)),
      ]);
    });
    const words = [...query.words.filter((word) => !isIdentifier(word)), ...joinedQuantities(criteria.words)];
    const [found, tables, absent, observation] = await Promise.all([
      readHits(database, shown),
      readTableMatches(database, shown, words),
      readAbsent(database, criteria),
      database.db.selectFrom('spica.observation').select('ivoid').limit(1).executeTakeFirst(),
    ]);
    const hits = found.map((hit) => ({ ...hit, tables: tables.get(hit.ivoid) ?? [] }));
    const stems = words.flatMap((word) => query.facts.get(word)?.stems ?? []);
    return {
      total,
      page,
      hits,
      ...(counts ?? { undeclared: 0, facets: undefined, ucdHints: [] }),
      ignoredWords: [
        ...(query.words.length === 0 ? [] : criteria.words.filter((word) => !query.words.includes(word))),
        ...criteria.excluded.filter((word) => !query.excluded.includes(word)).map((word) => `-${word}`),
      ],
      highlights: await wordForms(database, hits.map(textOf), stems),
      respelled: total === 0 ? await this.respell(query, signal) : new Map(),
      absent,
      isMonitored: observation !== undefined,
      adql: query.results,
      vocabularies: table.vocabularies,
    };
  }

  private async count(
    { criteria, table }: SearchQuery,
    matches: Matches,
    { resources, countUndeclared }: Sifted,
  ): Promise<Pick<SearchResult, 'undeclared' | 'facets' | 'ucdHints'>> {
    await Promise.all([this.cache.complete(table, matches.candidates), nextTurn()]);
    return {
      undeclared: countUndeclared(),
      facets: table.count(resources, FACET_VALUES),
      ucdHints: criteria.filters
        .filter((filter) => needsHint(filter, resources.length))
        .map((filter) => ucdHint(filter, matches.sift(filter).resources, table)),
    };
  }

  private async respell({ criteria, table }: SearchQuery, signal: AbortSignal): Promise<Map<string, string>> {
    const better = await corrections(this.database, criteria.words, table.vocabularies);
    if (better.size === 0) return better;
    const words = criteria.words.map((term) => term.replace(/\S+/g, (word) => better.get(word) ?? word));
    return (await this.matches({ ...criteria, words }, signal)).length > 0 ? better : new Map();
  }

  private async matches(criteria: Criteria, signal: AbortSignal): Promise<string[]> {
    const query = await this.plan(criteria);
    const matches = await SearchRun.of(this.runner, signal, (run) => Matches.find(run, query));
    if (matches.needsValues) await this.cache.complete(query.table, matches.candidates);
    return query.table.ivoidsOf(matches.sift().resources);
  }

  private async plan(criteria: Criteria): Promise<SearchQuery> {
    const words = [...criteria.words, ...criteria.excluded, ...joinedQuantities(criteria.words)];
    const [facts, table] = await Promise.all([readWordFacts(this.database, words), this.cache.current()]);
    return new SearchQuery(criteria, facts, table);
  }
}
