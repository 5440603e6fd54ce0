import {
  columnOf,
  conjunction,
  conjuncts,
  definitionsOf,
  type Expression,
  type ExpressionOf,
  expressionsOf,
  itemsAt,
  nodesOf,
  type Relation,
  relationsOf,
  type ResolvedQuery,
  type ResolvedSelect,
  sameExpression,
  selectFrom,
  storedColumn,
} from '../tree.js';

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

const MEMBERS = 'members';

function asTable(query: ResolvedQuery): Relation {
  return { alias: MEMBERS, source: { kind: 'derived', query: forMembership(query) }, columns: query.columns };
}

function givesIdentifiers(query: ResolvedQuery): boolean {
  const isIdentifier = (item: Expression): boolean =>
    storedColumn(item)?.name === 'ivoid' ||
    (item.kind === 'column' && item.relation.alias === MEMBERS && definitionsOf(item).every(isIdentifier));
  return itemsAt(query, 0).every(isIdentifier);
}

/** Whether the node is an IN that tests an identifier, and has the same members for all rows of the select. */
function isMembership(select: ResolvedSelect, node: Expression): node is ExpressionOf<'in-query'> {
  if (node.kind !== 'in-query' || storedColumn(node.args[0])?.name !== 'ivoid') return false;
  const own = select.from.flatMap(relationsOf);
  return !expressionsOf(node.query)
    .flatMap(nodesOf)
    .some((inner) => inner.kind === 'column' && own.includes(inner.relation));
}

/**
 * For an IN below OR, NOT or CASE, which cannot become a join. PostgreSQL hashes the subquery only if it expects that to
 * fit in memory, and otherwise goes through it for each row. Identifiers do fit, once each stands there once.
 */
export function forHashing(query: ResolvedQuery): ResolvedQuery {
  if (!givesIdentifiers(query)) return query;
  const members = asTable(query);
  return { ...selectFrom(members, [columnOf(members, 0, 0)]), distinct: true };
}

/**
 * pyvo has one `ivoid IN` for each constraint. PostgreSQL would look up the resources of the first before it tests the
 * others. With the others inside the first, it looks up only those that are left.
 */
export function nestMemberships(select: ResolvedSelect): ResolvedSelect {
  // The select that this makes comes here too, and would go one level deeper for each IN.
  if (select.from.flatMap(relationsOf).some(({ alias }) => alias === MEMBERS)) return select;
  const conditions = conjuncts(select.where);
  const [first, ...later] = conditions.filter((node) => isMembership(select, node));
  const others = later.filter(({ args }) => sameExpression(args[0], first?.args[0]));
  if (first === undefined || others.length === 0) return select;
  const members = asTable(first.query);
  const member = columnOf(members, 0, 0);
  const query = selectFrom(members, [member], conjunction(others.map((test) => ({ ...test, args: [member] }))));
  const rest = conditions.filter((condition) => condition !== first && !others.some((test) => test === condition));
  return { ...select, where: conjunction([{ ...first, query }, ...rest]) };
}

/** With a lower limit, a join that stops early may be quicker. */
const MANY_ROWS = 1000;

/**
 * For a select of resources whose one condition is an IN. Looked up in the order of their identifiers, they and their
 * parts stand side by side in the indexes. With further conditions, PostgreSQL might go through the list for each row.
 */
export function lookUpInOrder(select: ResolvedSelect): ResolvedSelect {
  const [condition, ...others] = conjuncts(select.where);
  if (condition === undefined || others.length > 0 || (select.limit ?? 0) < MANY_ROWS) return select;
  if (!isMembership(select, condition) || !givesIdentifiers(condition.query)) return select;
  return { ...select, where: { ...condition, inOrder: true } };
}
