import { attribute, child, children, select, text, type XmlElement } from '../../xml/tree.js';
import { declares } from '../coverage.js';
import { ivoaStandard, type LiveProtocol, type Protocol, protocolOfStandard } from './protocols.js';
import { below, requestFor, testQueryOf } from './requests.js';

/** One thing that a record offers to be asked. */
export interface Probe {
  readonly protocol: Protocol;
  /** As the record writes it. For the tables and capabilities of a TAP service, it is the service's. */
  readonly url: string;
  /** Undefined if `url` is no http or https URL. */
  readonly request: URL | undefined;
  /** The element that holds `url`. */
  readonly element: XmlElement;
  /** As in rr.interface; undefined for a reference URL and a document. */
  readonly capIndex?: number;
  readonly intfIndex?: number;
}

interface Interface {
  readonly capability: XmlElement;
  readonly standard: string | undefined;
  readonly intf: XmlElement;
  readonly element: XmlElement;
  readonly protocol: LiveProtocol | undefined;
  readonly capIndex: number;
  readonly intfIndex: number;
}

/** RFC 1035. */
const MAX_HOST_LENGTH = 255;

function webUrl(value: string | undefined): URL | undefined {
  const url = URL.parse(value ?? '');
  const isWeb = url?.protocol === 'http:' || url?.protocol === 'https:';
  return isWeb && url.hostname.length <= MAX_HOST_LENGTH ? url : undefined;
}

function probe(protocol: Protocol, element: XmlElement, request = (url: URL): URL => url): Probe {
  const url = text(element) ?? '';
  const parsed = webUrl(url);
  return { protocol, url, request: parsed && request(parsed), element };
}

const isStandard = (intf: XmlElement): boolean => /^std(:|$)/i.test(attribute(intf, 'role') ?? '');

function protocolOf(capability: XmlElement, standard: string | undefined, intf: XmlElement): LiveProtocol | undefined {
  const type = intf.type?.local.toLowerCase();
  if (type === 'webbrowser') return 'page';
  if (type === 'oaihttp') return 'oai';
  if (standard === undefined || type === 'webservice' || type === 'oaisoap') return undefined;
  // Many records leave out the role of their only interface.
  if (!isStandard(intf) && children(capability, 'interface').some(isStandard)) return undefined;
  const protocol = protocolOfStandard(standard);
  return protocol === 'sia' && attribute(intf, 'version')?.startsWith('2') === true ? 'sia2' : protocol;
}

function interfacesOf(root: XmlElement): Interface[] {
  let intfIndex = 0;
  return children(root, 'capability').flatMap((capability, place) => {
    const standard = ivoaStandard(attribute(capability, 'standardID'));
    return children(capability, 'interface').flatMap((intf) => {
      intfIndex += 1;
      const element = child(intf, 'accessURL');
      if (element === undefined || text(element) === undefined) return [];
      const protocol = protocolOf(capability, standard, intf);
      return [{ capability, standard, intf, element, protocol, capIndex: place + 1, intfIndex }];
    });
  });
}

/** The first that is open to all, or else the first. */
function preferOpen(interfaces: readonly Interface[]): Interface | undefined {
  const needsLogin = ({ intf }: Interface): boolean =>
    children(intf, 'securityMethod').some((method) => attribute(method, 'standardID') !== undefined);
  return interfaces.find((one) => !needsLogin(one)) ?? interfaces[0];
}

function vosiProbes(interfaces: readonly Interface[]): Probe[] {
  const tap = preferOpen(interfaces.filter(({ protocol, standard }) => protocol === 'tap' && standard === 'tap'));
  const declared = (kind: string): XmlElement | undefined =>
    preferOpen(interfaces.filter(({ standard }) => standard?.startsWith(`vosi#${kind}`)))?.element;
  if (tap === undefined) {
    const capabilities = declared('capabilities');
    return capabilities === undefined ? [] : [probe('capabilities', capabilities)];
  }
  return (['tables', 'capabilities'] as const).map((kind) =>
    probe(kind, tap.element, (url) => webUrl(text(declared(kind))) ?? below(url, kind, 'sync')),
  );
}

/** A footprint may also be a service of another kind, which then has its own identifier. */
function footprintProbes(root: XmlElement): Probe[] {
  if (declares(root, 'spatial')) return [];
  const footprints = select(root, 'coverage', 'footprint').filter((element) => text(element) !== undefined);
  const isMoc = (element: XmlElement): boolean => /moc/i.test(`${attribute(element, 'ivo-id')} ${text(element)}`);
  const footprint = footprints.find(isMoc) ?? footprints.find((element) => attribute(element, 'ivo-id') === undefined);
  return footprint === undefined ? [] : [probe('footprint', footprint)];
}

/** All that the monitor would ask about a record. */
export function probesOf(root: XmlElement): Probe[] {
  const interfaces = interfacesOf(root);
  const services = interfaces.flatMap(({ capability, intf, element, protocol, capIndex, intfIndex }) => {
    if (protocol === undefined) return [];
    const request = (url: URL): URL => requestFor(protocol, url, testQueryOf(protocol, capability, intf));
    return [{ capIndex, intfIndex, ...probe(protocol, element, request) }];
  });
  const reference = select(root, 'content', 'referenceURL').find((element) => text(element) !== undefined);
  return [
    ...services,
    ...(reference === undefined ? [] : [probe('reference', reference)]),
    ...vosiProbes(interfaces),
    ...footprintProbes(root),
  ];
}
