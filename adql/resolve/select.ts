import { excerpt, QueryFault } from '../errors.js';
import { limitExceeded, MAX_SORT_TERMS } from '../limits.js';
import type { Query, Select, Value } from '../parse/syntax.js';
import {
  type Expression,
  findNode,
  isAggregate,
  type OutputColumn,
  type ResolvedSelect,
  sameExpression,
} from '../tree.js';
import { resolveCondition } from './conditions.js';
import type { Context } from './context.js';
import { resolveTable } from './from.js';
import { checkGrouping, refuseAggregates } from './grouping.js';
import { matches } from './names.js';
import { Scope } from './scope.js';
import { resolveSelectList } from './select-list.js';
import { resolveValue } from './values.js';

/** The output columns that a term of ORDER BY or GROUP BY means by their position or their name. */
export function outputIndexes(term: Value, columns: readonly OutputColumn[]): number[] {
  if (term.kind === 'column' && term.qualifier.length === 0) {
    return columns.flatMap((column, index) => (matches(term.name, column.name) ? [index] : []));
  }
  if (term.kind !== 'number' || !/^\d+$/.test(term.text)) return [];
  const position = Number(term.text);
  if (position >= 1 && position <= columns.length) return [position - 1];
  throw new QueryFault('invalid-query', `the select list has no column number ${excerpt(term.text)}`, term.offset);
}

export function checkTermCount(terms: readonly unknown[], offset: number): void {
  if (terms.length > MAX_SORT_TERMS) throw limitExceeded(MAX_SORT_TERMS, 'terms to sort or group by', offset);
}

export function resolveSelect(
  select: Select,
  { orderBy, skip }: Pick<Query, 'orderBy' | 'skip'>,
  context: Context,
  outer: Scope | undefined,
): ResolvedSelect {
  checkTermCount([...select.groupBy, ...orderBy], select.offset);
  const from = select.from.map((reference) => resolveTable(reference, context, outer));
  const scope = new Scope(
    context,
    outer,
    from.flatMap((table) => table.tables),
    from.flatMap((table) => table.columns),
    from.flatMap((table) => table.unlisted),
  );
  const { items, columns } = resolveSelectList(select.items, scope);

  const selected = (term: Value): Expression | undefined => {
    const [first, ...others] = outputIndexes(term, columns).flatMap((index) => items[index] ?? []);
    if (others.every((other) => sameExpression(other, first))) return first;
    throw new QueryFault('ambiguous-name', 'more than one selected column has this name', term.offset);
  };
  // GROUP BY looks among the tables' columns first, ORDER BY among the selected ones.
  const groupTerm = (term: Value): Expression => {
    const isInput = term.kind === 'column' && scope.columns.find(term.name).length === 1;
    return refuseAggregates((isInput ? undefined : selected(term)) ?? resolveValue(term, scope), 'GROUP BY');
  };
  const sortTerm = (term: Value): number | Expression => {
    const expression = selected(term) ?? resolveValue(term, scope);
    const index = items.findIndex((item) => sameExpression(expression, item));
    if (index >= 0) return index;
    if (!select.distinct) return expression;
    throw new QueryFault('invalid-query', 'SELECT DISTINCT can sort only by what it selects', term.offset);
  };

  const where = select.where && refuseAggregates(resolveCondition(select.where, scope), 'WHERE');
  const groupBy = select.groupBy.map(groupTerm);
  const having = select.having && resolveCondition(select.having, scope);
  const order = orderBy.map(({ value, descending }) => ({ term: sortTerm(value), descending }));
  const perGroup = [...items, having, ...order.map(({ term }) => term)].filter((term) => typeof term === 'object');
  const aggregated = groupBy.length > 0 || having !== undefined || perGroup.some((term) => findNode(term, isAggregate));
  const resolved: ResolvedSelect = {
    kind: 'select',
    distinct: select.distinct,
    from: from.map((table) => table.item),
    orderBy: order,
    limit: select.top,
    items,
    columns,
    where,
    groupBy,
    having,
    aggregated,
    skip,
  };
  if (aggregated) checkGrouping(resolved, perGroup);
  return resolved;
}
