import { parseCondition, parseValue } from './conditions.js';
import type { Cursor } from './cursor.js';
import { parseAlias, parseTableReference } from './from.js';
import type { Name, Query, QueryBody, Select, SelectItem, SetOperation, SetOperator, Value } from './syntax.js';

export function parseSubquery(cursor: Cursor): Query {
  return cursor.parenthesized(() => parseQuery(cursor));
}

export function parseQuery(cursor: Cursor): Query {
  const { offset } = cursor.peek();
  const parseTerm = (): QueryBody => parseSetOperation(cursor, ['INTERSECT'], () => parseOperand(cursor));
  const body = parseSetOperation(cursor, ['UNION', 'EXCEPT'], parseTerm);
  const orderBy = parseByClause(cursor, 'ORDER', () => ({
    value: parseValue(cursor),
    descending: cursor.acceptOneOf(['ASC', 'DESC']) === 'DESC',
  }));
  const skip = cursor.accept('OFFSET') ? cursor.count() : undefined;
  return { kind: 'query', body, orderBy, skip, offset };
}

function parseByClause<T>(cursor: Cursor, keyword: string, parseTerm: () => T): T[] {
  if (!cursor.accept(keyword)) return [];
  cursor.expect('BY');
  return cursor.commaSeparated(parseTerm);
}

function parseSetOperation(cursor: Cursor, operators: readonly SetOperator[], parsePart: () => QueryBody): QueryBody {
  const first = parsePart();
  const rest: SetOperation['rest'][number][] = [];
  for (let operator = cursor.acceptOneOf(operators); operator; operator = cursor.acceptOneOf(operators)) {
    rest.push({ operator, all: cursor.acceptOneOf(['ALL', 'DISTINCT']) === 'ALL', operand: parsePart() });
  }
  return rest.length === 0 ? first : { kind: 'set-operation', first, rest, offset: first.offset };
}

function parseOperand(cursor: Cursor): QueryBody {
  if (cursor.at('(')) return parseSubquery(cursor);
  if (cursor.at('WITH')) throw cursor.unexpected('SELECT', 'WITH is allowed only once, at the start of the query.');
  if (!cursor.at('SELECT')) throw cursor.unexpected('SELECT', 'ADQL has no other kind of statement.');
  return parseSelect(cursor);
}

function parseSelect(cursor: Cursor): Select {
  const { offset } = cursor.next();
  const distinct = cursor.acceptOneOf(['DISTINCT', 'ALL']) === 'DISTINCT';
  const top = cursor.accept('TOP') ? cursor.count() : undefined;
  if (top !== undefined && cursor.at('DISTINCT')) throw cursor.unexpected('a value', 'DISTINCT goes before TOP.');
  const items = cursor.commaSeparated(() => parseSelectItem(cursor));
  cursor.expect('FROM', "',' or FROM");
  const from = cursor.commaSeparated(() => parseTableReference(cursor));
  const where = cursor.accept('WHERE') ? parseCondition(cursor) : undefined;
  const groupBy = parseByClause(cursor, 'GROUP', (): Value => parseValue(cursor));
  const having = cursor.accept('HAVING') ? parseCondition(cursor) : undefined;
  return { kind: 'select', distinct, top, items, from, where, groupBy, having, offset };
}

function parseSelectItem(cursor: Cursor): SelectItem {
  const { offset } = cursor.peek();
  let ahead = 0;
  while (cursor.atName(ahead) && cursor.at('.', ahead + 1)) ahead += 2;
  if (!cursor.at('*', ahead)) return { kind: 'value', value: parseValue(cursor), alias: parseAlias(cursor), offset };

  const qualifier: Name[] = [];
  while (!cursor.accept('*')) {
    qualifier.push(cursor.name('a table name'));
    cursor.expect('.');
  }
  return { kind: 'all', qualifier, offset };
}
