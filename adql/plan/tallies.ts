import { resolveCall } from '../resolve/calls.js';
import {
  columnOf,
  conjunction,
  conjuncts,
  constantOf,
  equality,
  type Expression,
  expressionsOf,
  isAggregate,
  nodesOf,
  type Relation,
  replaceNodes,
  type ResolvedSelect,
} from '../tree.js';

const TALLY_COLUMNS = [
  { name: 'counted', type: 'char', description: '' },
  { name: 'uses', type: 'bigint', description: '' },
] as const;

/** Whether the node has the same value if equal rows come as one, be it with `countUses`. */
function bearsMerging(node: Expression): boolean {
  if ('query' in node) return false;
  if (node.kind !== 'call') return true;
  const { name } = node.declaration;
  return isAggregate(node) ? node.distinct || ['COUNT', 'MIN', 'MAX'].includes(name) : name !== 'RAND';
}

function countUses(node: Expression, uses: Expression): Expression | undefined {
  if (node.kind !== 'call' || node.declaration.name !== 'COUNT' || node.distinct) return undefined;
  const { args, offset } = node;
  const zero = constantOf(0, 'bigint', offset);
  const [value = zero] = args;
  const isNull = { kind: 'is-null', args: [value], type: 'boolean', offset } as const;
  const counted = { kind: 'case', args: [isNull, zero, uses], simple: false, type: 'bigint', offset } as const;
  return resolveCall('COALESCE', [resolveCall('SUM', [counted], false, offset), zero], false, offset);
}

/**
 * PostgreSQL counts a million rows one by one, even in an index. A query that groups a table by one of its tallied
 * columns, and looks at no other, reads the tally instead: one row for each value, with the number of its uses.
 */
export function readTallies(select: ResolvedSelect): ResolvedSelect {
  const [item, ...others] = select.from;
  if (item?.kind !== 'relation' || others.length > 0 || !(select.aggregated || select.distinct)) return select;
  const { relation } = item;
  if (relation.source.kind !== 'stored') return select;
  const { table } = relation.source;
  if (table.tallied === undefined) return select;

  const nodes = expressionsOf(select).flatMap(nodesOf);
  const columns = nodes.filter((node) => node.kind === 'column');
  const [name = table.tallied[0] ?? '', ...otherNames] = new Set(
    columns.map((column) => (column.relation === relation ? (relation.columns[column.index]?.name ?? '') : '')),
  );
  if (otherNames.length > 0 || !table.tallied.includes(name) || !nodes.every(bearsMerging)) return select;

  // It has the table's alias and the column's name, so the query's own expressions fit it.
  const tally: Relation = {
    alias: relation.alias,
    source: {
      kind: 'stored',
      table: { ...table, schema: 'spica', name: `${table.name}_tally`, columns: TALLY_COLUMNS },
    },
    columns: TALLY_COLUMNS,
  };
  const isCounted = equality(columnOf(tally, 0, 0), constantOf(name, 'char', 0));
  const recount = (expression: Expression): Expression =>
    replaceNodes(expression, (node) => countUses(node, columnOf(tally, 1, 0)));
  return {
    ...select,
    from: [{ kind: 'relation', relation: tally }],
    where: conjunction([isCounted, ...conjuncts(select.where)]),
    items: select.items.map(recount),
    having: select.having && recount(select.having),
    orderBy: select.orderBy.map(({ term, descending }) => ({
      term: typeof term === 'number' ? term : recount(term),
      descending,
    })),
  };
}
