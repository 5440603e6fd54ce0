import { columnOf, itemsAt, type Relation, type ResolvedQuery, selectFrom, storedColumn } from '../tree.js';

/**
 * IN and EXISTS care neither for duplicates nor for order. Without DISTINCT, PostgreSQL can merge the subquery into the
 * join around it, and start from whichever side has fewer rows.
 */
export function forMembership(query: ResolvedQuery): ResolvedQuery {
  if (query.limit !== undefined || query.skip !== undefined) return query;
  if (query.kind === 'select') return { ...query, distinct: false, orderBy: query.aggregated ? query.orderBy : [] };
  if (query.rest.some((step) => step.operator !== 'UNION')) return query;
  const rest = query.rest.map((step) => ({ ...step, all: true, operand: forMembership(step.operand) }));
  return { ...query, first: forMembership(query.first), rest, orderBy: [] };
}

/**
 * For an IN below OR, NOT or CASE, which cannot become a join. PostgreSQL hashes the subquery only if it expects that to
 * fit in memory, and otherwise goes through it for each row. Identifiers do fit, once each stands there once.
 */
export function forHashing(query: ResolvedQuery): ResolvedQuery {
  if (!itemsAt(query, 0).every((item) => storedColumn(item)?.name === 'ivoid')) return query;
  const source = { kind: 'derived', query: forMembership(query) } as const;
  const members: Relation = { alias: 'members', source, columns: query.columns };
  return { ...selectFrom(members, [columnOf(members, 0, 0)]), distinct: true };
}
