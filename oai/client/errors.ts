import type { HttpErrorCode } from '../../http/error.js';
import type { OaiProtocolErrorCode } from '../protocol.js';

export type OaiErrorCode = OaiProtocolErrorCode | HttpErrorCode | 'html-page' | 'not-oai' | 'cut-off' | 'endless-list';

interface OaiErrorDetails extends ErrorOptions {
  readonly status?: number;
}

/** A request failed, or a list could not be read to its end. */
export class OaiError extends Error {
  override readonly name: string = 'OaiError';
  /** The HTTP status, with the code `http-status`. */
  readonly status: number | undefined;

  constructor(
    readonly code: OaiErrorCode,
    message: string,
    readonly url: string,
    details: OaiErrorDetails = {},
  ) {
    super(message, details);
    this.status = details.status;
  }
}

/** The repository answered with one of the protocol's own errors. */
export class OaiProtocolError extends OaiError {
  override readonly name = 'OaiProtocolError';
  declare readonly code: OaiProtocolErrorCode;
}

/** A fault of the repository that the client got past. */
export interface OaiWarning {
  readonly code: 'junk' | 'repair' | 'retry' | 'restart' | 'short-list';
  readonly message: string;
}
