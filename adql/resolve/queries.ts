import { QueryFault } from '../errors.js';
import { limitExceeded, MAX_CHAINED_OPERATORS } from '../limits.js';
import type { AdqlQuery, Query, QueryBody, SetOperation } from '../parse/syntax.js';
import {
  columnOf,
  type OutputColumn,
  type Relation,
  type ResolvedQuery,
  type ResolvedSetOperation,
  selectFrom,
} from '../tree.js';
import { commonType, describeType, type ExpressionType, SQL_TYPES } from '../types.js';
import type { Context } from './context.js';
import { convert } from './conversions.js';
import { didYouMean } from './names.js';
import type { Scope } from './scope.js';
import { checkTermCount, outputIndexes, resolveSelect } from './select.js';

const UNORDERED = { orderBy: [], limit: undefined, skip: undefined };

export function resolveStatement(statement: AdqlQuery, context: Context): ResolvedQuery {
  for (const { name, columns: names, query: syntax } of statement.with) {
    const query = resolveQuery(syntax, context, undefined);
    if (names !== undefined && names.length !== query.columns.length) {
      const reason = `there are ${names.length} names for ${query.columns.length} columns`;
      throw new QueryFault('invalid-query', reason, name.offset);
    }
    const columns = query.columns.map((column, index) => ({ ...column, name: names?.[index]?.text ?? column.name }));
    context.addCommonTable(name, query, columns);
  }
  return resolveQuery(statement.query, context, undefined);
}

export function resolveQuery(query: Query, context: Context, outer: Scope | undefined): ResolvedQuery {
  if (query.body.kind === 'select') return resolveSelect(query.body, query, context, outer);
  const first = resolveBody(query.body, context, outer);
  if (query.orderBy.length === 0 && query.skip === undefined) return first;

  checkTermCount(query.orderBy, query.offset);
  const { columns } = first;
  const orderBy = query.orderBy.map(({ value, descending }) => {
    const [term, other] = outputIndexes(value, columns);
    if (term !== undefined && other === undefined) return { term, descending };
    const names = columns.map((column) => column.name);
    throw new QueryFault('invalid-query', 'here ORDER BY takes the name or number of one result column', value.offset, {
      hint: value.kind === 'column' ? didYouMean(value.name.text, names) : undefined,
    });
  });
  return { kind: 'set-operation', first, rest: [], columns, orderBy, limit: undefined, skip: query.skip };
}

function resolveBody(body: QueryBody, context: Context, outer: Scope | undefined): ResolvedQuery {
  if (body.kind === 'query') return resolveQuery(body, context, outer);
  return body.kind === 'select'
    ? resolveSelect(body, UNORDERED, context, outer)
    : resolveSetOperation(body, context, outer);
}

function resolveSetOperation(syntax: SetOperation, context: Context, outer: Scope | undefined): ResolvedSetOperation {
  if (syntax.rest.length > MAX_CHAINED_OPERATORS) {
    throw limitExceeded(MAX_CHAINED_OPERATORS, 'set operators in a row', syntax.offset);
  }
  const first = resolveBody(syntax.first, context, outer);
  let { columns } = first;
  const rest = syntax.rest.map((step) => {
    const operand = resolveBody(step.operand, context, outer);
    columns = mergedColumns(columns, operand.columns, step);
    return { ...step, operand };
  });
  const types = columns.map((column) => column.type);
  return {
    ...UNORDERED,
    kind: 'set-operation',
    columns,
    first: withColumnTypes(first, types),
    rest: rest.map((step) => ({ ...step, operand: withColumnTypes(step.operand, types) })),
  };
}

/** The result has the names of the first operand, and the metadata on which all operands agree. */
function mergedColumns(
  left: readonly OutputColumn[],
  right: readonly OutputColumn[],
  { operator, operand: { offset } }: SetOperation['rest'][number],
): OutputColumn[] {
  return Array.from({ length: Math.max(left.length, right.length) }, (_, index) => {
    const [ours, theirs] = [left[index], right[index]];
    if (ours === undefined || theirs === undefined) {
      throw new QueryFault('invalid-query', `${operator} joins ${left.length} columns with ${right.length}`, offset);
    }
    const type = commonType(ours.type, theirs.type);
    if (type === undefined) {
      const types = `${describeType(ours.type)} with ${describeType(theirs.type)}`;
      throw new QueryFault('type-mismatch', `in column ${index + 1}, ${operator} joins ${types}`, offset);
    }
    const agreed = (key: 'unit' | 'ucd' | 'utype' | 'description'): string | undefined =>
      ours[key] === theirs[key] ? ours[key] : undefined;
    const metadata = {
      unit: agreed('unit'),
      ucd: agreed('ucd'),
      utype: agreed('utype'),
      description: agreed('description'),
    };
    const sameLayout = ours.datatype === theirs.datatype && ours.arraysize === theirs.arraysize && ours.type === type;
    return { ...(sameLayout ? ours : { name: ours.name }), ...metadata, type };
  });
}

/** The query with its columns converted, where PostgreSQL would hold them in another type. */
export function withColumnTypes(query: ResolvedQuery, types: readonly ExpressionType[]): ResolvedQuery {
  if (query.columns.every(({ type }, index) => SQL_TYPES[type] === SQL_TYPES[types[index] ?? type])) return query;
  const relation: Relation = { alias: 'untyped', source: { kind: 'derived', query }, columns: query.columns };
  return selectFrom(
    relation,
    types.map((type, index) => convert(columnOf(relation, index, 0), type)),
  );
}
