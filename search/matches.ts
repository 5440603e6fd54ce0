import type { Filter } from './criteria.js';
import type { Resource, ResourceTest } from './facets/facet-table.js';
import type { SearchQuery } from './query/search-query.js';
import { IS_AMONG, type SearchRun } from './search-run.js';

/** Up to so many resources are quicker to name in a query than to find again. */
export const FEW_MATCHES = 2000;

export interface Sifted {
  readonly resources: readonly Resource[];
  /** How many pass the conditions on coverage only by declaring none. It needs the candidates' values. */
  readonly countUndeclared: () => number;
}

/** Those that have the words and meet the other conditions on rr.resource. */
async function meetingConditions(run: SearchRun, query: SearchQuery): Promise<readonly Resource[]> {
  const { table } = query;
  const lookedUp = await Promise.all(
    query.lookUps.words.map(async ({ word, stems, elsewhere }) => {
      const [resources, ivoids] = await Promise.all([run.withStems(stems, table.sample), run.ivoids(elsewhere)]);
      return resources === undefined ? [] : [{ word, isIn: table.among(resources, ivoids) }];
    }),
  );
  const words = lookedUp.flat();
  const left = words.reduce((found, { isIn }) => found.filter(isIn), table.resources);
  const conditions = query.conditionsBeside(words.map(({ word }) => word));
  if (conditions.length === 0 || left.length === 0) return left;
  const among = left.length <= FEW_MATCHES && words.length > 0 ? table.ivoidsOf(left) : undefined;
  const where = [...(among ? [IS_AMONG] : []), ...conditions].join(' AND ');
  return left.filter(table.among([], await run.ivoids(`SELECT ivoid FROM rr.resource WHERE ${where}`, { among })));
}

/**
 * What a search finds. Each part of it is looked up by itself, and they are put together here, since PostgreSQL
 * takes ten times as long to join large sets of identifiers.
 */
export class Matches {
  private constructor(
    private readonly query: SearchQuery,
    /** They pass all but the conditions on coverage and the filters that are sifted. */
    readonly candidates: readonly Resource[],
    private readonly coverage: readonly { readonly table: string; readonly covers: ResourceTest }[],
  ) {}

  static async find(run: SearchRun, query: SearchQuery): Promise<Matches> {
    const { table, lookUps } = query;
    const find = async (adql: string): Promise<ResourceTest> => table.among([], await run.ivoids(adql));
    const [found, excluded, coverage] = await Promise.all([
      meetingConditions(run, query),
      Promise.all(lookUps.excluded.map(find)),
      Promise.all(lookUps.coverage.map(async ({ table, adql }) => ({ table, covers: await find(adql) }))),
    ]);
    const wanted = excluded.reduce((left, isExcluded) => left.filter((resource) => !isExcluded(resource)), found);
    return new Matches(query, wanted, coverage);
  }

  /** Whether it takes the candidates' filter values to tell which of them match. */
  get needsValues(): boolean {
    const { sifts, criteria } = this.query;
    return sifts.length > 0 || (criteria.undeclared && this.coverage.length > 0);
  }

  /** Those that the search's ADQL finds. */
  sift(without?: Filter): Sifted {
    const { sifts, criteria, table } = this.query;
    const all = sifts.reduce((left, { filter, sift }) => (filter === without ? left : sift(left)), this.candidates);
    const covering = this.coverage.reduce((left, { covers }) => left.filter(covers), all);
    const possible = (): readonly Resource[] =>
      this.coverage.reduce((left, test) => {
        const declares = table.declares(test.table);
        return left.filter((resource) => test.covers(resource) || !declares(resource));
      }, all);
    return {
      resources: criteria.undeclared ? possible() : covering,
      countUndeclared: () => possible().length - covering.length,
    };
  }
}
