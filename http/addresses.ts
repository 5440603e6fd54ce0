import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

/** They lead nowhere, and stand for public addresses in examples. */
const DOCUMENTATION = ['192.0.2.0/24', '198.51.100.0/24', '203.0.113.0/24', '2001:db8::/32'];

/** Where in their bytes NAT64 and 6to4 addresses carry an IPv4 address. */
const CARRIERS = [
  ['64:ff9b::/96', 12],
  ['2002::/16', 2],
] as const;

/** False also if either is not what it should be. */
export function isInSubnet(address: string, subnet: string): boolean {
  if (isIP(address) === 0 || !ipaddr.isValidCIDR(subnet)) return false;
  const [parsed, range] = [ipaddr.parse(address), ipaddr.parseCIDR(subnet)];
  return parsed.kind() === range[0].kind() && parsed.match(range);
}

/** Whether an IP address is loopback, private, link-local or otherwise not public. What is no address counts too. */
export function isPrivateAddress(address: string): boolean {
  const withoutZone = address.replace(/%.*/, '');
  if (isIP(withoutZone) === 0) return true;
  const parsed = ipaddr.process(withoutZone);
  const isIn = (subnet: string): boolean => isInSubnet(parsed.toString(), subnet);
  const offset = CARRIERS.find(([subnet]) => isIn(subnet))?.[1];
  if (offset !== undefined)
    return isPrivateAddress(
      parsed
        .toByteArray()
        .slice(offset, offset + 4)
        .join('.'),
    );
  // ipaddr.js takes ::/96, the obsolete way to write IPv4 addresses, for unicast.
  return !DOCUMENTATION.some(isIn) && (parsed.range() !== 'unicast' || isIn('::/96'));
}

/** The host's name or address, without the brackets of IPv6. */
export function bareHost(url: URL): string {
  return url.hostname.replace(/^\[(.*)\]$/, '$1');
}

export function portOf(url: URL): number {
  return Number(url.port || (url.protocol === 'https:' ? 443 : 80));
}

/** An entry, as in no_proxy, is `*`, a domain or an address with an optional port, or a subnet. */
export function namesHost(entry: string, url: URL): boolean {
  const host = bareHost(url);
  if (entry === '*' || entry === host) return true;
  if (entry.includes('/')) return isInSubnet(host, entry);
  const [, name, port] = /^(?:\*?\.)?(.+?)(?::(\d+))?$/.exec(entry) ?? [];
  if (port !== undefined && Number(port) !== portOf(url)) return false;
  return name !== undefined && (url.hostname === name || url.hostname.endsWith(`.${name}`));
}
