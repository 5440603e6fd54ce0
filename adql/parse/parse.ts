import { locateErrors } from '../errors.js';
import { limitExceeded, MAX_QUERY_BYTES } from '../limits.js';
import { Cursor } from './cursor.js';
import { parseQuery, parseSubquery } from './queries.js';
import type { AdqlQuery, CommonTable } from './syntax.js';

/**
 * Parses an ADQL 2.1 query. It checks the syntax alone, so it needs no tables and takes any user-defined function.
 *
 * @throws {AdqlError} with the line, the column and what was expected there.
 */
export function parseAdql(text: string): AdqlQuery {
  return locateErrors(text, () => {
    if (Buffer.byteLength(text) > MAX_QUERY_BYTES) throw limitExceeded(MAX_QUERY_BYTES, 'bytes', 0);
    const cursor = new Cursor(text);
    const commonTables = cursor.accept('WITH') ? cursor.commaSeparated(() => parseCommonTable(cursor)) : [];
    const query = parseQuery(cursor);
    cursor.accept(';');
    if (cursor.peek().kind !== 'end') throw cursor.unexpected('the end of the query');
    return { with: commonTables, query };
  });
}

function parseCommonTable(cursor: Cursor): CommonTable {
  const name = cursor.name('a name for the query');
  const columns = cursor.at('(')
    ? cursor.parenthesized(() => cursor.commaSeparated(() => cursor.name('a column name')))
    : undefined;
  cursor.expect('AS');
  return { name, columns, query: parseSubquery(cursor) };
}
