import { MEGABYTE } from '../base/bytes.js';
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

/** PostgreSQL copies a subquery's expression to each place that names its column, which can double at every level. */
export const MAX_COPIED_SQL_LENGTH = 1024 * 1024;

/** PostgreSQL keeps about 25 kB for each while it plans the query. */
export const MAX_WORD_SEARCHES = 5000;

/** All that the calls of ivo_string_agg take in. A bound for each group would not do: all groups may grow at once. */
export const MAX_GATHERED_BYTES = 192 * MEGABYTE;

/** The strings that are worked out for one row share this, and each may have at most the second. */
export const MAX_ROW_TEXT_BYTES = 128 * MEGABYTE;
export const MAX_STRING_BYTES = 32 * MEGABYTE;

/** The sorts and hash tables of a query share this; what does not fit goes to temporary files. */
export const WORK_BYTES = 256 * MEGABYTE;
/** Up to this many keep the session's `work_mem`. */
export const ROOMY_WORKSPACES = 8;

export function limitExceeded(limit: number, what: string, offset: number): QueryFault {
  return new QueryFault('limit-exceeded', `the query has more than ${limit.toLocaleString('en')} ${what}`, offset);
}
