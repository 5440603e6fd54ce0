import type { Condition, Value } from '../parse/syntax.js';
import type { Expression } from '../tree.js';
import { isText } from '../types.js';
import { asComparedText } from './column-advice.js';
import { comparer, convert, mismatch } from './conversions.js';
import { resolveQuery, withColumnTypes } from './queries.js';
import type { Scope } from './scope.js';
import { resolveSingleColumn, resolveValue } from './values.js';

export function resolveCondition(condition: Condition, scope: Scope): Expression {
  const node = { type: 'boolean', offset: condition.offset } as const;
  const resolve = (value: Value): Expression => resolveValue(value, scope);
  const against = (first: Expression, value: Value): Expression =>
    isText(first.type) ? asComparedText(value, resolve) : resolve(value);
  switch (condition.kind) {
    case 'and':
    case 'or':
      return { ...node, kind: condition.kind, args: condition.operands.map((inner) => resolveCondition(inner, scope)) };
    case 'not':
      return { ...node, kind: 'not', args: [resolveCondition(condition.operand, scope)] };
    case 'comparison': {
      const left = resolve(condition.left);
      const right = against(left, condition.right);
      const comparable = comparer([left, right]);
      return { ...node, kind: 'comparison', operator: condition.operator, args: [comparable(left), comparable(right)] };
    }
    case 'between': {
      const [operand, low, high] = [resolve(condition.operand), resolve(condition.low), resolve(condition.high)];
      const comparable = comparer([operand, low, high]);
      return { ...node, kind: 'between', args: [comparable(operand), comparable(low), comparable(high)] };
    }
    case 'like': {
      const { ignoreCase, escape } = condition;
      const args = [textual(resolve(condition.operand)), textual(asComparedText(condition.pattern, resolve))] as const;
      return { ...node, kind: 'like', ignoreCase, escape, args };
    }
    case 'is-null':
      return { ...node, kind: 'is-null', args: [resolve(condition.operand)] };
    case 'in-list': {
      const operand = resolve(condition.operand);
      const items = condition.items.map((item) => against(operand, item));
      const comparable = comparer([operand, ...items]);
      return { ...node, kind: 'in-list', args: [comparable(operand), ...items.map(comparable)] };
    }
    case 'in-query': {
      const operand = resolve(condition.operand);
      const { query, column } = resolveSingleColumn(condition.query, scope);
      const member: Expression = {
        kind: 'subquery',
        args: [],
        query,
        type: column.type,
        offset: condition.query.offset,
      };
      const comparable = comparer([operand, member]);
      const typed = withColumnTypes(query, [comparable(member).type]);
      return { ...node, kind: 'in-query', args: [comparable(operand)], query: typed };
    }
    case 'exists':
      return { ...node, kind: 'exists', args: [], query: resolveQuery(condition.query, scope.context, scope) };
  }
}

function textual(expression: Expression): Expression {
  if (isText(expression.type) || expression.type === 'null') return convert(expression, 'char');
  throw mismatch('a string', expression);
}
