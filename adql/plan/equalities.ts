import {
  conjuncts,
  type Expression,
  type ExpressionOf,
  type FromItem,
  relationsOf,
  type ResolvedSelect,
} from '../tree.js';

type ColumnReference = ExpressionOf<'column'>;
type Pair = readonly [ColumnReference, ColumnReference];

function nameOf({ relation, index }: ColumnReference): string {
  return `${relation.alias}.${index}`;
}

function equatedColumns(condition: Expression | undefined): Pair[] {
  return conjuncts(condition).flatMap((part): Pair[] => {
    if (part.kind !== 'comparison' || part.operator !== '=') return [];
    const [first, second] = part.args;
    return first.kind === 'column' && second.kind === 'column'
      ? [
          [first, second],
          [second, first],
        ]
      : [];
  });
}

/** The columns that a join equates, each pair with its left side first. */
export function joinedColumns({ left, right, on }: FromItem & { kind: 'join' }): Pair[] {
  const [lefts, rights] = [new Set(relationsOf(left)), new Set(relationsOf(right))];
  return equatedColumns(on).filter(([first, second]) => lefts.has(first.relation) && rights.has(second.relation));
}

/** Pairs such that, in a row where the first column has a value, the second has the same. */
function implications(item: FromItem): Pair[] {
  if (item.kind === 'relation') return [];
  const pairs = joinedColumns(item);
  const forward = item.type === 'INNER' || item.type === 'RIGHT' ? pairs : [];
  const backward =
    item.type === 'INNER' || item.type === 'LEFT' ? pairs.map(([left, right]): Pair => [right, left]) : [];
  return [...implications(item.left), ...implications(item.right), ...forward, ...backward];
}

/** Returns what finds, for some columns, one that has their value in every row where any of them has one. */
export function commonColumnFinder(
  select: ResolvedSelect,
): (columns: readonly ColumnReference[]) => ColumnReference | undefined {
  const successors = new Map<string, ColumnReference[]>();
  for (const [from, to] of [...select.from.flatMap(implications), ...equatedColumns(select.where)]) {
    if (successors.get(nameOf(from))?.push(to) === undefined) successors.set(nameOf(from), [to]);
  }
  const reachable = (start: ColumnReference): Map<string, ColumnReference> => {
    const found = new Map([[nameOf(start), start]]);
    for (const name of found.keys()) for (const next of successors.get(name) ?? []) found.set(nameOf(next), next);
    return found;
  };
  const own = new Set(select.from.flatMap(relationsOf));
  return (columns) => {
    const [first, ...others] = columns.map(reachable);
    const shared = [...(first ?? [])].filter(([name]) => others.every((other) => other.has(name)));
    return shared
      .map(([, column]) => column)
      .find(({ relation }) => own.has(relation) && relation.source.kind === 'stored');
  };
}
