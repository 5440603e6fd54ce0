import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import type { buildConnector, Dispatcher } from 'undici';
import { capped, collect } from '../base/streams.js';
import { VERSION } from '../package-info.js';
import { AddressGuard, type AddressOptions } from './address-guard.js';
import { portOf } from './addresses.js';
import { dial } from './dial.js';
import { HttpError, type ResponseHead, transportError } from './error.js';
import type { Gate } from './host-gate.js';
import { Patience } from './patience.js';
import { proxyFor, type Environment } from './proxy.js';

export interface HttpOptions extends AddressOptions {
  /**
   * The URL that the operator typed. Requests may reach private addresses only if it is on one.
   * By default each requested URL vouches for its own redirects; with null, nothing does.
   */
  readonly trustedUrl?: string | URL | null;
  /** Where the proxy variables are read; `process.env` by default. */
  readonly env?: Environment;
  readonly gate?: Gate;
  /** The longest silence; 15 minutes by default, as a page can honestly take ten. */
  readonly idleTimeoutMs?: number;
  /** The longest wait for one response in all; an hour by default. */
  readonly totalTimeoutMs?: number;
  readonly userAgent?: string;
}

export interface RequestOptions {
  readonly signal?: AbortSignal;
  readonly headers?: Readonly<Record<string, string>>;
}

export interface HttpResponse extends ResponseHead {
  /** After redirects. */
  readonly url: URL;
  /** Where the permanent redirects at the start led, if there were any. */
  readonly movedTo?: URL | undefined;
  /** How long this response has been waited for so far, without the wait for the host's turn. */
  waitedMs(): number;
  /** As it was sent, not unpacked. */
  readonly body: AsyncIterable<Uint8Array>;
  /** Frees the connection and the host's turn. Reading the body to its end does so too. */
  close(): void;
}

const USER_AGENT = `Spica/${VERSION} (Virtual Observatory registry)`;
const MINUTE = 60_000;
const CONNECT_TIMEOUT_MS = 30_000;
/** Node drops each of a proxy's addresses but the last after this time, by default after 250 ms. */
const PROXY_ATTEMPT_MS = 5000;
const MAX_REDIRECTS = 5;
const PERMANENT_REDIRECTS = new Set([301, 308]);
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

/** Throws an `HttpError` for anything but an http or https URL. */
export function httpUrl(text: string | URL, base?: URL): URL {
  const url = URL.parse(String(text), base?.href);
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  throw new HttpError('bad-url', `${JSON.stringify(String(text))} is not an http or https URL.`);
}

export function describeStatus({ status, url }: HttpResponse): string {
  return `${url.origin}${url.pathname} answered with HTTP status ${status} (${STATUS_CODES[status] ?? 'unknown'}).`;
}

/** GET requests to hosts that strangers may have named. Each has its own connection, so nothing is left open. */
export class HttpClient {
  private readonly guard: AddressGuard;
  private readonly userAgent: string;

  constructor(private readonly options: HttpOptions = {}) {
    this.guard = new AddressGuard(options);
    this.userAgent = options.userAgent ?? USER_AGENT;
  }

