import { sleep } from '../base/signals.js';
import { HttpError, type ResponseHead } from './error.js';

/** Statuses after which it is worth asking again. */
export const PASSING_STATUSES: ReadonlySet<number> = new Set([408, 429, 500, 502, 503, 504]);
export const FIRST_BACKOFF_MS = 1000;
const RETRIES = 2;
const LONGEST_WAIT_MS = 60_000;

export interface RetryOptions {
  readonly signal?: AbortSignal;
  /** Told why, and for how long, each wait is. */
  readonly onRetry?: (message: string) => void;
  /** Replaces the waits between attempts. */
  readonly sleep?: typeof sleep;
}

/** A date is measured against the server's own clock, which may be wrong. */
export function retryAfterMs({ headers }: ResponseHead): number | undefined {
  const value = headers['retry-after']?.trim() ?? '';
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000;
  const wait = Date.parse(value) - (Date.parse(headers.date ?? '') || Date.now());
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

function mayPass({ code, response }: HttpError): boolean {
  return response === undefined ? code === 'network' || code === 'timeout' : PASSING_STATUSES.has(response.status);
}

/** Makes a request up to three times, if its faults may pass. */
export async function withRetries<T>(request: () => Promise<T>, options: RetryOptions): Promise<T> {
  for (let retry = 0; ; retry++) {
    try {
      return await request();
    } catch (error) {
      if (!(error instanceof HttpError) || retry >= RETRIES || !mayPass(error)) throw error;
      const askedMs = error.response && retryAfterMs(error.response);
      const waitMs = Math.min(askedMs ?? FIRST_BACKOFF_MS * 2 ** retry, LONGEST_WAIT_MS);
      options.onRetry?.(`${error.message} Asking again in ${Math.ceil(waitMs / 1000)} s.`);
      await (options.sleep ?? sleep)(waitMs, options.signal);
    }
  }
}
