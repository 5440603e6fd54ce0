import {
  conjunction,
  conjuncts,
  equality,
  type Expression,
  type FromItem,
  type ResolvedSelect,
  sameExpression,
} from '../tree.js';
import { commonColumnFinder, joinedColumns } from './equalities.js';
import { type Witness, witnessesOf } from './witnesses.js';

/** Beyond these, the extra searches would cost more than they save. */
const MAX_WITNESSES = 40;
const MAX_DISJUNCTIONS = 10;

/**
 * No index serves an OR across joined tables, so PostgreSQL would join everything first. If each alternative can be
 * searched for in its own table, this adds the condition that the resource is among the finds. The OR stays, so the
 * result is the same.
 */
export function narrowDisjunctions(select: ResolvedSelect): ResolvedSelect {
  const conditions = conjuncts(select.where);
  const disjunctions = conditions.filter((condition) => condition.kind === 'or').slice(0, MAX_DISJUNCTIONS);
  const candidates = disjunctions
    .map(witnessesOf)
    .filter((found) => found !== undefined)
    .filter(spansTables);
  if (candidates.length === 0) return select;

  const commonColumn = commonColumnFinder(select);
  const filters = candidates.flatMap((witnesses): Expression[] => {
    const key = commonColumn(witnesses.map((witness) => witness.key));
    const [first, ...others] = witnesses.map((witness) => witness.search);
    if (key === undefined || first === undefined) return [];
    const rest = others.map((operand) => ({ operator: 'UNION', all: true, operand }) as const);
    const query = {
      kind: 'set-operation',
      first,
      rest,
      columns: first.columns,
      orderBy: [],
      limit: undefined,
      skip: undefined,
    } as const;
    return [{ kind: 'in-query', args: [key], query, type: 'boolean', offset: 0 }];
  });
  if (filters.length === 0) return select;
  return { ...select, from: select.from.map(correlateGroups), where: conjunction([...filters, ...conditions]) };
}

function spansTables(witnesses: readonly Witness[]): boolean {
  return witnesses.length <= MAX_WITNESSES && new Set(witnesses.map(({ key }) => key.relation)).size > 1;
}

/** With few rows left to join, a grouped subquery is best worked out for their groups alone. */
function correlateGroups(item: FromItem): FromItem {
  if (item.kind === 'relation') return item;
  const joined = { ...item, left: correlateGroups(item.left) };
  const { right } = item;
  if (right.kind !== 'relation' || (item.type !== 'INNER' && item.type !== 'LEFT')) return joined;
  const { source } = right.relation;
  if (source.kind !== 'derived' || source.query.kind !== 'select') return joined;
  const { items, where, groupBy, limit, skip } = source.query;
  if (limit !== undefined || skip !== undefined) return joined;

  for (const [outer, inner] of joinedColumns(item)) {
    const key = groupBy.find((term) => term.kind === 'column' && sameExpression(term, items[inner.index]));
    if (key === undefined) continue;
    const query = { ...source.query, where: conjunction([equality(key, outer), ...conjuncts(where)]) };
    const relation = { ...right.relation, source: { ...source, query } };
    return { ...joined, right: { ...right, relation, isLateral: true } };
  }
  return joined;
}
