import { QueryFault } from '../errors.js';
import type { CastTarget } from '../parse/syntax.js';
import { constantOf, type Expression } from '../tree.js';
import { commonType, describeType, type ExpressionType, isIntegral, isNumeric, isText, SQL_TYPES } from '../types.js';

const CAST_TYPES: Readonly<Record<CastTarget, ExpressionType>> = {
  SMALLINT: 'smallint',
  INTEGER: 'integer',
  BIGINT: 'bigint',
  REAL: 'real',
  'DOUBLE PRECISION': 'double',
  CHAR: 'unicodeChar',
  VARCHAR: 'unicodeChar',
  TIMESTAMP: 'timestamp',
  POINT: 'point',
  CIRCLE: 'circle',
  POLYGON: 'polygon',
};

/** CHAR(n) pads, so a short query could otherwise make values of any size. */
const MAX_PADDED_LENGTH = 10_000;

const NUMBER = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;

export function numberLiteral(text: string, offset: number): Expression {
  const value = Number(text);
  if (!Number.isFinite(value)) throw new QueryFault('invalid-argument', 'this number is too large', offset);
  if (!/^\s*[+-]?\d+\s*$/.test(text) || Math.abs(value) > 2 ** 63) return constantOf(value, 'double', offset);
  if (Number.isSafeInteger(value)) return constantOf(value, Math.abs(value) < 2 ** 31 ? 'integer' : 'bigint', offset);
  const exact = BigInt(text);
  return BigInt.asIntN(64, exact) === exact ? constantOf(exact, 'bigint', offset) : constantOf(value, 'double', offset);
}

export function mismatch(expected: string, found: Expression): QueryFault {
  return new QueryFault('type-mismatch', `expected ${expected}, found ${describeType(found.type)}`, found.offset);
}

/** A conversion that the caller knows to be possible. */
export function convert(expression: Expression, type: ExpressionType): Expression {
  if (expression.kind === 'null') return { ...expression, type };
  if (SQL_TYPES[expression.type] === SQL_TYPES[type] && expression.type !== 'null') return expression;
  if (expression.kind === 'constant') {
    const { constant } = expression;
    if (type === 'double' && isNumeric(expression.type)) return { ...expression, type, constant: Number(constant) };
    const keepsItsText = isIntegral(type) ? isIntegral(expression.type) : type === 'timestamp';
    if (keepsItsText) return { ...expression, type };
  }
  const unit = isNumeric(type) ? expression.unit : undefined;
  return { kind: 'cast', args: [expression], type, unit, offset: expression.offset };
}

function isStringLiteral(expression: Expression): boolean {
  return expression.kind === 'constant' && isText(expression.type);
}

/** As in SQL, a string literal takes the type of what it meets: a date, or a number that was put in quotes. */
function adapted(expression: Expression, types: ReadonlySet<ExpressionType>): Expression {
  if (types.has('timestamp') && isText(expression.type)) return convert(expression, 'timestamp');
  if (expression.kind !== 'constant' || !isStringLiteral(expression)) return expression;
  const { constant, offset } = expression;
  const isNumber = typeof constant === 'string' && [...types].some(isNumeric) && NUMBER.test(constant);
  return isNumber ? numberLiteral(constant, offset) : expression;
}

export function commonTypeOf(expressions: readonly Expression[]): ExpressionType {
  let type: ExpressionType = 'null';
  for (const expression of expressions) {
    const next = commonType(type, expression.type);
    if (next === undefined) throw mismatch(isNumeric(type) ? 'a number' : describeType(type), expression);
    type = next;
  }
  return type;
}

/** Returns what makes each of these values comparable with the others. Columns stay as they are, for their indexes. */
export function comparer(expressions: readonly Expression[]): (expression: Expression) => Expression {
  const types = new Set(expressions.map((expression) => expression.type));
  const type = commonTypeOf(expressions.map((expression) => adapted(expression, types)));
  return (given) => {
    const expression = adapted(given, types);
    if (expression.type === 'null') return convert(expression, type);
    // 0.1 must equal a stored single-precision 0.1.
    const size =
      expression.kind === 'constant' && expression.type === 'double' ? Math.abs(Number(expression.constant)) : 0;
    return types.has('real') && size > 1e-37 && size < 1e38 ? { ...expression, type: 'real' } : expression;
  };
}

function canCast(from: ExpressionType, to: ExpressionType): boolean {
  if (from === to || from === 'null' || isText(from)) return true;
  if (isText(to)) return from !== 'moc';
  return isNumeric(to) && isNumeric(from);
}

export function resolveCast(
  operand: Expression,
  target: CastTarget,
  length: number | undefined,
  offset: number,
): Expression {
  const type = CAST_TYPES[target];
  if (!canCast(operand.type, type)) {
    throw new QueryFault('type-mismatch', `${describeType(operand.type)} cannot be cast to ${target}`, offset);
  }
  const padded = target === 'CHAR';
  const most = padded ? MAX_PADDED_LENGTH : 2 ** 31 - 1;
  if (length !== undefined && (length < 1 || length > most)) {
    throw new QueryFault('invalid-argument', `the length of a ${target} runs from 1 to ${most}`, offset);
  }
  if (length === undefined && !padded) return convert(operand, type);
  return { kind: 'cast', args: [convert(operand, type)], type, length: length ?? 1, padded, offset };
}
