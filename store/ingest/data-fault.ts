import { errorCode } from '../../base/errors.js';

/**
 * Whether the SQLSTATE blames the data: bad value, violated constraint, exceeded limit. Or lack of memory, which a MOC
 * of millions of cells causes each time that it is sent.
 */
export function isDataFault(error: unknown): boolean {
  return /^(22|23|54|53200)/.test(errorCode(error) ?? '');
}
