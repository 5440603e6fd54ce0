import { HostGate } from '../http/host-gate.js';
import type { HttpOptions } from '../http/http-client.js';
import { OaiClient } from '../oai/client/client.js';
import type { OaiClientOptions } from '../oai/client/options.js';
import type { Source } from '../db/schema/sources.js';
import type { Warn } from './warnings.js';

/** How to talk to sources: retries, timeouts, limits and proxies. */
export interface ClientOptions extends Omit<OaiClientOptions, 'http' | 'signal' | 'onWarning'> {
  readonly http?: Omit<HttpOptions, 'trustedUrl' | 'gate'>;
}

export interface Contact {
  readonly client?: ClientOptions;
  readonly signal?: AbortSignal;
  readonly warn?: Warn;
}

const GATE = new HostGate();

/** A source that a Registry of Registries named may reach only what the operator's URL for that registry may. */
export function connect(source: Pick<Source, 'url' | 'discovered_from'>, { client, signal, warn }: Contact): OaiClient {
  return new OaiClient(source.url, {
    ...client,
    signal,
    onWarning: ({ code, message }) => warn?.(code, message),
    http: { ...client?.http, gate: GATE, trustedUrl: source.discovered_from ?? source.url },
  });
}
