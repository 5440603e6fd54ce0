import { limitExceeded, MAX_CHAINED_OPERATORS } from '../limits.js';
import type { ArithmeticOperator } from '../parse/syntax.js';
import { constantOf, type Expression } from '../tree.js';
import { isIntegral, isNumeric } from '../types.js';
import { convert, mismatch } from './conversions.js';

function numeric(operand: Expression): Expression {
  if (operand.type === 'null') return convert(operand, 'bigint');
  if (!isNumeric(operand.type)) throw mismatch('a number', operand);
  return operand;
}

export function resolveSign(operator: '+' | '-', given: Expression, offset: number): Expression {
  const operand = numeric(given);
  if (operator === '+') return operand;
  if (operand.kind === 'constant') {
    const { constant } = operand;
    return { ...operand, offset, constant: typeof constant === 'bigint' ? -constant : 0 - Number(constant) };
  }
  return { kind: 'negative', args: [operand], type: operand.type, unit: operand.unit, offset };
}

function apply(operator: ArithmeticOperator, left: number, right: number): number {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  return operator === '*' ? left * right : left / right;
}

/** Geometry needs its arguments as numbers. What would fail or lose digits is left to the database. */
function folded(operands: readonly Expression[], operators: readonly ArithmeticOperator[]): number | undefined {
  let result = 0;
  let integral = true;
  for (const [index, operand] of operands.entries()) {
    if (operand.kind !== 'constant' || typeof operand.constant !== 'number') return undefined;
    integral &&= isIntegral(operand.type);
    result = apply(operators[index - 1] ?? '+', result, operand.constant);
    if (integral) result = Math.trunc(result);
    if (integral ? !Number.isSafeInteger(result) : !Number.isFinite(result)) return undefined;
  }
  return result;
}

/** Integers are widened to 64 bits and other numbers to doubles, so that small column types do not overflow. */
export function resolveArithmetic(
  given: readonly Expression[],
  operators: readonly ArithmeticOperator[],
  offset: number,
): Expression {
  if (operators.length > MAX_CHAINED_OPERATORS)
    throw limitExceeded(MAX_CHAINED_OPERATORS, 'operators in a row', offset);
  const args = given.map(numeric).map((operand) => convert(operand, isIntegral(operand.type) ? 'bigint' : 'double'));
  const type = args.every((operand) => operand.type === 'bigint') ? 'bigint' : 'double';
  const value = folded(args, operators);
  if (value !== undefined) return constantOf(value, type, offset);

  const units = new Set(args.filter((operand) => operand.kind !== 'constant').map((operand) => operand.unit));
  const isSum = operators.every((operator) => operator === '+' || operator === '-');
  return {
    kind: 'arithmetic',
    args,
    operators,
    type,
    unit: isSum && units.size === 1 ? [...units][0] : undefined,
    offset,
  };
}
