import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Database } from '../db/database.js';
import { isConnectionLoss } from '../db/errors.js';
import { readBacklog } from '../store/derived/stamps.js';
import { readIdentity } from '../store/identity.js';
import type { QueryRunner } from '../tap/query-runner.js';

const HOST = /^(?:[\w.-]+|\[[\da-f:.]+\])(?::\d{1,5})?$/i;
const PREFIX = /^(?:\/[\w.~%-]+)+/;
const BACKLOG_LIFE_MS = 10_000;

export interface BrandFile {
  readonly name: string;
  readonly digest: string;
}

/** All that a page's frame needs. It is plain data, since some pages are made in threads. */
export interface Look {
  /** Whether the rows of some records are yet to be derived again. */
  readonly isCatchingUp?: boolean | undefined;
  /** The registry's. */
  readonly title?: string | undefined;
  readonly logo?: BrandFile | undefined;
  readonly style?: BrandFile | undefined;
  /** HTML. */
  readonly footer?: string | undefined;
  readonly hasPrivacyPage?: boolean;
}

function firstValue(request: FastifyRequest, header: string): string | undefined {
  return [request.headers[header]].flat()[0]?.split(',')[0]?.trim();
}

function forwarded(request: FastifyRequest, name: 'proto' | 'host'): string | undefined {
  const standard = new RegExp(`(?:^|;)\\s*${name}="?([^";]+)`, 'i').exec(firstValue(request, 'forwarded') ?? '');
  return standard?.[1] ?? firstValue(request, `x-forwarded-${name}`);
}

/** What all routes share. */
export class Site {
  /** Aborted when the server begins to shut down. */
  readonly closing = new AbortController();
  private lastRegisteredUrl: string | undefined;
  private backlogReadAt = -Infinity;

  constructor(
    readonly database: Database,
    readonly runner: QueryRunner,
    private readonly configuredUrl: string | undefined,
    /** Its title is that of our identity as last read. */
    public look: Look = {},
  ) {}

  /** The address that this visitor reaches us at, without a trailing slash: for links and redirects. */
  async visitedUrl(request: FastifyRequest): Promise<string> {
    const registered = await this.registeredUrl();
    if (this.configuredUrl !== undefined) return this.configuredUrl;
    const { host, url } = this.readAddress(request);
    return registered !== undefined && new URL(registered).host === host.toLowerCase() ? registered : url;
  }

  /** The address that our registry records name, if we have any: for what describes the service. */
  async publicUrl(request: FastifyRequest): Promise<string> {
    return this.configuredUrl ?? (await this.registeredUrl()) ?? this.readAddress(request).url;
  }

  /** While the database is down, the one last seen: pages need its path for their links and their style. */
  async registeredUrl(): Promise<string | undefined> {
    try {
      const identity = await readIdentity(this.database);
      this.lastRegisteredUrl = identity?.baseUrl;
      this.look = { ...this.look, title: identity?.title };
    } catch (error) {
      if (!isConnectionLoss(error)) throw error;
    }
    return this.lastRegisteredUrl;
  }

  /** Has the pages say whether the database is catching up. A page that needs the database reports its faults itself. */
  async noteBacklog(): Promise<void> {
    if (performance.now() - this.backlogReadAt < BACKLOG_LIFE_MS) return;
    this.backlogReadAt = performance.now();
    const backlog = await readBacklog(this.database.db).catch(() => undefined);
    this.look = { ...this.look, isCatchingUp: backlog !== undefined && backlog.rows > 0 };
  }

  /** A visitor who forges a proxy's headers changes only the links in their own answer. */
  private readAddress(request: FastifyRequest): { host: string; url: string } {
    const candidates = [forwarded(request, 'host'), request.headers.host];
    const host = candidates.find((given) => HOST.test(given ?? '')) ?? `localhost:${request.socket.localPort}`;
    const scheme = forwarded(request, 'proto')?.toLowerCase() === 'https' ? 'https' : 'http';
    const prefix = PREFIX.exec(firstValue(request, 'x-forwarded-prefix') ?? '')?.[0] ?? '';
    return { host, url: `${scheme}://${host}${prefix}` };
  }
}

/** Aborted when the answer is sent or the client hangs up. */
export function responseLifetime({ raw }: FastifyReply): AbortSignal {
  const lifetime = new AbortController();
  if (raw.destroyed) lifetime.abort(null);
  // Null, because the default reason costs a stack trace.
  else raw.once('close', () => lifetime.abort(null));
  return lifetime.signal;
}
