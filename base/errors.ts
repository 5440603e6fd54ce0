import { getSystemErrorMap } from 'node:util';

/** The `code` of a system error, or the SQLSTATE of a PostgreSQL error. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

export function errorMessage(error: unknown): string {
  // Node reports a refused connection to a host with several addresses as an AggregateError without a message.
  if (error instanceof AggregateError && error.message === '') return errorMessage(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

/** Such as "permission denied": a system error's own message would repeat the call and the path. */
export function systemCause(error: Error): string {
  return ('errno' in error ? getSystemErrorMap().get(Number(error.errno))?.[1] : undefined) ?? error.message;
}
