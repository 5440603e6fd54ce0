/** A query with its names and types resolved: what the planner rewrites and the emitter writes as SQL. */
import { isDeepStrictEqual } from 'node:util';
import type { ColumnDeclaration, TableDeclaration } from '../regtap/declaration.js';
import type { Constant, FunctionDeclaration, Overload } from './functions/declaration.js';
import type { ArithmeticOperator, ComparisonOperator, JoinType, SetOperator } from './parse/syntax.js';
import type { Column, MemoryTable } from './tables.js';
import type { ExpressionType } from './types.js';

type One = readonly [Expression];
type Two = readonly [Expression, Expression];
type Many = readonly Expression[];

/** Conditions are expressions of type `boolean`. All operands are in `args`, so that one walk serves every kind. */
export type Expression = Readonly<
  { type: ExpressionType; offset: number; unit?: string | undefined } & (
    | { kind: 'null'; args: readonly [] }
    | { kind: 'constant'; args: readonly []; constant: Constant }
    | { kind: 'column'; args: readonly []; relation: Relation; index: number }
    | { kind: 'negative' | 'not' | 'is-null'; args: One }
    | { kind: 'arithmetic'; args: Many; operators: readonly ArithmeticOperator[] }
    | { kind: 'concatenation' | 'and' | 'or'; args: Many }
    | { kind: 'call'; args: Many; declaration: FunctionDeclaration; overload: Overload; distinct: boolean }
    | { kind: 'cast'; args: One; length?: number | undefined; padded?: boolean }
    // The operand if `simple`, then pairs of WHEN and THEN, then ELSE.
    | { kind: 'case'; args: Many; simple: boolean }
    | { kind: 'subquery' | 'exists'; args: readonly []; query: ResolvedQuery }
    | { kind: 'comparison'; args: Two; operator: ComparisonOperator }
    | { kind: 'between'; args: readonly [Expression, Expression, Expression] }
    | { kind: 'like'; args: Two; ignoreCase: boolean; escape: string | undefined }
    | { kind: 'in-list'; args: readonly [Expression, ...Expression[]] }
    | { kind: 'in-query'; args: One; query: ResolvedQuery; inOrder?: true }
  )
>;

export type ExpressionOf<Kind extends Expression['kind']> = Expression & { readonly kind: Kind };

export interface CommonTable {
  readonly alias: string;
  readonly query: ResolvedQuery;
}

export type RelationSource = Readonly<
  | { kind: 'stored'; table: TableDeclaration }
  | { kind: 'memory'; table: MemoryTable }
  | { kind: 'derived'; query: ResolvedQuery }
  | ({ kind: 'common' } & CommonTable)
>;

/** One use of a table. Its alias is the compiler's own, so no name from a query ever reaches the SQL. */
export interface Relation {
  readonly alias: string;
  readonly source: RelationSource;
  readonly columns: readonly OutputColumn[];
}

export type FromItem = Readonly<
  // A lateral table is worked out for each row of the tables before it, whose columns it may name.
  | { kind: 'relation'; relation: Relation; isLateral?: boolean }
  | { kind: 'join'; type: JoinType; left: FromItem; right: FromItem; on: Expression | undefined }
>;

export type OutputColumn = Omit<Column, 'type'> & { readonly type: ExpressionType };

interface Ordered {
  readonly columns: readonly OutputColumn[];
  /** A number is the index of an output column. */
  readonly orderBy: readonly { readonly term: number | Expression; readonly descending: boolean }[];
  readonly limit: number | undefined;
  readonly skip: number | undefined;
}

export interface ResolvedSelect extends Ordered {
  readonly kind: 'select';
  readonly distinct: boolean;
  readonly items: readonly Expression[];
  readonly from: readonly FromItem[];
  readonly where: Expression | undefined;
  readonly groupBy: readonly Expression[];
  readonly having: Expression | undefined;
  readonly aggregated: boolean;
}

export interface ResolvedSetOperation extends Ordered {
  readonly kind: 'set-operation';
  readonly first: ResolvedQuery;
  readonly rest: readonly { readonly operator: SetOperator; readonly all: boolean; readonly operand: ResolvedQuery }[];
}

export type ResolvedQuery = ResolvedSelect | ResolvedSetOperation;

export function columnOf(relation: Relation, index: number, offset: number): ExpressionOf<'column'> {
  const { type = 'null', unit } = relation.columns[index] ?? {};
  return { kind: 'column', args: [], relation, index, type, unit, offset };
}

export function constantOf(constant: Constant, type: ExpressionType, offset: number): Expression {
  return { kind: 'constant', args: [], constant, type, offset };
}

export function equality(left: Expression, right: Expression): Expression {
  return { kind: 'comparison', operator: '=', args: [left, right], type: 'boolean', offset: left.offset };
}

export function conjunction(conditions: readonly Expression[]): Expression | undefined {
  const [first] = conditions;
  if (first === undefined || conditions.length === 1) return first;
  return { kind: 'and', args: conditions, type: 'boolean', offset: first.offset };
}

