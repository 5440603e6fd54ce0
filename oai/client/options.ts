import { MEGABYTE } from '../../base/bytes.js';
import { sleep } from '../../base/signals.js';
import { HttpClient, type HttpOptions } from '../../http/http-client.js';
import type { OaiWarning } from './errors.js';

export interface OaiClientOptions {
  /** Stops requests and waits, which then throw the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onWarning?: (warning: OaiWarning) => void;
  /** Timeouts, the User-Agent, proxies and the rule for private addresses. */
  readonly http?: HttpClient | HttpOptions;
  /** How often one request is repeated; 5 by default. */
  readonly retries?: number;
  /** The longest wait before a request is repeated; 10 minutes by default. */
  readonly maxRetryAfterMs?: number;
  /** The largest response, unpacked; 1 GB by default. */
  readonly maxPageBytes?: number;
  /** How many empty pages may follow each other; 1000 by default. */
  readonly maxEmptyPages?: number;
  /** How often a list starts over after its token has expired; 3 by default. */
  readonly maxRestarts?: number;
  /** Replaces the waits between attempts. */
  readonly sleep?: (milliseconds: number, signal?: AbortSignal) => Promise<void>;
}

export interface Settings extends Required<Omit<OaiClientOptions, 'signal' | 'http'>> {
  readonly signal: AbortSignal | undefined;
  readonly http: HttpClient;
}

export function withDefaults(options: OaiClientOptions): Settings {
  return {
    signal: options.signal,
    onWarning: options.onWarning ?? ((): void => undefined),
    http: options.http instanceof HttpClient ? options.http : new HttpClient(options.http),
    retries: options.retries ?? 5,
    maxRetryAfterMs: options.maxRetryAfterMs ?? 600_000,
    maxPageBytes: options.maxPageBytes ?? 1024 * MEGABYTE,
    maxEmptyPages: options.maxEmptyPages ?? 1000,
    maxRestarts: options.maxRestarts ?? 3,
    sleep: options.sleep ?? sleep,
  };
}
