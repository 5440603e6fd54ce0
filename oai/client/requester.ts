import { createHash } from 'node:crypto';
import { MEGABYTE } from '../../base/bytes.js';
import { errorCode } from '../../base/errors.js';
import { capped } from '../../base/streams.js';
import { charsetOf, HttpError } from '../../http/error.js';
import { describeStatus, type HttpResponse } from '../../http/http-client.js';
import { FIRST_BACKOFF_MS, PASSING_STATUSES, retryAfterMs } from '../../http/retry.js';
import { narrowBytes } from '../../xml/decode.js';
import { XmlError } from '../../xml/error.js';
import type { Fragment } from '../../xml/split/fragment.js';
import { splitStream } from '../../xml/split/split.js';
import type { Verb } from '../protocol.js';
import { OaiError, OaiProtocolError } from './errors.js';
import type { Settings } from './options.js';
import { PageReader, type OaiPage } from './page-reader.js';
import { type Arguments, requestUrl } from './request-url.js';

export type ResponseEvent<Item> =
  { readonly kind: 'item'; readonly item: Item } | ({ readonly kind: 'page' } & OaiPage);

/** What one request remembers from attempt to attempt. */
interface Attempts {
  /** Digests of the items that were handed out. */
  readonly delivered: Set<number>;
  retryAfterMs: number | undefined;
}

const HEADERS = { accept: 'text/xml, application/xml, */*;q=0.5', 'accept-encoding': 'gzip' };

function asOaiError(error: unknown, url: string): unknown {
  if (error instanceof HttpError) return new OaiError(error.code, error.message, url, { cause: error.cause });
  if (!(error instanceof XmlError)) return error;
  return new OaiError(error.code === 'unreadable' ? 'cut-off' : 'not-oai', error.message, url);
}

function pageTooLarge(maxBytes: number, url: string): OaiError {
  const limit = maxBytes % MEGABYTE === 0 ? `${maxBytes / MEGABYTE} MB` : `${maxBytes} bytes`;
  return new OaiError('page-too-large', `The response unpacks to more than the limit of ${limit}.`, url);
}

/** Sends single requests to one repository, and asks again after faults that may pass. */
export class Requester {
  private hasAnswered = false;

  constructor(
    readonly baseUrl: string,
    readonly settings: Settings,
  ) {}

  /** Streams a response's items, each once however many attempts it takes, and then its `page`. */
  async *request(verb: Verb, args: Arguments): AsyncGenerator<ResponseEvent<Fragment>> {
    const { retries, maxRetryAfterMs, signal, sleep, onWarning } = this.settings;
    const attempts: Attempts = { delivered: new Set(), retryAfterMs: undefined };
    let url = this.baseUrl;
    for (let retry = 0; ; retry++) {
      try {
        url = requestUrl(this.baseUrl, verb, args);
        yield* this.attempt(verb, url, args.resumptionToken === undefined, attempts);
        return;
      } catch (thrown) {
        signal?.throwIfAborted();
        const error = asOaiError(thrown, url);
        if (!(error instanceof OaiError) || retry >= retries || !this.mayPass(error)) throw error;
        const waitMs = Math.min(attempts.retryAfterMs ?? FIRST_BACKOFF_MS * 2 ** retry, maxRetryAfterMs);
        attempts.retryAfterMs = undefined;
        onWarning({ code: 'retry', message: `${error.message} Asking again in ${Math.ceil(waitMs / 1000)} s.` });
        await sleep(waitMs, signal);
      }
    }
  }

  /** Until a repository has answered once, a wrong URL is likelier than a passing fault, and is reported at once. */
  private mayPass({ code, status, cause }: OaiError): boolean {
    if (code === 'http-status') return PASSING_STATUSES.has(status ?? 0);
    if (code === 'network') return this.hasAnswered || !['ECONNREFUSED', 'ENOTFOUND'].includes(errorCode(cause) ?? '');
    if (code === 'html-page' || code === 'not-oai') return this.hasAnswered;
    return code === 'timeout' || code === 'cut-off';
  }

  private async *attempt(
    verb: Verb,
    url: string,
    startsList: boolean,
    attempts: Attempts,
  ): AsyncGenerator<ResponseEvent<Fragment>> {
    const { http, signal, onWarning } = this.settings;
    const response = await http.get(url, { signal, headers: HEADERS });
    const reader = new PageReader(verb, url, onWarning);
    let page: OaiPage;
    try {
      if (response.status !== 200) {
        attempts.retryAfterMs = retryAfterMs(response);
        throw await this.failure(response, reader, url);
      }
      const earlier = new Set(attempts.delivered);
      for await (const item of this.items(response, reader, url)) {
        signal?.throwIfAborted();
        const digest = createHash('sha1').update(item.bytes).digest().readUIntBE(0, 6);
        attempts.delivered.add(digest);
        if (!earlier.has(digest)) yield { kind: 'item', item };
      }
      page = reader.finish(response.headers['content-type'] ?? '');
    } catch (error) {
      const isEmptyList = error instanceof OaiProtocolError && error.code === 'noRecordsMatch';
      if (!isEmptyList || !startsList || !verb.startsWith('List')) throw error;
      page = reader.page();
    } finally {
      response.close();
    }
    this.hasAnswered = true;
    yield { kind: 'page', ...page };
  }

  private async *items(response: HttpResponse, reader: PageReader, url: string): AsyncGenerator<Fragment> {
    try {
      const { encoding, chunks } = await narrowBytes(response.body, charsetOf(response));
      const { maxPageBytes } = this.settings;
      const input = { encoding, chunks: capped(chunks, maxPageBytes, () => pageTooLarge(maxPageBytes, url)) };
      for await (const event of splitStream(input, reader.select)) {
        const item = reader.take(event);
        if (item !== undefined) yield item;
      }
    } catch (error) {
      // What goes wrong after the root element's end costs nothing.
      if (!reader.isComplete) throw error;
    }
  }

  /** Some repositories send the protocol's errors with a status of 400 or the like. */
  private async failure(response: HttpResponse, reader: PageReader, url: string): Promise<OaiError> {
    const { status } = response;
    if (!PASSING_STATUSES.has(status)) {
      try {
        const items = this.items(response, reader, url);
        await items.next();
        await items.return(undefined);
        reader.finish('');
      } catch (error) {
        if (error instanceof OaiProtocolError) return error;
      }
    }
    return new OaiError('http-status', describeStatus(response), url, { status });
  }
}
