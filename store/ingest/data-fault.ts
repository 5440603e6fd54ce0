import { errorCode } from '../../base/errors.js';

/** Whether the SQLSTATE's class blames the data: bad value, violated constraint, exceeded limit. */
export function isDataFault(error: unknown): boolean {
  return /^(22|23|54)/.test(errorCode(error) ?? '');
}
