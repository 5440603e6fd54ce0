import type { PredicateOverload } from '../functions/declaration.js';
import type { ComparisonOperator } from '../parse/syntax.js';
import type { Expression, ExpressionOf } from '../tree.js';

/** A comparison such as `1 = ivo_hasword(...)`, seen as the condition behind the function. */
export interface PredicateTest {
  readonly call: ExpressionOf<'call'>;
  readonly overload: PredicateOverload;
  /** Whether the comparison asks for 1 rather than 0. */
  readonly holds: boolean;
}

const COMPARE: Readonly<Record<ComparisonOperator, (left: number, right: number) => boolean>> = {
  '=': (left, right) => left === right,
  '<>': (left, right) => left !== right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
};

/** No index serves a comparison of a function's value, so the bare condition takes its place. */
export function asPredicateTest(condition: Expression): PredicateTest | undefined {
  if (condition.kind !== 'comparison') return undefined;
  const [left, right] = condition.args;
  const [call, number] = left.kind === 'call' ? [left, right] : [right, left];
  if (call.kind !== 'call' || !('predicate' in call.overload) || number.kind !== 'constant') return undefined;
  const compare = COMPARE[condition.operator];
  const limit = Number(number.constant);
  const outcome = (value: number): boolean => (call === left ? compare(value, limit) : compare(limit, value));
  return outcome(0) === outcome(1) ? undefined : { call, overload: call.overload, holds: outcome(1) };
}