  /** Follows redirects and returns the last response, whatever its status. Throws an `HttpError`. */
  async get(target: string | URL, request: RequestOptions = {}): Promise<HttpResponse> {
    let url = httpUrl(target);
    const { trustedUrl = url } = this.options;
    const trusted = trustedUrl === null ? null : httpUrl(trustedUrl);
    let movedTo: URL | undefined;
    let isPermanent = true;
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const response = await this.send(url, trusted, request);
      const location = response.headers.location;
      if (!REDIRECTS.has(response.status) || location === undefined) return { ...response, movedTo };
      response.close();
      url = httpUrl(location, url);
      isPermanent &&= PERMANENT_REDIRECTS.has(response.status);
      if (isPermanent) movedTo = url;
    }
    throw new HttpError('too-many-redirects', `${String(target)} redirects more than ${MAX_REDIRECTS} times.`);
  }

  /** The whole body of a response with status 200. */
  async getBytes(target: string | URL, request: RequestOptions & { readonly maxBytes: number }): Promise<Buffer> {
    const response = await this.get(target, request);
    try {
      if (response.status !== 200) throw new HttpError('http-status', describeStatus(response), { response });
      const message = `${String(target)} is larger than ${request.maxBytes} bytes.`;
      const chunks = capped(response.body, request.maxBytes, () => new HttpError('page-too-large', message));
      return Buffer.concat(await collect(chunks));
    } finally {
      response.close();
    }
  }

  private async send(url: URL, trusted: URL | null, { signal, headers }: RequestOptions): Promise<HttpResponse> {
    const { gate, idleTimeoutMs = 15 * MINUTE, totalTimeoutMs = 60 * MINUTE } = this.options;
    signal?.throwIfAborted();
    const undici = await import('undici');
    let leave: (() => void) | undefined;
    const patience = new Patience(url, { idleMs: idleTimeoutMs, totalMs: totalTimeoutMs }, signal);
    let dispatcher: Dispatcher | undefined;
    const closed = new AbortController();
    const close = (): void => {
      closed.abort();
      dispatcher?.destroy().catch(() => undefined);
      leave?.();
    };
    try {
      dispatcher = await patience.wait(this.route(undici, url, trusted, closed.signal));
      // A request that the guard refuses takes no turn.
      leave = await gate?.enter(url.host, signal);
      const response = await patience.wait(
        dispatcher.request({
          method: 'GET',
          origin: url.origin,
          path: url.pathname + url.search,
          headers: { 'user-agent': this.userAgent, ...headers },
          headersTimeout: 0,
          bodyTimeout: 0,
        }),
      );
      // Closing early makes the stream fail with nobody reading it.
      response.body.on('error', () => undefined);
      const firstValues = Object.entries(response.headers).map(([name, value]) => [name, [value].flat()[0]] as const);
      const body = readBody(response.body, patience, close);
      const waitedMs = (): number => patience.waitedMs;
      return { status: response.statusCode, url, headers: Object.fromEntries(firstValues), body, close, waitedMs };
    } catch (error) {
      close();
      throw error;
    }
  }

  private async route(
    undici: typeof import('undici'),
    url: URL,
    trusted: URL | null,
    signal: AbortSignal,
  ): Promise<Dispatcher> {
    const tls = { rejectUnauthorized: true, timeout: CONNECT_TIMEOUT_MS };
    const proxy = proxyFor(url, this.options.env ?? process.env);
    if (proxy !== undefined) {
      await this.guard.checkForProxy(url, trusted);
      const proxyTls = { ...tls, autoSelectFamilyAttemptTimeout: PROXY_ATTEMPT_MS };
      // Many proxies tunnel to port 443 alone, so plain HTTP is forwarded.
      return new undici.ProxyAgent({ uri: proxy, proxyTunnel: false, requestTls: tls, proxyTls });
    }
    const addresses = await this.guard.permitted(url, trusted);
    const connect: buildConnector.connector = (target, done) => {
      const use = (socket: Socket): void => {
        // Probes keep a NAT from forgetting a connection on which a source thinks for minutes.
        socket.setNoDelay(true).setKeepAlive(true, MINUTE);
        if (url.protocol === 'https:') undici.buildConnector(tls)({ ...target, httpSocket: socket }, done);
        else done(null, socket);
      };
      dial(addresses, portOf(url), { timeoutMs: CONNECT_TIMEOUT_MS, signal })
        .then(use)
        .catch((error: unknown) => done(transportError(error, url), null));
    };
    return new undici.Client(url.origin, { connect });
  }
}

async function* readBody(
  body: AsyncIterable<Uint8Array>,
  patience: Patience,
  close: () => void,
): AsyncGenerator<Uint8Array> {
  const chunks = body[Symbol.asyncIterator]();
  try {
    for (;;) {
      const next = await patience.wait(chunks.next());
      if (next.done === true) return;
      yield next.value;
    }
  } finally {
    close();
  }
}
