import { MEGABYTE } from '../../base/bytes.js';
import { capped } from '../../base/streams.js';
import { charsetOf } from '../../http/error.js';
import type { HttpResponse } from '../../http/http-client.js';
import { type NarrowBytes, narrowBytes } from '../../xml/decode.js';
import type { Asker } from '../asking/asker.js';
import { InvalidAnswer, Refusal, statusOutcome } from '../asking/faults.js';

/** What lets a server answer "not modified". */
export interface Validators {
  readonly request: string;
  readonly etag?: string | undefined;
  readonly lastModified?: string | undefined;
}

export interface DocumentTarget {
  /** As the record writes it. */
  readonly url: string;
  readonly request: URL;
  readonly source: string | null;
  /** Of the copy that we have. */
  readonly validators?: Validators | undefined;
}

export interface Fetched<Content> {
  readonly content: Content;
  readonly validators: Validators;
}

/** The copy that we have is still good. */
export class NotModified extends Error {
  override readonly name = 'NotModified';
}

function conditions(validators: Validators | undefined, request: URL): Record<string, string> {
  if (validators?.request !== request.href) return {};
  const { etag, lastModified } = validators;
  return { ...(etag && { 'if-none-match': etag }), ...(lastModified && { 'if-modified-since': lastModified }) };
}

/** Has `read` take in a good response. Throws `NotModified`, `Postponed`, and what `faultOutcome` understands. */
export async function fetchDocument<Content>(
  asker: Asker,
  { request, source, validators }: Omit<DocumentTarget, 'url'>,
  read: (response: HttpResponse) => Promise<Content>,
): Promise<Fetched<Content>> {
  const headers = conditions(validators, request);
  const response = await asker.get(request, { source, isDocument: true, headers });
  try {
    if (response.status === 304 && Object.keys(headers).length > 0) throw new NotModified();
    const refusal = statusOutcome(response);
    if (refusal !== undefined) throw new Refusal(refusal);
    // What could not be sent back is of no use.
    const [etag, lastModified] = [response.headers.etag, response.headers['last-modified']].map((value) =>
      /^[ -~]{1,500}$/.test(value ?? '') ? value : undefined,
    );
    return { content: await read(response), validators: { request: request.href, etag, lastModified } };
  } finally {
    response.close();
  }
}

export function upTo(chunks: AsyncIterable<Buffer>, megabytes: number): AsyncGenerator<Buffer> {
  const message = `The answer is larger than the limit of ${megabytes} MB.`;
  return capped(chunks, megabytes * MEGABYTE, () => new InvalidAnswer(message));
}

/** The body, unpacked. The limit holds for what it unpacks to. */
export async function xmlBytes(response: HttpResponse, megabytes: number): Promise<NarrowBytes> {
  const { encoding, chunks } = await narrowBytes(response.body, charsetOf(response));
  return { encoding, chunks: upTo(chunks, megabytes) };
}
