export type HttpErrorCode =
  | 'bad-url'
  | 'forbidden-address'
  | 'network'
  | 'tls'
  | 'timeout'
  | 'too-many-redirects'
  | 'http-status'
  | 'page-too-large';

export class HttpError extends Error {
  override readonly name = 'HttpError';

  constructor(
    readonly code: HttpErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

const CAUSES: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'the connection was refused',
  ENOTFOUND: 'there is no host of that name',
  EAI_AGAIN: 'the host name could not be looked up',
  ECONNRESET: 'the connection was cut off',
  UND_ERR_SOCKET: 'the connection was cut off',
  UND_ERR_RES_CONTENT_LENGTH_MISMATCH: 'the response was cut off',
  UND_ERR_CONNECT_TIMEOUT: 'no connection could be made in time',
};
const TLS_CODE = /CERT|^ERR_(SSL|TLS)_|^UNABLE_TO_|^UND_ERR_PRX_TLS$/;

/** The code that Node or undici gave to an error. */
export function systemCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function transportError(error: unknown, url: URL): HttpError {
  if (error instanceof HttpError) return error;
  const code = systemCode(error);
  const detail = CAUSES[code] ?? ((error instanceof Error && error.message.trim()) || code);
  return TLS_CODE.test(code)
    ? new HttpError('tls', `The TLS connection to ${url.host} cannot be trusted: ${detail}.`, { cause: error })
    : new HttpError('network', `The request to ${url.host} failed: ${detail}.`, { cause: error });
}
