import { QueryFault } from '../errors.js';
import { limitExceeded, MAX_CHAINED_OPERATORS } from '../limits.js';
import type { Query, Value } from '../parse/syntax.js';
import { constantOf, type Expression, type OutputColumn, type ResolvedQuery } from '../tree.js';
import { isNumeric, isText } from '../types.js';
import { resolveArithmetic, resolveSign } from './arithmetic.js';
import { resolveCall } from './calls.js';
import { resolveCondition } from './conditions.js';
import { commonTypeOf, comparer, convert, mismatch, numberLiteral, resolveCast } from './conversions.js';
import { withObjectPosition } from './object-names.js';
import { resolveQuery } from './queries.js';
import type { Scope } from './scope.js';

export function resolveValue(value: Value, scope: Scope): Expression {
  const { offset } = value;
  const resolve = (inner: Value): Expression => resolveValue(inner, scope);
  switch (value.kind) {
    case 'null':
      return { kind: 'null', args: [], type: 'null', offset };
    case 'boolean':
      return constantOf(value.value, 'boolean', offset);
    case 'number':
      return numberLiteral(value.text, offset);
    case 'string':
      return stringLiteral(value.value, offset);
    case 'column':
      return { ...scope.findColumn(value.qualifier, value.name).expression, offset };
    case 'sign':
      return resolveSign(value.operator, resolve(value.operand), offset);
    case 'arithmetic': {
      const operands = [value.first, ...value.rest.map((step) => step.operand)].map(resolve);
      return resolveArithmetic(
        operands,
        value.rest.map((step) => step.operator),
        offset,
      );
    }
    case 'concatenation':
      return concatenation(value.operands.map(resolve), offset);
    case 'call':
      return withObjectPosition(
        resolveCall(value.name, value.args.map(resolve), value.distinct, offset),
        scope.context,
      );
    case 'cast':
      return resolveCast(resolve(value.operand), value.target, value.length, offset);
    case 'case':
      return caseExpression(
        value,
        [],
        value.branches.map(({ when }) => resolveCondition(when, scope)),
        scope,
      );
    case 'simple-case': {
      const operand = resolve(value.operand);
      const tests = value.branches.map(({ when }) => resolve(when));
      const comparable = comparer([operand, ...tests]);
      return caseExpression(value, [comparable(operand)], tests.map(comparable), scope);
    }
    case 'subquery': {
      const { query, column } = resolveSingleColumn(value.query, scope);
      return { kind: 'subquery', args: [], query, type: column.type, unit: column.unit, offset };
    }
  }
}

function stringLiteral(text: string, offset: number): Expression {
  return constantOf(text, /^[\x00-\x7f]*$/.test(text) ? 'char' : 'unicodeChar', offset);
}

function concatenation(operands: readonly Expression[], offset: number): Expression {
  if (operands.length > MAX_CHAINED_OPERATORS) throw limitExceeded(MAX_CHAINED_OPERATORS, 'operators in a row', offset);
  const args = operands.map((operand) => {
    const { type } = operand;
    if (!isText(type) && !isNumeric(type) && type !== 'null' && type !== 'timestamp')
      throw mismatch('a string', operand);
    return convert(operand, 'char');
  });
  const texts = args.flatMap((arg) =>
    arg.kind === 'constant' && typeof arg.constant === 'string' ? arg.constant : [],
  );
  if (texts.length === args.length) return stringLiteral(texts.join(''), offset);
  return { kind: 'concatenation', args, type: commonTypeOf(args), offset };
}

function caseExpression(
  { branches, otherwise, offset }: Value & { kind: 'case' | 'simple-case' },
  operand: readonly Expression[],
  tests: readonly Expression[],
  scope: Scope,
): Expression {
  const values = [...branches.map((branch) => branch.result), otherwise ?? ({ kind: 'null', offset } as const)];
  const results = values.map((value) => resolveValue(value, scope));
  const type = commonTypeOf(results);
  const steps = results.flatMap((result, index) => [...tests.slice(index, index + 1), convert(result, type)]);
  return { kind: 'case', args: [...operand, ...steps], simple: operand.length > 0, type, offset };
}

export function resolveSingleColumn(syntax: Query, scope: Scope): { query: ResolvedQuery; column: OutputColumn } {
  const query = resolveQuery(syntax, scope.context, scope);
  const [column, other] = query.columns;
  if (column !== undefined && other === undefined) return { query, column };
  throw new QueryFault(
    'invalid-query',
    `this subquery must have one column, not ${query.columns.length}`,
    syntax.offset,
  );
}
