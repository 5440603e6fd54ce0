import type { HttpOptions } from '../../http/http-client.js';

/** How services are asked. */
export interface Manners {
  /** How long a service has for its answer. */
  readonly timeoutMs: number;
  /** Between two requests to one host. */
  readonly pauseMs: number;
  /** Requests to one host in a day, by all processes together. */
  readonly hostBudget: number;
  /** Hosts that are never asked, written as in no_proxy. */
  readonly skipHosts: readonly string[];
  readonly allowPrivate: boolean;
  /** The operator's e-mail address or URL, for the User-Agent. */
  readonly contact?: string | undefined;
  readonly http?: Pick<HttpOptions, 'env' | 'lookup' | 'isPrivate'> | undefined;
}

export const DEFAULT_MANNERS: Manners = {
  timeoutMs: 25_000,
  pauseMs: 1000,
  hostBudget: 5000,
  skipHosts: [],
  allowPrivate: false,
};

/** A large document may take this many times `timeoutMs` to begin, or to go on. */
export const DOCUMENT_SILENCE_FACTOR = 4;
/** And this many times in all. */
export const DOCUMENT_TOTAL_FACTOR = 60;
