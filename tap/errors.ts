import { errorCode, errorMessage } from '../base/errors.js';
import { isConnectionLoss } from '../db/errors.js';
import { ThreadError } from '../jobs/threads/errors.js';

export interface QueryPosition {
  readonly line: number;
  readonly column: number;
}

interface Details {
  /** The HTTP status; 400 unless given. */
  readonly status?: number;
  readonly position?: QueryPosition;
  /** What went wrong inside, for the operator's log alone. */
  readonly cause?: unknown;
}

/** A failure whose message is fit for a visitor. */
export class TapError extends Error {
  override readonly name = 'TapError';
  readonly status: number;
  readonly position: QueryPosition | undefined;

  constructor(message: string, { status = 400, position, cause }: Details = {}) {
    super(message, { cause });
    this.status = status;
    this.position = position;
  }
}

/** A refusal that may not recur if the request is sent again later. */
export function unavailable(message: string, cause?: unknown): TapError {
  return new TapError(message, { status: 503, cause });
}

export function databaseDown(cause?: unknown): TapError {
  return unavailable('The database cannot be reached at the moment. Please try again shortly.', cause);
}

/** Raised by our own SQL functions, in words for the visitor. */
const TEXT_LIMIT = '54S01';

/** SQLSTATEs whose own messages could quote SQL, in our words. */
const QUERY_FAULTS: Readonly<Record<string, string>> = {
  '21000': 'A subquery that stands for one value gave more than one row.',
  '42803': 'A column outside an aggregate function must be listed in GROUP BY, and aggregates cannot be nested.',
  '42804': 'The query combines values whose types do not match.',
  '42846': 'The query converts a value to a type that it cannot take.',
  '42883': 'The query applies an operator or a function to a type that it does not take.',
  '42P10': 'With SELECT DISTINCT, ORDER BY can use only what is in the select list.',
  '0A000': 'The database cannot run this form of query, such as a FULL JOIN on anything but equality.',
  '53100': 'The query needs more temporary space than the service has.',
  '53200': 'The query needs more memory than the service has.',
  '53400': 'The query needs more temporary space than the service allows. Sort, group or join fewer rows or columns.',
  '54000': 'The query makes a value or a row that is too large.',
  '54001': 'The query is too complex.',
  '54011': 'The query has too many columns.',
  '54023': 'The query gives a function too many arguments.',
  '57014': 'The query was cancelled, or took too long to deliver.',
};

/** Words any failure for a visitor, without SQL, names of private tables or a stack. */
export function toTapError(error: unknown): TapError {
  if (error instanceof TapError) return error;
  if (error instanceof ThreadError) return new TapError(error.message, { status: error.status });
  if (isConnectionLoss(error)) return databaseDown(error);
  const code = errorCode(error) ?? '';
  const message = errorMessage(error);
  if (code === TEXT_LIMIT) return new TapError(message);
  if (code === '40001' || code === '40P01') {
    return unavailable('The query collided with an update of the registry. Please send it again.', error);
  }
  const fault = QUERY_FAULTS[code];
  if (fault !== undefined) return new TapError(fault, { cause: error });
  // Data exceptions, such as a division by zero, speak only of the query's own values.
  if (/^22[\dA-Z]{3}$/.test(code)) return new TapError(`The query failed: ${message.slice(0, 500)}`);
  return new TapError('The request failed because of a fault in the service.', { status: 500, cause: error });
}
