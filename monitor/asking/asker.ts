import { isIP } from 'node:net';
import { LRUCache } from 'lru-cache';
import { DAY_MS } from '../../base/time.js';
import { systemLookup } from '../../http/address-guard.js';
import { bareHost } from '../../http/addresses.js';
import { HttpClient, type HttpResponse } from '../../http/http-client.js';
import { retryAfterMs } from '../../http/retry.js';
import { VERSION } from '../../package-info.js';
import { DOCUMENT_SILENCE_FACTOR, DOCUMENT_TOTAL_FACTOR, type Manners } from './manners.js';
import { type HostBook, LONGEST_WAIT_MS, Turns } from './turns.js';

const LOOKUP_LIFE_MS = 300_000;
const LONGEST_RETRY_AFTER_MS = 7 * DAY_MS;
/** How many pauses a host gets that says "too many requests" and names no time. */
const UNSAID_PAUSES = 30;

export interface Question {
  /** The URL of the record's source, which decides whether it may lead to a private address. */
  readonly source: string | null;
  /** Gets more time than a probe. */
  readonly isDocument?: boolean;
  readonly headers?: Readonly<Record<string, string>>;
}

function userAgent(contact: string | undefined): string {
  const shown = contact?.replace(/[^!-~]+|[()\\]/g, ' ').trim();
  return `Spica/${VERSION} (Virtual Observatory registry monitor${shown ? `; ${shown}` : ''})`;
}

/** Sends the monitor's requests, with its manners and behind the address guard. */
export class Asker {
  private readonly turns: Turns;
  private readonly clients = new Map<string, HttpClient>();
  private readonly lookups = new LRUCache<string, Promise<readonly string[]>>({ max: 2000, ttl: LOOKUP_LIFE_MS });

  /** Without a `book`, the manners hold within this process, and there is no budget. */
  constructor(
    private readonly manners: Manners,
    private readonly signal?: AbortSignal,
    book?: HostBook,
  ) {
    this.turns = new Turns(manners, book);
  }

  /** Asks once more if the host names a short wait. Throws an `HttpError`, `LeftAlone` or `Postponed`. */
  async get(url: URL, question: Question): Promise<HttpResponse> {
    this.turns.refuseIfListed(url.host);
    // Node looks up only two names at a time. The wait behind a dead name server must not count against this host.
    if (isIP(bareHost(url)) === 0) await this.lookup(url.hostname).catch(() => undefined);
    const request = { signal: this.signal, headers: { 'accept-encoding': 'gzip', ...question.headers } };
    for (let isRetry = false; ; isRetry = true) {
      const response = await this.client(question).get(url, request);
      if (response.status !== 429 && response.status !== 503) return response;
      const askedMs = retryAfterMs(response);
      const waitMs = askedMs ?? (response.status === 429 ? UNSAID_PAUSES * this.manners.pauseMs : 0);
      this.turns.holdBack(response.url.host, Math.min(waitMs, LONGEST_RETRY_AFTER_MS));
      if (isRetry || askedMs === undefined || askedMs > LONGEST_WAIT_MS) return response;
      response.close();
    }
  }

  /** With a book, call it after the last request. */
  finish(): Promise<void> {
    return this.turns.settle();
  }

  private lookup(hostname: string): Promise<readonly string[]> {
    const known = this.lookups.get(hostname);
    if (known !== undefined) return known;
    const addresses = (this.manners.http?.lookup ?? systemLookup)(hostname);
    this.lookups.set(hostname, addresses);
    return addresses;
  }

  private client({ source, isDocument = false }: Question): HttpClient {
    const key = `${isDocument} ${source}`;
    const { timeoutMs, allowPrivate, contact, http } = this.manners;
    const client =
      this.clients.get(key) ??
      new HttpClient({
        ...http,
        ...(allowPrivate ? { isPrivate: (): boolean => false } : {}),
        lookup: (hostname): Promise<readonly string[]> => this.lookup(hostname),
        trustedUrl: source,
        gate: this.turns,
        idleTimeoutMs: timeoutMs * (isDocument ? DOCUMENT_SILENCE_FACTOR : 1),
        totalTimeoutMs: timeoutMs * (isDocument ? DOCUMENT_TOTAL_FACTOR : 1),
        userAgent: userAgent(contact),
      });
    this.clients.set(key, client);
    return client;
  }
}
