import { bareHost, isPrivateAddress } from '../../http/addresses.js';
import { registryPart } from '../../vocab/ivoid.js';
import { ivoaStandard } from '../../vocab/standards.js';
import { attribute, children, select, text, type XmlElement } from '../../xml/tree.js';
import type { Problem } from '../rule.js';

/** For an auxiliary capability, its standard's identifier in lower case and without the key. */
export function auxiliaryOf(capability: XmlElement): string | undefined {
  return /^([^#]+)#(?:\w+-)?aux(?:-[\d.]+)?$/.exec(attribute(capability, 'standardID')?.toLowerCase() ?? '')?.[1];
}

/** Those with the role `std`, or one that starts with `std:`. */
export function standardInterfaces(capability: XmlElement): XmlElement[] {
  return children(capability, 'interface').filter((intf) => /^std(?::|$)/i.test(attribute(intf, 'role') ?? ''));
}

export function isServedBy(relationship: XmlElement): boolean {
  return /^(?:isservedby|served-by)$/i.test(text(select(relationship, 'relationshipType')[0]) ?? '');
}

/** For a capability of one of the IVOA's standards, the standard's name in lower case, such as `tap`. */
export function protocolOf(capability: XmlElement): string | undefined {
  return ivoaStandard(registryPart(attribute(capability, 'standardID') ?? ''));
}

/** The names of the IVOA's standards that a record's capabilities name. */
export function protocolsOf(root: XmlElement): string[] {
  return children(root, 'capability').flatMap((capability) => protocolOf(capability) ?? []);
}

/** The URL, if it is absolute and names a host. */
export function parseUrl(value: string): URL | undefined {
  return /^[a-z][a-z\d+.-]*:\/\/[^/?#]/i.test(value) ? (URL.parse(value) ?? undefined) : undefined;
}

function isPrivate(url: URL): boolean {
  const host = bareHost(url);
  return /^[\d.]+$|:/.test(host)
    ? isPrivateAddress(host)
    : /^[^.]+$|\.(?:local|localhost|localdomain|internal)$/.test(host);
}

/** The problem with a URL that only its publisher can reach. */
export function privateHost(value: string): Problem | undefined {
  const url = parseUrl(value);
  return url !== undefined && isPrivate(url)
    ? { message: `The host ${url.hostname} is not reachable from the Internet.` }
    : undefined;
}
