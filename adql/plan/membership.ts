import type { ResolvedQuery } from '../tree.js';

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
