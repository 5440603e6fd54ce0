import { errorCode } from '../base/errors.js';

/** The database cannot be used as it is; the message says what to do. */
export class DatabaseSetupError extends Error {
  override readonly name = 'DatabaseSetupError';
}

/** Connection exceptions, a shutdown, too many connections, a dropped database and a refused login. */
const LOST_CONNECTION_STATE = /^(08|57P0|53300|3D000|28)/;
// pg gives no code when it is the one to notice.
const LOST_CONNECTION_MESSAGE = /^(Connection terminated|timeout exceeded when trying|Client .* not queryable)/;

const socketErrors = new WeakSet<Error>();

/** An EPIPE or ENOENT does not tell whether it comes from the database's socket or from a file. */
export function noteSocketError(error: Error): void {
  socketErrors.add(error);
}

/** Whether the database could not be reached, or went away in mid-work. */
export function isConnectionLoss(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return (
    socketErrors.has(error) ||
    LOST_CONNECTION_STATE.test(errorCode(error) ?? '') ||
    LOST_CONNECTION_MESSAGE.test(error.message)
  );
}