export function conjuncts(condition: Expression | undefined): Expression[] {
  if (condition === undefined) return [];
  return condition.kind === 'and' ? condition.args.flatMap(conjuncts) : [condition];
}

export function isAggregate(expression: Expression): boolean {
  return expression.kind === 'call' && expression.declaration.aggregate === true;
}

/** The first node that passes the test, outside subqueries. */
export function findNode(expression: Expression, test: (node: Expression) => boolean): Expression | undefined {
  if (test(expression)) return expression;
  for (const argument of expression.args) {
    const found = findNode(argument, test);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Its own node and all below it, also those in subqueries. */
export function nodesOf(expression: Expression): Expression[] {
  const nodes = [expression];
  for (const node of nodes)
    for (const inner of 'query' in node ? [...node.args, ...expressionsOf(node.query)] : node.args) nodes.push(inner);
  return nodes;
}

/** Those of all its clauses, also of the subqueries that it selects from. */
export function expressionsOf(query: ResolvedQuery): Expression[] {
  if (query.kind === 'set-operation') return operandsOf(query).flatMap(expressionsOf);
  const within = (item: FromItem): (Expression | undefined)[] => {
    if (item.kind === 'join') return [...within(item.left), ...within(item.right), item.on];
    return item.relation.source.kind === 'derived' ? expressionsOf(item.relation.source.query) : [];
  };
  const { items, from, where, groupBy, having, orderBy } = query;
  const terms = [...items, ...from.flatMap(within), where, ...groupBy, having, ...orderBy.map(({ term }) => term)];
  return terms.filter((term) => typeof term === 'object');
}

/** With each node outside subqueries replaced for which `replacement` gives another. */
export function replaceNodes(
  expression: Expression,
  replacement: (node: Expression) => Expression | undefined,
): Expression {
  const args = (): Expression[] => expression.args.map((argument) => replaceNodes(argument, replacement));
  return replacement(expression) ?? Object.assign({ ...expression }, { args: args() });
}

export function relationsOf(item: FromItem): Relation[] {
  return item.kind === 'relation' ? [item.relation] : [...relationsOf(item.left), ...relationsOf(item.right)];
}

/** The items of a subquery that neither groups nor merges rows, and so can hand on more columns than it names. */
export function plainItems(query: ResolvedQuery): readonly Expression[] {
  return query.kind === 'select' && !query.distinct && !query.aggregated ? query.items : [];
}

export function operandsOf({ first, rest }: ResolvedSetOperation): ResolvedQuery[] {
  return [first, ...rest.map(({ operand }) => operand)];
}

/** What a query selects at a position: one expression for each operand of its set operations. */
export function itemsAt(query: ResolvedQuery, index: number): Expression[] {
  if (query.kind === 'select') return query.items.slice(index, index + 1);
  return operandsOf(query).flatMap((operand) => itemsAt(operand, index));
}

/** The expressions behind a subquery's column; none for a table's. */
export function definitionsOf({ relation: { source }, index }: ExpressionOf<'column'>): Expression[] {
  return 'query' in source ? itemsAt(source.query, index) : [];
}

/** The declaration of a stored column, be it reached through plain subqueries. */
export function storedColumn(expression: Expression | undefined): ColumnDeclaration | undefined {
  if (expression?.kind !== 'column') return undefined;
  const { source } = expression.relation;
  if (source.kind === 'stored') return source.table.columns[expression.index];
  return source.kind === 'memory' ? undefined : storedColumn(plainItems(source.query)[expression.index]);
}

const COMPARED_BY_VALUE = new Set(['constant', 'operators']);

export function sameExpression(left: Expression, right: Expression | undefined): boolean {
  if (left === right) return true;
  if (left.kind !== right?.kind || left.args.length !== right.args.length) return false;
  // Grouping compares each column with each other.
  if (left.kind === 'column' && right.kind === 'column' && left.index !== right.index) return false;
  const theirs = new Map<string, unknown>(Object.entries(right));
  const alike = Object.entries(left).every(([key, value]) => {
    if (key === 'args' || key === 'offset') return true;
    return COMPARED_BY_VALUE.has(key) ? isDeepStrictEqual(value, theirs.get(key)) : value === theirs.get(key);
  });
  return alike && left.args.every((argument, index) => sameExpression(argument, right.args[index]));
}

/** A select that the compiler makes up. Its columns need no names. */
export function selectFrom(relation: Relation, items: readonly Expression[], where?: Expression): ResolvedSelect {
  return {
    kind: 'select',
    distinct: false,
    items,
    columns: items.map(({ type }) => ({ name: '', type })),
    from: [{ kind: 'relation', relation }],
    where,
    groupBy: [],
    having: undefined,
    aggregated: false,
    orderBy: [],
    limit: undefined,
    skip: undefined,
  };
}
