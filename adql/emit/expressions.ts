import { forHashing, forMembership } from '../plan/membership.js';
import { asPredicateTest } from '../plan/predicates.js';
import { bind, bounded, join, raw, type Sql, sql, standingFor } from '../sql.js';
import { conjuncts, definitionsOf, type Expression, type ExpressionOf } from '../tree.js';
import { commonType, type ExpressionType, isNumberList, isText, SQL_TYPES } from '../types.js';
import { emitCall, emitPredicateTest } from './calls.js';
import { emitColumn } from './columns.js';
import { emitQuery } from './queries.js';

/** Functions may ask for an argument several times, which nested calls would multiply. */
const emitted = new WeakMap<Expression, Sql>();

/** SQL that is safe beside any operator. */
export function emitExpression(expression: Expression): Sql {
  const known = emitted.get(expression) ?? translate(expression);
  emitted.set(expression, known);
  return known;
}

/** A condition for which NULL means the same as false. */
export function emitFilter(condition: Expression): Sql {
  if (condition.kind === 'and' || condition.kind === 'or')
    return junction(condition.kind, condition.args.map(emitFilter));
  const test = asPredicateTest(condition);
  return test === undefined ? emitExpression(condition) : emitPredicateTest(test, true);
}

/** The condition of a WHERE or an ON, in which PostgreSQL can turn a required IN into a join. */
export function emitRestriction(condition: Expression): Sql {
  const emitPart = (part: Expression): Sql => {
    if (part.kind !== 'in-query') return emitFilter(part);
    const value = emitExpression(part.args[0]);
    if (part.inOrder === true) return sql`(${value} = ANY (ARRAY(${emitQuery(forHashing(part.query))})))`;
    return sql`(${value} IN (${emitQuery(forMembership(part.query))}))`;
  };
  return junction('and', conjuncts(condition).map(emitPart));
}

function junction(kind: 'and' | 'or', conditions: readonly Sql[]): Sql {
  return sql`(${join(conditions, ` ${kind.toUpperCase()} `)})`;
}

function translate(node: Expression): Sql {
  const emit = emitExpression;
  switch (node.kind) {
    case 'null':
      return sql`(NULL::${raw(SQL_TYPES[node.type])})`;
    case 'constant': {
      const { constant } = node;
      return sql`(${typeof constant === 'object' && 'toSql' in constant ? constant.toSql() : bind(constant, SQL_TYPES[node.type])})`;
    }
    case 'column':
      return standingFor(emitColumn(node), copiedLength(node));
    case 'negative':
      return sql`(- ${emit(node.args[0])})`;
    case 'arithmetic':
      return sql`(${join(
        node.args.map((operand, index) => sql`${raw(node.operators[index - 1] ?? '')} ${emit(operand)}`),
        ' ',
      )})`;
    case 'concatenation':
      return concatenate(node.args.map(emit));
    case 'call':
      return emitCall(node);
    case 'cast':
      return emitCast(node);
    case 'case':
      return emitCase(node);
    case 'subquery':
      return sql`(${emitQuery(node.query)})`;
    case 'and':
    case 'or':
      return junction(node.kind, node.args.map(emit));
    case 'not':
      return sql`(NOT ${emit(node.args[0])})`;
    case 'comparison': {
      const test = asPredicateTest(node);
      return test
        ? emitPredicateTest(test, false)
        : sql`(${emit(node.args[0])} ${raw(node.operator)} ${emit(node.args[1])})`;
    }
    case 'between':
      return sql`(${emit(node.args[0])} BETWEEN ${emit(node.args[1])} AND ${emit(node.args[2])})`;
    case 'like': {
      // Without ESCAPE, PostgreSQL would give the backslash a meaning that ADQL does not.
      const escape = bind(node.escape ?? '', 'text');
      return sql`(${emit(node.args[0])} ${raw(node.ignoreCase ? 'ILIKE' : 'LIKE')} ${emit(node.args[1])} ESCAPE ${escape})`;
    }
    case 'is-null':
      return sql`(${emit(node.args[0])} IS NULL)`;
    case 'in-list':
      return emitInList(node);
    case 'in-query':
      return sql`(${emit(node.args[0])} IN (${emitQuery(forHashing(node.query))}))`;
    case 'exists':
      return sql`(EXISTS (${emitQuery(forMembership(node.query))}))`;
  }
}

function copiedLength(column: ExpressionOf<'column'>): number {
  return definitionsOf(column).reduce((sum, definition) => {
    const { length, copied } = emitExpression(definition);
    return sum + copied + (definition.kind === 'column' ? 0 : length);
  }, 0);
}

/** By halves, because PostgreSQL keeps every intermediate string until the row is done. */
function concatenate(operands: readonly Sql[]): Sql {
  if (operands.length < 2) return join(operands);
  const half = Math.ceil(operands.length / 2);
  return bounded(sql`${concatenate(operands.slice(0, half))} || ${concatenate(operands.slice(half))}`);
}

/** Timestamps and shapes read and print as DALI spells them. */
function emitCast({ args: [operand], type, length, padded }: ExpressionOf<'cast'>): Sql {
  const value = emitExpression(operand);
  if (length !== undefined) return sql`${raw(padded === true ? 'rpad' : 'left')}(${value}, ${bind(length, 'int4')})`;
  if (isText(type) && operand.type === 'timestamp') return sql`replace(${value}::text, ' ', 'T')`;
  if (isText(type) && isNumberList(operand.type)) return sql`array_to_string(${value}, ' ')`;
  if (isText(operand.type) && isNumberList(type)) return sql`spica.shape_from_text(${value}, ${bind(type, 'text')})`;
  return sql`(${value}::${raw(SQL_TYPES[type])})`;
}

function emitCase({ args, simple }: ExpressionOf<'case'>): Sql {
  const parts = args.map((argument, index) => {
    if (simple && index === 0) return emitExpression(argument);
    if (index === args.length - 1) return sql`ELSE ${emitExpression(argument)}`;
    if (index % 2 !== Number(simple)) return sql`THEN ${emitExpression(argument)}`;
    return sql`WHEN ${simple ? emitExpression(argument) : emitFilter(argument)}`;
  });
  return sql`(CASE ${join(parts, ' ')} END)`;
}

/** Literals travel as one array, however many there are. */
function emitInList({ args: [operand, ...items] }: ExpressionOf<'in-list'>): Sql {
  const values = items.flatMap((item) => {
    if (item.kind === 'null') return [null];
    return item.kind === 'constant' && typeof item.constant !== 'object' ? [item.constant] : [];
  });
  if (values.length < items.length || isNumberList(operand.type) || operand.type === 'moc') {
    return sql`(${emitExpression(operand)} IN (${join(items.map(emitExpression))}))`;
  }
  const type = items.reduce<ExpressionType>((widest, item) => commonType(widest, item.type) ?? widest, 'null');
  return sql`(${emitExpression(operand)} = ANY(${bind(values, `${SQL_TYPES[type]}[]`)}))`;
}
