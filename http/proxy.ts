import { BlockList, isIP } from 'node:net';
import { bareHost } from './addresses.js';
import { HttpError } from './error.js';

export type Environment = Readonly<Record<string, string | undefined>>;

function variable(env: Environment, name: string): string | undefined {
  return env[name]?.trim() || env[name.toUpperCase()]?.trim() || undefined;
}

function inSubnet(host: string, network: string, bits: number): boolean {
  const version = isIP(network);
  if (version === 0 || isIP(host) !== version || bits > (version === 4 ? 32 : 128)) return false;
  const family = version === 4 ? 'ipv4' : 'ipv6';
  const subnet = new BlockList();
  subnet.addSubnet(network, bits, family);
  return subnet.check(host, family);
}

/** An entry of no_proxy is `*`, a domain or an address with an optional port, or a subnet. */
function exempts(entry: string, url: URL): boolean {
  const host = bareHost(url);
  if (entry === '*' || entry === host) return true;
  const [, network, bits] = /^(.+)\/(\d+)$/.exec(entry) ?? [];
  if (network !== undefined) return inSubnet(host, network, Number(bits));
  const [, name, port] = /^(?:\*?\.)?(.+?)(?::(\d+))?$/.exec(entry) ?? [];
  if (port !== undefined && port !== (url.port || (url.protocol === 'https:' ? '443' : '80'))) return false;
  return name !== undefined && (url.hostname === name || url.hostname.endsWith(`.${name}`));
}

/** The proxy that http_proxy, https_proxy and no_proxy, in either case, choose for a URL. */
export function proxyFor(url: URL, env: Environment): string | undefined {
  const proxy = (url.protocol === 'https:' ? variable(env, 'https_proxy') : undefined) ?? variable(env, 'http_proxy');
  const exemptions =
    variable(env, 'no_proxy')
      ?.toLowerCase()
      .split(/[\s,]+/) ?? [];
  if (proxy === undefined || exemptions.some((entry) => exempts(entry, url))) return undefined;
  const uri = proxy.includes('://') ? proxy : `http://${proxy}`;
  // The value may hold a password, so it is not quoted.
  if (!URL.canParse(uri)) throw new HttpError('bad-url', 'The proxy in http_proxy or https_proxy is not a URL.');
  return uri;
}
