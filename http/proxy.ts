import { namesHost } from './addresses.js';
import { HttpError } from './error.js';

export type Environment = Readonly<Record<string, string | undefined>>;

function variable(env: Environment, name: string): string | undefined {
  return env[name]?.trim() || env[name.toUpperCase()]?.trim() || undefined;
}

/** The proxy that http_proxy, https_proxy and no_proxy, in either case, choose for a URL. */
export function proxyFor(url: URL, env: Environment): string | undefined {
  const proxy = (url.protocol === 'https:' ? variable(env, 'https_proxy') : undefined) ?? variable(env, 'http_proxy');
  const exemptions =
    variable(env, 'no_proxy')
      ?.toLowerCase()
      .split(/[\s,]+/) ?? [];
  if (proxy === undefined || exemptions.some((entry) => namesHost(entry, url))) return undefined;
  const uri = proxy.includes('://') ? proxy : `http://${proxy}`;
  // The value may hold a password, so it is not quoted.
  if (!URL.canParse(uri)) throw new HttpError('bad-url', 'The proxy in http_proxy or https_proxy is not a URL.');
  return uri;
}
