import { excerpt, QueryFault } from '../errors.js';
import {
  type Expression,
  findNode,
  isAggregate,
  type Relation,
  relationsOf,
  type ResolvedSelect,
  sameExpression,
} from '../tree.js';

export function refuseAggregates(expression: Expression, clause: string): Expression {
  const aggregate = findNode(expression, isAggregate);
  if (aggregate === undefined) return expression;
  const hint = clause === 'WHERE' ? 'A condition on groups belongs in HAVING.' : undefined;
  throw new QueryFault('invalid-query', `an aggregate function cannot stand in ${clause}`, aggregate.offset, { hint });
}

/** As in SQL, grouping by a table's primary key settles all its columns. */
function isSettled(relation: Relation, groupBy: readonly Expression[]): boolean {
  const key = relation.source.kind === 'stored' ? relation.source.table.primaryKey : undefined;
  const grouped = groupBy.map((term) =>
    term.kind === 'column' && term.relation === relation ? relation.columns[term.index]?.name : undefined,
  );
  return key?.every((name) => grouped.includes(name)) ?? false;
}

/** Each expression that is worked out for a group must have one value in it. */
export function checkGrouping({ from, groupBy }: ResolvedSelect, expressions: readonly Expression[]): void {
  const varying = new Set(from.flatMap(relationsOf).filter((relation) => !isSettled(relation, groupBy)));
  const check = (expression: Expression): void => {
    if (expression.kind === 'constant' || isAggregate(expression)) return;
    if (groupBy.some((term) => sameExpression(expression, term))) return;
    if (expression.kind === 'column' && varying.has(expression.relation)) {
      const name = excerpt(expression.relation.columns[expression.index]?.name ?? '');
      throw new QueryFault('invalid-query', `the column ${name} has no single value in a group`, expression.offset, {
        hint: 'List it in GROUP BY, or put it in an aggregate function such as MIN.',
      });
    }
    expression.args.forEach(check);
  };
  expressions.forEach(check);
}
