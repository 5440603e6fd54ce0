import { excerpt, QueryFault } from '../errors.js';
import type { Join, Name, TableReference } from '../parse/syntax.js';
import { columnOf, conjunction, equality, type Expression, type FromItem, type Relation } from '../tree.js';
import { resolveCall } from './calls.js';
import { resolveCondition } from './conditions.js';
import type { Context } from './context.js';
import { comparer } from './conversions.js';
import { refuseAggregates } from './grouping.js';
import { didYouMean, NameIndex } from './names.js';
import { resolveQuery } from './queries.js';
import { Scope, type ScopeColumn, type ScopeTable } from './scope.js';

export interface ResolvedTable {
  readonly item: FromItem;
  readonly tables: readonly ScopeTable[];
  /** What `*` stands for. A column that a join matched by name is there once. */
  readonly columns: readonly ScopeColumn[];
  readonly unlisted: readonly ScopeColumn[];
}

export function resolveTable(reference: TableReference, context: Context, outer: Scope | undefined): ResolvedTable {
  const { offset } = reference;
  switch (reference.kind) {
    case 'table': {
      const { source, columns, schema, name } = context.findTable(reference.qualifier, reference.name);
      const unlisted = source.kind === 'stored' ? (source.table.unlistedColumns ?? []) : [];
      const relation = context.createRelation(source, [...columns, ...unlisted], offset);
      return reference.alias ? named(relation, reference.alias.text) : named(relation, name, schema);
    }
    case 'derived': {
      const query = resolveQuery(reference.query, context, outer);
      return named(context.createRelation({ kind: 'derived', query }, query.columns, offset), reference.alias.text);
    }
    case 'join':
      return resolveJoin(reference, context, outer);
  }
}

function named(relation: Relation, name: string, schema?: string): ResolvedTable {
  const all = relation.columns.map((column, index) => ({
    name: column.name,
    expression: columnOf(relation, index, 0),
  }));
  const listed = relation.source.kind === 'stored' ? relation.source.table.columns.length : all.length;
  const [columns, unlisted] = [all.slice(0, listed), all.slice(listed)];
  const tables = [{ name, schema, columns: new NameIndex(columns), unlisted }];
  return { item: { kind: 'relation', relation }, tables, columns, unlisted };
}

function resolveJoin(join: Join, context: Context, outer: Scope | undefined): ResolvedTable {
  const left = resolveTable(join.left, context, outer);
  const right = resolveTable(join.right, context, outer);
  const tables = [...left.tables, ...right.tables];
  const all = [...left.columns, ...right.columns];
  const item = { kind: 'join', type: join.type, left: left.item, right: right.item } as const;
  if (join.match.kind === 'on') {
    const unlisted = [...left.unlisted, ...right.unlisted];
    const on = resolveCondition(join.match.condition, new Scope(context, outer, tables, all, unlisted));
    return { item: { ...item, on: refuseAggregates(on, 'ON') }, tables, columns: all, unlisted };
  }

  const [leftNames, rightNames] = [new NameIndex(left.columns), new NameIndex(right.columns)];
  const names = join.match.kind === 'using' ? join.match.columns : sharedNames(join, left.columns, rightNames);
  const matched = new Set<ScopeColumn>();
  const conditions: Expression[] = [];
  const merged = names.map((name): ScopeColumn => {
    const [first, second] = [onlyColumn(leftNames, left, name, 'left'), onlyColumn(rightNames, right, name, 'right')];
    if (matched.has(first))
      throw new QueryFault('ambiguous-name', `the join matches ${excerpt(name.text)} twice`, name.offset);
    matched.add(first).add(second);
    const pair = [first, second].map(({ expression }) => ({ ...expression, offset: name.offset }));
    const comparable = comparer(pair);
    conditions.push(equality(comparable(first.expression), comparable(second.expression)));
    if (join.type !== 'FULL') return join.type === 'RIGHT' ? second : first;
    return { name: first.name, expression: resolveCall('COALESCE', pair.map(comparable), false, name.offset) };
  });
  const columns = [...merged, ...all.filter((column) => !matched.has(column))];
  // The tables that share an unlisted column also share a listed one that says the same.
  const [kept, other] = join.type === 'RIGHT' ? [right, left] : [left, right];
  const isMerged = ({ name }: ScopeColumn): boolean =>
    join.match.kind === 'natural' && kept.unlisted.some((column) => column.name === name);
  const unlisted = [...kept.unlisted, ...other.unlisted.filter((column) => !isMerged(column))];
  return { item: { ...item, on: conjunction(conditions) }, tables, columns, unlisted };
}

function sharedNames({ match, offset }: Join, left: readonly ScopeColumn[], right: NameIndex<ScopeColumn>): Name[] {
  if (match.kind !== 'natural') return [];
  const names = left.map((column): Name => ({ text: column.name, delimited: false, offset }));
  return names.filter((name) => right.find(name).length > 0);
}

function onlyColumn(columns: NameIndex<ScopeColumn>, table: ResolvedTable, name: Name, side: string): ScopeColumn {
  const listed = columns.find(name);
  const [column, other] = listed.length > 0 ? listed : new NameIndex(table.unlisted).find(name);
  if (column !== undefined && other === undefined) return column;
  const subject = `the ${side} side of the join has`;
  if (column !== undefined) {
    throw new QueryFault('ambiguous-name', `${subject} more than one column ${excerpt(name.text)}`, name.offset, {
      hint: 'Join with ON, and name the tables.',
    });
  }
  const hint = didYouMean(
    name.text,
    columns.all.map((known) => known.name),
  );
  throw new QueryFault('unknown-column', `${subject} no column ${excerpt(name.text)}`, name.offset, { hint });
}
