import {
  columnOf,
  constantOf,
  type Expression,
  expressionsOf,
  findNode,
  type FromItem,
  isAggregate,
  nodesOf,
  type Relation,
  relationsOf,
  type ResolvedSelect,
  selectFrom,
} from '../tree.js';
import { joinedColumns } from './equalities.js';
import { lookUpInOrder } from './membership.js';

function isIdentifier(node: Expression, relation: Relation): boolean {
  return node.kind === 'column' && node.relation === relation && relation.columns[node.index]?.name === 'ivoid';
}

const hasSubquery = (term: Expression): boolean => findNode(term, (node) => 'query' in node) !== undefined;

/** Unlike a division or a cast, it has a value whatever the row. */
function cannotFail(node: Expression): boolean {
  return node.args.length === 0 || isAggregate(node) || (node.kind === 'call' && node.declaration.name === 'COALESCE');
}

/** The joins with `replacement` for their first table, if each is a left join that looks up that table's identifier. */
function lookUps(item: FromItem, first: Relation, replacement: Relation): FromItem | undefined {
  if (item.kind === 'relation') return { kind: 'relation', relation: replacement };
  if (item.type !== 'LEFT' || item.right.kind !== 'relation') return undefined;
  const { relation } = item.right;
  const isIndexed = relation.source.kind === 'stored' && relation.source.table.view !== true;
  const isByKey = joinedColumns(item).some(
    ([left, right]) => isIdentifier(left, first) && isIdentifier(right, relation),
  );
  const left = isIndexed && isByKey ? lookUps(item.left, first, replacement) : undefined;
  return left && { ...item, left };
}

/**
 * pyvo joins each resource with its capabilities and interfaces, and groups by the resource again. PostgreSQL would
 * copy the long row of the resource for each interface, and sort them all before it sends the first. If only the
 * aggregates need the joined tables, this works them out in a subquery for one resource at a time.
 */
export function aggregateByResource(select: ResolvedSelect): ResolvedSelect {
  const { from, items, where, groupBy, having } = select;
  const [joins] = from;
  const [resource, ...parts] = from.flatMap(relationsOf);
  if (joins?.kind !== 'join' || from.length > 1 || having !== undefined || resource?.source.kind !== 'stored')
    return select;
  if (resource.source.table.primaryKey?.join() !== 'ivoid') return select;
  if (!groupBy.some((term) => isIdentifier(term, resource))) return select;
  if (expressionsOf({ ...select, from: [], where: undefined }).some(hasSubquery)) return select;

  const isOfPart = (node: Expression): boolean => node.kind === 'column' && parts.includes(node.relation);
  const aggregated = items.filter((item) => findNode(item, isAggregate));
  const rest = expressionsOf({ ...select, from: [], items: items.filter((item) => !aggregated.includes(item)) });
  if (aggregated.length === 0 || rest.some((term) => findNode(term, isAggregate) ?? nodesOf(term).some(isOfPart)))
    return select;
  // In a subquery, SQL gives an aggregate of nothing but outer columns to the outer query.
  const staysInside = (node: Expression): boolean =>
    !isAggregate(node) || node.args.length === 0 || !!findNode(node, isOfPart);
  if (!aggregated.flatMap(nodesOf).every(staysInside)) return select;
  // PostgreSQL may test a subquery last, and so work out the aggregates of resources that it rules out.
  if (where && hasSubquery(where) && !aggregated.flatMap(nodesOf).every(cannotFail)) return select;

  const derived = (suffix: string, query: ResolvedSelect): Relation => ({
    alias: `${resource.alias}_${suffix}`,
    source: { kind: 'derived', query },
    columns: query.columns,
  });
  const oneRow = derived('row', { ...selectFrom(resource, [constantOf(1, 'integer', 0)]), from: [] });
  const inner = lookUps(joins, resource, oneRow);
  if (inner === undefined) return select;
  const group = derived('group', { ...selectFrom(resource, aggregated), from: [inner], aggregated: true });
  return {
    ...lookUpInOrder(select),
    from: [
      { kind: 'relation', relation: resource },
      { kind: 'relation', relation: group, isLateral: true },
    ],
    items: items.map((item) => (aggregated.includes(item) ? columnOf(group, aggregated.indexOf(item), 0) : item)),
    groupBy: [],
    aggregated: false,
  };
}
