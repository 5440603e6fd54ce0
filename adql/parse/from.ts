import { parseCondition } from './conditions.js';
import type { Cursor } from './cursor.js';
import { parseSubquery } from './queries.js';
import type { Join, Name, TableReference } from './syntax.js';

const STARTS_JOIN = ['JOIN', 'NATURAL', 'INNER', 'LEFT', 'RIGHT', 'FULL', 'CROSS'];

export function parseAlias(cursor: Cursor): Name | undefined {
  return cursor.accept('AS') || cursor.atName() ? cursor.name('an alias') : undefined;
}

/** Reads names with periods between them, `most` at the most. */
export function parseQualifiedName(cursor: Cursor, expected: string, most: number): { qualifier: Name[]; name: Name } {
  const qualifier: Name[] = [];
  let name = cursor.name(expected);
  while (qualifier.length < most - 1 && cursor.accept('.')) {
    qualifier.push(name);
    name = cursor.name(expected);
  }
  return { qualifier, name };
}

export function parseTableReference(cursor: Cursor): TableReference {
  let table = parsePrimary(cursor);
  // Each join puts all that came before it one level deeper in the tree.
  for (let joins = 1; STARTS_JOIN.some((keyword) => cursor.at(keyword)); joins++) {
    const left = table;
    table = cursor.nested(() => parseJoin(cursor, left), joins);
  }
  return table;
}

function parseJoin(cursor: Cursor, left: TableReference): Join {
  const { offset } = cursor.peek();
  const implicit = cursor.acceptOneOf(['NATURAL', 'CROSS']);
  const type = (implicit === 'CROSS' ? undefined : cursor.acceptOneOf(['INNER', 'LEFT', 'RIGHT', 'FULL'])) ?? 'INNER';
  if (type !== 'INNER') cursor.accept('OUTER');
  cursor.expect('JOIN');
  if (implicit !== undefined) {
    const match = { kind: implicit === 'CROSS' ? 'cross' : 'natural' } as const;
    return { kind: 'join', type, left, right: parsePrimary(cursor), match, offset };
  }
  const right = parseTableReference(cursor);
  return { kind: 'join', type, left, right, match: parseJoinSpecification(cursor), offset };
}

function parseJoinSpecification(cursor: Cursor): Join['match'] {
  if (cursor.accept('ON')) return { kind: 'on', condition: parseCondition(cursor) };
  if (!cursor.accept('USING')) {
    throw cursor.unexpected('ON or USING', 'NATURAL JOIN matches the columns that two tables share.');
  }
  const columns = cursor.parenthesized(() => cursor.commaSeparated(() => cursor.name('a column name')));
  return { kind: 'using', columns };
}

function parsePrimary(cursor: Cursor): TableReference {
  const { offset } = cursor.peek();
  if (cursor.atSubquery()) {
    const query = parseSubquery(cursor);
    const alias = parseAlias(cursor);
    if (alias === undefined) throw cursor.unexpected('AS and a name for the subquery');
    return { kind: 'derived', query, alias, offset };
  }
  if (cursor.at('(')) return cursor.parenthesized(() => parseTableReference(cursor));
  return { kind: 'table', ...parseQualifiedName(cursor, 'a table name', 3), alias: parseAlias(cursor), offset };
}
