import { lookup } from 'node:dns/promises';
import { isIP } from 'node:net';
import { bareHost, isPrivateAddress } from './addresses.js';
import { HttpError } from './error.js';

export interface AddressOptions {
  /** Gives the IP addresses of a host name. */
  readonly lookup?: (hostname: string) => Promise<readonly string[]>;
  /** Says which addresses strangers may not lead to. */
  readonly isPrivate?: (address: string) => boolean;
}

export async function systemLookup(hostname: string): Promise<string[]> {
  return (await lookup(hostname, { all: true })).map(({ address }) => address);
}

/** Lets a request reach a private address only if the URL that the operator typed is itself on one, and so never without. */
export class AddressGuard {
  private readonly lookup: NonNullable<AddressOptions['lookup']>;
  private readonly isPrivate: NonNullable<AddressOptions['isPrivate']>;
  /** A trusted host that was once seen in public stays so: its DNS cannot talk its way in later. */
  private readonly seenInPublic = new Set<string>();

  constructor(options: AddressOptions) {
    this.lookup = options.lookup ?? systemLookup;
    this.isPrivate = options.isPrivate ?? isPrivateAddress;
  }

  /** The addresses that may be connected to. The connection must use these and look nothing up again. */
  async permitted(url: URL, trusted: URL | null): Promise<readonly string[]> {
    const addresses = await this.resolve(url);
    if (await this.allows(url, addresses, trusted)) return addresses;
    const open = addresses.filter((address) => !this.isPrivate(address));
    if (open.length === 0) throw this.refusal(url, addresses, trusted);
    return open;
  }

  /** A proxy picks the address itself, so all must pass. Names that only the proxy can look up are left to it. */
  async checkForProxy(url: URL, trusted: URL | null): Promise<void> {
    const addresses = await this.resolve(url).catch(() => []);
    if (!(await this.allows(url, addresses, trusted))) throw this.refusal(url, addresses, trusted);
  }

  private async resolve(url: URL): Promise<readonly string[]> {
    const host = bareHost(url);
    return isIP(host) === 0 ? this.lookup(host) : [host];
  }

  private async allows(url: URL, addresses: readonly string[], trusted: URL | null): Promise<boolean> {
    if (trusted === null) return !addresses.some(this.isPrivate);
    if (url.hostname === trusted.hostname && this.isInside(trusted, addresses)) return true;
    if (!addresses.some(this.isPrivate)) return true;
    return this.isInside(trusted, await this.resolve(trusted).catch(() => []));
  }

  private isInside(trusted: URL, addresses: readonly string[]): boolean {
    if (!addresses.every(this.isPrivate)) this.seenInPublic.add(trusted.hostname);
    return addresses.length > 0 && !this.seenInPublic.has(trusted.hostname);
  }

  private refusal(url: URL, addresses: readonly string[], trusted: URL | null): HttpError {
    const who = trusted === null ? 'a record without a source' : `the public host ${trusted.hostname}`;
    const address = addresses.find(this.isPrivate) ?? 'unknown';
    return new HttpError(
      'forbidden-address',
      `${url.host} is at a loopback, private or link-local address (${address}), ` + `to which ${who} may not lead.`,
    );
  }
}
