import type { Resource } from './facets/facet-table.js';
import { FEW_MATCHES } from './matches.js';
import type { SearchQuery } from './query/search-query.js';
import { IS_AMONG, type SearchRun } from './search-run.js';

/** How many times more of the leaders are read than would do if the matches were spread evenly among them. */
const MARGIN = 10;

/** Some of the matches, among which are the first `count`. Undefined if the leaders do not have enough. */
async function shortlist(
  run: SearchRun,
  { table, ranking }: SearchQuery,
  matches: readonly Resource[],
  count: number,
): Promise<string[] | undefined> {
  const isMatch = table.among(matches);
  for (const { adql, isStrict } of ranking.leaders) {
    const maxRows = isStrict ? Math.ceil((MARGIN * count * table.resources.length) / matches.length) : undefined;
    const listed: string[] = [];
    let lastKey: string | null | undefined;
    for (const [ivoid, key] of await run.rows(adql, { maxRows })) {
      if (listed.length >= count && (isStrict || key !== lastKey)) break;
      if (typeof ivoid !== 'string' || !isMatch(table.get(ivoid) ?? 0)) continue;
      listed.push(ivoid);
      lastKey = key;
    }
    if (listed.length >= count) return listed;
  }
  return undefined;
}

/** The first `count` matches, in the order of the search's ADQL. Only those that may be among them are ranked. */
export async function bestMatches(
  run: SearchRun,
  query: SearchQuery,
  matches: readonly Resource[],
  count: number,
  few = FEW_MATCHES,
): Promise<string[]> {
  if (matches.length === 0) return [];
  const listed = matches.length > Math.max(few, count) ? await shortlist(run, query, matches, count) : undefined;
  const among = listed ?? query.table.ivoidsOf(matches);
  const { order } = query.ranking;
  return run.ivoids(`SELECT TOP ${count} ivoid FROM rr.resource WHERE ${IS_AMONG} ORDER BY ${order}`, { among });
}
