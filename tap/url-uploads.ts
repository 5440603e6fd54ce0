import { excerpt } from '../adql/errors.js';
import { megabytes } from '../base/bytes.js';
import { HttpError, type HttpErrorCode } from '../http/error.js';
import { HttpClient, type HttpOptions } from '../http/http-client.js';
import { TapError, unavailable } from './errors.js';
import type { Limits } from './limits.js';

/** The client's own messages quote redirects, certificates and internal addresses, which a visitor must not learn. */
const CAUSES: Readonly<Record<HttpErrorCode, string>> = {
  'bad-url': 'Only http and https URLs are fetched, also after a redirect.',
  'forbidden-address': 'Its URL does not lead to a public address.',
  network: 'Its host cannot be reached, or broke the transfer off.',
  tls: "Its host's TLS certificate cannot be trusted.",
  timeout: 'Its host is too slow.',
  'too-many-redirects': 'Its URL redirects too often.',
  'http-status': 'Its host did not send it.',
  'page-too-large': 'It is too large.',
};

/** One query's fetching. */
export interface Fetching {
  /** Told of each piece before it is kept. It throws if there is no room. */
  readonly hold: (bytes: number) => void;
  /** By `performance.now()`, which no change of the clock affects. */
  readonly deadline: number;
  readonly signal: AbortSignal | undefined;
}

/** Fetches the tables that visitors name by URL. */
export class UrlUploads {
  private readonly client: HttpClient;
  private underWay = 0;

  constructor(
    private readonly limits: Limits,
    options: HttpOptions = {},
  ) {
    // Nobody vouches for a visitor's URL, so it may lead to public addresses only.
    this.client = new HttpClient({ ...options, trustedUrl: null });
  }

  async fetch(name: string, url: string, { hold, deadline, signal }: Fetching): Promise<Buffer> {
    // This also ends a URL that leads back here, with an upload by URL of its own.
    if (this.underWay >= this.limits.concurrentFetches) {
      throw unavailable('Too many uploads are being fetched. Please try again shortly.');
    }
    const late = new AbortController();
    const timer = setTimeout(() => late.abort(new HttpError('timeout', 'Too slow')), deadline - performance.now());
    this.underWay += 1;
    try {
      return await this.read(url, hold, signal ? AbortSignal.any([signal, late.signal]) : late.signal);
    } catch (error) {
      if (!(error instanceof HttpError)) throw error;
      throw new TapError(`The upload ${excerpt(name)} cannot be fetched. ${this.explain(error)}`);
    } finally {
      this.underWay -= 1;
      clearTimeout(timer);
    }
  }

  private async read(url: string, hold: Fetching['hold'], signal: AbortSignal): Promise<Buffer> {
    const response = await this.client.get(url, { signal });
    try {
      if (response.status !== 200) throw new HttpError('http-status', 'Not sent', { response });
      if (Number(response.headers['content-length']) > this.limits.uploadBytes) {
        throw new HttpError('page-too-large', 'Too large');
      }
      const chunks: Uint8Array[] = [];
      for await (const chunk of response.body) {
        hold(chunk.length);
        chunks.push(chunk);
      }
      return Buffer.concat(chunks);
    } finally {
      response.close();
    }
  }

  private explain({ code, response }: HttpError): string {
    if (response !== undefined) return `Its host answered with HTTP status ${response.status}.`;
    if (code === 'timeout')
      return `${CAUSES[code]} The uploads of a query must arrive in ${this.limits.fetchSeconds} s.`;
    if (code === 'page-too-large') return `${CAUSES[code]} The limit is ${megabytes(this.limits.uploadBytes)}.`;
    return CAUSES[code];
  }
}
