import { parseCall } from './calls.js';
import { asValue, parseCondition, parsePhrase, parseValue, type Phrase } from './conditions.js';
import type { Cursor } from './cursor.js';
import { parseQualifiedName } from './from.js';
import { BUILT_IN_ARITIES } from './keywords.js';
import { parseSubquery } from './queries.js';
import type { ArithmeticOperator, CastTarget, Value } from './syntax.js';

const SUM_OPERATORS = ['+', '-'] as const;
const PRODUCT_OPERATORS = ['*', '/'] as const;
const ONE_WORD_TYPES: readonly CastTarget[] = [
  'SMALLINT',
  'INTEGER',
  'BIGINT',
  'REAL',
  'CHAR',
  'VARCHAR',
  'TIMESTAMP',
  'POINT',
  'CIRCLE',
  'POLYGON',
];

export function parseConcatenation(cursor: Cursor): Phrase {
  const first = parseArithmetic(cursor, SUM_OPERATORS);
  if (!cursor.at('||')) return first;
  const operands = [asValue(first)];
  while (cursor.accept('||')) operands.push(asValue(parseArithmetic(cursor, SUM_OPERATORS)));
  return { kind: 'concatenation', operands, offset: first.offset };
}

function parseArithmetic(cursor: Cursor, operators: readonly ArithmeticOperator[]): Phrase {
  const isSum = operators === SUM_OPERATORS;
  const first = isSum ? parseArithmetic(cursor, PRODUCT_OPERATORS) : parseFactor(cursor);
  const rest: { operator: ArithmeticOperator; operand: Value }[] = [];
  for (let operator = cursor.acceptOneOf(operators); operator; operator = cursor.acceptOneOf(operators)) {
    rest.push({ operator, operand: asValue(isSum ? parseArithmetic(cursor, PRODUCT_OPERATORS) : parseFactor(cursor)) });
  }
  return rest.length === 0 ? first : { kind: 'arithmetic', first: asValue(first), rest, offset: first.offset };
}

function parseFactor(cursor: Cursor): Phrase {
  const { offset } = cursor.peek();
  const operator = cursor.acceptOneOf(SUM_OPERATORS);
  if (operator === undefined) return parsePrimary(cursor);
  return { kind: 'sign', operator, operand: asValue(cursor.nested(() => parseFactor(cursor))), offset };
}

function parsePrimary(cursor: Cursor): Phrase {
  const { kind, text, offset } = cursor.peek();
  if (kind === 'number') return { kind, text: cursor.next().text, offset };
  if (kind === 'string') return parseString(cursor);
  if (cursor.at('(', 1) && (kind === 'name' || (kind === 'keyword' && BUILT_IN_ARITIES.has(text)))) {
    return parseCall(cursor);
  }
  if (cursor.atName()) return { kind: 'column', ...parseQualifiedName(cursor, 'a column name', 4), offset };
  if (cursor.atSubquery()) return { kind: 'subquery', query: parseSubquery(cursor), offset };
  if (cursor.at('(')) return cursor.parenthesized(() => parsePhrase(cursor));
  if (cursor.accept('NULL')) return { kind: 'null', offset };
  if (cursor.acceptOneOf(['TRUE', 'FALSE'])) return { kind: 'boolean', value: text === 'TRUE', offset };
  if (cursor.accept('CAST')) return cursor.parenthesized(() => parseCast(cursor, offset));
  if (cursor.accept('CASE')) return cursor.nested(() => parseCase(cursor, offset));
  if (kind === 'keyword' && cursor.at('(', 1)) throw cursor.unexpected('a value', `ADQL has no function ${text}.`);
  throw cursor.unexpected('a value');
}

/** As in SQL, strings with only space and comments between them are one string. */
function parseString(cursor: Cursor): Value {
  const { offset } = cursor.peek();
  let value = '';
  while (cursor.peek().kind === 'string') value += cursor.next().text;
  return { kind: 'string', value, offset };
}

function parseCast(cursor: Cursor, offset: number): Value {
  const operand = parseValue(cursor);
  cursor.expect('AS');
  if (cursor.accept('DOUBLE')) {
    cursor.expect('PRECISION');
    return { kind: 'cast', operand, target: 'DOUBLE PRECISION', length: undefined, offset };
  }
  const target = cursor.acceptOneOf(ONE_WORD_TYPES);
  if (target === undefined) {
    throw cursor.unexpected('a type', `The types are DOUBLE PRECISION, ${ONE_WORD_TYPES.join(', ')}.`);
  }
  const hasLength = (target === 'CHAR' || target === 'VARCHAR') && cursor.at('(');
  const length = hasLength ? cursor.parenthesized(() => cursor.count()) : undefined;
  return { kind: 'cast', operand, target, length, offset };
}

function parseCase(cursor: Cursor, offset: number): Value {
  if (cursor.at('WHEN')) return { kind: 'case', ...parseBranches(cursor, parseCondition), offset };
  return { kind: 'simple-case', operand: parseValue(cursor), ...parseBranches(cursor, parseValue), offset };
}

function parseBranches<T>(
  cursor: Cursor,
  parseWhen: (cursor: Cursor) => T,
): { branches: { when: T; result: Value }[]; otherwise: Value | undefined } {
  const branches: { when: T; result: Value }[] = [];
  cursor.expect('WHEN');
  do {
    const when = parseWhen(cursor);
    cursor.expect('THEN');
    branches.push({ when, result: parseValue(cursor) });
  } while (cursor.accept('WHEN'));
  const otherwise = cursor.accept('ELSE') ? parseValue(cursor) : undefined;
  cursor.expect('END', otherwise === undefined ? 'WHEN, ELSE or END' : 'END');
  return { branches, otherwise };
}
