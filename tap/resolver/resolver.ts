import pLimit from 'p-limit';
import { excerpt } from '../../adql/errors.js';
import type { Database } from '../../db/database.js';
import { HttpError } from '../../http/error.js';
import { HttpClient } from '../../http/http-client.js';
import { TapError, unavailable } from '../errors.js';
import { cacheName, readCachedName } from './cache.js';
import { readSesame, sesameRequest, type SkyObject } from './sesame.js';

/** It must not start as Sesame's options do. */
const OBJECT_NAME = /^(?!-)[^\p{C}]{1,100}$/u;
const MAX_ANSWER_BYTES = 256 * 1024;
const REQUESTS_AT_ONCE = 2;
const MINUTE = 60_000;

export interface ResolverOptions {
  readonly url: string;
  /** For one name, its wait for a turn included. */
  readonly timeoutMs?: number;
  readonly requestsPerMinute?: number;
}

/** Finds objects by name. All failures are TapErrors: 400 if the name is at fault, 503 if the resolver is. */
export interface Resolver {
  resolve(name: string): Promise<SkyObject>;
}

/** What a registry has unless its operator lets it ask another host. */
export const NO_RESOLVER: Resolver = {
  resolve: () =>
    Promise.reject(
      new TapError(
        'Object names are not resolved here, so give coordinates. ' +
          'The operator can turn that on with "spica serve --resolver", or "spica query --resolver".',
      ),
    ),
};

/** Asks Sesame, sparingly. */
export class SesameResolver implements Resolver {
  private readonly http = new HttpClient();
  private readonly inTurn = pLimit(REQUESTS_AT_ONCE);
  private readonly underWay = new Map<string, Promise<SkyObject | undefined>>();
  private requestTimes: number[] = [];

  constructor(
    private readonly database: Database,
    private readonly options: ResolverOptions,
  ) {}

  async resolve(typed: string): Promise<SkyObject> {
    // The case stays: b Cen and B Cen are two stars.
    const name = typed.normalize('NFC').replace(/\s+/g, ' ').trim();
    if (!OBJECT_NAME.test(name)) throw new TapError(`${excerpt(name)} cannot be the name of an object.`);
    const lookUp = this.underWay.get(name) ?? this.lookUp(name).finally(() => this.underWay.delete(name));
    this.underWay.set(name, lookUp);
    const object = await lookUp;
    if (object !== undefined) return object;
    throw new TapError(`The name resolver knows no object ${excerpt(name)}. Check the name, or give coordinates.`);
  }

  private async lookUp(name: string): Promise<SkyObject | undefined> {
    const [{ db }, { url }] = [this.database, this.options];
    const cached = await readCachedName(db, url, name);
    if (cached?.isFresh === true) return cached.object;
    let object: SkyObject | undefined;
    try {
      object = await this.ask(name);
    } catch (error) {
      if (cached?.object === undefined) throw error;
      return cached.object;
    }
    await cacheName(db, url, name, object);
    return object;
  }

  private async ask(name: string): Promise<SkyObject | undefined> {
    const { url, timeoutMs = 5000, requestsPerMinute = 60 } = this.options;
    const refusal = (reason: string, cause?: unknown): TapError =>
      unavailable(`${excerpt(name)} could not be looked up: ${reason}. Try again shortly, or give coordinates.`, cause);
    const now = performance.now();
    this.requestTimes = this.requestTimes.filter((time) => time > now - MINUTE);
    if (this.requestTimes.length >= requestsPerMinute) {
      throw refusal(`the name resolver is asked ${requestsPerMinute} times a minute at most`);
    }
    this.requestTimes.push(now);
    const signal = AbortSignal.timeout(timeoutMs);
    try {
      const request = { signal, maxBytes: MAX_ANSWER_BYTES };
      return readSesame(await this.inTurn(() => this.http.getBytes(sesameRequest(url, name), request)));
    } catch (error) {
      // The error's own words may name an address that is not for visitors.
      throw refusal(`the name resolver ${signal.aborted ? 'did not answer in time' : describeFault(error)}`, error);
    }
  }
}

function describeFault(error: unknown): string {
  if (!(error instanceof HttpError) || error.code === 'page-too-large') return 'gave no usable answer';
  return error.response === undefined ? 'cannot be reached' : `answered with HTTP status ${error.response.status}`;
}

export function createResolver(database: Database, options: ResolverOptions | false = false): Resolver {
  return options === false ? NO_RESOLVER : new SesameResolver(database, options);
}
