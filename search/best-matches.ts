import type { Resource } from './facets/facet-table.js';
import { FEW_MATCHES } from './matches.js';
import { hasRow } from './query/conditions.js';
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
  const isMatch = table.among(matches.map(({ number }) => number));
  for (const { adql, isStrict } of ranking.leaders) {
    const maxRows = isStrict ? Math.ceil((MARGIN * count * table.size) / matches.length) : undefined;
    const listed: string[] = [];
    let lastKey: string | null | undefined;
    for (const [ivoid, key] of await run.rows(adql, { maxRows })) {
      if (listed.length >= count && (isStrict || key !== lastKey)) break;
      const resource = table.get(ivoid ?? '');
      if (resource === undefined || !isMatch(resource)) continue;
      listed.push(resource.ivoid);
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
  const among = listed ?? matches.map(({ ivoid }) => ivoid);
  const order = query.ranking.order(
    among.length > few ? hasRow : (table, condition): string => hasRow(table, `${IS_AMONG} AND (${condition})`),
  );
  return run.ivoids(`SELECT TOP ${count} ivoid FROM rr.resource WHERE ${IS_AMONG} ORDER BY ${order}`, { among });
}
