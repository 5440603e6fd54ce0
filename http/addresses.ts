import { BlockList, isIP } from 'node:net';

/** Everything that is not the public Internet: this host, private and shared networks, link-local, multicast. */
const IPV4_RANGES = [
  ['0.0.0.0', 8],
  ['10.0.0.0', 8],
  ['100.64.0.0', 10],
  ['127.0.0.0', 8],
  ['169.254.0.0', 16],
  ['172.16.0.0', 12],
  ['192.0.0.0', 24],
  ['192.168.0.0', 16],
  ['198.18.0.0', 15],
  ['224.0.0.0', 3],
] as const;

const IPV6_RANGES = [
  ['::', 96],
  ['::ffff:0:0:0', 96],
  ['64:ff9b:1::', 48],
  ['2001::', 32],
  ['fc00::', 7],
  ['fe80::', 9],
  ['ff00::', 8],
] as const;

const PRIVATE = new BlockList();
for (const [address, bits] of IPV6_RANGES) PRIVATE.addSubnet(address, bits, 'ipv6');
for (const [address, bits] of IPV4_RANGES) {
  // BlockList itself sees through ::ffff:a.b.c.d. NAT64 and 6to4 addresses carry an IPv4 address as well.
  const hex = Buffer.from(address.split('.').map(Number)).toString('hex');
  PRIVATE.addSubnet(address, bits, 'ipv4');
  PRIVATE.addSubnet(`64:ff9b::${address}`, 96 + bits, 'ipv6');
  PRIVATE.addSubnet(`2002:${hex.slice(0, 4)}:${hex.slice(4)}::`, 16 + bits, 'ipv6');
}

/** Whether an IP address is loopback, private, link-local or otherwise not public. What is no address counts too. */
export function isPrivateAddress(address: string): boolean {
  const withoutZone = address.replace(/%.*/, '');
  const family = isIP(withoutZone);
  return family === 0 || PRIVATE.check(withoutZone, family === 4 ? 'ipv4' : 'ipv6');
}

/** The host's name or address, without the brackets of IPv6. */
export function bareHost(url: URL): string {
  return url.hostname.replace(/^\[(.*)\]$/, '$1');
}
