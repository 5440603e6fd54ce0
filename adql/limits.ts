import { QueryFault } from './errors.js';

export const MAX_QUERY_BYTES = 1024 * 1024;

/** Parentheses, CASE, NOT, signs and joins each count as a level. */
export const MAX_NESTING = 200;

/** PostgreSQL recurses once for each arithmetic or set operator in a chain; this stays well within its stack. */
export const MAX_CHAINED_OPERATORS = 2000;

/** PostgreSQL allows 1,664 columns in a select list, those that it adds for grouping and sorting included. */
export const MAX_COLUMNS = 1000;
export const MAX_SORT_TERMS = 200;

/** Bounds the work for queries that name wide tables very many times. */
export const MAX_COLUMNS_IN_SCOPE = 100_000;

/** The wire protocol counts parameters in 16 bits. A list after IN is one parameter. */
export const MAX_PARAMETERS = 65_000;

/** Some functions repeat an argument in their SQL, so nested calls could otherwise double it at every level. */
export const MAX_SQL_LENGTH = 16 * 1024 * 1024;

export function limitExceeded(limit: number, what: string, offset: number): QueryFault {
  return new QueryFault('limit-exceeded', `the query has more than ${limit.toLocaleString('en')} ${what}`, offset);
}
