export type XmlErrorCode = 'malformed-xml' | 'too-large' | 'too-deep' | 'dtd-entity' | 'unreadable';

/** Bytes or text that cannot become a tree. */
export class XmlError extends Error {
  override readonly name = 'XmlError';

  constructor(
    readonly code: XmlErrorCode,
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}
