import { errorCode } from '../base/errors.js';

export type HttpErrorCode =
  | 'bad-url'
  | 'forbidden-address'
  | 'network'
  | 'tls'
  | 'timeout'
  | 'too-many-redirects'
  | 'http-status'
  | 'page-too-large';

export interface ResponseHead {
  readonly status: number;
  /** By lower-case name; the first value of each. */
  readonly headers: Readonly<Record<string, string | undefined>>;
}

export function charsetOf({ headers }: ResponseHead): string | undefined {
  return /charset\s*=\s*"?([\w-]+)/i.exec(headers['content-type'] ?? '')?.[1];
}

export class HttpError extends Error {
  override readonly name = 'HttpError';
  /** For the code `http-status`. */
  readonly response: ResponseHead | undefined;

  constructor(
    readonly code: HttpErrorCode,
    message: string,
    options?: ErrorOptions & { readonly response?: ResponseHead },
  ) {
    super(message, options);
    this.response = options?.response;
  }
}

const CAUSES: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'the connection was refused',
  ENOTFOUND: 'there is no host of that name',
  EAI_AGAIN: 'the host name could not be looked up',
  ECONNRESET: 'the connection was cut off',
  UND_ERR_SOCKET: 'the connection was cut off',
  UND_ERR_RES_CONTENT_LENGTH_MISMATCH: 'the response was cut off',
  ETIMEDOUT: 'the connection timed out',
  UND_ERR_CONNECT_TIMEOUT: 'no connection could be made in time',
};
const TLS_CODE = /CERT|^ERR_(SSL|TLS)_|^UNABLE_TO_|^UND_ERR_PRX_TLS$/;

export function transportError(error: unknown, url: URL): HttpError {
  if (error instanceof HttpError) return error;
  const code = errorCode(error) ?? '';
  const detail = CAUSES[code] ?? ((error instanceof Error && error.message.trim()) || code);
  return TLS_CODE.test(code)
    ? new HttpError('tls', `The TLS connection to ${url.host} cannot be trusted: ${detail}.`, { cause: error })
    : new HttpError('network', `The request to ${url.host} failed: ${detail}.`, { cause: error });
}
