import { QueryFault } from '../errors.js';
import type { Cursor } from './cursor.js';
import { parseSubquery } from './queries.js';
import type { Condition, Value } from './syntax.js';
import { parseConcatenation } from './values.js';

/** After an opening parenthesis it is not known which of the two follows, so one grammar reads both. */
export type Phrase = Value | Condition;

const CONDITION_KINDS: ReadonlySet<string> = new Set<Condition['kind']>([
  'and',
  'or',
  'not',
  'comparison',
  'between',
  'like',
  'is-null',
  'in-list',
  'in-query',
  'exists',
]);

function isCondition(phrase: Phrase): phrase is Condition {
  return CONDITION_KINDS.has(phrase.kind);
}

export function asValue(phrase: Phrase): Value {
  if (!isCondition(phrase)) return phrase;
  throw new QueryFault('syntax', 'expected a value, found a condition', phrase.offset, {
    expected: 'a value',
    hint: 'CASE WHEN condition THEN 1 ELSE 0 END makes a value of it.',
  });
}

function asCondition(cursor: Cursor, phrase: Phrase): Condition {
  if (isCondition(phrase)) return phrase;
  const hint = phrase.kind === 'call' ? 'A function is no condition by itself; write 1 = function(...).' : undefined;
  throw cursor.unexpected('a comparison, BETWEEN, IN, LIKE or IS NULL', hint);
}

export function parseValue(cursor: Cursor): Value {
  return asValue(parseConcatenation(cursor));
}

export function parseCondition(cursor: Cursor): Condition {
  return asCondition(cursor, parsePhrase(cursor));
}

export function parsePhrase(cursor: Cursor): Phrase {
  return parseJunction(cursor, 'or');
}

function parseJunction(cursor: Cursor, kind: 'and' | 'or'): Phrase {
  const keyword = kind.toUpperCase();
  const operands: Condition[] = [];
  const { offset } = cursor.peek();
  do {
    const operand = kind === 'or' ? parseJunction(cursor, 'and') : parseNegation(cursor);
    if (operands.length === 0 && !cursor.at(keyword)) return operand;
    operands.push(asCondition(cursor, operand));
  } while (cursor.accept(keyword));
  return { kind, operands, offset };
}

function parseNegation(cursor: Cursor): Phrase {
  const { offset } = cursor.peek();
  if (cursor.accept('EXISTS')) return { kind: 'exists', query: parseSubquery(cursor), offset };
  if (!cursor.accept('NOT')) return parsePredicate(cursor);
  const operand = cursor.nested(() => parseNegation(cursor));
  return { kind: 'not', operand: asCondition(cursor, operand), offset };
}

function parsePredicate(cursor: Cursor): Phrase {
  const operand = parseConcatenation(cursor);
  if (isCondition(operand)) return operand;
  const { offset } = operand;

  const operator = cursor.acceptOneOf(['=', '<>', '<', '<=', '>', '>=']);
  if (operator) return { kind: 'comparison', operator, left: operand, right: parseValue(cursor), offset };

  const isNullTest = cursor.accept('IS');
  const negated = cursor.accept('NOT');
  if (isNullTest) cursor.expect('NULL');
  const predicate = isNullTest ? ({ kind: 'is-null', operand, offset } as const) : parseNegatable(cursor, operand);
  if (!negated) return predicate ?? operand;
  if (predicate === undefined) throw cursor.unexpected('BETWEEN, IN, LIKE or ILIKE');
  return { kind: 'not', operand: predicate, offset };
}

function parseNegatable(cursor: Cursor, operand: Value): Condition | undefined {
  const { offset } = operand;
  const keyword = cursor.acceptOneOf(['BETWEEN', 'IN', 'LIKE', 'ILIKE']);
  switch (keyword) {
    case undefined:
      return undefined;
    case 'BETWEEN': {
      const low = parseValue(cursor);
      cursor.expect('AND');
      return { kind: 'between', operand, low, high: parseValue(cursor), offset };
    }
    case 'IN': {
      if (cursor.atSubquery()) return { kind: 'in-query', operand, query: parseSubquery(cursor), offset };
      const items = cursor.parenthesized(() => cursor.commaSeparated(() => parseValue(cursor)), "',' or ')'");
      return { kind: 'in-list', operand, items, offset };
    }
    case 'LIKE':
    case 'ILIKE': {
      const pattern = parseValue(cursor);
      return { kind: 'like', operand, pattern, ignoreCase: keyword === 'ILIKE', escape: parseEscape(cursor), offset };
    }
  }
}

function parseEscape(cursor: Cursor): string | undefined {
  if (!cursor.accept('ESCAPE')) return undefined;
  const { kind, text } = cursor.peek();
  if (kind !== 'string' || !/^.$/su.test(text)) throw cursor.unexpected('a string of one character');
  return cursor.next().text;
}
