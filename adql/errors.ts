export type AdqlErrorCode =
  | 'syntax'
  | 'unknown-table'
  | 'unknown-column'
  | 'unknown-function'
  | 'ambiguous-name'
  | 'type-mismatch'
  | 'invalid-argument'
  | 'invalid-query'
  | 'limit-exceeded';

interface ErrorDetails {
  /** What the grammar allows at the place of a syntax error. */
  readonly expected?: string | undefined;
  readonly hint?: string | undefined;
  /** The query can be compiled once this object's position is given. */
  readonly objectName?: string | undefined;
}

/** A query that cannot be compiled. The message is complete, with place and hint, and safe to show. */
export class AdqlError extends Error {
  override readonly name = 'AdqlError';
  readonly code: AdqlErrorCode;
  /** Counted from 1, as is the column. */
  readonly line: number;
  readonly column: number;
  readonly expected: string | undefined;
  readonly hint: string | undefined;
  readonly objectName: string | undefined;

  constructor(code: AdqlErrorCode, reason: string, line: number, column: number, details: ErrorDetails = {}) {
    super(`Line ${line}, column ${column}: ${reason}.${details.hint === undefined ? '' : ` ${details.hint}`}`);
    this.code = code;
    this.line = line;
    this.column = column;
    this.expected = details.expected;
    this.hint = details.hint;
    this.objectName = details.objectName;
  }
}

/** What the stages throw. They know only offsets into the query; `locateErrors` makes lines and columns of them. */
export class QueryFault extends Error {
  readonly code: AdqlErrorCode;
  readonly offset: number;
  readonly details: ErrorDetails;

  constructor(code: AdqlErrorCode, reason: string, offset: number, details: ErrorDetails = {}) {
    super(reason);
    this.code = code;
    this.offset = offset;
    this.details = details;
  }
}

/** What a function's declaration throws to refuse its arguments; the compiler adds the name and place of the call. */
export class ArgumentError extends Error {}

export function blameCall<T>(name: string, offset: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    throw new QueryFault('invalid-argument', `${name}: ${error.message.replace(/\.$/, '')}`, offset);
  }
}

export function locateErrors<T>(text: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof QueryFault)) throw error;
    const lines = text.slice(0, error.offset).split(/\r\n|\r|\n/);
    const column = Array.from(lines.at(-1) ?? '').length + 1;
    throw new AdqlError(error.code, error.message, lines.length, column, error.details);
  }
}

/** Quotes a piece of the query in a message: short, and free of control characters. */
export function excerpt(text: string): string {
  const shown = text.length > 60 ? `${text.slice(0, 60).replace(/\p{Surrogate}$/u, '')}...` : text;
  return `'${shown.replace(/\p{Cc}/gu, '\uFFFD')}'`;
}
